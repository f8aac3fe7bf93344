import { holdsTag } from '../../groovy/runtime/string-observer'
import type { Place } from '../../source/source-file'
import { originsBetween, type Origin, type TracedText } from './origins'
import { PrefixTree } from './prefix-tree'

interface Excerpt {
  readonly whole: TracedText
  readonly start: number
  readonly end: number
  readonly isLine: boolean
}

/** Shorter lines, and shorter strings without a tag, turn up inside other strings by chance. */
const MIN_TELLING_LENGTH = 12
const TRIMMED_LINE = /\S(?:.*\S)?/g

/** The strings whose origins are known. Of two equal ones, the later counts. */
export class KnownStrings {
  private readonly byText = new Map<string, TracedText>()
  private readonly excerpts = new PrefixTree<Excerpt>()
  /** Most strings are only ever written whole, so the tree is filled when it is needed. */
  private unindexed: TracedText[] = []

  add(traced: TracedText): void {
    if (traced.origins.length === 0 || traced.text.trim() === '') return
    this.byText.set(traced.text, traced)
    this.unindexed.push(traced)
  }

  find(text: string): TracedText | undefined {
    return this.byText.get(text)
  }

  /** The known strings inside `text` keep their origins, and the rest belongs to the expression at `place`. */
  originsOf(text: string, place: Place): Origin[] {
    const known = this.find(text)
    if (known) return known.origins.map((origin) => passedOn(origin, 0, place))
    const origins: Origin[] = [{ start: 0, place }]
    if (text.length < MIN_TELLING_LENGTH && !holdsTag(text)) return origins
    this.index()
    for (let offset = 0; offset < text.length;) {
      const excerpt = this.excerpts.longestAt(text, offset)
      if (!excerpt) {
        offset++
        continue
      }
      const { whole, start, end } = excerpt
      for (const origin of originsBetween(whole, start, end)) origins.push(passedOn(origin, offset, place))
      offset += end - start
      if (offset < text.length) origins.push({ start: offset, place })
    }
    return origins
  }

  /** Single lines are what is left of a string that was indented, cut short or had something replaced. */
  private index(): void {
    for (const whole of this.unindexed) {
      const { text } = whole
      const trimmed = text.trim()
      const start = text.length - text.trimStart().length
      if (trimmed.length >= MIN_TELLING_LENGTH || holdsTag(trimmed)) {
        this.excerpts.update(trimmed, () => ({ whole, start, end: start + trimmed.length, isLine: false }))
      }
      for (const { 0: line, index } of text.matchAll(TRIMMED_LINE)) {
        if (line.length < MIN_TELLING_LENGTH || !holdsTag(line)) continue
        const excerpt = { whole, start: index, end: index + line.length, isLine: true }
        this.excerpts.update(line, (known) => (known && !known.isLine ? known : excerpt))
      }
    }
    this.unindexed = []
  }
}

function passedOn(origin: Origin, shift: number, place: Place): Origin {
  return { ...origin, start: origin.start + shift, route: { place, earlier: origin.route } }
}
