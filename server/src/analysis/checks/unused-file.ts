import type { Check } from './check'

export const unusedFile: Check = {
  code: 'unused-part',
  severity: 'warning',
  run({ site, document, report }) {
    const { role, name, file } = document
    if (role !== 'part' && role !== 'template') return
    if (site.files.usersOf(file.path).size > 0 || site.files.mayBeNamedByCode(document)) return
    if (site.files.callsInTextsOf(document).length > 0) return
    const firstLine = file.lineSpan(1)
    if (role === 'part') return report(firstLine, `Nothing uses the part '${name}'.`)
    const isRendered = site.facts.some(({ renderers }) => renderers.has(file.path))
    const mayBeRendered = site.facts.length === 0 && site.scriptsMention(/\btaskFactories\b/)
    if (isRendered || mayBeRendered || site.index.texts.using(name).texts.size > 0) return
    report(firstLine, `No text uses the template '${name}'.`, { code: 'unused-template' })
  },
}
