import type { Span } from '../../source/source-file'
import type { ProblemList } from './problem-list'
import { NONE, type Token } from './tokens'

/** How many times over the text may be read again to recover from mistakes. */
const REREADINGS = 8

/** The place in the text, shared by the readers of code, strings and template text. */
export class Scanner {
  position = 0
  /** Where the code in hand must end: at the `%>` of its tag, or with the text. */
  limit: number
  indent = 0
  /** The number of interpolations around the position. */
  depth = 0
  startsLine = false
  documentation: Span | undefined
  readonly comments: Span[] = []
  private readonly searches = new Map<string, { from: number; found: number }>()
  private rereadingAllowance: number

  constructor(
    readonly text: string,
    readonly problems: ProblemList,
    readonly isTemplate: boolean,
  ) {
    this.limit = text.length
    this.rereadingAllowance = REREADINGS * text.length
  }

  isAt(expected: string): boolean {
    return this.text.startsWith(expected, this.position) && this.position + expected.length <= this.limit
  }

  /** What a sticky pattern matches at `offset`, or `''`. */
  match(pattern: RegExp, offset = this.position): string {
    pattern.lastIndex = offset
    return pattern.test(this.text) ? this.text.slice(offset, Math.min(pattern.lastIndex, this.limit)) : ''
  }

  /** The next offset of `needle`, or the length of the text. It is remembered, or many openers would take long. */
  find(needle: string, from: number): number {
    const last = this.searches.get(needle)
    if (last && last.from <= from && from <= last.found) return last.found
    const known = last && from < last.from ? last : { from: this.text.length, found: this.text.length }
    const index = this.text.slice(from, known.from + needle.length).indexOf(needle)
    const found = index < 0 ? known.found : from + index
    this.searches.set(needle, { from, found })
    return found
  }

  endOfLine(from: number): number {
    return Math.min(this.find('\n', from), this.find('\r', from), this.limit)
  }

  /** Lets the tag in hand go on past its first `%>`, if what closes at `offset` is in code that has no `<%` yet. */
  extendTagOver(offset: number): boolean {
    if (this.limit === this.text.length) return false
    const tagEnd = this.find('%>', offset)
    if (tagEnd >= this.find('<%', offset)) return false
    this.limit = tagEnd
    return true
  }

  /** Notes the indentation of the line that starts at the position. */
  measureIndent(): void {
    let end = this.position
    while (this.text[end] === ' ' || this.text[end] === '\t') end++
    this.indent = end - this.position
  }

  /** Makes the token that ends at the position. */
  token(kind: string, start: number, text = ''): Token {
    const { position: end, startsLine, indent, documentation } = this
    this.startsLine = false
    this.documentation = undefined
    return {
      kind,
      text,
      start,
      end,
      startsLine,
      indent,
      partner: NONE,
      isFaulty: false,
      documentation,
      parts: undefined,
    }
  }

  /** Goes back to `offset`, unless so much was read twice already that the time would no longer be linear. */
  rewind(offset: number): boolean {
    const distance = this.position - offset
    if (distance > this.rereadingAllowance) return false
    this.rereadingAllowance -= distance
    this.position = offset
    this.problems.withdrawFrom(offset)
    while ((this.comments.at(-1)?.start ?? -1) >= offset) this.comments.pop()
    return true
  }
}
