import type { Env } from 'markdown-it'
import { markdownParserFor } from '../../texts/markdown/parser/markdown'
import { WITH_FOOTNOTES } from '../../texts/markdown/parser/markdown-options'
import { proseOfMarkdown } from '../../texts/markdown/markdown-prose'
import { linksInHtml } from '../html/written-links'
import type { TextDocument } from '../index/text-index'
import { stringsOfLinks } from './source-link'
import type { WrittenString } from './written-strings'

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
  const parser = markdownParserFor(WITH_FOOTNOTES)
  const environment: Env = {}
  const tokens = parser.parse(body, environment)
  const inlines = tokens.flatMap(({ children }) => children ?? [])
  const real = new Set([
    ...inlines.map((token) => token.attrGet('href') ?? token.attrGet('src')),
    ...Object.values(environment.references ?? {}).map(({ href }) => href),
  ])
  const prose = proseOfMarkdown(body, tokens)
  const destinations = Array.from(prose.matchAll(DESTINATION), ({ indices = [] }) => {
    const [start, end] = indices.slice(1).find((group) => group !== undefined) as [number, number]
    const place = file.at({ start: bodyStart + start, end: bodyStart + end })
    return { value: parser.utils.unescapeAll(body.slice(start, end)), place }
  })
  // The parser gives no places, but it knows which of these are links.
  return [
    ...destinations.filter(({ value }) => real.has(value)),
    ...stringsOfLinks(file, linksInHtml(prose).links, bodyStart),
  ]
}
