/** CSV and TSV as spreadsheets save them: with any separator, padded with empty rows and columns. */
import { lazy } from '../../source/lazy'

const csv = lazy(() => require('csv-parse/sync') as typeof import('csv-parse/sync'))

const SEPARATORS = [',', ';', '\t', '|']
/** Excel reads it, and some programs write it for Excel. */
const SEPARATOR_LINE = /^"?sep=(.)"?(?:\r\n?|\n)/i

interface Row {
  readonly cells: readonly string[]
  /** From 1. */
  readonly line: number
}

interface Fault {
  readonly message: string
  readonly line: number
}

/** The rows that could be read, up to any fault. */
interface Reading {
  readonly separator: string
  readonly rows: readonly Row[]
  readonly fault?: Fault
}

export type TableResult = { readonly rows: readonly ReadonlyMap<string, string>[] } | { readonly fault: Fault }

/** A map for each row, with the first row's cells as its keys. @param usual the separator that the file's name says */
export function parseTable(source: string, usual: string): TableResult {
  if (source.includes('\0')) {
    const line = source.slice(0, source.indexOf('\0')).split(/\r\n?|\n/).length
    return { fault: { message: 'It has a zero byte, which no text has. Save it from the spreadsheet as CSV.', line } }
  }
  const [announcement = '', announced] = SEPARATOR_LINE.exec(source) ?? []
  const text = (announcement && '\n') + source.slice(announcement.length).replace(/\r\n?/g, '\n').replace(/\x1a$/, '') // eslint-disable-line no-control-regex
  const separators = announced
    ? [announced]
    : [...new Set([usual, ...SEPARATORS])].filter((each) => each === usual || text.includes(each))
  const { rows, fault } = likeliest(separators.map((separator) => read(text, separator)))
  return fault ? { fault } : mapsOf(rows)
}

function read(text: string, separator: string, leniency = {}): Reading {
  const rows: Row[] = []
  let line = 1
  function take(cells: string[], { lines }: { lines: number }): null {
    if (cells.some((cell) => cell !== '')) rows.push({ cells, line })
    line = lines + 1
    return null
  }
  try {
    csv().parse(text, { delimiter: separator, trim: true, relax_column_count: true, on_record: take, ...leniency })
    return { separator, rows }
  } catch (error) {
    if (!(error instanceof csv().CsvError)) throw error
    const isStrict = Object.keys(leniency).length === 0
    // People type `5" nail`, and Google Sheets escapes no quotes in TSV.
    if (isStrict && error.code === 'INVALID_OPENING_QUOTE') return read(text, separator, { relax_quotes: true })
    if (isStrict && separator === '\t' && error.code !== 'CSV_QUOTE_NOT_CLOSED')
      return read(text, separator, { quote: false })
    const message = `A quote in this row is not closed, or is not at the end of its value. Inside quotes, write '""' for one.`
    return { separator, rows, fault: { message, line } }
  }
}

/** The one that cuts the first row into the most cells. Where none cuts it, it may be a title above the table. */
function likeliest(readings: readonly Reading[]): Reading {
  const widthOf = ({ rows }: Reading): number => rows.at(0)?.cells.length ?? 0
  const isEven = ({ rows, fault }: Reading, from = 0): boolean =>
    !fault && rows.slice(from).every(({ cells }) => cells.length > 1 && cells.length === rows[from].cells.length)
  const [widest] = readings.toSorted((a, b) => Number(isEven(b)) - Number(isEven(a)) || widthOf(b) - widthOf(a))
  if (widthOf(widest) > 1) return widest
  const belowTitle = (reading: Reading): boolean => {
    const start = reading.rows.findIndex(({ cells }) => cells.length > 1)
    return start > 0 && reading.rows.length - start > 1 && isEven(reading, start)
  }
  return readings.find(belowTitle) ?? readings[0]
}

function mapsOf([header, ...rows]: readonly Row[]): TableResult {
  const names = header?.cells ?? []
  const seen = new Set<string>()
  const twice = names.find((name) => name !== '' && seen.size === seen.add(name).size)
  if (twice !== undefined) return { fault: { message: `Two columns have the name '${twice}'.`, line: header.line } }
  for (const row of rows) {
    const column = row.cells.findIndex((cell, index) => cell !== '' && !names[index])
    if (column >= 0) return { fault: faultOfUnnamed(header, row, column) }
  }
  return {
    rows: rows.map(({ cells }) => new Map(names.flatMap((name, index) => (name ? [[name, cells[index] ?? '']] : [])))),
  }
}

function faultOfUnnamed(header: Row, row: Row, column: number): Fault {
  const { cells, line } = header
  if (cells.filter((name) => name !== '').length === 1) {
    return {
      message: 'Its first row has to name all the columns. Remove any title, comment or code fence above that row.',
      line,
    }
  }
  if (column < cells.length)
    return {
      message: `Column ${column + 1} has values, and no name in the first row. One row has to name all the columns.`,
      line,
    }
  const message = `This row has ${row.cells.length} values, and the first row names ${cells.length} columns. Put a value that holds the separator into quotes.`
  return { message, line: row.line }
}
