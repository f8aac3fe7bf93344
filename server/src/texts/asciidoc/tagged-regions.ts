/** The stretches of any file that `tag::name[]` and `end::name[]` mark. */
import type { SourceFile, Span } from '../../source/source-file'
import { linesOf, type SourceLine } from './lines'

export interface TaggedRegion {
  readonly name: string
  /** The name inside `tag::name[]`. */
  readonly nameSpan: Span
  /** The lines between the two markers, with the last one's line end. */
  readonly span: Span
  /** Without an `end::name[]` it reaches to the end of the file. */
  readonly isClosed: boolean
}

interface TagMarker {
  readonly isEnd: boolean
  readonly name: string
  readonly nameSpan: Span
}

const MARKER = /\b(tag|end)::(\S+?)\[\](?=$|\s)/

export function markerOn({ text, start }: SourceLine): TagMarker | undefined {
  const found = MARKER.exec(text)
  if (!found) return undefined
  const [, kind, name] = found
  const nameStart = start + found.index + `${kind}::`.length
  return { isEnd: kind === 'end', name, nameSpan: { start: nameStart, end: nameStart + name.length } }
}

/** In the order in which they start. They may nest and overlap, and several may have one name. */
export function findTaggedRegions(file: SourceFile): TaggedRegion[] {
  const regions: TaggedRegion[] = []
  const lines = linesOf(file)
  const end = file.text.length
  for (const [index, line] of lines.entries()) {
    const marker = markerOn(line)
    if (!marker) continue
    const { name, nameSpan } = marker
    if (!marker.isEnd) {
      regions.push({ name, nameSpan, span: { start: lines[index + 1]?.start ?? end, end }, isClosed: false })
      continue
    }
    const position = regions.findLastIndex((region) => region.name === name && !region.isClosed)
    if (position < 0) continue
    const open = regions[position]
    regions[position] = { ...open, span: { start: open.span.start, end: line.start }, isClosed: true }
  }
  return regions
}
