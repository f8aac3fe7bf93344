import { endOfMatch } from '../../../source/matching'
import type { Line } from './lines'

export type Alignment = 'left' | 'center' | 'right' | undefined

export interface TableHead {
  readonly alignments: readonly Alignment[]
  readonly cells: readonly string[]
}

/** A dash and a space open an item of a list instead. */
const RULER_CHARACTERS = /(?!-[ \t])[|:-][|: \t-]+\n/y
const RULER_CELL = /^[ \t]*:?-+:?[ \t]*$/
const BAR = /(?<!\\)\|/

/** `undefined` where the two lines do not open a table. */
export function tableHeadOf(source: string, head: Line, ruler: Line): TableHead | undefined {
  const character = source[ruler.first]
  if (character !== '|' && character !== '-' && character !== ':') return undefined
  if (endOfMatch(RULER_CHARACTERS, source, ruler.first) < 0) return undefined
  const row = source.slice(head.first, head.end).trim()
  if (!row.includes('|')) return undefined
  const marks = cellsOf(source.slice(ruler.first, ruler.end).trim())
  const cells = cellsOf(row)
  const fits = cells.length > 0 && cells.length === marks.length && marks.every((mark) => RULER_CELL.test(mark))
  return fits ? { alignments: marks.map(alignmentOf), cells } : undefined
}

/** @param row without white space around it */
export function cellsOf(row: string): string[] {
  const cells = row.includes('\\|') ? row.split(BAR).map((cell) => cell.replaceAll('\\|', '|')) : row.split('|')
  if (cells[0] === '') cells.shift()
  if (cells.at(-1) === '') cells.pop()
  return cells.map((cell) => cell.trim())
}

function alignmentOf(mark: string): Alignment {
  if (mark.endsWith(':')) return mark.startsWith(':') ? 'center' : 'right'
  return mark.startsWith(':') ? 'left' : undefined
}
