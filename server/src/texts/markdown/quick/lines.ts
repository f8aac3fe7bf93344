/** The lines of a text. A quote or an item of a list puts lines without its marks in their place while it is read. */
import { roomInBytes } from '../parser/room'
import { COSTS, Declined } from './declined'

export const TAB = 0x09
export const SPACE = 0x20

export interface Line {
  /** After the marks of quotes. */
  readonly start: number
  /** Of its first character that is no indentation. */
  readonly first: number
  /** Of its line end. */
  readonly end: number
  /** That of `first`, counted from `start`. */
  readonly column: number
}

/** The column of a line that lacks the mark of its quote, and can only go on with a paragraph. */
export const LAZY = -1
/** From so many columns more than its container has, a line is code. */
export const CODE_INDENT = 4

/** With an empty one after the last. @param source ends in a line end */
export function linesOf(source: string): Line[] {
  const lines: Line[] = []
  const maxCount = roomInBytes() / COSTS.line
  for (let start = 0; start < source.length;) {
    if (lines.length > maxCount) throw new Declined()
    const line = lineFrom(source, start, start, 0, source.indexOf('\n', start))
    lines.push(line)
    start = line.end + 1
  }
  lines.push({ start: source.length, first: source.length, end: source.length, column: 0 })
  return lines
}

/** A line whose indentation goes on from `first`, which stands in `column`. */
export function lineFrom(source: string, start: number, first: number, column: number, end: number): Line {
  for (let code; (code = source.charCodeAt(first)) === SPACE || code === TAB; first++) {
    column += code === TAB ? 4 - (column % 4) : 1
  }
  return { start, first, end, column }
}

export function isBlank({ first, end }: Line): boolean {
  return first >= end
}

/** The lines before `to`, each with its line end and without so many columns. Spaces stand for the rest of a tab. */
export function textOfLines(source: string, lines: readonly Line[], from: number, to: number, columns: number): string {
  if (from >= to) return ''
  let text = ''
  let { start } = lines[from]
  let end = start
  for (let index = from; index < to; index++) {
    const line = lines[index]
    let position = line.start
    let column = 0
    while (column < columns && position < line.first) {
      column += source.charCodeAt(position++) === TAB ? 4 - (column % 4) : 1
    }
    if (position !== end) {
      text += source.slice(start, end)
      if (column > columns) text += ' '.repeat(column - columns)
      start = position
    }
    end = line.end + 1
  }
  return text + source.slice(start, end)
}

/** Other white space than spaces, tabs and line ends is content. */
export function trimmed(text: string, start = 0, end = text.length): string {
  while (start < end && isSpacing(text.charCodeAt(start))) start++
  while (end > start && isSpacing(text.charCodeAt(end - 1))) end--
  return text.slice(start, end)
}

export function isSpacing(code: number): boolean {
  return code === SPACE || code === TAB || code === 0x0a
}
