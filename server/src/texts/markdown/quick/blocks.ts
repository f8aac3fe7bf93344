/** Reads a text into a tree of blocks, whose words are still as typed. */
import { endOfMatch } from '../../../source/matching'
import { blockStartOf, FENCE, HEADING_MARK, htmlKindOf, ITEM_MARK, LONE_TAG, type HtmlKind } from './block-starts'
import { Declined, MAX_DEPTH } from './declined'
import { Footnotes, labelOf, START_OF_NOTE } from './footnotes'
import { CODE_INDENT, isBlank, LAZY, lineFrom, linesOf, textOfLines, trimmed, type Line } from './lines'
import { readDefinition, type Definitions } from './link-targets'
import { cellsOf, tableHeadOf, type TableHead } from './table-rows'

export type Block =
  | { readonly kind: 'paragraph' | 'html'; readonly text: string }
  | { readonly kind: 'heading'; readonly text: string; readonly level: number }
  | { readonly kind: 'code'; readonly text: string; readonly info: string }
  | { readonly kind: 'quote'; readonly blocks: readonly Block[] }
  | { readonly kind: 'rule' | 'definition' }
  | List
  | Table

export interface List {
  readonly kind: 'list'
  readonly items: readonly (readonly Block[])[]
  /** `undefined` for bullets. */
  readonly firstNumber: number | undefined
  /** Whether its paragraphs go without tags. */
  readonly isTight: boolean
}

export interface Table {
  readonly kind: 'table'
  readonly head: TableHead
  readonly rows: readonly (readonly string[])[]
}

const UNDERLINE = /(?:=+|-+)[ \t]*\n/y
const CLOSING_FENCE = /(?:`+|~+)(?=[ \t]*\n)/y
const CLOSING_HASHES = /(?:^|[ \t])#+$/
/** Only these may open a list in the middle of a paragraph. */
const FIRST_ITEM = /(?:[-+*]|0*1[.)])[ \t]+[^ \t\n]/y
/** markdown-it ends a table that lacks more cells than this. */
const MAX_MISSING_CELLS = 65_536

export class BlockReader {
  readonly definitions: Definitions = new Map()
  readonly footnotes = new Footnotes()
  private readonly lines: Line[]
  /** The index of the next line to read. */
  private next = 0
  /** The column of the blocks that are being read, and of the list whose item has them. */
  private indent = 0
  private listIndent = Infinity
  private depth = 0
  /** Whether a blank line stood between the blocks that were last read. */
  private isLoose = false

  /** @param source ends in a line end, and has no carriage return */
  constructor(
    private readonly source: string,
    private readonly hasFootnotes: boolean,
  ) {
    this.lines = linesOf(source)
  }

  read(): Block[] {
    return this.blocksBefore(this.lines.length - 1)
  }

  private blocksBefore(end: number): Block[] {
    if (++this.depth > MAX_DEPTH) throw new Declined()
    const { lines } = this
    const blocks: Block[] = []
    let isLoose = false
    let hasBlankLine = false
    while (this.next < end) {
      while (this.next < lines.length - 1 && isBlank(lines[this.next])) this.next++
      if (this.next >= end || lines[this.next].column < this.indent) break
      blocks.push(this.block(end))
      isLoose = hasBlankLine
      hasBlankLine ||= isBlank(lines[this.next - 1])
      if (this.next < end && isBlank(lines[this.next])) {
        hasBlankLine = true
        this.next++
      }
    }
    this.depth--
    this.isLoose = isLoose
    return blocks
  }

  private block(end: number): Block {
    const { source } = this
    const line = this.lines[this.next]
    if (this.isIndented(line)) return this.indentedCode(end)
    const head = this.tableHeadAt(this.next, end)
    if (head) return this.table(head, end)
    switch (blockStartOf(source, line)) {
      case 'fence':
        return this.fencedCode(line, end)
      case 'quote':
        return this.quote(end)
      case 'item':
        return this.list(line, end)
      case 'heading':
        return this.heading(line)
      case 'rule':
        this.next++
        return { kind: 'rule' }
      case 'bracket':
        if (this.opensFootnote(line)) return this.footnote(line, end)
        if (!readDefinition(source, line, this.definitions)) break
        this.next++
        return { kind: 'definition' }
      case 'html': {
        const kind = htmlKindOf(source, line)
        if (kind) return this.html(kind, end)
      }
    }
    return this.paragraph(end)
  }

  private isIndented({ column }: Line): boolean {
    return column - this.indent >= CODE_INDENT
  }

  private opensFootnote({ first }: Line): boolean {
    return this.hasFootnotes && endOfMatch(START_OF_NOTE, this.source, first) >= 0
  }

  /** Whether the line ends the paragraph, the quote or the table before it by opening another block. */
  private interrupts(line: Line, isAfterParagraph: boolean): boolean {
    if (this.isIndented(line)) return false
    switch (blockStartOf(this.source, line)) {
      case 'bracket':
        return isAfterParagraph && this.opensFootnote(line)
      case 'words':
        return false
      case 'html':
        return (htmlKindOf(this.source, line) ?? LONE_TAG) !== LONE_TAG
      case 'item':
        if (line.column < this.indent) return line.column - this.listIndent < CODE_INDENT
        return !isAfterParagraph || endOfMatch(FIRST_ITEM, this.source, line.first) >= 0
      default:
        return true
    }
  }

  private paragraph(end: number): Block {
    const { source, lines } = this
    const start = this.next
    for (this.next++; this.next < end; this.next++) {
      const line = lines[this.next]
      if (isBlank(line)) break
      if (line.column === LAZY || this.isIndented(line)) continue
      const mark = source[line.first]
      if (
        (mark === '=' || mark === '-') &&
        line.column >= this.indent &&
        endOfMatch(UNDERLINE, source, line.first) > 0
      ) {
        return { kind: 'heading', text: this.wordsOf(start, this.next++), level: mark === '=' ? 1 : 2 }
      }
      if (this.interrupts(line, true) || this.tableHeadAt(this.next, end)) break
    }
    return { kind: 'paragraph', text: this.wordsOf(start, this.next) }
  }

  private wordsOf(from: number, to: number): string {
    const { source, lines } = this
    if (to === from + 1) return trimmed(source, lines[from].first, lines[from].end)
    return trimmed(textOfLines(source, lines, from, to, this.indent))
  }

  private heading({ first, end }: Line): Block {
    const start = endOfMatch(HEADING_MARK, this.source, first)
    const text = trimmed(this.source, start, end)
    this.next++
    const words = text.endsWith('#') ? trimmed(text.replace(CLOSING_HASHES, '')) : text
    return { kind: 'heading', text: words, level: start - first }
  }

  private indentedCode(end: number): Block {
    const { source, lines } = this
    const start = this.next
    for (let index = start; index < end; index++) {
      if (isBlank(lines[index])) continue
      if (!this.isIndented(lines[index])) break
      this.next = index + 1
    }
    return { kind: 'code', text: textOfLines(source, lines, start, this.next, this.indent + CODE_INDENT), info: '' }
  }

  private fencedCode(opening: Line, end: number): Block {
    const { source, lines } = this
    const mark = source[opening.first]
    const length = endOfMatch(FENCE, source, opening.first) - opening.first
    const start = this.next + 1
    let last = start
    let isClosed = false
    for (; last < end; last++) {
      const line = lines[last]
      if (line.column < this.indent && !isBlank(line)) break
      if (source[line.first] !== mark || this.isIndented(line)) continue
      isClosed = endOfMatch(CLOSING_FENCE, source, line.first) - line.first >= length
      if (isClosed) break
    }
    this.next = isClosed ? last + 1 : last
    const info = source.slice(opening.first + length, opening.end)
    return { kind: 'code', text: textOfLines(source, lines, start, last, opening.column), info }
  }

  private html(kind: HtmlKind, end: number): Block {
    const { source, lines } = this
    const start = this.next
    while (this.next < end) {
      const line = lines[this.next]
      if (isBlank(line) ? !kind.end : line.column < this.indent) break
      this.next++
      if (kind.end?.test(source.slice(line.first, line.end))) break
    }
    return { kind: 'html', text: textOfLines(source, lines, start, this.next, this.indent) }
  }

  private tableHeadAt(index: number, end: number): TableHead | undefined {
    const ruler = this.lines[index + 1]
    if (index + 1 >= end || ruler.column < this.indent || this.isIndented(ruler)) return undefined
    return tableHeadOf(this.source, this.lines[index], ruler)
  }

  private table(head: TableHead, end: number): Block {
    const rows: string[][] = []
    let missingCount = 0
    for (this.next += 2; this.next < end; this.next++) {
      const line = this.lines[this.next]
      const row = this.source.slice(line.first, line.end).trim()
      if (row === '' || line.column < this.indent || this.isIndented(line) || this.interrupts(line, false)) break
      const cells = cellsOf(row)
      missingCount += head.cells.length - cells.length
      if (missingCount > MAX_MISSING_CELLS) throw new Declined()
      rows.push(cells)
    }
    return { kind: 'table', head, rows }
  }

  private quote(end: number): Block {
    const { source, lines, indent } = this
    const start = this.next
    const outer: Line[] = []
    for (let index = start; index < end && !isBlank(lines[index]); index++) {
      const line = lines[index]
      const isMarked = source[line.first] === '>' && line.column >= indent
      if (!isMarked && (isBlank(lines[index - 1]) || this.interrupts(line, false))) break
      outer.push(line)
      lines[index] = isMarked
        ? this.withoutQuoteMark(line)
        : { start: line.start, first: line.first, end: line.end, column: LAZY }
    }
    this.indent = 0
    const blocks = this.blocksBefore(start + outer.length)
    this.indent = indent
    outer.forEach((line, offset) => (lines[start + offset] = line))
    return { kind: 'quote', blocks }
  }

  /** The width of a tab would depend on the marks before it. */
  private withoutQuoteMark({ first, end }: Line): Line {
    const { source } = this
    if (/^[^a-zA-Z]*\t/.test(source.slice(first, end))) throw new Declined()
    const start = first + (source[first + 1] === ' ' ? 2 : 1)
    return lineFrom(source, start, start, 0, end)
  }

  /** One within another block is declined, and so is one that may refer to others, which would change their numbers. */
  private footnote(line: Line, end: number): Block {
    const { source, lines, next: start } = this
    if (this.depth > 1) throw new Declined()
    const markEnd = endOfMatch(START_OF_NOTE, source, line.first)
    const markColumn = line.column + markEnd - line.first
    const { first, column } = lineFrom(source, markEnd, markEnd, markColumn, line.end)
    const gap = column - markColumn
    lines[start] = { start: markEnd, first, end: line.end, column: gap < CODE_INDENT ? gap + CODE_INDENT : gap }
    this.indent = CODE_INDENT
    this.footnotes.defined.set(labelOf(source, line.first, markEnd - 1), this.blocksBefore(end))
    this.indent = 0
    lines[start] = line
    if (/\[\^|\^\[/.test(source.slice(markEnd, lines[this.next].start))) throw new Declined()
    return { kind: 'definition' }
  }

  private list(opening: Line, end: number): Block {
    const { source, lines } = this
    let markEnd = endOfMatch(ITEM_MARK, source, opening.first)
    const mark = source[markEnd - 1]
    const firstNumber = markEnd > opening.first + 1 ? Number(source.slice(opening.first, markEnd - 1)) : undefined
    const items: Block[][] = []
    let isTight = true
    let followsBlankLine = false
    do {
      const start = this.next
      items.push(this.item(markEnd, end))
      isTight &&= !this.isLoose && !followsBlankLine
      followsBlankLine = this.next > start + 1 && isBlank(lines[this.next - 1])
      const line = lines[this.next]
      if (this.next >= end || line.column < this.indent || this.isIndented(line)) break
      markEnd = blockStartOf(source, line) === 'item' ? ITEM_MARK.lastIndex : -1
    } while (markEnd > 0 && source[markEnd - 1] === mark)
    return { kind: 'list', items, firstNumber, isTight }
  }

  private item(markEnd: number, end: number): Block[] {
    const { lines, indent, listIndent, next: start } = this
    const line = lines[start]
    const markColumn = line.column + markEnd - line.first
    const content = lineFrom(this.source, line.start, markEnd, markColumn, line.end)
    if (isBlank(content) && isBlank(lines[start + 1])) {
      this.next = Math.min(start + 2, end)
      this.isLoose = false
      return []
    }
    const startsWithCode = content.column - markColumn > CODE_INDENT
    this.listIndent = indent
    this.indent = isBlank(content) || startsWithCode ? markColumn + 1 : content.column
    lines[start] = content
    const blocks = this.blocksBefore(end)
    lines[start] = line
    this.indent = indent
    this.listIndent = listIndent
    return blocks
  }
}
