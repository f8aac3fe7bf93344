/** What Groovy's operators do with strings. */
import { Char } from '../../runtime/char'
import { CharacterClass, CharSequenceClass, CollectionClass, isInstance } from '../../runtime/core-classes'
import { declare, method } from '../../runtime/declare'
import { stringOf } from '../../runtime/display'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import { arrayOf } from '../../runtime/iteration'
import { isNumber, toInt, type GroovyNumber } from '../../runtime/number'
import type { Value } from '../../runtime/value'
import { Range } from '../collections/range'
import { characterAt, codeAt, sliceOf } from './bounds'
import { StringBufferClass, TextBuilder } from './text-builders'

const LAST_CODE = 0xffff

function select(text: string, subscript: Value): string {
  if (subscript instanceof Range) return sliceOf(text, subscript)
  if (isNumber(subscript)) return characterAt(text, toInt(subscript))
  if (!isInstance(subscript, CollectionClass)) raise(IllegalArgumentException, `'${stringOf(subscript)}' is no index`)
  return arrayOf(subscript)
    .map((element) => select(text, element))
    .join('')
}

function next(text: string): string {
  const last = text === '' ? LAST_CODE : text.charCodeAt(text.length - 1)
  return last === LAST_CODE ? `${text}\0` : text.slice(0, -1) + String.fromCharCode(last + 1)
}

function previous(text: string): string {
  if (text === '') raise(IllegalArgumentException, 'the string is empty')
  const last = text.charCodeAt(text.length - 1)
  return text.slice(0, -1) + (last === 0 ? '' : String.fromCharCode(last - 1))
}

function multiply(text: string, factor: GroovyNumber): string {
  const count = toInt(factor)
  if (count < 0) {
    raise(IllegalArgumentException, `multiply() should be called with a number of 0 or greater not: ${count}`)
  }
  return text.repeat(count)
}

CharacterClass.convert = (value, isExplicit) =>
  isExplicit && isInstance(value, CharSequenceClass) ? Char.of(codeAt(stringOf(value), 0)) : undefined

declare(CharSequenceClass, () => [
  method('String plus(Object value)', 'This text, then the value: `a + b`.', (self: string, value: Value) => {
    return self + stringOf(value)
  }),
  method(
    'String minus(Object part)',
    'Without the first occurrence of the part: `a - b`.',
    (self: string, part: Value) => self.replace(stringOf(part), ''),
  ),
  method('String multiply(Number count)', 'The text so many times: `a * 3`.', multiply),
  method('StringBuffer leftShift(Object value)', 'A buffer with both: `a << b`.', (self: string, value: Value) =>
    new TextBuilder(StringBufferClass, self).append(value),
  ),
  method('String getAt(int index)', 'The character at the index, where -1 is the last: `a[0]`.', characterAt),
  method('String getAt(Range range)', 'The characters in the range: `a[1..-2]`.', sliceOf),
  method('String getAt(Collection indices)', 'The characters at the indices and ranges: `a[0, 2..4]`.', select),
  method('String next()', 'With the last character one further: `++a`.', next),
  method('String previous()', 'With the last character one back: `--a`.', previous),
  method('boolean asBoolean()', 'Whether it has any characters.', (self: string) => self !== ''),
  method('boolean isCase(Object candidate)', 'Whether it reads the same.', (self: string, candidate: Value) => {
    return candidate !== null && self === stringOf(candidate)
  }),
])
