import type { SourceFile } from '../../source/source-file'
import { parseFrontMatter, type FrontMatter } from '../front-matter/front-matter'
import type { Conversion } from './conversion'
import { MarkdownBody } from './markdown-body'
import { keyOf, PLAIN_MARKDOWN, type MarkdownOptions } from './parser/markdown-options'
import { requireRoomForTokens } from './parser/room'
import { partCallsIn } from './part-calls'

/** A Markdown text. Its body is converted when first asked for, and once for all builds with the same options. */
export class ParsedText {
  /** Has the text's problems too. */
  readonly frontMatter: FrontMatter
  /** All that stands before the body. */
  readonly head: string
  private converted: { readonly key: string; readonly body: MarkdownBody } | undefined

  /** @param text the file's, or its `head` where that is known without reading it */
  constructor(
    readonly file: SourceFile,
    text = file.text,
  ) {
    this.frontMatter = parseFrontMatter(file, text)
    this.head = text.slice(0, this.frontMatter.bodyStart)
  }

  get bodySource(): string {
    return this.file.text.slice(this.head.length)
  }

  hasBody(options: MarkdownOptions): boolean {
    return this.converted?.key === keyOf(options)
  }

  /** @param ready gives the conversion where another thread has made it */
  body(options: MarkdownOptions = PLAIN_MARKDOWN, ready?: () => Conversion | undefined): MarkdownBody {
    const key = keyOf(options)
    if (this.converted?.key !== key) this.converted = { key, body: markdownBodyOf(this.bodySource, options, ready?.()) }
    return this.converted.body
  }
}

export function markdownBodyOf(source: string, options: MarkdownOptions, converted?: Conversion): MarkdownBody {
  const calls = options.has('parts') ? partCallsIn(source) : []
  // Only tokens tell a call from code that shows one.
  if (calls.length > 0) requireRoomForTokens(source)
  return new MarkdownBody(source, options, calls, converted)
}
