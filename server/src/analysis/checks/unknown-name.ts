import { missingNamesIn, type MissingName } from '../../groovy/types/missing-names'
import type { Check, CodeContext, Fix } from './check'

export const unknownName: Check = {
  code: 'unknown-name',
  severity: 'error',
  run(context) {
    const { site, document, typed, report } = context
    const tests = site.testsIn(document)
    for (const missing of missingNamesIn(typed)) {
      const { reference, code, message, near } = missing
      if (!isHarmless(missing, context)) {
        report(reference.span, message, { code, near, fixes: dollarFixes(missing, context) })
        continue
      }
      const isTested = tests.nodes.has(reference.node) || (code === 'unknown-name' && tests.names.has(reference.name))
      const isSuspect = code === 'unknown-member' || near.length > 0 || isDereferenced(missing, context)
      if (!isTested && isSuspect && !(reference.name in Object.prototype))
        report(reference.span, message, { code, near, severity: 'warning' })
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

function isDereferenced({ reference: { node } }: MissingName, { document }: CodeContext): boolean {
  const parent = document.parentOf(node)
  return parent !== undefined && 'target' in parent && parent.target === node
}

/** For the `$` of a price, of jQuery or of a JavaScript template. */
function dollarFixes({ reference: { span } }: MissingName, { document }: CodeContext): Fix[] {
  const start = document.file.text.lastIndexOf('$', span.start)
  const isAfterDollar =
    document.language === 'gsp' && start >= 0 && /^\$(?:\{\s*)?$/.test(document.file.textOf({ start, end: span.start }))
  return isAfterDollar
    ? [
        {
          title: "Write the '$' as it is: '\\$'",
          edits: [{ place: document.file.at({ start, end: start }), text: '\\' }],
        },
      ]
    : []
}
