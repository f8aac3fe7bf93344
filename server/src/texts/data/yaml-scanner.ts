/** The lines, keys and scalars of common YAML. What has escapes or several lines is worked out by the `yaml` package. */
import type { CST } from 'yaml'
import { yaml } from '../../source/yaml/documents'
import { scalarOf, type Data } from './data'

/** The source has something that only the `yaml` package can judge. */
export class Uncommon extends Error {}

export function giveUp(): never {
  throw new Uncommon()
}

/** @param ends the characters that end it, beside white space */
function plainPatterns(ends: string): { whole: string; rest: string } {
  const safe = String.raw`[^ \t\n${ends}]`
  const next = String.raw`(?:[^ \t\n:${ends}]|:(?=${safe}))`
  const more = String.raw`(?:${next}|[ \t]+(?!#)${next})*`
  return { whole: String.raw`(?:[^-?: \t\n,[\]{}#&*!|>'"%@\x60]|[-?](?=${safe}))${more}`, rest: next + more }
}

const IN_BLOCK = plainPatterns('')
const IN_FLOW = plainPatterns(String.raw`,[\]{}`)
const QUOTED_LINE = String.raw`"(?:[^"\\\n]|\\[^\n])*"|'(?:[^'\n]|'')*'`

export const BLOCK_KEY = new RegExp(String.raw`(?:${IN_BLOCK.whole}|${QUOTED_LINE})(?= *:(?:[ \n]|$))`, 'y')
export const FLOW_KEY = new RegExp(String.raw`${IN_FLOW.whole}(?= *:[ \n])|(?:${QUOTED_LINE})(?= *:)`, 'y')
export const DASH = /-(?:[ \n]|$)/y
const BLOCK_PLAIN = new RegExp(IN_BLOCK.whole, 'y')
const PLAIN_CONTINUATION = new RegExp(IN_BLOCK.rest, 'y')
const FLOW_PLAIN = new RegExp(IN_FLOW.whole, 'y')
const QUOTED = /"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*'/y
const BLOCK_HEADER = /[|>](?:[-+]?[1-9]?|[1-9][-+])(?=[ \n])/y
const LINE_END = /(?:[ \t]+(?:#[^\n]*)?)?(?:\n|$)/y
const EMPTY_LINE = / *(?:#[^\n]*(?:\n|$)|\n)/y
const LONGEST_KEY = 1000

export class YamlScanner {
  position = 0
  /** Of the line that was last moved to, or -1 at the end of the text. */
  indent = 0
  private lineStart = 0

  /** @param text has only `\n` as its line ends */
  constructor(readonly text: string) {}

  get character(): string {
    return this.text.charAt(this.position)
  }

  get column(): number {
    return this.position - this.lineStart
  }

  isAt(pattern: RegExp): boolean {
    pattern.lastIndex = this.position
    return pattern.test(this.text)
  }

  skip(pattern: RegExp): boolean {
    if (!this.isAt(pattern)) return false
    this.position = pattern.lastIndex
    return true
  }

  take(pattern: RegExp): string | undefined {
    const start = this.position
    return this.skip(pattern) ? this.text.slice(start, this.position) : undefined
  }

  skipSpaces(): void {
    while (this.character === ' ') this.position++
  }

  /** Moves on to the next content, if this line has no more. */
  skipLineEnd(): boolean {
    if (!this.skip(LINE_END)) return false
    this.skipEmptyLines()
    return true
  }

  endLine(): void {
    if (!this.skipLineEnd()) giveUp()
  }

  skipEmptyLines(): void {
    while (this.skip(EMPTY_LINE));
    this.lineStart = this.position
    this.skipSpaces()
    this.indent = this.character === '' ? -1 : this.column
  }

  /** From a start behind a dash or a colon, by indentation alone. It moves on to the next content. */
  linesOfValue(start: number, parent: number, isInMap: boolean): string {
    this.position = start
    do {
      this.position = this.text.indexOf('\n', this.position) + 1 || this.text.length
      this.skipEmptyLines()
    } while (this.indent > parent || (isInMap && this.indent === parent && this.isAt(DASH)))
    return this.text.slice(start, this.indent < 0 ? this.position : this.lineStart)
  }

  /** As it was typed. It moves past the colon. */
  key(pattern: RegExp): string {
    const start = this.position
    const typed = this.take(pattern) ?? giveUp()
    this.skipSpaces()
    if (++this.position - start > LONGEST_KEY) giveUp()
    return typed
  }

  /** @param parent here and below, the column of the collection that holds the value */
  quoted(parent: number): string {
    const typed = this.take(QUOTED) ?? giveUp()
    if (typed.includes('\n')) {
      for (const [, spaces] of typed.matchAll(/\n( *)(?=[^ \n])/g)) if (spaces.length <= parent) giveUp()
    }
    return unquoted(typed)
  }

  plainInFlow(): Data {
    return plainValueOf(this.take(FLOW_PLAIN) ?? giveUp())
  }

  /** It moves on to the next content. */
  plainInBlock(parent: number): Data {
    const start = this.position
    const firstLine = this.take(BLOCK_PLAIN) ?? giveUp()
    let end = this.position
    this.endLine()
    if (this.indent <= parent) return plainValueOf(firstLine)
    while (this.indent > parent) {
      if (this.text.slice(end, this.position).includes('#') || !this.skip(PLAIN_CONTINUATION)) giveUp()
      end = this.position
      this.endLine()
    }
    return resolve({ type: 'scalar', offset: 0, indent: 0, source: this.text.slice(start, end) })
  }

  /** A text below `|` or `>`. It moves on to the next content. */
  blockScalar(parent: number): string {
    const header = this.take(BLOCK_HEADER) ?? giveUp()
    if (!this.skip(LINE_END)) giveUp()
    const start = this.position
    const digit = /\d/.exec(header)
    let depth = digit ? parent + Number(digit[0]) : undefined
    let hasContent = false
    let end = start
    for (; end < this.text.length; end = this.position) {
      this.skipSpaces()
      if (this.character !== '\n') {
        const spaces = this.position - end
        if (this.character === '') giveUp()
        depth ??= Math.max(spaces, parent + 1)
        if (spaces < depth) break
        hasContent ||= this.character !== '\t' || giveUp()
      }
      this.position = this.text.indexOf('\n', this.position) + 1 || this.text.length
    }
    const source = this.text.slice(start, end)
    if (!hasContent) giveUp()
    this.position = end
    this.skipEmptyLines()
    const props = [{ type: 'block-scalar-header', offset: 0, indent: parent, source: header } as const]
    return resolve({ type: 'block-scalar', offset: 0, indent: parent, props, source })
  }
}

/** A key or a value, of which a plain one stays as it is. */
export function unquoted(typed: string): string {
  if (typed[0] !== '"' && typed[0] !== "'") return typed
  if (!/[\\\n]|''/.test(typed)) return typed.slice(1, -1)
  const type = typed[0] === '"' ? 'double-quoted-scalar' : 'single-quoted-scalar'
  return resolve({ type, offset: 0, indent: 0, source: typed })
}

function resolve(token: CST.FlowScalar | CST.BlockScalar): string {
  return yaml().CST.resolveAsScalar(token, true, giveUp).value
}

function plainValueOf(typed: string): Data {
  if (/^0(?:o[0-7]+|x[\da-fA-F]+)$/.test(typed)) return parseInt(typed.slice(2), typed[1] === 'o' ? 8 : 16)
  if (/^[-+]?\.(?:inf|Inf|INF)$/.test(typed)) return typed[0] === '-' ? -Infinity : Infinity
  return /^\.(?:nan|NaN|NAN)$/.test(typed) ? NaN : scalarOf(typed)
}
