/**
 * Sets of characters in JavaScript's syntax. Nested classes and intersections become lookaheads, and ignoring case
 * becomes listing both cases, since the `v` and `i` flags hold for a whole pattern and fold case by other rules.
 */
import { Flag } from './flags'

export interface CharacterSet {
  /** What can stand between `[` and `]`. */
  readonly members: string
  /** Expressions for one character each, for the rest of the set. */
  readonly alternatives: readonly string[]
}

const LAST_ASCII = 0x7f
const LAST_CASED = 0x1e943

export function setOf(members: string): CharacterSet {
  return { members, alternatives: [] }
}

export function unionOf(sets: readonly CharacterSet[]): CharacterSet {
  return { members: sets.map((set) => set.members).join(''), alternatives: sets.flatMap((set) => set.alternatives) }
}

export function intersectionOf(sets: readonly CharacterSet[]): CharacterSet {
  if (sets.length === 1) return sets[0]
  return { members: '', alternatives: [`(?:${sets.map((set) => `(?=${sourceOf(set)})`).join('')}[^])`] }
}

export function complementOf(set: CharacterSet): CharacterSet {
  const source = set.alternatives.length === 0 ? `[^${set.members}]` : `(?:(?!${sourceOf(set)})[^])`
  return { members: '', alternatives: [source] }
}

export function sourceOf({ members, alternatives }: CharacterSet): string {
  if (alternatives.length === 0) return `[${members}]`
  if (members === '' && alternatives.length === 1) return alternatives[0]
  // A lookahead is never tried twice, so alternatives that overlap do not multiply the backtracking.
  return `(?:(?=[${members}]|${alternatives.join('|')})[^])`
}

function escape(code: number): string {
  const character = String.fromCodePoint(code)
  return /\w/.test(character) ? character : `\\u{${code.toString(16)}}`
}

export function rangeOf(first: number, last: number, flags: number): CharacterSet {
  let members = first === last ? escape(first) : `${escape(first)}-${escape(last)}`
  if (!(flags & Flag.CASE_INSENSITIVE)) return setOf(members)
  const end = Math.min(last, flags & Flag.UNICODE_CASE ? LAST_CASED : LAST_ASCII)
  for (let code = first; code <= end; code++) {
    const upper = String.fromCodePoint(code).toUpperCase()
    for (const other of [upper, upper.toLowerCase(), String.fromCodePoint(code).toLowerCase()]) {
      const otherCode = other.codePointAt(0) ?? code
      const isOneForOne = [...upper].length === 1 && [...other].length === 1
      if (isOneForOne && (otherCode < first || otherCode > last)) members += escape(otherCode)
    }
  }
  return setOf(members)
}
