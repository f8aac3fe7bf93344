/** What a reader sees of Asciidoctor's HTML. Only the HTML has it, since inline markup never becomes a tree. */
import { MORE, withIds, type Body, type Heading } from '../body'
import { markdownParserFor } from '../markdown/parser/markdown'
import { PLAIN_MARKDOWN } from '../markdown/parser/markdown-options'
import { unescapeSpecials } from './asciidoctor'

const NOT_PROSE = [
  /<!--.*?-->/gs,
  /<(pre|script|style|svg|template)\b.*?<\/\1>/gs,
  /<div id="toc".*?<\/ul>\n<\/div>/gs,
  /<td class="icon">.*?<\/td>/gs,
  /<td><i class="conum".*?<\/td>/g,
  /<div id="footnotes">.*/gs,
]
const FOOTNOTE_MARK = /<sup class="footnote(?:ref)?".*?<\/sup>/g
const INLINE_TAG = /<\/?(?:a|abbr|b|br|cite|code|del|em|i|img|kbd|mark|q|s|small|span|strong|sub|sup|u)\b[^<>]*>/g
const TAG = /<[a-z/!?][^<>]*>/gi
const HEADING = /<h([1-6])\b([^<>]*)>(.*?)<\/h\1>/gs

export function contentsOf(html: string): Pick<Body, 'runs' | 'passages' | 'headings'> {
  const prose = proseOf(html)
  const runs = prose
    .replace(/<code\b.*?<\/code>/gs, '\n')
    .replace(TAG, '\n')
    .split('\n')
  const [teaser] = html.split(MORE, 1)
  const passages = (teaser === html ? prose : proseOf(teaser)).replace(INLINE_TAG, '').split(TAG)
  return {
    runs: runs.filter((run) => run !== '').map(decodeEntities),
    passages: passages.filter((passage) => passage.trim() !== '').map(decodeEntities),
    headings: headingsOf(prose),
  }
}

function proseOf(html: string): string {
  return NOT_PROSE.reduce((rest, pattern) => rest.replace(pattern, '<hr>'), html).replace(FOOTNOTE_MARK, '')
}

/** Each has the `id` that it has in the page, so that a link to it works. */
function headingsOf(html: string): Heading[] {
  const found = Array.from(html.matchAll(HEADING), ([, level, attributes, content]) => ({
    level: Number(level),
    text: visibleTextOf(content).trim(),
    id: /\bid="([^"]*)"/.exec(attributes)?.[1],
  }))
  return withIds(found)
}

export function visibleTextOf(html: string): string {
  return decodeEntities(html.replace(TAG, ''))
}

function decodeEntities(text: string): string {
  return text.replace(/&(?:#(\d{1,5})|#?\w+);/g, (entity, decimal: string | undefined) => {
    if (decimal !== undefined) return String.fromCodePoint(Number(decimal))
    const special = unescapeSpecials(entity)
    return special === entity ? markdownParserFor(PLAIN_MARKDOWN).utils.unescapeAll(entity) : special
  })
}
