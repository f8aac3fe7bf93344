/** Most front matter is only `key: value` lines and plain lists. That can have no problem, and is read in one pass. */
import type { Span } from '../../source/source-file'
import { scalarOf, type Data } from '../data/data'
import type { FrontMatter, FrontMatterEntry } from './front-matter'

const OPENING = /^---\r?\n/
const CLOSING = /---\r?\n/y

const BARE = String.raw`[^\s"'[{&*!|>#](?:[^\r\n]*\S)?`
const QUOTED = String.raw`"[^\r\n"\\]*"`
const WORDS = String.raw`[a-zA-Z\d][\w-]*(?: [\w-]+)*`
const BRACKETED = String.raw`\[${WORDS}(?:, ${WORDS})*\]`
const ITEM_LINES = String.raw`(?:\r?\n  - \w(?:[^\r\n:]*[^\s:])?){1,1000}`
const ENTRY = new RegExp(String.raw`(\w+):(?: (${BARE}|${QUOTED}|${BRACKETED})|(${ITEM_LINES}))\r?\n`, 'y')
const ITEM_START = /\r?\n {2}- /

const NO_PROBLEMS: readonly never[] = []

/** A build wants little of most entries, so all is worked out when it is asked for. */
class PlainEntry implements FrontMatterEntry {
  /** @param typed what follows the colon, without the space before a value on the same line */
  constructor(
    readonly key: string,
    private readonly typed: string,
    private readonly start: number,
  ) {}

  get text(): string {
    if (this.hasItemLines) return this.list[0]
    return this.typed[0] === '"' ? this.typed.slice(1, -1) : this.typed
  }

  get list(): readonly string[] {
    if (this.hasItemLines) return this.typed.split(ITEM_START).slice(1)
    if (this.typed.startsWith('[')) return this.typed.slice(1, -1).split(', ')
    return /^(?:null|Null|NULL|~)$/.test(this.typed) ? [] : [this.text]
  }

  get data(): Data {
    if (this.hasItemLines || this.typed.startsWith('[')) return this.list.map(scalarOf)
    return this.typed.startsWith('"') ? this.text : scalarOf(this.text)
  }

  get keySpan(): Span {
    return { start: this.start, end: this.start + this.key.length }
  }

  get valueSpan(): Span {
    const start = this.start + this.key.length + (this.hasItemLines ? ':' : ': ').length
    return { start: this.hasItemLines ? start + this.typed.indexOf('-') : start, end: start + this.typed.length }
  }

  private get hasItemLines(): boolean {
    return this.typed[0] === '\n' || this.typed[0] === '\r'
  }
}

/** `undefined` where it is not plain. @param text a file's, or its start */
export function parsePlainFrontMatter(text: string): FrontMatter | undefined {
  let position = OPENING.exec(text)?.[0].length
  if (position === undefined) return undefined
  const entries = new Map<string, FrontMatterEntry>()
  for (ENTRY.lastIndex = position; text[position] !== '-'; position = ENTRY.lastIndex) {
    const found = ENTRY.exec(text)
    if (!found || entries.has(found[1]) || /\s#/.test(found[0])) return undefined
    entries.set(found[1], new PlainEntry(found[1], found[2] ?? found[3], position))
  }
  CLOSING.lastIndex = position
  if (!CLOSING.test(text)) return undefined
  return { entries, span: { start: 0, end: position + 3 }, bodyStart: CLOSING.lastIndex, problems: NO_PROBLEMS }
}
