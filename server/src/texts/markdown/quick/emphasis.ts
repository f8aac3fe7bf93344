/** Pairs the runs of `*`, `_` and `~~` within one block or link. */
import { markdownParserFor } from '../parser/markdown'
import type { MarkdownOptions } from '../parser/markdown-options'
import { Declined } from './declined'
import { pieceOf, type Piece } from './pieces'

interface Sides {
  readonly opens: boolean
  readonly closes: boolean
}

export interface Opener {
  readonly mark: string
  /** Of the whole run. */
  readonly length: number
  readonly closes: boolean
  /** The index of its first piece. It has one for each mark that is left, or one for `~~`. */
  readonly start: number
  left: number
}

/** Each closing run looks through them. */
const MAX_OPENERS = 200

const enum Neighbour {
  space,
  punctuation,
  other,
}

function neighbourOf(code: number): Neighbour {
  if (code === 0x20 || (code >= 0x09 && code <= 0x0d)) return Neighbour.space
  const isLetterOrDigit = ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) || (code >= 0x30 && code <= 0x39)
  return isLetterOrDigit || code < 0x20 || code === 0x7f ? Neighbour.other : Neighbour.punctuation
}

/** Whether the run from `start` to `end` can open and close. markdown-it is asked about all that is not ASCII. */
export function sidesOf(text: string, start: number, end: number, limit: number, options: MarkdownOptions): Sides {
  const splitsWords = text[start] !== '_'
  const codeBefore = start > 0 ? text.charCodeAt(start - 1) : 0x20
  const codeAfter = end < limit ? text.charCodeAt(end) : 0x20
  if (codeBefore > 0x7f || codeAfter > 0x7f) {
    const parser = markdownParserFor(options)
    const state = new parser.inline.State(text, parser, {}, [])
    state.posMax = limit
    const { can_open: opens, can_close: closes } = state.scanDelims(start, splitsWords)
    return { opens, closes }
  }
  const before = neighbourOf(codeBefore)
  const after = neighbourOf(codeAfter)
  const leads = after !== Neighbour.space && (after === Neighbour.other || before !== Neighbour.other)
  const trails = before !== Neighbour.space && (before === Neighbour.other || after !== Neighbour.other)
  return {
    opens: leads && (splitsWords || before !== Neighbour.other),
    closes: trails && (splitsWords || after !== Neighbour.other),
  }
}

/** Adds the pieces of a run, and turns those of the openers that it closes into tags. */
export function addRun(pieces: Piece[], openers: Opener[], mark: string, length: number, sides: Sides): void {
  let left = length
  for (let index = sides.closes ? openers.length - 1 : -1; index >= 0 && left > 0; index--) {
    const opener = openers[index]
    if (opener.mark !== mark || breaksRuleOfThree(opener, length, sides)) continue
    while (left > 0 && opener.left > 0) left -= closeOnce(pieces, opener, left)
    openers.length = opener.left > 0 ? index + 1 : index
  }
  if (left === 0) return
  if (!sides.opens) return void pieces.push(pieceOf('text', mark.repeat(left)))
  if (openers.push({ mark, length, closes: sides.closes, start: pieces.length, left }) > MAX_OPENERS)
    throw new Declined()
  for (; left > 0; left--) pieces.push(pieceOf('text', mark))
}

function breaksRuleOfThree(opener: Opener, length: number, { opens }: Sides): boolean {
  return (opener.closes || opens) && (opener.length + length) % 3 === 0 && length % 3 !== 0
}

/** Gives the number of marks that it has used up on each side. */
function closeOnce(pieces: Piece[], opener: Opener, available: number): number {
  const count = Math.min(opener.left, available, 2)
  opener.left -= count
  const index = opener.start + opener.left
  const { opening, closing } = opener.mark === '~~' ? STRUCK : count === 2 ? STRONG : EMPHASIZED
  pieces[index] = pieceOf('emphasis_open', '', opening)
  if (count === 2) pieces[index + 1].content = ''
  pieces.push(pieceOf('emphasis_close', '', closing))
  return count
}

const EMPHASIZED = { opening: '<em>', closing: '</em>' }
const STRONG = { opening: '<strong>', closing: '</strong>' }
const STRUCK = { opening: '<s>', closing: '</s>' }
