import { countWhile } from '../../source/count-while'
import type { Span } from '../../source/source-file'
import type { CodeDocument } from '../index/code-document'

type Quote = '"' | "'"

/** Only the opening is matched, since the value of one attribute may hold what looks like another. */
const ATTRIBUTE_OPENING = /=\s*(?=("[^"<>]*|'[^'<>]*))/g

/** Tells what the text between a template's tags has left open at an offset of the template. */
export class SurroundingHtml {
  private readonly textSpans: readonly Span[]
  /** This and all below count in the text without the tags. */
  private readonly textStarts: number[] = []
  private readonly scriptTags: readonly { readonly end: number; readonly isOpening: boolean }[]
  private readonly values = new Map<Quote, Span[]>([
    ['"', []],
    ["'", []],
  ])

  constructor({ file, textSpans }: CodeDocument) {
    this.textSpans = textSpans
    let html = ''
    for (const span of textSpans) {
      this.textStarts.push(html.length)
      html += file.textOf(span)
    }
    this.scriptTags = Array.from(html.matchAll(/<(\/?)script/g), ({ 0: tag, 1: slash, index }) => ({
      end: index + tag.length,
      isOpening: slash === '',
    }))
    for (const { 0: opening, 1: value, index } of html.matchAll(ATTRIBUTE_OPENING)) {
      const quoteStart = index + opening.length
      this.values.get(value[0] as Quote)?.push({ start: quoteStart + 1, end: quoteStart + value.length })
    }
  }

  isInScript(offset: number): boolean {
    const position = this.positionOf(offset)
    return this.scriptTags[countWhile(this.scriptTags, ({ end }) => end <= position) - 1]?.isOpening ?? false
  }

  /** Of the outermost attribute. */
  openQuoteAt(offset: number): Quote | undefined {
    const position = this.positionOf(offset)
    const open = [...this.values].flatMap(([quote, spans]) => {
      const span = spans.at(countWhile(spans, ({ end }) => end < position))
      return span && span.start <= position ? [{ quote, start: span.start }] : []
    })
    return open.sort((a, b) => a.start - b.start).at(0)?.quote
  }

  private positionOf(offset: number): number {
    const index = countWhile(this.textSpans, ({ start }) => start < offset) - 1
    if (index < 0) return 0
    const { start, end } = this.textSpans[index]
    return this.textStarts[index] + Math.min(end, offset) - start
  }
}
