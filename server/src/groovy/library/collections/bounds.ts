import { defineException, IllegalArgumentException, IndexOutOfBoundsException, raise } from '../../runtime/exceptions'

export const ArrayIndexOutOfBoundsException = defineException(
  'java.lang.ArrayIndexOutOfBoundsException',
  IndexOutOfBoundsException,
  'An index is outside an array.',
)

/** The position that a subscript means, where -1 is the last. */
export function fromEnd(index: number, size: number): number {
  if (index >= 0) return index
  if (index + size >= 0) return index + size
  return raise(ArrayIndexOutOfBoundsException, `Negative array index [${index}] too large for array size ${size}`)
}

export function checkIndex(index: number, size: number, failure = IndexOutOfBoundsException): number {
  return index >= 0 && index < size ? index : raise(failure, `Index ${index} out of bounds for length ${size}`)
}

/** A place to insert at, which may be just past the end. */
export function checkPosition(index: number, size: number): number {
  return index >= 0 && index <= size ? index : raise(IndexOutOfBoundsException, `Index: ${index}, Size: ${size}`)
}

export function checkSlice(start: number, end: number, size: number): void {
  if (start < 0) raise(IndexOutOfBoundsException, `fromIndex = ${start}`)
  if (end > size) raise(IndexOutOfBoundsException, `toIndex = ${end}`)
  if (start > end) raise(IllegalArgumentException, `fromIndex(${start}) > toIndex(${end})`)
}
