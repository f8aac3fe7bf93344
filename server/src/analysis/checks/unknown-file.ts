import { resolvePath } from '../../source/paths'
import type { Fix } from '../edits'
import { namesFor } from '../features/file-names'
import type { FileReference } from '../index/file-references'
import { classifyAs } from '../index/roles'
import { referencesIn } from '../model/site-files'
import type { Check, Context } from './check'
import { nearFileNames } from './near-files'

const KINDS: Readonly<Record<string, { code: string; noun: string; folder?: string }>> = {
  part: { code: 'unknown-part', noun: 'part', folder: 'parts' },
  include: { code: 'unknown-part', noun: 'part', folder: 'parts' },
  template: { code: 'unknown-template', noun: 'template', folder: 'templates' },
  layout: { code: 'unknown-layout', noun: 'layout or include', folder: '.' },
  text: { code: 'unknown-text', noun: 'text' },
  page: { code: 'unknown-page', noun: 'page' },
}

export const unknownFile: Check<Context> = {
  code: 'unknown-part',
  severity: 'error',
  run(context) {
    const { site, document, report } = context
    const calls = document.role === 'text' ? document.partCalls : []
    for (const reference of referencesIn(document)) {
      const isClosing = calls.some(({ closing }) => closing?.nameSpan === reference.span)
      if (isClosing || !site.files.isMissing(reference, document) || isOptional(reference, context)) continue
      const { kind, name, span } = reference
      const near = nearFileNames(name, namesFor(site, kind, document))
      report(span, `There is no ${KINDS[kind].noun} '${name}'.`, {
        code: KINDS[kind].code,
        near,
        twin: calls.find(({ nameSpan }) => nameSpan === span)?.closing?.nameSpan,
        fixes: creating(reference, context),
      })
    }
  },
}

/** An unknown part or text is null, and code may test for that, at once or through a variable. */
function isOptional({ kind, name }: FileReference, { site, document }: Context): boolean {
  if (document.role === 'text' || (kind !== 'part' && kind !== 'text')) return false
  const tests = site.testsIn(document)
  const isAsked = tests.origins.some((origin) => origin.kind === 'parts' && origin.key === name)
  return (
    isAsked ||
    referencesIn(document).some((other) => {
      const parent = other.node && document.parentOf(other.node)
      const isTested =
        (other.node && tests.nodes.has(other.node)) ||
        (parent?.kind === 'variable' && tests.names.has(parent.name.text))
      return other.name === name && isTested
    })
  )
}

function creating({ kind, name }: FileReference, { site, document }: Context): Fix[] {
  const { folder } = KINDS[kind]
  const implied = kind === 'include' ? '.ejs' : kind === 'part' && document.role === 'text' ? '.gsp' : ''
  const file = classifyAs('part', name) ? name : name + implied
  if (folder === undefined || !classifyAs('part', file) || /^\/|(?:^|\/)\.\.\//.test(file)) return []
  const path = resolvePath(site.index.root, `${folder}/${file}`)
  const starts = { gsp: '<%= text.render() %>\n', ejs: '<%- text.render() %>\n' }
  const text =
    kind !== 'template' ? '' : (starts[file.slice(-3) as keyof typeof starts] ?? 'yieldUnescaped text.render()\n')
  return [{ title: `Create '${site.shown(path)}'`, edits: [], creates: { path, text } }]
}
