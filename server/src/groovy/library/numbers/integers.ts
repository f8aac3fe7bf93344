/** Byte, Short, Integer and Long. */
import { add } from '../../runtime/arithmetic'
import { ByteClass, IntegerClass, LongClass, Primitive, ShortClass } from '../../runtime/core-classes'
import { constructor, declare, method, staticMethod, staticProperty, type Declaration } from '../../runtime/declare'
import { hashOf } from '../../runtime/equality'
import type { GroovyClass } from '../../runtime/groovy-class'
import { compareNumbers, convertNumber } from '../../runtime/number'
import { parseInteger } from './parsing'

type Whole = number | bigint

export function digitsInRadix(value: Whole, radix = 10): string {
  return value.toString(radix >= 2 && radix <= 36 ? radix : 10)
}

function decode(text: string, bits: number): Whole {
  const [, sign, prefix, digits] = /^([+-]?)(0[xX]|#|0(?=.)|)(.*)$/s.exec(text) ?? []
  if (prefix === '') return parseInteger(sign + digits, bits, 10)
  return parseInteger(sign + digits, bits, prefix === '0' ? 8 : 16)
}

function commonMembers(boxed: GroovyClass, type: 'byte' | 'short' | 'int' | 'long', bits: number): Declaration[] {
  const name = boxed.simpleName
  const limit = 1n << BigInt(bits - 1)
  const narrow = (value: Whole): Whole => convertNumber(value, boxed) as Whole
  const parse = (text: string | null, radix?: number): Whole => parseInteger(text, bits, radix)
  const parseName = `parse${boxed === IntegerClass ? 'Int' : name}`
  return [
    staticProperty(`${type} MAX_VALUE`, `The largest ${name}.`, () => narrow(limit - 1n)),
    staticProperty(`${type} MIN_VALUE`, `The smallest ${name}.`, () => narrow(-limit)),
    staticProperty('int SIZE', 'The number of bits.', () => bits),
    staticProperty('int BYTES', 'The number of bytes.', () => bits / 8),
    staticProperty('Class TYPE', 'The primitive class.', () => Primitive[type]),
    constructor(`${name}(${type} value)`, 'The number itself.', narrow),
    constructor(`${name}(String text)`, 'Reads the digits.', parse),
    staticMethod(`${type} ${parseName}(String? text, int radix = 10)`, 'Reads the digits.', parse),
    staticMethod(`${name} valueOf(String? text, int radix = 10)`, 'Reads the digits.', parse),
    staticMethod(`${name} valueOf(${type} value)`, 'The number itself.', narrow),
    staticMethod(`${name} decode(String text)`, 'Reads digits that may start with `0x`, `#` or `0`.', (text: string) =>
      decode(text, bits),
    ),
    staticMethod(`String toString(${type} value, int radix = 10)`, 'The digits in that base.', digitsInRadix),
    staticMethod(`int compare(${type} a, ${type} b)`, 'Negative, zero or positive, as `a <=> b`.', compareNumbers),
    staticMethod(`int hashCode(${type} value)`, 'The hash code of the number.', hashOf),
    method('int hashCode()', 'The hash code.', hashOf),
  ]
}

function bitMembers(boxed: GroovyClass, type: string, bits: number): Declaration[] {
  const unsigned = (value: Whole): bigint => BigInt.asUintN(bits, BigInt(value))
  const binary = (value: Whole): string => unsigned(value).toString(2).padStart(bits, '0')
  const leadingZeros = (value: Whole): number => `${binary(value)}1`.indexOf('1')
  const rotateLeft = (value: Whole, distance: number): Whole => {
    const places = BigInt(distance & (bits - 1))
    return convertNumber((unsigned(value) << places) | (unsigned(value) >> (BigInt(bits) - places)), boxed) as Whole
  }
  const unary = (result: string, name: string, text: string, code: (value: Whole) => Whole | string): Declaration =>
    staticMethod(`${result} ${name}(${type} value)`, text, code)
  const binaryOf = (name: string, text: string, code: (a: Whole, b: Whole) => unknown): Declaration =>
    staticMethod(`${type} ${name}(${type} a, ${type} b)`, text, code as (a: Whole, b: Whole) => Whole)
  return [
    unary('String', 'toHexString', 'The bits in base 16.', (value) => unsigned(value).toString(16)),
    unary('String', 'toOctalString', 'The bits in base 8.', (value) => unsigned(value).toString(8)),
    unary('String', 'toBinaryString', 'The bits in base 2.', (value) => unsigned(value).toString(2)),
    staticMethod(
      `String toUnsignedString(${type} value, int radix = 10)`,
      'The bits as a number without a sign.',
      (value: Whole, radix?: number) => digitsInRadix(unsigned(value), radix),
    ),
    unary('int', 'signum', '-1, 0 or 1, by the sign.', (value) => compareNumbers(value, 0)),
    unary('int', 'bitCount', 'How many bits are set.', (value) => binary(value).replaceAll('0', '').length),
    unary('int', 'numberOfLeadingZeros', 'How many bits are above the highest that is set.', leadingZeros),
    unary('int', 'numberOfTrailingZeros', 'How many bits are below the lowest that is set.', (value) => {
      return bits - 1 - binary(value).lastIndexOf('1')
    }),
    unary(type, 'highestOneBit', 'Only the highest bit that is set.', (value) => {
      return convertNumber((1n << BigInt(bits - 1)) >> BigInt(leadingZeros(value)), boxed) as Whole
    }),
    unary(type, 'lowestOneBit', 'Only the lowest bit that is set.', (value) => {
      return convertNumber(BigInt(value) & -BigInt(value), boxed) as Whole
    }),
    staticMethod(`${type} rotateLeft(${type} value, int distance)`, 'The bits turned to the left.', rotateLeft),
    staticMethod(
      `${type} rotateRight(${type} value, int distance)`,
      'The bits turned to the right.',
      (value: Whole, distance: number) => rotateLeft(value, -distance),
    ),
    binaryOf('max', 'The larger of the two.', (a, b) => (a > b ? a : b)),
    binaryOf('min', 'The smaller of the two.', (a, b) => (a < b ? a : b)),
    binaryOf('sum', 'The sum of the two.', add),
  ]
}

declare(ByteClass, () => [
  ...commonMembers(ByteClass, 'byte', 8),
  staticMethod('int toUnsignedInt(byte value)', 'The byte as a number from 0 to 255.', (value: number) => value & 0xff),
])
declare(ShortClass, () => commonMembers(ShortClass, 'short', 16))
declare(LongClass, () => [...commonMembers(LongClass, 'long', 64), ...bitMembers(LongClass, 'long', 64)])
declare(IntegerClass, () => [
  ...commonMembers(IntegerClass, 'int', 32),
  ...bitMembers(IntegerClass, 'int', 32),
  staticMethod('long toUnsignedLong(int value)', 'The bits as a number without a sign.', (value: number) =>
    BigInt(value >>> 0),
  ),
])
