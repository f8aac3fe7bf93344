import type { Place, SourceFile } from '../../source/source-file'

/** The expressions that passed a string on until it was in the page, the last one first. */
interface Route {
  readonly place: Place
  readonly earlier: Route | undefined
}

/** Where a string comes from, from `start` up to the start of the next origin. */
export interface Origin {
  readonly start: number
  readonly place: Place
  /** Where the place is a string of the script or the sitemap, the expression that wrote it. */
  readonly writer?: Place
  readonly route?: Route
}

/** A string with its origins, in order. */
export interface TracedText {
  readonly text: string
  readonly origins: readonly Origin[]
}

/** `undefined` where nothing is known, as for an empty string. */
export function originAt({ origins }: TracedText, offset: number): Origin | undefined {
  return origins[indexAt(origins, offset)]
}

/** The origins of a part of the text, with offsets into that part. */
export function originsBetween({ origins }: TracedText, start: number, end: number): Origin[] {
  const inside = origins.slice(Math.max(0, indexAt(origins, start)), indexAt(origins, end - 1) + 1)
  return inside.map((origin) => ({ ...origin, start: Math.max(0, origin.start - start) }))
}

function indexAt(origins: readonly Origin[], offset: number): number {
  let low = -1
  let high = origins.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (origins[middle].start <= offset) low = middle
    else high = middle - 1
  }
  return low
}

/** A tag's name, or the first word of a line or after a tag. None of it is ever written as an escape. */
const LANDMARK = /<\/?[a-z][\w-]*|(?<=[\n>])[ \t]*[\w#&(]+|(?<=[\n>])[ \t]*[^\s\w<\\$'"]/gi
/** How much longer than the text between two landmarks their distance in the source may be. */
const MAX_ESCAPE_GROWTH = 6

export function copyOf(file: SourceFile): TracedText {
  const { text } = file
  return { text, origins: originsOfLiteral(text, file.at({ start: 0, end: text.length })) }
}

/** For a text that stands at `place`, apart from its quotes, its escapes and its line ends. */
export function originsOfLiteral(text: string, { file, span }: Place): Origin[] {
  const source = file.textOf(span)
  const placeAt = (offset: number, length: number): Place =>
    file.at({ start: span.start + offset, end: span.start + offset + length })
  const origins: Origin[] = [{ start: 0, place: placeAt(0, 0) }]
  let sourceEnd = 0
  let textEnd = 0
  for (const { 0: match, index } of text.matchAll(LANDMARK)) {
    const word = match.trimStart()
    const reach = (index + match.length - textEnd + 1) * MAX_ESCAPE_GROWTH
    const distance = source.slice(sourceEnd, sourceEnd + reach).indexOf(word)
    if (distance < 0) continue
    textEnd = index + match.length
    origins.push({ start: textEnd - word.length, place: placeAt(sourceEnd + distance, word.length) })
    sourceEnd += distance + word.length
  }
  return origins
}
