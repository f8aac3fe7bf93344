/**
 * Front matter that is only `key: value` lines and plain lists can have no problem, which one regular expression tells.
 * Its entries are then read one by one, when they are asked for: a build wants few of most texts' keys.
 */
import type { SourceFile, Span } from '../source/source-file'
import type { FrontMatter, FrontMatterEntry } from './front-matter'

const VALUE = String.raw`[\p{L}\p{N}"'/][^\r\n]*`
const ITEM = String.raw`[\p{L}\p{N}][^\r\n:]*`
const PLAIN = new RegExp(
  String.raw`^---\r?\n(?:\w+:(?: ${VALUE}\r?\n| \[[\w ,-]*\]\r?\n|\r?\n(?:  - ${ITEM}\r?\n)*))*---(?=(\r?\n))`,
  'u',
)
const DUPLICATE_KEY = /^(\w+):[^]*\n\1:/m
const NEXT_ENTRY = /\n(?! )/g
/** Beyond this, looking for duplicates with a regular expression would take too long. */
const MAX_LENGTH = 2000
const NO_PROBLEMS: readonly never[] = []

type EntryReader = (file: SourceFile, head: string, span: Span) => ReadonlyMap<string, FrontMatterEntry>

export class PlainFrontMatter implements FrontMatter {
  readonly problems = NO_PROBLEMS
  private all: ReadonlyMap<string, FrontMatterEntry> | undefined
  /** Most keys are asked for several times in a row. */
  private last: FrontMatterEntry | undefined

  /** `undefined` where it is not plain. @param text the file's, or its start */
  static of(file: SourceFile, text: string, read: EntryReader): PlainFrontMatter | undefined {
    const found = PLAIN.exec(text.slice(0, MAX_LENGTH))
    return found && !DUPLICATE_KEY.test(found[0])
      ? new PlainFrontMatter(file, found[0], found[0].length + found[1].length, read)
      : undefined
  }

  private constructor(
    private readonly file: SourceFile,
    private readonly block: string,
    readonly bodyStart: number,
    private readonly read: EntryReader,
  ) {}

  get span(): Span {
    return { start: 0, end: this.block.length }
  }

  get entries(): ReadonlyMap<string, FrontMatterEntry> {
    return (this.all ??= this.read(this.file, this.block, {
      start: this.block.indexOf('\n') + 1,
      end: this.block.length - 3,
    }))
  }

  entryOf(key: string): FrontMatterEntry | undefined {
    if (this.all) return this.all.get(key)
    if (this.last?.key === key) return this.last
    const start = this.block.indexOf(`\n${key}:`) + 1
    if (start === 0) return undefined
    NEXT_ENTRY.lastIndex = start
    NEXT_ENTRY.test(this.block)
    return (this.last = this.read(this.file, this.block, { start, end: NEXT_ENTRY.lastIndex }).get(key))
  }
}
