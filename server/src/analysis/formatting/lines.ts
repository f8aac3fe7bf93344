import type { SourceFile, Span } from '../../source/source-file'
import type { Gap } from './code/spacing'
import { SpanSet } from './span-set'

const SWITCH = /(?:ssg-format\s+|@formatter:)(off|on)\b/

/** The indentation that the lines of a file are to get. Lines count from 1. */
export class Lines {
  /** What comments have taken out of formatting. */
  readonly untouched: SpanSet
  private readonly wanted = new Map<number, string>()

  /** @param comments in order */
  constructor(
    readonly file: SourceFile,
    comments: readonly Span[],
    /** One level of indentation. */
    readonly unit: string,
  ) {
    const stretches: { start: number; end: number }[] = []
    let open: (typeof stretches)[number] | undefined
    for (const comment of comments) {
      const word = SWITCH.exec(file.textOf(comment))?.[1]
      if (word === 'off' && !open) stretches.push((open = { start: comment.end + 1, end: file.text.length }))
      if (word !== 'on' || !open) continue
      const { start } = file.lineAround(comment.start)
      open.end = /^[ \t]*(?:<%_?[ \t]*)?$/.test(file.textOf({ start, end: comment.start })) ? start - 1 : comment.start
      open = undefined
    }
    this.untouched = new SpanSet(stretches)
  }

  at(offset: number): number {
    return this.file.lineAndColumn(offset).line
  }

  /** The lines that start within the span. */
  *within({ start, end }: Span): Iterable<number> {
    for (let line = this.at(start) + 1, last = this.at(end); line <= last; line++) yield line
  }

  /** What the line has now. */
  written(line: number): string {
    return /^[ \t]*/.exec(this.file.textOf(this.file.lineSpan(line)))?.[0] ?? ''
  }

  /** What follows its indentation. */
  content(line: number): string {
    return this.file.textOf(this.file.lineSpan(line)).slice(this.written(line).length)
  }

  get(line: number): string {
    return this.wanted.get(line) ?? this.written(line)
  }

  /** An empty line gets none. */
  set(line: number, indentation: string): void {
    if (this.untouched.has(this.file.lineSpan(line).start)) return
    this.wanted.set(line, this.content(line) === '' ? '' : indentation)
  }

  /** The lines of a comment keep their places below its first, since it may hold code or a table. */
  moveComment(comment: Span, mayMove: (line: number) => boolean = () => true): void {
    const first = this.at(comment.start)
    const [before, after] = [this.written(first), this.get(first)]
    const lines = [...this.within(comment)]
    const hasStars =
      this.file.text.startsWith('/*', comment.start) && lines.every((line) => /^(?:\*|$)/.test(this.content(line)))
    // Lines to the left of its start would lose their places among one another.
    if (!hasStars && lines.some((line) => this.content(line) !== '' && !this.written(line).startsWith(before))) return
    for (const line of lines.filter(mayMove)) {
      this.set(line, after + (hasStars ? ' ' : this.written(line).slice(before.length).replaceAll('\t', this.unit)))
    }
  }

  get gaps(): Gap[] {
    return Array.from(this.wanted, ([line, text]) => {
      const { start } = this.file.lineSpan(line)
      return { start, end: start + this.written(line).length, text }
    })
  }
}
