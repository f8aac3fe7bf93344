import type { Place } from '../source/source-file'
import { originAt, originsBetween, type Origin, type TracedText } from '../templates/tracing/origins'
import type { Mark } from './protocol'
import { positionOf } from './shown-problems'

interface OpenElement {
  readonly number: number
  readonly origin: Origin | undefined
  /** Of its own text so far, without white space. */
  textLength: number
  lastMark: Mark | undefined
}

/** Turns the origins of a page into marks for its elements, while the page is parsed. */
export class MarkList {
  readonly marks: Mark[] = []
  private readonly open: OpenElement[] = []
  private elementCount = 0

  constructor(
    private readonly page: TracedText,
    private readonly projectFolder: string,
  ) {}

  /** Gives the element's number. */
  startTag(offset: number): number {
    const origin = originAt(this.page, offset)
    const element: OpenElement = { number: this.elementCount++, origin, textLength: 0, lastMark: undefined }
    if (origin) {
      element.lastMark = this.add(element, 'tag', origin.place)
      this.addRoute(element, origin, this.open.at(-1)?.origin)
    }
    this.open.push(element)
    return element.number
  }

  /** @param offset `undefined` where the tag is only implied */
  endTag(offset: number | undefined): void {
    const element = this.open.pop()
    const place = offset === undefined ? undefined : originAt(this.page, offset)?.place
    if (element && place?.file.text.startsWith('</', place.span.start)) this.add(element, 'related', place)
  }

  /** @param decoded differs from what stands between the offsets where that is an entity */
  text(start: number, end: number, decoded: string): void {
    const element = this.open.at(-1)
    if (!element || decoded.trim() === '') return
    const origins = originsBetween(this.page, start, end - start === decoded.length ? end : start + 1)
    origins.forEach((origin, index) => {
      const { length } = decoded.slice(origin.start, origins[index + 1]?.start).replace(/\s/g, '')
      if (length > 0 && !this.isOnLineOf(element.lastMark, origin.place)) {
        element.lastMark = this.add(element, 'text', origin.place, element.textLength)
        this.addRoute(element, origin, element.origin)
      }
      element.textLength += length
    })
  }

  /** The expressions that passed on the markup around it as well stand for that markup. */
  private addRoute(element: OpenElement, origin: Origin, around: Origin | undefined): void {
    const shared = placesOnRoute(around)
    for (const place of placesOnRoute(origin)) {
      const isShared = shared.some(({ file, span }) => file === place.file && span.start === place.span.start)
      if (!isShared) this.add(element, 'related', place)
    }
  }

  private isOnLineOf(mark: Mark | undefined, place: Place): boolean {
    const { file, line } = positionOf(place, this.projectFolder)
    return mark?.file === file && mark.line === line
  }

  private add({ number }: OpenElement, role: Mark['role'], place: Place, textOffset?: number): Mark {
    const mark = { ...positionOf(place, this.projectFolder), element: number, role, textOffset }
    this.marks.push(mark)
    return mark
  }
}

function placesOnRoute(origin: Origin | undefined): Place[] {
  const places: Place[] = []
  for (let route = origin?.route; route; route = route.earlier) places.push(route.place)
  return places
}
