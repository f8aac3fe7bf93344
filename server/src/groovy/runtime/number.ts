/** The classes of number and the conversions between them. Bytes and shorts are Integers. */
import { BigDecimal } from './big-decimal'
import { BigInteger } from './big-integer'
import {
  BigDecimalClass,
  BigIntegerClass,
  ByteClass,
  DoubleClass,
  FloatClass,
  LongClass,
  ShortClass,
} from './core-classes'
import { compareDoubles, Floating } from './floating'
import type { GroovyClass } from './groovy-class'
import { signOf } from './rounding'

export type GroovyNumber = number | bigint | BigInteger | BigDecimal | Floating

export const MAX_INT = 0x7fffffff
export const MIN_INT = -0x80000000
export const MAX_LONG = 0x7fffffffffffffffn
export const MIN_LONG = -0x8000000000000000n

export function isNumber(value: unknown): value is GroovyNumber {
  if (typeof value !== 'object') return typeof value === 'number' || typeof value === 'bigint'
  return value instanceof BigDecimal || value instanceof Floating || value instanceof BigInteger
}

export function isIntegral(number: GroovyNumber): number is number | bigint | BigInteger {
  return typeof number !== 'object' || number instanceof BigInteger
}

export function double(value: number): Floating {
  return new Floating(value)
}

export function float(value: number): Floating {
  return new Floating(Math.fround(value), FloatClass)
}

export function decimal(text: string): BigDecimal {
  return BigDecimal.parse(text)
}

export function numberOf(
  literalType: 'Integer' | 'Long' | 'BigInteger' | 'BigDecimal' | 'Double' | 'Float',
  digits: string,
): GroovyNumber {
  switch (literalType) {
    case 'Integer':
      return toInt(BigInt(digits))
    case 'Long':
      return BigInt.asIntN(64, BigInt(digits))
    case 'BigInteger':
      return new BigInteger(BigInt(digits))
    case 'BigDecimal':
      return decimal(digits)
    case 'Double':
      return double(Number(digits))
    case 'Float':
      return float(Number(digits))
  }
}

export function toDouble(number: GroovyNumber): number {
  if (typeof number !== 'object') return Number(number)
  return number instanceof BigDecimal ? number.toDouble() : Number(number.value)
}

/** Java's `intValue()`: a double stops at the limits, and any other number wraps around. */
export function toInt(number: GroovyNumber): number {
  if (typeof number === 'number') return number
  if (number instanceof Floating) return Math.max(MIN_INT, Math.min(MAX_INT, number.value)) | 0
  return Number(BigInt.asIntN(32, toBigInt(number)))
}

export function toLong(number: GroovyNumber): bigint {
  if (!(number instanceof Floating)) return BigInt.asIntN(64, toBigInt(number))
  if (number.value >= 2 ** 63) return MAX_LONG
  return number.value <= -(2 ** 63) ? MIN_LONG : BigInt(Math.trunc(number.value) || 0)
}

export function toBigInt(number: GroovyNumber): bigint {
  if (typeof number !== 'object') return BigInt(number)
  return number instanceof BigInteger ? number.value : toDecimal(number).toBigInt()
}

/** A double gives the digits that it prints. */
export function toDecimal(number: GroovyNumber): BigDecimal {
  if (number instanceof BigDecimal) return number
  return number instanceof Floating ? decimal(number.toString()) : new BigDecimal(toBigInt(number))
}

export function convertNumber(number: GroovyNumber, boxedClass: GroovyClass): GroovyNumber {
  switch (boxedClass) {
    case LongClass:
      return toLong(number)
    case DoubleClass:
      return double(toDouble(number))
    case BigDecimalClass:
      return toDecimal(number)
    case BigIntegerClass:
      return new BigInteger(toBigInt(number))
    case FloatClass:
      return float(toDouble(number))
    case ShortClass:
      return (toInt(number) << 16) >> 16
    case ByteClass:
      return (toInt(number) << 24) >> 24
    default:
      return toInt(number)
  }
}

/** By value, whatever the classes: -1, 0 or 1. */
export function compareNumbers(left: GroovyNumber, right: GroovyNumber): number {
  if (typeof left !== 'object' && typeof right !== 'object') return left < right ? -1 : left > right ? 1 : 0
  if (left instanceof Floating || right instanceof Floating) return compareDoubles(toDouble(left), toDouble(right))
  if (isIntegral(left) && isIntegral(right)) return signOf(toBigInt(left) - toBigInt(right))
  return toDecimal(left).compare(toDecimal(right))
}
