import { nearNames } from '../../source/suggestions'
import type { Check } from './check'
import { isKeyTested } from './tested-keys'

export const unknownFrontMatterKey: Check = {
  code: 'unknown-front-matter-key',
  severity: 'warning',
  run(context) {
    for (const { name, span, resolution } of context.typed.references) {
      if (resolution.kind !== 'key' || resolution.key || !resolution.shape.isComplete) continue
      const { shape } = resolution
      const [subject] = shape.subjects
      if (subject?.kind !== 'frontMatter' || isKeyTested(context, subject, name)) continue
      const whose = subject.owner?.startsWith('template:')
        ? 'No text of this template has'
        : subject.owner === 'all'
          ? 'No text has'
          : 'This text has no'
      context.report(span, `${whose} '${name}' in its front matter.`, { near: nearNames(name, shape.names()) })
    }
  },
}
