import type { MarkdownIt, Token } from 'markdown-it'
import { SourceFile, type Span } from '../../source/source-file'
import type { Landmark } from '../body'

const OPENERS: Readonly<Record<string, string>> = { link_open: '[', image: '![', footnote_ref: '^' }

/** Renders the tokens as markdown-it does, one by one, and notes where in the source each stands. */
export function landmarksOf(source: string, tokens: Token[], parser: MarkdownIt, environment: object): Landmark[] {
  const { renderer, options } = parser
  const lines = new SourceFile('', source)
  const landmarks: Landmark[] = []
  let htmlOffset = 0
  /** What is left of the block that the tokens at hand came from. Only blocks know their lines. */
  let rest: Span = { start: 0, end: source.length }

  function skipTo(text: string): number {
    const distance = text === '' ? -1 : lines.textOf(rest).indexOf(text)
    if (distance < 0) return rest.start
    const start = rest.start + distance
    rest = { start: start + text.length, end: rest.end }
    return start
  }

  function locate(token: Token): number {
    if (token.type === 'softbreak' || token.type === 'hardbreak') return skipTo('\n')
    if (token.block) return token.nesting < 0 ? rest.start : rest.start + Math.max(0, lines.textOf(rest).search(/\S/))
    return skipTo(
      OPENERS[token.type] ?? (token.type === 'text' || !token.markup ? firstWordOf(token.content) : token.markup),
    )
  }

  /** Code and HTML keep their lines. */
  function addLines(html: string, { type, map }: Token): void {
    if (!map) return
    let line = map[0] + (type === 'fence' ? 2 : 1)
    const opening = type === 'fence' ? /^\s*<pre><code[^>]*>/.exec(html)?.[0] : undefined
    if (opening) landmarks.push({ htmlOffset: htmlOffset + opening.length, sourceOffset: lines.lineSpan(line).start })
    for (const { index } of html.matchAll(/(?<=[^])\n/g)) {
      if (++line > map[1]) break
      landmarks.push({ htmlOffset: htmlOffset + index + 1, sourceOffset: lines.lineSpan(line).start })
    }
  }

  function visit(token: Token, index: number, siblings: Token[]): void {
    const { type, map, children } = token
    if (map) rest = { start: lines.lineSpan(map[0] + 1).start, end: lines.lineSpan(map[1]).end }
    if (type === 'inline') return children?.forEach(visit)
    const rule = renderer.rules[type]
    const html = rule
      ? rule(siblings, index, options, { ...environment }, renderer)
      : renderer.renderToken(siblings, index, options)
    const sourceOffset = locate(token)
    if (html !== '') landmarks.push({ htmlOffset, sourceOffset })
    if (token.block && token.nesting === 0) addLines(html, token)
    htmlOffset += html.length
  }

  tokens.forEach(visit)
  return landmarks
}

/** Further on, escapes, entities and typography may make the text differ from its source. */
function firstWordOf(text: string): string {
  return /<?[\p{L}\p{N}]+/u.exec(text)?.[0] ?? ''
}
