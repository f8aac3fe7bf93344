import type { MarkdownIt, Token } from 'markdown-it'
import { lazy } from '../../source/lazy'
import { MORE, withIds, type Body, type Heading, type Landmark } from '../body'
import { markdownParserFor, ONLY_HTML } from './markdown'
import { landmarksOf } from './markdown-landmarks'
import { PLAIN_MARKDOWN, type MarkdownOptions } from './markdown-options'
import type { PartCall } from './part-calls'
import { withMarks, withoutMarks } from './part-marks'
import { plainBlocksHtml } from './plain-blocks'

const UNSEEN_HTML = /<!--.*?(?:-->|$)|<(script|style|template)\b.*?(?:<\/\1>|$)/gis
const INLINE_TAG = /<\/?(?:a|abbr|b|cite|code|em|i|kbd|mark|q|s|small|span|strong|sub|sup|time|u)(?:\s[^<>]*)?>/gi

/** Most pages want only the HTML, so the rest is made on demand. Tokens are never kept: they are too large. */
export class MarkdownBody implements Body {
  private htmlCache: string | undefined
  private contentsCache: Contents | undefined

  private readonly marked = lazy(() => withMarks(this.typed, this.partCalls))

  /**
   * @param partCalls those that its HTML has marks for. Their spans count from the start of the body.
   * @param html where a worker has made it already
   */
  constructor(
    private readonly typed: string,
    private readonly options: MarkdownOptions,
    readonly partCalls: readonly PartCall[] = [],
    html?: string,
  ) {
    this.htmlCache = html
  }

  private get source(): string {
    return this.partCalls.length === 0 ? this.typed : this.marked().text
  }

  get html(): string {
    return (this.htmlCache ??= htmlOf(this.source, this.options))
  }

  get runs(): readonly string[] {
    return this.contents.runs
  }

  get passages(): readonly string[] {
    return this.contents.passages
  }

  get headings(): readonly Heading[] {
    return this.contents.headings
  }

  landmarks(): readonly Landmark[] {
    const { toSource } = this.marked()
    return findLandmarks(this.source, this.options).map((each) => ({
      ...each,
      sourceOffset: toSource(each.sourceOffset),
    }))
  }

  private get contents(): Contents {
    if (this.contentsCache) return this.contentsCache
    const environment = {}
    const { tokens, ...contents } = parse(this.source, this.options, environment)
    const parser = markdownParserFor(this.options)
    this.htmlCache ??= parser.renderer.render(tokens, parser.options, environment)
    return (this.contentsCache = contents)
  }
}

type Contents = Omit<Body, 'html' | 'landmarks'>

export function convertMarkdown(source: string, options: MarkdownOptions = PLAIN_MARKDOWN): Body {
  return new MarkdownBody(source, options)
}

function htmlOf(source: string, options: MarkdownOptions): string {
  const renderInline = (text: string): string => markdownParserFor(options).renderInline(text)
  const plain = options.size === 0 ? plainBlocksHtml(withFinalLineEnd(source), renderInline) : undefined
  if (plain !== undefined) return plain

  const parser = markdownParserFor(options)
  const environment = { [ONLY_HTML]: true }
  const tokens = options.has('headingIds')
    ? parse(source, options, environment).tokens
    : parser.parse(withFinalLineEnd(source), environment)
  return inOnePiece(parser.renderer.render(tokens, parser.options, environment))
}

/** V8 keeps a sum of strings as a tree of its pieces until it is read, and many such trees slow down its collector. */
function inOnePiece(html: string): string {
  return html.trimStart().length === html.length ? html.trimStart() : html
}

/** Without it, markdown-it leaves the line end of a last block of code or HTML out. */
function withFinalLineEnd(source: string): string {
  return source.endsWith('\n') ? source : source + '\n'
}

function findLandmarks(source: string, options: MarkdownOptions): Landmark[] {
  const environment = {}
  return landmarksOf(source, parse(source, options, environment).tokens, markdownParserFor(options), environment)
}

function parse(
  source: string,
  options: MarkdownOptions,
  environment: Record<string, unknown>,
): Contents & { tokens: Token[] } {
  const parser = markdownParserFor(options)
  const tokens = parser.parse(withFinalLineEnd(source), environment)
  const runs: string[] = []
  const passages: string[] = []
  const found: { opening: Token; level: number; text: string; id?: string }[] = []
  let isInTeaser = true
  tokens.forEach(({ type, content, children }, index) => {
    if (type === 'footnote_block_open') isInTeaser = false
    if (type === 'html_block' && isInTeaser) {
      passages.push(readableTextOfHtml(content.split(MORE, 1)[0], parser))
      isInTeaser = !MORE.test(content)
    }
    if (!children) return
    collectRuns(children, runs)
    const more = children.findIndex((child) => child.type === 'html_inline' && MORE.test(child.content))
    if (isInTeaser) passages.push(readableTextOf(more < 0 ? children : children.slice(0, more)))
    isInTeaser &&= more < 0
    const opening = tokens[index - 1]
    if (opening.type !== 'heading_open') return
    const text = readableTextOf(children).replaceAll('\n', ' ').trim()
    found.push({ opening, level: Number(opening.tag[1]), text, id: opening.attrGet('id')?.toString() })
  })
  const headings = withIds(found)
  if (options.has('headingIds')) found.forEach(({ opening }, index) => opening.attrSet('id', headings[index].id))
  return { tokens, runs, passages, headings }
}

function collectRuns(tokens: readonly Token[], runs: string[]): void {
  for (const { type, content, children } of tokens) {
    if (children) collectRuns(children, runs)
    else if (type === 'text' && content !== '') runs.push(withoutMarks(content))
  }
}

function readableTextOf(tokens: readonly Token[]): string {
  let text = ''
  for (const { type, content } of tokens) {
    if (type === 'text' || type === 'code_inline') text += content
    else if (type === 'softbreak' || type === 'hardbreak') text += '\n'
    else if (type === 'html_inline' && /^<br\b/i.test(content)) text += '\n'
  }
  return withoutMarks(text)
}

function readableTextOfHtml(html: string, { utils }: MarkdownIt): string {
  const text = withoutMarks(html)
    .replace(UNSEEN_HTML, ' ')
    .replace(INLINE_TAG, '')
    .replace(/<[a-z/!?][^<>]*>/gi, ' ')
  return text.replace(/&#?\w+;/g, (entity) => utils.unescapeAll(entity))
}
