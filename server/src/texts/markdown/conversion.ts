/** The two ways from Markdown to HTML, which give the same. markdown-it defines what that is. */
import type { Token } from 'markdown-it'
import { ContentsListener, type Contents } from './contents'
import { markdownParserFor } from './parser/markdown'
import type { MarkdownOptions } from './parser/markdown-options'
import { requireRoomForTokens } from './parser/room'
import { quickHtmlOf } from './quick/quick-html'

export interface Conversion {
  readonly html: string
  readonly contents: Contents
}

/** About 70 words, which most summaries stay within. To keep all words would double the memory of a build. */
const LEAD_LENGTH = 400

/** @param wantedLength how many characters of its words the contents have at least, if the text has so many */
export function convert(source: string, options: MarkdownOptions, wantedLength = LEAD_LENGTH): Conversion {
  return convertQuickly(source, options, wantedLength) ?? convertWithTokens(source, options, wantedLength)
}

export function wholeContentsOf(source: string, options: MarkdownOptions): Contents {
  return convert(source, new Set([...options].filter((name) => name !== 'highlight')), Infinity).contents
}

/** `undefined` where the quick way declines. */
export function convertQuickly(source: string, options: MarkdownOptions, wantedLength: number): Conversion | undefined {
  const listener = new ContentsListener(wantedLength)
  const html = quickHtmlOf(withFinalLineEnd(source), options, listener)
  return html === undefined ? undefined : { html, contents: listener.contents }
}

export function convertWithTokens(source: string, options: MarkdownOptions, wantedLength: number): Conversion {
  requireRoomForTokens(source)
  const { renderer, options: settings } = markdownParserFor(options)
  const listener = new ContentsListener(wantedLength)
  const environment = {}
  const tokens = tokensOf(source, options, environment, listener)
  return { html: renderer.render(tokens, settings, environment), contents: listener.contents }
}

/** With the ids of the headings, where they are to have some. */
export function tokensOf(
  source: string,
  options: MarkdownOptions,
  environment: Record<string, unknown>,
  listener = new ContentsListener(0),
): Token[] {
  const tokens = markdownParserFor(options).parse(withFinalLineEnd(source), environment)
  const headings: Token[] = []
  tokens.forEach(({ type, content, children }, index) => {
    if (type === 'footnote_block_open') listener.endTeaser()
    if (type === 'html_block' && listener.isListening) listener.addHtml(content)
    if (!children) return
    if (listener.isListening) listener.addWords(children)
    const opening = tokens[index - 1]
    if (opening.type !== 'heading_open') return
    headings.push(opening)
    listener.addHeading(Number(opening.tag[1]), children, opening.attrGet('id')?.toString())
  })
  if (options.has('headingIds')) listener.ids().forEach((id, index) => headings[index].attrSet('id', id))
  return tokens
}

/** Without it, markdown-it leaves the line end of a last block of code or HTML out. */
function withFinalLineEnd(source: string): string {
  return source.endsWith('\n') ? source : source + '\n'
}
