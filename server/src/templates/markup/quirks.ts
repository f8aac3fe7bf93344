/** Code that Groovy's engine runs otherwise than it reads. We run it the same way, and the editor warns of it. */
import { annotationOf } from '../../groovy/compiler/annotations'
import type { Assignment, Call, Identifier, Node, Program, Update } from '../../groovy/syntax/tree'
import { childrenOf, walk } from '../../groovy/syntax/walk'

export type VariableChange = (Assignment | Update) & { readonly target: Identifier }

export function isDollarCall(node: Node): node is Call {
  return node.kind === 'call' && node.name.kind === 'string' && node.name.value.startsWith('$')
}

/** Groovy expands no `$b(…)` inside of an `$a(…)`, so it writes a tag whose name starts with `$`. */
export function nestedDollarCallsIn(program: Program): Set<Call> {
  const nested = new Set<Call>()
  walk(program, (outer) => {
    if (!isDollarCall(outer)) return true
    for (const child of childrenOf(outer)) {
      walk(child, (inner) => {
        if (isDollarCall(inner)) nested.add(inner)
      })
    }
    return false
  })
  return nested
}

/** `n += 1`, `n ?= 1` or `n++`. Where `n` is of the model, Groovy computes the value and stores it nowhere. */
export function isVariableChange(node: Node): node is VariableChange {
  const isChange = node.kind === 'update' || (node.kind === 'assignment' && node.operator !== undefined)
  return isChange && node.target.kind === 'identifier'
}

/** The names that `@Field` declares, which are neither locals nor of the model. */
export function fieldNamesIn({ statements }: Program): Set<string> {
  const fields = statements.flatMap((node) =>
    node.kind === 'declaration' && annotationOf(node, 'Field') ? node.variables : [],
  )
  return new Set(fields.map(({ name }) => name.text))
}
