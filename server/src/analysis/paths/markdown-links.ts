import { markdownParserFor } from '../../texts/markdown'
import { PLAIN_MARKDOWN } from '../../texts/markdown-options'
import { blank } from '../html/masking'
import type { TextDocument } from '../index/text-index'
import { linksInHtml } from '../links/written-links'
import { stringsOfLinks } from './source-link'
import type { WrittenString } from './written-strings'

const CODE_SPAN = /\\[^]|(?<!`)(`+)(?!`)(?:(?!\n\s*\n)[^])*?(?<!`)\1(?!`)|<!--[^]*?-->/g
const PLAIN = String.raw`(?:\\.|[^\s()\\]|\((?:\\.|[^\s()\\]|\([^\s()]*\))*\))+`
/** After the `](` of a link, or the `[name]:` of a definition, which a footnote is not. */
const DESTINATION = new RegExp(
  String.raw`(?<!\\)\]\(\s*(?:<((?:\\.|[^<>\n\\])*)>|(${PLAIN}))|^[ >]*\[(?!\^)[^\]\n]+\]:\s*(?:<([^<>\n]*)>|(\S+))(?=[ \t]*(?:$|["'(]))`,
  'dgm',
)

/** The destinations of its links and images, and those of the HTML in it. */
export function urlsInMarkdown({ file, frontMatter }: TextDocument): WrittenString[] {
  const { bodyStart } = frontMatter
  const body = file.text.slice(bodyStart)
  if (!/\][(:]|<[a-z]/i.test(body)) return []
  const prose = withoutCodeBlocks(body).replace(CODE_SPAN, (found) => (found[0] === '\\' ? found : blank(found)))
  const { unescapeAll } = markdownParserFor(PLAIN_MARKDOWN).utils
  const destinations = Array.from(prose.matchAll(DESTINATION), ({ indices = [] }) => {
    const [start, end] = indices.slice(1).find((group) => group !== undefined) as [number, number]
    return {
      value: unescapeAll(body.slice(start, end)),
      place: file.at({ start: bodyStart + start, end: bodyStart + end }),
    }
  })
  return [...destinations, ...stringsOfLinks(file, linksInHtml(prose).links, bodyStart)]
}

/** Only the parser knows whether an indented line is code or belongs to a list. */
function withoutCodeBlocks(body: string): string {
  if (!/```|~~~|^(?: {4}|\t)/m.test(body)) return body
  const lines = body.split(/(?<=\n|\r(?!\n))/)
  for (const { type, map } of markdownParserFor(PLAIN_MARKDOWN).parse(body, {})) {
    if (!map || (type !== 'fence' && type !== 'code_block')) continue
    for (let line = map[0]; line < Math.min(map[1], lines.length); line++) lines[line] = blank(lines[line])
  }
  return lines.join('')
}
