import { lazy } from '../source/lazy'
import type { SourceFile } from '../source/source-file'

export interface Heading {
  /** From 1 to 6. */
  readonly level: number
  readonly text: string
  /** As typed, or else made from the text as GitHub does, and unique in its text. */
  readonly id: string
}

/** The HTML from here to the next landmark was made from what stands at `sourceOffset` of the body. */
export interface Landmark {
  readonly htmlOffset: number
  readonly sourceOffset: number
  /** Where it is given, `sourceOffset` counts from the start of this file, which may be an included one. */
  readonly file?: SourceFile
}

/** A text after its front matter, converted. */
export interface Body {
  readonly html: string
  /** Each stretch of plain text between two pieces of markup or line ends, without code. */
  readonly runs: Iterable<string>
  /**
   * What a reader sees of each paragraph, heading, table cell and block of HTML, before any `<!--more-->` or footnote.
   */
  readonly passages: Iterable<string>
  readonly headings: readonly Heading[]
  /** In the order of the HTML. Builds never ask for them. */
  landmarks(): readonly Landmark[]
}

/** Where an author wants a summary to end. */
export const MORE = /<!--\s*more\s*-->/i

const WHITE_SPACE = /[ \t\n\v\f\r]+/
/** Those that put no spaces between words. */
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u
const MAX_WORD_LENGTH = 40

const wordSegmenter = lazy(() => new Intl.Segmenter('en', { granularity: 'word' }))

/** ssg splits each run as Java's `split` does, which keeps an empty first piece and drops empty last ones. */
export function excerptOf({ runs }: Body, pieceCount: number): string {
  return firstOf(runs, pieceCount, (run) => {
    const pieces = run.split(WHITE_SPACE)
    while (pieces.at(-1) === '') pieces.pop()
    return pieces
  })
}

export function summaryOf({ passages }: Body, wordCount: number): string {
  const pieces: string[] = []
  let left = wordCount
  for (const passage of passages) {
    for (const piece of passage.split(WHITE_SPACE)) {
      if (left <= 0) return pieces.join(' ')
      if (piece === '') continue
      const words = UNSPACED_SCRIPT.test(piece) ? firstWordsOf(piece, left) : [piece]
      pieces.push(words.join(''))
      left -= words.length
    }
  }
  return pieces.join(' ')
}

/** Each with the punctuation that follows it. */
function firstWordsOf(piece: string, count: number): string[] {
  const words: string[] = []
  let lead = ''
  for (const { segment, isWordLike } of wordSegmenter().segment(piece.slice(0, (count + 1) * MAX_WORD_LENGTH))) {
    if (isWordLike && words.length === count) break
    if (isWordLike) words.push((words.length === 0 ? lead : '') + segment)
    else if (words.length > 0) words[words.length - 1] += segment
    else lead += segment
  }
  return words.length > 0 ? words : [lead]
}

export function withIds(headings: readonly (Omit<Heading, 'id'> & { readonly id?: string })[]): Heading[] {
  const taken = new Set(headings.map(({ id }) => id))
  const lastNumbers = new Map<string, number>()
  return headings.map(({ level, text, id: typed }) => {
    if (typed !== undefined) return { level, text, id: typed }
    const words = text.toLowerCase().replace(/[^ -~]/.test(text) ? /[^\p{L}\p{M}\p{N} _-]/gu : /[^\w -]/g, '')
    const stem = words.replaceAll(' ', '-') || 'section'
    let id = stem
    let number = lastNumbers.get(stem) ?? 0
    while (taken.has(id)) id = `${stem}-${++number}`
    if (number > 0) lastNumbers.set(stem, number)
    taken.add(id)
    return { level, text, id }
  })
}

function firstOf(texts: Iterable<string>, count: number, split: (text: string) => string[]): string {
  const pieces: string[] = []
  for (const text of texts) {
    for (const piece of split(text).slice(0, Math.max(0, count - pieces.length))) pieces.push(piece)
    if (pieces.length >= count) break
  }
  return pieces.join(' ')
}
