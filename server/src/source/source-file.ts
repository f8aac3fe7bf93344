/** A stretch of a file, as UTF-16 offsets into its text as the user has it. `end` is exclusive. */
export interface Span {
  readonly start: number
  readonly end: number
}

/** Both count from 1. */
interface LineAndColumn {
  readonly line: number
  readonly column: number
}

export interface Place {
  readonly file: SourceFile
  readonly span: Span
}

/** Where it starts, counted from 1. */
export function lineOf({ file, span }: Place): number {
  return file.lineAndColumn(span.start).line
}

export class SourceFile {
  /** Of its text, once a build has needed that. */
  knownHash: string | undefined
  private lineStartsCache: number[] | undefined

  /** @param path absolute and with `/`, or a name such as `Script1.groovy` for code that has no file */
  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  at(span: Span = { start: 0, end: 0 }): Place {
    return { file: this, span: { start: span.start, end: span.end } }
  }

  lineAndColumn(offset: number): LineAndColumn {
    const starts = this.lineStarts
    let low = 0
    let high = starts.length - 1
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (starts[middle] <= offset) low = middle
      else high = middle - 1
    }
    return { line: low + 1, column: offset - starts[low] + 1 }
  }

  /** The span of a line without its line end. A line past the last one is empty and at the end of the file. */
  lineSpan(line: number): Span {
    const start = this.lineStarts[line - 1] ?? this.text.length
    let end = this.lineStarts[line] ?? this.text.length
    while (end > start && (this.text[end - 1] === '\n' || this.text[end - 1] === '\r')) end--
    return { start, end }
  }

  lineAround(offset: number): Span {
    return this.lineSpan(this.lineAndColumn(offset).line)
  }

  textOf(span: Span): string {
    return this.text.slice(span.start, span.end)
  }

  private get lineStarts(): number[] {
    this.lineStartsCache ??= [0, ...Array.from(this.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)]
    return this.lineStartsCache
  }
}
