/** Numbers the footnotes of a text as it refers to them, with the HTML of markdown-it-footnote. */
import { endOfMatch } from '../../../source/matching'
import type { Block } from './blocks'

const REFERENCE = /\[\^[^ \]\n]+\]/y
export const START_OF_NOTE = /\[\^[^ \]\n]+\]:/y

export const START_OF_NOTES = '<hr class="footnotes-sep" />\n<section class="footnotes">\n<ol class="footnotes-list">\n'
export const END_OF_NOTES = '</ol>\n</section>\n'

export interface UsedNote {
  readonly number: number
  readonly blocks: readonly Block[]
  /** The id of each reference to it. */
  readonly referenceIds: string[]
}

export class Footnotes {
  /** By label. */
  readonly defined = new Map<string, readonly Block[]>()
  /** By label, in the order of their numbers. */
  readonly used = new Map<string, UsedNote>()

  /** -1 where no reference to a defined note starts there. */
  endOfReference(text: string, start: number, limit: number): number {
    const end = this.defined.size > 0 ? endOfMatch(REFERENCE, text, start) : -1
    return end > 0 && end <= limit && this.defined.has(labelOf(text, start, end)) ? end : -1
  }

  /** Counts the reference, and gives its HTML. */
  refer(label: string): string {
    const { used, defined } = this
    const note = used.get(label) ?? { number: used.size + 1, blocks: defined.get(label) ?? [], referenceIds: [] }
    const { number, referenceIds } = note
    const id = referenceIds.length === 0 ? String(number) : `${number}:${referenceIds.length}`
    used.set(label, note)
    referenceIds.push(id)
    return `<sup class="footnote-ref"><a href="#fn${number}" id="fnref${id}">[${id}]</a></sup>`
  }
}

/** @param end of its `]` */
export function labelOf(text: string, start: number, end: number): string {
  return text.slice(start + '[^'.length, end - 1)
}

export function openingOf({ number }: UsedNote): string {
  return `<li id="fn${number}" class="footnote-item">`
}

export function backLinksOf({ referenceIds }: UsedNote): string {
  return referenceIds.map((id) => ` <a href="#fnref${id}" class="footnote-backref">\u21a9\ufe0e</a>`).join('')
}
