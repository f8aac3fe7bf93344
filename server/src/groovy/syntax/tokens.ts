import type { Span } from '../../source/source-file'
import type { StringLiteral } from './tree'

export interface Token extends Span {
  /**
   * A symbol or a reserved word is its own kind. The others are `name`, `primitive`, `number`, `string`, `invalid`,
   * `end`, and in GSP `text`. Words that are keywords only in some places, such as `in`, are names.
   */
  readonly kind: string
  /** As written, but empty for strings and text. */
  readonly text: string
  /** Whether a line break that can end a statement comes before it. Within `( )` and `[ ]` none can. */
  startsLine: boolean
  /** The indentation of its line, which tells which bracket was left open. */
  readonly indent: number
  /** For a bracket, the index of the other one of the pair, or `NONE`. */
  partner: number
  /** The scanner has reported a problem with it. */
  isFaulty: boolean
  readonly documentation: Span | undefined
  parts: readonly StringPart[] | undefined
}

/** The code of `${ … }` or `<%= … %>`. */
export interface CodePart extends Span {
  readonly kind: 'code'
  readonly tokens: Token[]
}

/** `$a.b`, with its `$`. */
export interface PathPart extends Span {
  readonly kind: 'path'
}

export type StringPart = StringLiteral | CodePart | PathPart

/** In place of the index of a token. */
export const NONE = -1

export const MODIFIERS = new Set(
  `public protected private static final abstract native synchronized transient volatile strictfp
  non-sealed`.split(/\s+/),
)

const OTHER_KEYWORDS = `assert break case catch class const continue def default do else enum extends false finally for
  goto if implements import instanceof interface new null package return super switch this threadsafe throw throws true
  try while`.split(/\s+/)

export const KEYWORDS = [...MODIFIERS, ...OTHER_KEYWORDS]

const PRIMITIVES = 'boolean byte char short int long float double void'.split(' ')

const WORD_KINDS = new Map([
  ...KEYWORDS.map((word) => [word, word] as const),
  ...PRIMITIVES.map((word) => [word, 'primitive'] as const),
])

const VALUE_ENDS = new Set('name number string null true false this ) ] } ++ --'.split(' '))

export function kindOfWord(word: string): string {
  return WORD_KINDS.get(word) ?? 'name'
}

/** A name or a reserved word, either of which can name a member or be a key. */
export function isWord(token: Token): boolean {
  return token.kind === 'name' || WORD_KINDS.has(token.text)
}

export function endsValue(token: Token): boolean {
  return VALUE_ENDS.has(token.kind)
}

export function isOpener(token: Token): boolean {
  return token.kind === '(' || token.kind === '{' || token.kind === '[' || token.kind === '?['
}

export function isCloser(token: Token): boolean {
  return token.kind === ')' || token.kind === '}' || token.kind === ']'
}

/** Groovy tells a type from a method by its first letter. */
export function isCapitalized(word: string): boolean {
  const [first = ''] = word
  return first !== first.toLowerCase()
}
