/**
 * Asciidoctor only knows the line of each outer block: inside one, its count is thrown off by includes and conditions.
 * So each line of a block's HTML is matched with the line of that block that has the most of its words.
 */
import type { Landmark } from '../body'
import { visibleTextOf } from './html-contents'
import { placeOfLine, type SourceLine } from './lines'

/** A block that only sections contain. */
export interface OuterBlock {
  readonly html: string
  /** Indexes of the text's lines; `end` is exclusive. */
  readonly start: number
  readonly end: number
}

const WORD = /[\p{L}\p{N}]+/gu
const ADDRESS = /<\w+ [^<>]*?\b(?:href|src)="([^"]*)"/g

export function landmarksOf(html: string, blocks: readonly OuterBlock[], lines: readonly SourceLine[]): Landmark[] {
  const matcher = new LineMatcher(lines)
  let offset = 0
  let previousEnd = 0
  for (const block of blocks) {
    const start = html.indexOf(block.html, offset)
    if (start < 0) continue
    // Between blocks stand headings, the table of contents and the footnotes.
    matcher.match(html.slice(offset, start), offset, { start: 0, end: lines.length }, previousEnd)
    previousEnd = matcher.match(block.html, start, block, block.start)
    offset = start + block.html.length
  }
  matcher.match(html.slice(offset), offset, { start: 0, end: lines.length }, previousEnd)
  return matcher.landmarks
}

type Range = Pick<OuterBlock, 'start' | 'end'>

class LineMatcher {
  readonly landmarks: Landmark[] = []
  private readonly words: ReadonlySet<string>[]

  constructor(private readonly lines: readonly SourceLine[]) {
    this.words = lines.map(({ text }) => new Set(text.startsWith('include::') ? [] : text.match(WORD)))
  }

  /** Gives the index of the line behind the last one that matched. */
  match(html: string, htmlOffset: number, range: Range, first: number): number {
    let next = first
    /** Tags that open on lines of their own belong to the line that follows them. */
    let openedAt: number | undefined
    for (const { 0: htmlLine, index } of html.matchAll(/.+/g)) {
      const start = htmlOffset + index
      const found = this.lineFor(htmlLine, range, next)
      if (found === undefined) {
        if (!htmlLine.startsWith('</')) openedAt ??= start
        continue
      }
      this.add(openedAt ?? start, this.lines[found])
      for (const address of htmlLine.matchAll(ADDRESS)) this.add(start + address.index, this.lines[found], address[1])
      openedAt = undefined
      next = found + 1
    }
    if (openedAt !== undefined && next === first && first < range.end) this.add(openedAt, this.lines[first])
    return next
  }

  /** Of equally good lines, the first from `next` on. */
  private lineFor(htmlLine: string, { start, end }: Range, next: number): number | undefined {
    const text = visibleTextOf(htmlLine).trim()
    const addresses = Array.from(htmlLine.matchAll(ADDRESS), ([, address]) => address.replace(/\.html\b/, ''))
    const words = [...new Set([text, ...addresses].join(' ').match(WORD))]
    if (text === '' && words.length === 0) return undefined
    let best: number | undefined
    let bestScore = 0
    for (let step = 0; step < end - start; step++) {
      const index = start + ((next - start + step) % (end - start))
      if (words.length === 0 && this.lines[index].text.includes(text)) return index
      const score = words.filter((word) => this.words[index].has(word)).length
      if (score > bestScore) [best, bestScore] = [index, score]
      if (score > 0 && score === words.length) break
    }
    return best
  }

  private add(htmlOffset: number, line: SourceLine, address = ''): void {
    const [path, fragment] = visibleTextOf(address).split('#')
    const spellings = [path, path.replace(/\.html$/, ''), path.slice(path.lastIndexOf('/') + 1), fragment]
    const column = spellings.map((typed) => (typed ? line.text.indexOf(typed) : -1)).find((found) => found >= 0)
    const sourceOffset = column === undefined ? placeOfLine(line).span.start : line.start + column
    if (this.landmarks.at(-1)?.htmlOffset === htmlOffset) this.landmarks.pop()
    this.landmarks.push({ htmlOffset, sourceOffset, file: line.file })
  }
}
