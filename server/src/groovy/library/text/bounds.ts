import { defineException, IndexOutOfBoundsException, raise } from '../../runtime/exceptions'
import { fromEnd } from '../collections/bounds'
import { sliceBounds, type Range } from '../collections/range'

export const StringIndexOutOfBoundsException = defineException(
  'java.lang.StringIndexOutOfBoundsException',
  IndexOutOfBoundsException,
  'An index is outside a text.',
)

/** @param startName what Java's message calls the start, which differs between strings and builders */
export function substring(text: string, start: number, end = text.length, startName = 'begin'): string {
  if (start < 0 || start > end || end > text.length) {
    raise(StringIndexOutOfBoundsException, `${startName} ${start}, end ${end}, length ${text.length}`)
  }
  return text.slice(start, end)
}

export function codeAt(text: string, index: number): number {
  if (index < 0 || index >= text.length) raise(StringIndexOutOfBoundsException, `String index out of range: ${index}`)
  return text.charCodeAt(index)
}

/** Groovy's subscript, where -1 is the last character. */
export function characterAt(text: string, index: number): string {
  const position = index < 0 ? fromEnd(index, text.length) : index
  return substring(text, position, position + 1)
}

export function sliceOf(text: string, range: Range): string {
  const { start, end, isReverse } = sliceBounds(range, text.length)
  if (start === end) return ''
  return isReverse ? reverse(substring(text, start, end)) : substring(text, start, end)
}

export function reverse(text: string): string {
  return [...text].reverse().join('')
}
