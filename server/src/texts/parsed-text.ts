import type { SourceFile } from '../source/source-file'
import { excerptOf, headingsOf, summaryOf, type Body, type Heading } from './body'
import { parseFrontMatter, type FrontMatter } from './front-matter'
import { convertMarkdown } from './markdown-body'

/** A Markdown text. Its body is converted when first asked for, and once. */
export class ParsedText {
  /** Has the text's problems too. */
  readonly frontMatter: FrontMatter
  private bodyCache: Body | undefined

  constructor(readonly file: SourceFile) {
    this.frontMatter = parseFrontMatter(file)
  }

  get html(): string {
    return this.body.html
  }

  get headings(): readonly Heading[] {
    return headingsOf(this.body)
  }

  excerpt(pieceCount: number): string {
    return excerptOf(this.body, pieceCount)
  }

  summary(wordCount: number): string {
    return summaryOf(this.body, wordCount)
  }

  private get body(): Body {
    return (this.bodyCache ??= convertMarkdown(this.file.text.slice(this.frontMatter.bodyStart)))
  }
}
