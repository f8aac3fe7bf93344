import type { MarkdownIt, Token } from 'markdown-it'
import { withIds, type Body, type Landmark } from './body'
import { markdownParserFor } from './markdown'
import { landmarksOf } from './markdown-landmarks'
import { PLAIN_MARKDOWN, type MarkdownOptions } from './markdown-options'

const UNSEEN_HTML = /<!--.*?(?:-->|$)|<(script|style|template)\b.*?(?:<\/\1>|$)/gis
const INLINE_TAG = /<\/?(?:a|abbr|b|cite|code|em|i|kbd|mark|q|s|small|span|strong|sub|sup|time|u)(?:\s[^<>]*)?>/gi

/** Takes all that a build needs from one parse, since the tokens of thousands of texts are too large to keep. */
export function convertMarkdown(source: string, options: MarkdownOptions = PLAIN_MARKDOWN): Body {
  const parser = markdownParserFor(options)
  const environment = {}
  const { tokens, ...contents } = parse(source, options, environment)
  const html = parser.renderer.render(tokens, parser.options, environment)
  return { ...contents, html, landmarks: () => findLandmarks(source, options) }
}

function findLandmarks(source: string, options: MarkdownOptions): Landmark[] {
  const environment = {}
  return landmarksOf(source, parse(source, options, environment).tokens, markdownParserFor(options), environment)
}

function parse(
  source: string,
  options: MarkdownOptions,
  environment: Record<string, unknown>,
): Omit<Body, 'html' | 'landmarks'> & { tokens: Token[] } {
  const parser = markdownParserFor(options)
  // Without a final line end, markdown-it leaves that of a last block of code or HTML out.
  const tokens = parser.parse(source.endsWith('\n') ? source : source + '\n', environment)
  const runs: string[] = []
  const passages: string[] = []
  const found: { opening: Token; level: number; text: string }[] = []
  tokens.forEach(({ type, content, children }, index) => {
    if (type === 'html_block') passages.push(readableTextOfHtml(content, parser))
    if (!children) return
    collectRuns(children, runs)
    const text = readableTextOf(children)
    passages.push(text)
    const opening = tokens[index - 1]
    if (opening.type !== 'heading_open') return
    found.push({ opening, level: Number(opening.tag[1]), text: text.replaceAll('\n', ' ').trim() })
  })
  const headings = withIds(found)
  if (options.has('headingIds')) found.forEach(({ opening }, index) => opening.attrSet('id', headings[index].id))
  return { tokens, runs, passages, headings }
}

function collectRuns(tokens: readonly Token[], runs: string[]): void {
  for (const { type, content, children } of tokens) {
    if (children) collectRuns(children, runs)
    else if (type === 'text' && content !== '') runs.push(content)
  }
}

function readableTextOf(tokens: readonly Token[]): string {
  let text = ''
  for (const { type, content } of tokens) {
    if (type === 'text' || type === 'code_inline') text += content
    else if (type === 'softbreak' || type === 'hardbreak') text += '\n'
    else if (type === 'html_inline' && /^<br\b/i.test(content)) text += '\n'
  }
  return text
}

function readableTextOfHtml(html: string, { utils }: MarkdownIt): string {
  const text = html
    .replace(UNSEEN_HTML, ' ')
    .replace(INLINE_TAG, '')
    .replace(/<[a-z/!?][^<>]*>/gi, ' ')
  return text.replace(/&#?\w+;/g, (entity) => utils.unescapeAll(entity))
}
