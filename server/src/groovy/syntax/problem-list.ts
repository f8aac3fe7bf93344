import { limitOn } from '../../source/limits'
import { errorAt, type Problem } from '../../source/problem'
import type { SourceFile, Span } from '../../source/source-file'

/** Gives up on a file before its nesting overflows the stack. It never leaves the parser. */
export class TooDeep extends Error {
  constructor(readonly span: Span) {
    super(`This is nested more than ${limitOn('limits.codeNesting')} levels deep.`)
  }
}

export function checkDepth(depth: number, span: Span): void {
  if (depth > limitOn('limits.codeNesting')) throw new TooDeep(span)
}

export class ProblemList {
  readonly items: Problem[] = []

  constructor(private readonly file: SourceFile) {}

  add(span: Span, message: string): void {
    this.items.push(errorAt(this.file.at(span), 'syntax-error', message))
  }

  /** Withdraws what was reported from `offset` on, because that stretch was not code after all. */
  withdrawFrom(offset: number): void {
    while ((this.items.at(-1)?.place.span.start ?? -1) >= offset) this.items.pop()
  }
}

export function neverClosed(opener: string, closer: string): string {
  return `This '${opener}' is never closed. Add '${closer}'.`
}
