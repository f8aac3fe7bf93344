import { missingNamesIn, type MissingName } from '../../groovy/types/missing-names'
import { usageOf } from '../../groovy/types/usage'
import type { Fix } from '../edits'
import { importFixes } from '../model/imports'
import { awaitsAbsentKey } from './absent-keys'
import type { Check, CodeContext } from './check'

export const unknownName: Check = {
  code: 'unknown-name',
  severity: 'error',
  run(context) {
    const { site, document, typed, report } = context
    const tests = site.testsIn(document)
    for (const missing of missingNamesIn(typed)) {
      const { reference, code, message, near } = missing
      const imports = code === 'unknown-name' ? importFixes(site, document, reference.name) : []
      if (!isHarmless(missing, context)) {
        report(reference.span, message, { code, near, fixes: [...imports, ...dollarFixes(missing, context)] })
        continue
      }
      const isTested = tests.nodes.has(reference.node) || (code === 'unknown-name' && tests.names.has(reference.name))
      const isNeeded = document.isDereferenced(reference.node) && !awaitsAbsentKey(context, reference.node)
      const isSuspect = code === 'unknown-member' || near.length > 0 || isNeeded
      if (!isTested && isSuspect && !(reference.name in Object.prototype) && !isSetElsewhere(missing, context)) {
        report(reference.span, message, { code, near, fixes: imports, severity: 'warning' })
      }
    }
  },
}

/** A name that a markup template lacks is null, and a property that JavaScript lacks is `undefined`. */
function isHarmless({ code, reference: { name, use } }: MissingName, { document }: CodeContext): boolean {
  if (document.language === 'ejs') return code === 'unknown-member' && (use !== 'call' || name in Object.prototype)
  return (
    document.language === 'markup' &&
    code === 'unknown-name' &&
    use === 'read' &&
    !/^(?:javax?|groovy|org|com)$/.test(name)
  )
}

/** A markup template shares its model with its includes, and any of them can add to it. */
function isSetElsewhere({ reference: { name } }: MissingName, { site, document }: CodeContext): boolean {
  if (document.language !== 'markup') return false
  const templates = [...site.index.code.values()].filter(({ language }) => language === 'markup')
  const usages = templates.map(({ parsed }) => usageOf(parsed.program))
  return usages.some(({ assignments, assignedKeys }) => assignments.has(name) || assignedKeys.has(name))
}

/** For the `$` of a price, of jQuery or of a JavaScript template. */
function dollarFixes({ reference: { span } }: MissingName, { document }: CodeContext): Fix[] {
  const start = document.file.text.lastIndexOf('$', span.start)
  const isAfterDollar =
    document.language === 'gsp' && start >= 0 && /^\$(?:\{\s*)?$/.test(document.file.textOf({ start, end: span.start }))
  if (!isAfterDollar) return []
  const edit = { place: document.file.at({ start, end: start }), text: '\\' }
  return [{ title: "Write the '$' as it is: '\\$'", edits: [edit] }]
}
