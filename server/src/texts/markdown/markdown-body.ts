import { lazy } from '../../source/lazy'
import { withIds, type Body, type Heading, type Landmark } from '../body'
import type { Contents } from './contents'
import { convert, tokensOf, wholeContentsOf, type Conversion } from './conversion'
import { landmarksOf } from './markdown-landmarks'
import { markdownParserFor } from './parser/markdown'
import { PLAIN_MARKDOWN, type MarkdownOptions } from './parser/markdown-options'
import type { PartCall } from './part-calls'
import { withMarks } from './part-marks'

/** It is converted when first asked, and again only for a page that wants more of its words than the first. */
export class MarkdownBody implements Body {
  private converted: Conversion | undefined
  private whole: Contents | undefined
  private headingsCache: readonly Heading[] | undefined

  private readonly marked = lazy(() => withMarks(this.typed, this.partCalls))

  /**
   * @param partCalls those that its HTML has marks for. Their spans count from the start of the body.
   * @param converted where another thread has done that already
   */
  constructor(
    private readonly typed: string,
    private readonly options: MarkdownOptions,
    readonly partCalls: readonly PartCall[] = [],
    converted?: Conversion,
  ) {
    this.converted = converted
  }

  private get source(): string {
    return this.partCalls.length === 0 ? this.typed : this.marked().text
  }

  get conversion(): Conversion {
    return (this.converted ??= convert(this.source, this.options))
  }

  get html(): string {
    return this.conversion.html
  }

  get runs(): Iterable<string> {
    return this.allOf('runs')
  }

  get passages(): Iterable<string> {
    return this.allOf('passages')
  }

  get headings(): readonly Heading[] {
    return (this.headingsCache ??= withIds(this.conversion.contents.headings))
  }

  landmarks(): readonly Landmark[] {
    const { source, options } = this
    const { toSource } = this.marked()
    const environment = {}
    const found = landmarksOf(source, tokensOf(source, options, environment), markdownParserFor(options), environment)
    return found.map((each) => ({ ...each, sourceOffset: toSource(each.sourceOffset) }))
  }

  private *allOf(list: 'runs' | 'passages'): Iterable<string> {
    const lead = this.conversion.contents
    yield* lead[list]
    if (lead.isWhole) return
    this.whole ??= wholeContentsOf(this.source, this.options)
    yield* this.whole[list].slice(lead[list].length)
  }
}

export function convertMarkdown(source: string, options: MarkdownOptions = PLAIN_MARKDOWN): Body {
  return new MarkdownBody(source, options)
}
