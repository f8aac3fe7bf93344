import type { Node } from '../../groovy/syntax/tree'
import { nameOfCall } from '../../groovy/types/literals'
import { nearNames } from '../../source/suggestions'
import { awaitsAbsentKey, goesWithTestedKey, isKeyTested } from './absent-keys'
import type { Check, CodeContext } from './check'
import { doubtfulKeysOf } from './misspelt-front-matter-key'

export const unknownFrontMatterKey: Check = {
  code: 'unknown-front-matter-key',
  severity: 'warning',
  run(context) {
    for (const { name, node, span, resolution } of context.typed.references) {
      if (resolution.kind !== 'key' || resolution.key || !resolution.shape.isComplete) continue
      const { shape } = resolution
      const [subject] = shape.subjects
      if (subject?.kind !== 'frontMatter' || isKeyTested(context, subject, name)) continue
      const near = nearNames(name, shape.names())
      if (near.length === 0 && (awaitsAbsentKey(context, node) || goesWithTestedKey(context, subject, node))) continue
      if (near.length === 0 ? isReadAsDate(context, node) : isMisspeltInText(context, name)) continue
      context.report(span, `${whoLacks(subject.owner)} '${name}' in its front matter.`, { near })
    }
  },
}

function isMisspeltInText({ site }: CodeContext, name: string): boolean {
  const doubts = site.index.texts.templateNames.flatMap((template) => [...doubtfulKeysOf(site, template).values()])
  return doubts.some((meant) => meant.includes(name))
}

/** A run reports that in each text which lacks the date. */
function isReadAsDate({ site, document }: CodeContext, node: Node): boolean {
  const isCallOf = (name: string, call: Node | undefined): boolean => call?.kind === 'call' && nameOfCall(call) === name
  const isNeeded = isCallOf('getDate', node) && document.parentOf(node)?.kind !== 'expression'
  return site.facts.length > 0 && (isNeeded || isCallOf('parse', document.parentOf(node)))
}

function whoLacks(groupId: string | undefined): string {
  if (groupId === 'all') return 'No text has'
  return groupId?.startsWith('template:') ? 'No text of this template has' : 'This text has no'
}
