/** Tells whether a bracket opens a link. That has to be known before the words in it are read. */
import { endOfMatch } from '../../../source/matching'
import type { Context } from './context'
import { Declined, MAX_DEPTH } from './declined'
import { inlineTargetAt, keyOfLabel, type Target } from './link-targets'
import { endOfAutolink, endOfCode, endOfHtml, endOfRun } from './spans'

export interface Link {
  /** Of the `]` after its words. */
  readonly wordsEnd: number
  readonly end: number
  readonly target: Target
}

const SPECIAL = /[[\]`\\<!^]/g

export class LinkFinder {
  /** Where each span ends that a search for a `]` has passed over. */
  private ends: Map<number, number> | undefined
  private depth = 0

  constructor(
    private readonly text: string,
    private readonly context: Context,
  ) {}

  /** @param start of the `[`, also for an image */
  linkAt(start: number, limit: number, isImage: boolean): Link | undefined {
    const { text } = this
    const wordsEnd = this.closingOf(start, limit, isImage)
    if (wordsEnd < 0) return undefined
    let next = wordsEnd + 1
    if (next < limit && text[next] === '(') {
      const target = inlineTargetAt(text, next + 1, limit)
      if (target.end < limit && text[target.end] === ')') return { wordsEnd, end: target.end + 1, target }
      if (isImage || /^[ \t\n]*$/.test(text.slice(next + 1, limit))) return undefined
      next = target.end + 1
    }
    const { definitions } = this.context
    if (definitions.size === 0) return undefined
    const labelEnd = next < limit && text[next] === '[' ? this.closingOf(next, limit, true) : -1
    const label = labelEnd > next + 1 ? text.slice(next + 1, labelEnd) : text.slice(start + 1, wordsEnd)
    const target = definitions.get(keyOfLabel(label))
    return target && { wordsEnd, end: (labelEnd < 0 ? wordsEnd : labelEnd) + 1, target }
  }

  declineInlineNoteAt(position: number): void {
    if (this.context.options.has('footnotes') && this.text[position + 1] === '[') throw new Declined()
  }

  /** The `]` of a `[`, or -1. */
  private closingOf(start: number, limit: number, allowsLinks: boolean): number {
    const { text } = this
    let openCount = 1
    for (let next = start + 1; ;) {
      const position = endOfMatch(SPECIAL, text, next) - 1
      if (position < 0 || position >= limit) return -1
      if (text[position] === ']') {
        if (--openCount === 0) return position
        next = position + 1
        continue
      }
      next = (this.ends ??= new Map<number, number>()).get(position) ?? this.endOfSpan(position, limit)
      this.ends.set(position, next)
      if (text[position] !== '[') continue
      if (next === position + 1) openCount++
      else if (!allowsLinks) return -1
    }
  }

  private endOfSpan(start: number, limit: number): number {
    const { text } = this
    switch (text[start]) {
      case '\\':
        return start + 1 < limit ? start + 2 : limit
      case '`': {
        const contentStart = endOfRun(text, start)
        return Math.max(contentStart, endOfCode(text, start, contentStart, limit))
      }
      case '<': {
        const end = endOfAutolink(text, start, limit)
        return end > 0 ? end : Math.max(start + 1, endOfHtml(text, start, limit))
      }
      case '^':
        this.declineInlineNoteAt(start)
        return start + 1
      case '!':
        return text[start + 1] === '[' ? (this.endOfLink(start + 1, limit, true) ?? start + 1) : start + 1
      default:
        return (
          this.endOfLink(start, limit, false) ??
          Math.max(start + 1, this.context.footnotes.endOfReference(text, start, limit))
        )
    }
  }

  private endOfLink(start: number, limit: number, isImage: boolean): number | undefined {
    if (++this.depth > MAX_DEPTH) throw new Declined()
    const link = this.linkAt(start, limit, isImage)
    this.depth--
    return link?.end
  }
}
