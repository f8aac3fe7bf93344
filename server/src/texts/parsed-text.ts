import type { SourceFile } from '../source/source-file'
import type { Body } from './body'
import { parseFrontMatter, type FrontMatter } from './front-matter'
import { convertMarkdown } from './markdown-body'
import { keyOf, PLAIN_MARKDOWN, type MarkdownOptions } from './markdown-options'

/** A Markdown text. Its body is converted when first asked for, and once for all builds with the same options. */
export class ParsedText {
  /** Has the text's problems too. */
  readonly frontMatter: FrontMatter
  private converted: { readonly key: string; readonly body: Body } | undefined

  constructor(readonly file: SourceFile) {
    this.frontMatter = parseFrontMatter(file)
  }

  body(options: MarkdownOptions = PLAIN_MARKDOWN): Body {
    const key = keyOf(options)
    if (this.converted?.key !== key) {
      this.converted = { key, body: convertMarkdown(this.file.text.slice(this.frontMatter.bodyStart), options) }
    }
    return this.converted.body
  }
}
