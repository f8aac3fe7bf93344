/**
 * A part needs its page, and a text is converted once for all pages. So a mark stands in for each tag while the text
 * is converted, and stays in its HTML.
 */
import type { Span } from '../../source/source-file'
import type { PartCall } from './part-calls'

/** Unicode keeps these two for a program's own use. A mark has the number of its call, and a `/` if it closes that. */
const MARK_START = '\ufdd0'
const MARK_END = '\ufdd1'
const MARK = String.raw`${MARK_START}(\/?)(\d+)${MARK_END}`
const MARKS = new RegExp(`<!--${MARK}-->\n?|${MARK}`, 'g')

export interface MarkedSource {
  readonly text: string
  /** Gives the offset in the source for one in `text`. */
  toSource(offset: number): number
}

export function withMarks(source: string, calls: readonly PartCall[]): MarkedSource {
  const tags = calls.flatMap((call, number) => tagsOf(source, call, number)).sort((a, b) => a.start - b.start)
  const placed: { readonly tag: Span; readonly mark: Span }[] = []
  let [text, done] = ['', 0]
  for (const tag of tags) {
    text += source.slice(done, tag.start)
    placed.push({ tag, mark: { start: text.length, end: text.length + tag.mark.length } })
    text += tag.mark
    done = tag.end
  }
  function toSource(offset: number): number {
    const last = placed.findLast(({ mark }) => mark.start <= offset)
    if (!last) return offset
    return offset < last.mark.end ? last.tag.start : last.tag.end + offset - last.mark.end
  }
  return { text: text + source.slice(done), toSource }
}

/** A comment on a line of its own ends a paragraph, so that a body of blocks comes out whole. */
function tagsOf(source: string, { span, closing }: PartCall, number: number): (Span & { mark: string })[] {
  const markOf = (slash: string): string => `${MARK_START}${slash}${number}${MARK_END}`
  if (!closing) return [{ ...span, mark: markOf('') }]
  const sides = [span, closing.span].map(({ start, end }) => ({
    start,
    end,
    before: source.slice(source.lastIndexOf('\n', start) + 1, start),
    endsLine: /^[ \t]*(?:[\r\n]|$)/.test(source.slice(end, end + 200)),
  }))
  const startsLine = (before: string): boolean => /^[\s>]*(?:(?:[-*+]|\d+[.)])\s+)?$/.test(before)
  const holdsBlocks =
    /\n[\s>]*\n/.test(source.slice(span.end, closing.span.start)) ||
    sides.some(({ before, endsLine }) => startsLine(before) && endsLine)
  return sides.map(({ start, end, before, endsLine }, index) => {
    const mark = markOf(index === 0 ? '' : '/')
    const block = `${startsLine(before) ? '' : '\n'}<!--${mark}-->${endsLine ? '' : '\n'}`
    return { start, end, mark: holdsBlocks ? block : mark }
  })
}

export function withoutMarks(text: string): string {
  return text.includes(MARK_START) ? text.replace(MARKS, '') : text
}

/** Where a call stands in the HTML. */
export interface MarkedCall extends Span {
  readonly number: number
  /** What stands between its two marks; `undefined` where it has one. */
  readonly body?: Span
}

/** Those that no other one in the span holds. A paragraph of nothing but calls loses its tags to them. */
export function markedCallsIn(html: string, { start, end }: Span): MarkedCall[] {
  const marks = Array.from(html.slice(start, end).matchAll(MARKS), (found) => ({
    start: start + found.index,
    end: start + found.index + found[0].length,
    number: Number(found[2] ?? found[4]),
    closes: (found[1] ?? found[3]) === '/',
  }))
  const closings = new Map(marks.filter(({ closes }) => closes).map((mark) => [mark.number, mark]))
  const calls: MarkedCall[] = []
  for (const mark of marks) {
    if (mark.closes || mark.start < (calls.at(-1)?.end ?? 0)) continue
    const closing = closings.get(mark.number)
    const body = closing && closing.start >= mark.end ? { start: mark.end, end: closing.start } : undefined
    calls.push({ number: mark.number, start: mark.start, end: (body ? closing : mark)?.end ?? mark.end, body })
  }
  for (let first = 0, last = 0; first < calls.length; first = ++last) {
    while (calls[last + 1] && html.slice(calls[last].end, calls[last + 1].start).trim() === '') last++
    if (!html.endsWith('<p>', calls[first].start) || !html.startsWith('</p>', calls[last].end)) continue
    calls[first] = { ...calls[first], start: calls[first].start - '<p>'.length }
    calls[last] = { ...calls[last], end: calls[last].end + '</p>'.length }
  }
  return calls
}
