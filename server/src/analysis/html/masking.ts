/** The HTML of a GSP or EJS file, for tools that know nothing of templates. All offsets stay as they are. */
import { blank } from '../../source/blank'
import type { Span } from '../../source/source-file'

/** Stands for what a template computes. It is a name in HTML, CSS and JavaScript alike. */
export const FILLER = '_'

const VALUE = /^(?:\$|<%=|<%-(?!-))/
/** In `<li${ attributes }>` the name has ended, but not in `<h${ level }>` or `<x-${ kind }>`. */
const WHOLE_TAG_NAME = /<\/?(?!h$)[a-z][\w:-]*(?<![:-])$/i

/** @param spans in order */
export function withOnly(text: string, spans: readonly Span[]): string {
  return masked(text, spans, blank)
}

/** @param textSpans what stands between the tags, in order */
export function maskCode(text: string, textSpans: readonly Span[]): string {
  return masked(text, textSpans, (code, start) => {
    const isValue = VALUE.test(code) && !WHOLE_TAG_NAME.test(text.slice(Math.max(0, start - 40), start))
    return isValue ? code.replace(/[^\r\n]/g, FILLER) : blank(code)
  })
}

function masked(text: string, spans: readonly Span[], mask: (hidden: string, start: number) => string): string {
  let result = ''
  for (const { start, end } of [...spans, { start: text.length, end: text.length }]) {
    const from = Math.max(start, result.length)
    result += mask(text.slice(result.length, from), result.length) + text.slice(from, end)
  }
  return result
}

/** The parts of the spans that lie in no hole. Both lists are in order. */
export function withoutHoles(spans: readonly Span[], holes: readonly Span[]): Span[] {
  const rest: Span[] = []
  let first = 0
  for (const { start, end } of spans) {
    while (holes[first]?.end <= start) first++
    let from = start
    for (let index = first; holes[index]?.start < end; index++) {
      if (holes[index].start >= from) rest.push({ start: from, end: holes[index].start })
      from = holes[index].end
    }
    if (from <= end) rest.push({ start: from, end })
  }
  return rest
}
