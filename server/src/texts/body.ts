import type { SourceFile } from '../source/source-file'

export interface Heading {
  /** From 1 to 6. */
  readonly level: number
  readonly text: string
  /** Made from the text as GitHub does, and unique in its text. */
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
  readonly runs: readonly string[]
  /** What a reader sees of each paragraph, heading, table cell and block of HTML. */
  readonly passages: readonly string[]
  readonly headings: readonly Heading[]
  /** In the order of the HTML. Builds never ask for them. */
  landmarks(): readonly Landmark[]
}

const WHITE_SPACE = /[ \t\n\v\f\r]+/

/** ssg splits each run as Java's `split` does, which keeps an empty first piece and drops empty last ones. */
export function excerptOf({ runs }: Body, pieceCount: number): string {
  return firstOf(runs, pieceCount, (run) => {
    const pieces = run.split(WHITE_SPACE)
    while (pieces.at(-1) === '') pieces.pop()
    return pieces
  })
}

export function summaryOf({ passages }: Body, wordCount: number): string {
  return firstOf(passages, wordCount, (passage) => passage.split(WHITE_SPACE).filter((word) => word !== ''))
}

export function withIds(headings: readonly Omit<Heading, 'id'>[]): Heading[] {
  const taken = new Set<string>()
  return headings.map(({ level, text }) => {
    const words = text.toLowerCase().replace(/[^\p{L}\p{M}\p{N} _-]/gu, '')
    const stem = words.replaceAll(' ', '-') || 'section'
    let id = stem
    for (let number = 1; taken.has(id); number++) id = `${stem}-${number}`
    taken.add(id)
    return { level, text, id }
  })
}

function firstOf(texts: readonly string[], count: number, split: (text: string) => string[]): string {
  const pieces: string[] = []
  for (const text of texts) {
    if (pieces.length >= count) break
    for (const piece of split(text).slice(0, count - pieces.length)) pieces.push(piece)
  }
  return pieces.join(' ')
}
