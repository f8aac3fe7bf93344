import type { Call, Node } from '../../groovy/syntax/tree'
import type { Reference } from '../../groovy/types/typed-program'
import { nearNames } from '../../source/suggestions'
import { isVariableChange, nestedDollarCallsIn } from '../../templates/markup/quirks'
import { INCLUDE_KEYS } from '../index/file-references'
import type { Check, CodeContext } from './check'

/** Code that Groovy accepts in a markup template, and that does not do what it says. */
export const markupPitfall: Check = {
  code: 'markup-pitfall',
  severity: 'warning',
  run(context) {
    const { document, typed, report } = context
    if (document.language !== 'markup') return
    for (const { name } of nestedDollarCallsIn(typed.program)) {
      const tag = document.file.textOf(name)
      report(name, `Inside another '$' call, this writes a <${tag}> tag. Use stringOf { } for the outer one.`)
    }
    for (const reference of typed.references) {
      const { name, node, resolution } = reference
      const isOfEngine = resolution.kind === 'member' && resolution.members[0].owner.isBuiltIn
      if (node.kind === 'identifier') checkChange(reference, context)
      if (node.kind !== 'call' || node.target || !isOfEngine) continue
      if (name === 'layout') checkLayout(node, context)
      if (name === 'include') checkInclude(node, context)
    }
  },
}

function checkChange({ name, node, resolution }: Reference, { document, report }: CodeContext): void {
  const parent = document.parentOf(node)
  if (!parent || !isVariableChange(parent) || parent.target !== node) return
  const isOfModel =
    resolution.kind === 'variable' || (resolution.kind === 'local' && resolution.local.form === 'binding')
  const isInClass = document.nodesAt(node.start).some(({ kind }) => kind === 'class')
  if (isOfModel && !isInClass) report(parent, `This leaves '${name}' as it is. Declare it with 'def'.`)
}

/** A tag of that name may be meant, as in a file of Android or Log4j, but not with a template's path as its body. */
function checkLayout({ name, args }: Call, { report }: CodeContext): void {
  const [first] = args as readonly (Node | undefined)[]
  const startsWithPath = first?.kind === 'string' && /\.(?:groovy|g?tpl)$/.test(first.value)
  if (startsWithPath && !args.some(({ kind }) => kind === 'entry')) {
    report(name, "Without a model before its path, this writes a <layout> tag. Write layout([:], 'path').")
  }
}

function checkInclude({ args }: Call, { report }: CodeContext): void {
  const key = args.length === 1 && args[0].kind === 'entry' ? args[0].key : undefined
  if (key?.kind !== 'string' || INCLUDE_KEYS.includes(key.value.toLowerCase())) return
  const near = nearNames(key.value, INCLUDE_KEYS)
  if (near.length > 0) report(key, 'With this key, it writes an <include> tag.', { near })
}
