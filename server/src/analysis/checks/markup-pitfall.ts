import type { Node } from '../../groovy/syntax/tree'
import { nameOfCall } from '../../groovy/types/literals'
import type { Reference } from '../../groovy/types/typed-program'
import { isVariableChange, nestedDollarCallsIn } from '../../templates/markup/quirks'
import type { Check } from './check'

export const markupPitfall: Check = {
  code: 'markup-pitfall',
  severity: 'warning',
  run({ document, typed, report }) {
    if (document.language !== 'markup') return
    const nested: ReadonlySet<Node> = nestedDollarCallsIn(typed.program)
    for (const reference of typed.references) {
      const { name, node, span, resolution } = reference
      const parent = document.parentOf(node)
      if (nested.has(node) && resolution.kind !== 'local') {
        report(span, `Inside another '$' call, this writes a tag named '${name}'. Use stringOf { } for the outer one.`)
      } else if (parent && isVariableChange(parent) && parent.target === node && isOfModel(reference)) {
        if (typed.scopeAt(span.end).variables) report(parent, `This leaves '${name}' as it is. Declare it with 'def'.`)
      } else if (isLayoutWithoutModel(node) && resolution.kind === 'member' && resolution.members[0].owner.isBuiltIn) {
        report(span, "Without a model before its path, this writes a <layout> tag. Write layout([:], 'path').")
      }
    }
  },
}

function isOfModel({ resolution }: Reference): boolean {
  return resolution.kind === 'variable' || (resolution.kind === 'local' && resolution.local.form === 'binding')
}

/** A tag of that name may be meant, as in a file of Android or Log4j, but not with a template's path as its body. */
function isLayoutWithoutModel(node: Node): boolean {
  if (node.kind !== 'call' || node.target || nameOfCall(node) !== 'layout') return false
  const [first] = node.args
  const startsWithPath = first?.kind === 'string' && /\.(?:groovy|g?tpl)$/.test(first.value)
  return startsWithPath && !node.args.some(({ kind }) => kind === 'entry')
}
