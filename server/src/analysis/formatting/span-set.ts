import type { Span } from '../../source/source-file'
import { byStart, indexFrom } from './code/tokens'

/** Stretches of a file, which may overlap. */
export class SpanSet {
  readonly spans: Span[] = []

  constructor(spans: readonly Span[]) {
    for (const { start, end } of spans.toSorted(byStart)) {
      const last = this.spans.at(-1)
      if (last && start <= last.end) this.spans[this.spans.length - 1] = { ...last, end: Math.max(last.end, end) }
      else this.spans.push({ start, end })
    }
  }

  /** A stretch has both its ends, since white space that is put there would be in it. */
  has(offset: number): boolean {
    return offset <= (this.spans[indexFrom(this.spans, offset + 1) - 1]?.end ?? -1)
  }
}
