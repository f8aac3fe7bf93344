import { nearNames } from '../../source/suggestions'
import { awaitsAbsentKey, goesWithTestedKey, isKeyTested } from './absent-keys'
import type { Check } from './check'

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
      context.report(span, `${whoLacks(subject.owner)} '${name}' in its front matter.`, { near })
    }
  },
}

function whoLacks(groupId: string | undefined): string {
  if (groupId === 'all') return 'No text has'
  return groupId?.startsWith('template:') ? 'No text of this template has' : 'This text has no'
}
