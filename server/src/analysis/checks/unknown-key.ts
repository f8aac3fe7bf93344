import { nearNames } from '../../source/suggestions'
import { awaitsAbsentKey, isKeyTested } from './absent-keys'
import type { Check } from './check'

const KINDS: Readonly<Record<string, { code: string; describe(name: string): string } | undefined>> = {
  global: { code: 'unknown-global', describe: (name) => `There is no global '${name}'.` },
  data: { code: 'unknown-data-file', describe: (name) => `There is no data file '${name}'.` },
  binding: { code: 'unknown-key', describe: (name) => `No caller passes '${name}' to this part.` },
}

/** A key that is absent is null, which is often meant. It is a mistake where it is used as a value, or nearly right. */
export const unknownKey: Check = {
  code: 'unknown-key',
  severity: 'warning',
  run(context) {
    const { document, typed, report } = context
    for (const { name, span, node, use, resolution } of typed.references) {
      if (resolution.kind !== 'key' || resolution.key || !resolution.shape.isComplete || use === 'write') continue
      const [subject] = resolution.shape.subjects
      const kind = subject && KINDS[subject.kind]
      if (!kind || typed.environment.neighbours?.some(({ assignedKeys }) => assignedKeys.has(name))) continue
      if (isKeyTested(context, subject, name)) continue
      const near = nearNames(name, resolution.shape.names())
      const parent = document.parentOf(node)
      const isWritten =
        document.language === 'gsp' &&
        parent?.kind === 'expression' &&
        document.parentOf(parent)?.kind === 'interpolation'
      const isNeeded = (isWritten || document.isDereferenced(node)) && !awaitsAbsentKey(context, node)
      if (near.length > 0 || isNeeded) report(span, kind.describe(name), { code: kind.code, near })
    }
  },
}
