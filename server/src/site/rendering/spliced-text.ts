import type { Span } from '../../source/source-file'
import { originAt, originsBetween, type Origin, type TracedText } from '../../templates/tracing/origins'

export interface Replacement extends Span {
  readonly text: string
  /** Without them, the new text comes from where the old one did. */
  readonly origins?: readonly Origin[]
}

/** A stretch of a text, with these changes. @param replacements inside the span, in order, and apart from each other */
export function spliced(whole: TracedText, span: Span, replacements: readonly Replacement[]): TracedText {
  const origins: Origin[] = []
  let text = ''
  let done = span.start
  function append(piece: string, own: readonly Origin[]): void {
    if (piece !== '') for (const origin of own) origins.push({ ...origin, start: origin.start + text.length })
    text += piece
  }
  for (const { start, end, text: piece, origins: own = [] } of replacements) {
    append(whole.text.slice(done, start), originsBetween(whole, done, start))
    const old = originAt(whole, start)
    append(piece, own.length > 0 || !old ? own : [{ ...old, start: 0 }])
    done = end
  }
  append(whole.text.slice(done, span.end), originsBetween(whole, done, span.end))
  return { text, origins }
}
