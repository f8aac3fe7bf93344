import type { Check } from './check'

/** A `<%` in any spelling, also one that is shown as text, and a `%>` that is not R's ` %>% `. */
const MARKS = /(?:<|&lt;|&#0*60;|&#x0*3c;)\\?%|%>(?!%[^>])|(?<!\s)%>/gi
/** `%%>` is how EJS writes one, and in `<td width=50%>` the tag is HTML's. */
const IS_MEANT = /%$|<[a-z][^<>]*=\s*[\d._]+$/i

export const strayTagEnd: Check = {
  code: 'stray-tag-end',
  severity: 'warning',
  run({ document, report }) {
    const { file, language } = document
    let openCount = 0
    for (const { 0: mark, index } of document.hasTags ? file.text.matchAll(MARKS) : []) {
      const span = { start: index, end: index + mark.length }
      if (mark !== '%>') openCount++
      else if (openCount > 0) openCount--
      else if (document.isText(span) && !IS_MEANT.test(document.html().slice(Math.max(0, index - 200), index))) {
        const fate = language === 'gsp' ? 'is written into the page' : 'is dropped'
        const fixes = [{ title: "Remove the '%>'", edits: [{ place: file.at(span), text: '' }] }]
        report(span, `This '%>' ends no tag, and ${fate}.`, { fixes })
      }
    }
  },
}
