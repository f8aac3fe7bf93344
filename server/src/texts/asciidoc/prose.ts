/** Reads the lines of an AsciiDoc text without converting it, so it is quick, and works on half-typed ones. */
import type { SourceFile, Span } from '../../source/source-file'
import { linesOf, type SourceLine } from './lines'

export interface ProseLine extends SourceLine {
  /** Whether it stands in a passthrough block, and so is HTML. */
  readonly isHtml: boolean
}

export interface Section {
  /** 0 for the title of the text. */
  readonly level: number
  readonly title: string
  /** Of its heading. */
  readonly span: Span
}

const FENCE = /^(?:([-./+])\1{3,}$|```)/
const HEADING = /^(={1,6}|#{1,6})[ \t]+(\S.*?)(?:[ \t]+\1)?$/
const ATTRIBUTE_ENTRY = /^:([\w-]+):(?:[ \t]+(.*))?$/

/** All but comments, listings and literal blocks. */
export function proseOf(file: SourceFile, bodyStart: number): ProseLine[] {
  let open: string | undefined
  return linesOf(file, bodyStart).flatMap((line) => {
    const text = line.text.trimEnd()
    const fence = FENCE.exec(text)?.[0]
    if (fence !== undefined && (open === undefined || open === fence)) {
      open = open === undefined ? fence : undefined
      return []
    }
    const isHtml = open?.startsWith('+') ?? false
    return isHtml || (open === undefined && !text.startsWith('//')) ? [{ ...line, text, isHtml }] : []
  })
}

export function sectionsIn(lines: readonly ProseLine[]): Section[] {
  return lines.flatMap(({ text, start, isHtml }) => {
    const [, marks, title] = (isHtml ? null : HEADING.exec(text)) ?? []
    return marks ? [{ level: marks.length - 1, title, span: { start, end: start + text.length } }] : []
  })
}

/** As they are typed. Of two entries for one name, the later. */
export function attributesIn(lines: readonly ProseLine[]): Map<string, string> {
  const entries = lines.map(({ text }) => ATTRIBUTE_ENTRY.exec(text)).filter((entry) => entry !== null)
  return new Map(entries.map(([, name, value = '']) => [name.toLowerCase(), value]))
}
