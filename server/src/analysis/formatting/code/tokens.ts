/** Code as the formatter sees it, be it Groovy, JavaScript or CSS. */
import { countWhile } from '../../../source/count-while'
import type { Span } from '../../../source/source-file'

/** A string is one word, with all that is interpolated into it. */
export interface Token extends Span {
  readonly kind: 'opener' | 'closer' | 'comment' | 'word'
  readonly text: string
}

/** What only the syntax tree can tell of the tokens. */
export class Outline {
  /** Where a statement or the like starts, and by how many levels it stands in without a bracket, as below a `case`. */
  readonly starts = new Map<number, number>()
  /** Where the `{` of a method's or a class's body stands. It belongs to the first line of what it is the body of. */
  readonly bodies = new Set<number>()
  /** Whether the gap that starts or ends at an offset has a space. */
  readonly spaces = new Map<number, boolean>()
  /** Where a `case` or `default` starts. */
  readonly cases = new Set<number>()

  /** What is noted first for an offset holds. */
  readonly noteStarts = (items: readonly (Span | null | undefined)[], level = 0): void => {
    for (const item of items) if (item && !this.starts.has(item.start)) this.starts.set(item.start, level)
  }

  spaceAround(operator: Span | undefined): void {
    if (operator) this.spaces.set(operator.start, true).set(operator.end, true)
  }

  /** As for the colon after a key. */
  spaceAfter(token: Span | undefined): void {
    if (token) this.spaces.set(token.start, false).set(token.end, true)
  }
}

/** `<% … %>` in any of its forms, or `${ … }`. */
export interface CodeTag extends Span {
  readonly opener: string
  readonly closer: string
  /** `remark` is a comment of the template language. */
  readonly kind: 'statements' | 'value' | 'remark'
  readonly tokens: readonly Token[]
}

export function tokenOf(source: string, { start, end }: Span, isComment = false): Token {
  const text = source.slice(start, end)
  if (isComment) return { kind: 'comment', text, start, end }
  if (/^(?:[({]|\??\[)$/.test(text)) return { kind: 'opener', text, start, end }
  return { kind: /^[)}\]]$/.test(text) ? 'closer' : 'word', text, start, end }
}

/** In order, and without what lies within an earlier token, as a comment in an interpolation does. */
export function withComments(source: string, words: readonly Token[], comments: readonly Span[]): Token[] {
  const tokens: Token[] = []
  for (const token of [...words, ...comments.map((span) => tokenOf(source, span, true))].sort(byStart)) {
    if (token.start >= (tokens.at(-1)?.end ?? 0)) tokens.push(token)
  }
  return tokens
}

export function colonOf(token: Token | undefined): Token | undefined {
  return token?.text === ':' ? token : undefined
}

export function byStart(a: Span, b: Span): number {
  return a.start - b.start
}

/** The index of the first span that starts at the offset or later. The spans are in order. */
export function indexFrom(spans: readonly Span[], offset: number): number {
  return countWhile(spans, ({ start }) => start < offset)
}

export function within<T extends Span>(spans: readonly T[], { start, end }: Span): T[] {
  return spans.slice(indexFrom(spans, start), indexFrom(spans, end))
}

/** Finds the tokens for which the syntax tree has no node. */
export class TokenFinder {
  /** @param tokens in order, without comments */
  constructor(private readonly tokens: readonly Token[]) {}

  /** It passes over a `;`. */
  after({ end }: Span): Token | undefined {
    const index = indexFrom(this.tokens, end)
    return this.tokens[this.tokens[index]?.text === ';' ? index + 1 : index]
  }

  /** The offset of the first such token after the span. */
  next(text: string, { end }: Span): number {
    let index = indexFrom(this.tokens, end)
    while (index < this.tokens.length - 1 && this.tokens[index].text !== text) index++
    return this.tokens[index].start
  }

  before({ start }: Span): Token | undefined {
    return this.tokens[indexFrom(this.tokens, start) - 1]
  }
}

/** The brackets of a tag whose partners are in other tags. */
export function unpairedIn(tokens: readonly Token[]): { closers: Token[]; openers: Token[] } {
  const closers: Token[] = []
  const openers: Token[] = []
  for (const token of tokens) {
    if (token.kind === 'opener') openers.push(token)
    else if (token.kind === 'closer' && !openers.pop()) closers.push(token)
  }
  return { closers, openers }
}
