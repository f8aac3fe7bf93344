/** From a point of the page to its source, and from a position in a source to its elements. */
import { MARKER, type Mark, type SourcePosition } from '../protocol'

export function selectorOf(element: number): string {
  return `[${MARKER}="${element}"]`
}

/** The text under the pointer where that has a source of its own, else the innermost element that has one. */
export function markAt(marks: readonly Mark[], { target, clientX, clientY }: MouseEvent): Mark | undefined {
  for (let element = target instanceof Element ? target : null; element; element = element.parentElement) {
    const number = element.getAttribute(MARKER)
    const own = number ? marks.filter((mark) => mark.element === Number(number)) : []
    const offset = textOffsetAt(element, clientX, clientY) ?? -1
    const mark =
      own.findLast(({ role, textOffset = 0 }) => role === 'text' && textOffset <= offset) ??
      own.find(({ role }) => role === 'tag')
    if (mark) return mark
  }
  return undefined
}

/** Counts as `Mark.textOffset` does. `undefined` where none of the element's own text is at the point. */
function textOffsetAt(element: Element, x: number, y: number): number | undefined {
  const range = document.createRange()
  const isHit = (node: Text, start: number, end: number): boolean => {
    range.setStart(node, start)
    range.setEnd(node, end)
    return [...range.getClientRects()].some(
      ({ left, right, top, bottom }) => x >= left && x <= right && y >= top && y <= bottom,
    )
  }
  const lengthOf = (text: string): number => text.replace(/\s/g, '').length
  let offset = 0
  for (const node of element.childNodes) {
    if (!(node instanceof Text)) continue
    if (isHit(node, 0, node.length)) {
      let start = 0
      for (let end = node.length; end - start > 1;) {
        const middle = (start + end) >> 1
        if (isHit(node, start, middle)) end = middle
        else start = middle
      }
      return offset + Math.max(0, lengthOf(node.data.slice(0, start + 1)) - 1)
    }
    offset += lengthOf(node.data)
  }
  return undefined
}

/** The numbers of the elements for a cursor. There are several where a loop or a part wrote the place again. */
export function elementsAt(marks: readonly Mark[], { file, line, column }: SourcePosition): number[] {
  const inFile = marks.filter((mark) => mark.file === file).sort((a, b) => a.line - b.line || a.column - b.column)
  // The lines after a string of the script have nothing to do with it, as those after a tag have.
  const writesTags = inFile.some(({ role }) => role === 'tag')
  const nearest =
    inFile.findLast((mark) => mark.line === line && mark.column <= column) ??
    inFile.find((mark) => mark.line === line) ??
    inFile.findLast((mark) => writesTags && mark.line < line)
  const alike = inFile.filter((mark) => mark.line === nearest?.line && mark.column === nearest.column)
  return [...new Set(alike.map(({ element }) => element))]
}
