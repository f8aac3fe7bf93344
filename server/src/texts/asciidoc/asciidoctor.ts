/** Loads Asciidoctor, and describes the little of it that we use. Names with a `$` are those of its Ruby original. */
import { forGood } from '../../source/global-changes'
import { lazy } from '../../source/lazy'
import { highlight } from '../highlighting/highlight'
import type { IncludeOptions } from './selection'

export interface Cursor {
  getFile(): string | undefined
  getLineNumber(): number
}

export interface Node {
  getNodeName(): string
  getParent(): Node | undefined
  getDocument(): Node
  getAttribute(name: string): string | undefined
  isBlock(): boolean
  isOption(name: string): boolean
  /** How an SVG image with `opts=inline` is read. */
  $read_contents(target: string): unknown
}

export interface Block extends Node {
  getSourceLocation(): Cursor | undefined
  getSourceLines(): string[]
}

export interface Document extends Block {
  getAttributes(): Record<string, unknown>
  removeAttribute(name: string): void
  /** The names that the text has set or unset. */
  readonly attributes_modified: { $to_a(): string[] }
  parse(): void
  convert(): string
}

export interface Reader {
  getCursor(): Cursor
  pushInclude(lines: string[], file: string, path: string, lineNumber: number, options: IncludeOptions): void
}

export interface LogMessage {
  getSeverity(): string
  getText(): string
  getSourceLocation(): Cursor | undefined
}

interface IncludeProcessor {
  handles(test: () => boolean): void
  process(include: (document: Document, reader: Reader, target: string, options: IncludeOptions) => void): void
}

interface Asciidoctor {
  readonly $$const: { InlineLinkRx: RegExp }
  load(source: string, options: Record<string, unknown>): Document
  Extensions: { create(): { includeProcessor(define: (this: IncludeProcessor) => void): void } }
  Html5Converter: { create(): { convert(node: Node, transform?: string, options?: unknown): string } }
  LoggerManager: { setLogger(logger: unknown): void }
  MemoryLogger: { create(): { getMessages(): LogMessage[] } }
  SyntaxHighlighter: {
    register(name: string, functions: object): void
    get(name: string): { $new(name: string): unknown }
  }
}

const HIGHLIGHTER = 'ssg'

export const asciidoctor = lazy(() => {
  // Its runtime raises the limit, which would make every exception of the engine dearer.
  const { stackTraceLimit } = Error
  const loaded = forGood(() => {
    const processor = (require('@asciidoctor/core') as () => Asciidoctor)()
    Error.stackTraceLimit = stackTraceLimit
    allowAnyBlankBeforeLinks(processor)
    return processor
  })
  loaded.SyntaxHighlighter.register(HIGHLIGHTER, {
    handlesHighlighting: () => true,
    highlight: (_block: Block, code: string, language: unknown) =>
      (typeof language === 'string' ? highlight(code, language) : undefined) ?? escapeSpecials(code),
    format: formatCode,
  })
  // Ruby's Asciidoctor has it, and its port does not.
  loaded.SyntaxHighlighter.register('prettify', { format: formatForPrettify })
  return loaded
})

/**
 * Ruby's Asciidoctor takes any blank of Unicode there, such as a no-break space. Its port takes only a space or a tab.
 */
function allowAnyBlankBeforeLinks({ $$const: constants }: Asciidoctor): void {
  const { source, flags } = constants.InlineLinkRx
  const blanks = String.raw`[ \t\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]`
  constants.InlineLinkRx = new RegExp(source.replace(String.raw`[ \t]`, blanks), flags)
}

/** Gives highlight.js at build time for whichever highlighter a text names: the others need Ruby, or a script. */
export const highlighterFactory = {
  $create: (): unknown => asciidoctor().SyntaxHighlighter.get(HIGHLIGHTER).$new(HIGHLIGHTER),
}

function formatCode(
  block: { getContent(): string },
  language: string | undefined,
  options: { nowrap?: unknown },
): string {
  const name = language && escapeAttribute(language)
  const code = name ? `<code class="hljs language-${name}" data-lang="${name}">` : '<code class="hljs">'
  return `<pre class="highlight${options.nowrap === true ? ' nowrap' : ''}">${code}${block.getContent()}</code></pre>`
}

function formatForPrettify(
  block: Node & { getContent(): string },
  language: string | undefined,
  options: { nowrap?: unknown },
): string {
  const start = block.getAttribute('start')
  const isNumbered = block.getAttribute('linenums') !== undefined || block.isOption('linenums')
  const numbers = isNumbered ? ` linenums${start === undefined ? '' : `:${escapeAttribute(start)}`}` : ''
  const code = language ? `<code data-lang="${escapeAttribute(language)}">` : '<code>'
  const classes = `prettyprint highlight${options.nowrap === true ? ' nowrap' : ''}${numbers}`
  return `<pre class="${classes}">${code}${block.getContent()}</code></pre>`
}

function escapeAttribute(text: string): string {
  return escapeSpecials(text).replaceAll('"', '&quot;')
}

export function escapeSpecials(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
}

export function unescapeSpecials(html: string): string {
  return html.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&')
}
