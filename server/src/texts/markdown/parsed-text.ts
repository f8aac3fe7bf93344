import type { SourceFile } from '../../source/source-file'
import type { Body } from '../body'
import { parseFrontMatter, type FrontMatter } from '../front-matter/front-matter'
import { MarkdownBody } from './markdown-body'
import { keyOf, PLAIN_MARKDOWN, type MarkdownOptions } from './markdown-options'
import { partCallsIn } from './part-calls'

/** A Markdown text. Its body is converted when first asked for, and once for all builds with the same options. */
export class ParsedText {
  /** Has the text's problems too. */
  readonly frontMatter: FrontMatter
  /** All that stands before the body. */
  readonly head: string
  private converted: { readonly key: string; readonly body: Body } | undefined

  /** @param text the file's, or its `head` where that is known without reading it */
  constructor(
    readonly file: SourceFile,
    text = file.text,
  ) {
    this.frontMatter = parseFrontMatter(file, text)
    this.head = text.slice(0, this.frontMatter.bodyStart)
  }

  /** @param ready gives the HTML where another thread has made it */
  body(options: MarkdownOptions = PLAIN_MARKDOWN, ready?: () => { html: string } | undefined): Body {
    const key = keyOf(options)
    if (this.converted?.key !== key) {
      const source = this.file.text.slice(this.head.length)
      const calls = options.has('parts') ? partCallsIn(source) : []
      this.converted = { key, body: new MarkdownBody(source, options, calls, ready?.()?.html) }
    }
    return this.converted.body
  }
}
