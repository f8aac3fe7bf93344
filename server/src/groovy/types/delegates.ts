/** Reads off a user's method which delegate it gives to a closure, as the classes behind a DSL do. */
import { annotationOf } from '../compiler/annotations'
import type { GroovyClass } from '../runtime/groovy-class'
import type { Expression, FieldDeclaration, MethodDeclaration, Node, Parameter, Variable } from '../syntax/tree'
import { walk } from '../syntax/walk'
import { nameOfCall, stringIn } from './literals'
import type { UserClass } from './user-declarations'

/** `a.delegate = b`, `a.setDelegate(b)`, `a.rehydrate(b, …)` or `b.with(a)`. */
interface Delegation {
  readonly code: Expression
  readonly delegate: Expression
}

export function delegationIn(node: Node): Delegation | undefined {
  if (node.kind === 'assignment') {
    const { target, value } = node
    const setsDelegate = target.kind === 'property' && stringIn(target.name) === 'delegate'
    return setsDelegate ? { code: target.target, delegate: value } : undefined
  }
  if (node.kind !== 'call') return undefined
  const [first] = node.args
  const name = nameOfCall(node)
  if (!first || first.kind === 'entry' || first.kind === 'spread') return undefined
  if (name === 'with' || name === 'tap') {
    return { code: first, delegate: node.target ?? { kind: 'this', start: node.start, end: node.start } }
  }
  const setsDelegate = name === 'rehydrate' || name === 'setDelegate'
  return setsDelegate && node.target ? { code: node.target, delegate: first } : undefined
}

/** `undefined` where the method does not show it. It needs no inference, so declarations can ask for it. */
export function delegateClassOf(
  parameter: Parameter,
  method: MethodDeclaration,
  user: UserClass,
): GroovyClass | undefined {
  const { type, declaration } = user.definition
  const named = (name: string | undefined): GroovyClass | undefined =>
    name === undefined ? undefined : user.unit.names.find(name, type)
  const annotated = annotationOf(parameter, 'DelegatesTo')?.expression('value')
  if (annotated) return named(user.unit.file.textOf(annotated).replace(/\.class$/, ''))

  const holders: (Variable | Parameter | FieldDeclaration)[] = []
  const delegations: Delegation[] = []
  walk(method, (node) => {
    if (node.kind === 'variable' || node.kind === 'parameter') holders.push(node)
    const delegation = delegationIn(node)
    if (delegation) delegations.push(delegation)
  })
  holders.push(...declaration.members.filter((member) => member.kind === 'field'))
  const holderOf = (node: Node): (typeof holders)[number] | undefined =>
    holders.find(({ name }) => node.kind === 'identifier' && name.text === node.name)

  // A copy, as in `def copy = block.clone()`, stands for the parameter.
  function isParameter(node: Node): boolean {
    const holder = holderOf(originalOf(node))
    return holder === parameter || (holder?.kind === 'variable' && !!holder.value && isCopy(holder.value))
  }
  function isCopy(node: Node): boolean {
    return holderOf(originalOf(node)) === parameter
  }

  const delegate = delegations.find(({ code }) => isParameter(code))?.delegate
  if (!delegate) return undefined
  if (delegate.kind === 'this') return type
  const holder = holderOf(delegate)
  const value = holder && holder.kind !== 'parameter' ? holder.value : delegate
  return named(value?.kind === 'new' ? value.type.name.text : holder?.type?.name.text)
}

/** Without the casts and calls around it. */
function originalOf(node: Node): Node {
  if (node.kind === 'cast') return originalOf(node.value)
  if (node.kind === 'parenthesized') return originalOf(node.expression)
  return node.kind === 'call' && node.target ? originalOf(node.target) : node
}
