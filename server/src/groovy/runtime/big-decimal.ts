import { greatestCommonDivisor } from './big-integer'
import { BigDecimalClass } from './core-classes'
import { ArithmeticException, NumberFormatException, raise } from './exceptions'
import { magnitudeOf, roundedQuotient, signOf, type Rounding } from './rounding'
import type { GroovyObject } from './value'

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:[eE]([+-]?\d{1,9}))?$/

function powerOfTen(exponent: number): bigint {
  return 10n ** BigInt(exponent)
}

/** `unscaled` × 10^-`scale`. The scale of every result is the one that Java gives it. */
export class BigDecimal implements GroovyObject {
  readonly groovyClass = BigDecimalClass

  constructor(
    readonly unscaled: bigint,
    readonly scale = 0,
  ) {}

  static parse(text: string): BigDecimal {
    const parts = DECIMAL.exec(text) ?? raise(NumberFormatException, whyMalformed(text))
    const [, sign, whole, fraction, exponent = '0'] = parts
    return new BigDecimal(BigInt(sign + whole + fraction), fraction.length - Number(exponent))
  }

  /** With all the digits of the binary fraction: 0.1 is 0.1000000000000000055…. */
  static exactly(value: number): BigDecimal {
    if (!Number.isFinite(value)) raise(NumberFormatException, 'Infinite or NaN')
    let [whole, scale] = [value, 0]
    for (; !Number.isInteger(whole); scale++) whole *= 2
    return new BigDecimal(BigInt(whole) * 5n ** BigInt(scale), scale)
  }

  get sign(): number {
    return signOf(this.unscaled)
  }

  get digits(): string {
    return magnitudeOf(this.unscaled).toString()
  }

  get precision(): number {
    return this.digits.length
  }

  /** The power of ten of the first digit. */
  get exponent(): number {
    return this.precision - this.scale - 1
  }

  negate(): BigDecimal {
    return new BigDecimal(-this.unscaled, this.scale)
  }

  abs(): BigDecimal {
    return this.unscaled < 0n ? this.negate() : this
  }

  add(other: BigDecimal): BigDecimal {
    const scale = Math.max(this.scale, other.scale)
    return new BigDecimal(this.withScale(scale).unscaled + other.withScale(scale).unscaled, scale)
  }

  subtract(other: BigDecimal): BigDecimal {
    return this.add(other.negate())
  }

  multiply(other: BigDecimal): BigDecimal {
    return new BigDecimal(this.unscaled * other.unscaled, this.scale + other.scale)
  }

  power(exponent: number): BigDecimal {
    if (exponent < 0 || exponent > 999_999_999) raise(ArithmeticException, 'Invalid operation')
    return new BigDecimal(this.unscaled ** BigInt(exponent), (this.scale * exponent) | 0)
  }

  /** `undefined` when the quotient has no end. */
  divideExactly(divisor: BigDecimal): BigDecimal | undefined {
    this.checkDivisor(divisor)
    let denominator = magnitudeOf(divisor.unscaled) / greatestCommonDivisor(this.unscaled, divisor.unscaled)
    let [twos, fives] = [0, 0]
    for (; denominator % 2n === 0n; twos++) denominator /= 2n
    for (; denominator % 5n === 0n; fives++) denominator /= 5n
    if (denominator !== 1n) return undefined
    return this.divideToScale(divisor, this.scale - divisor.scale + Math.max(twos, fives), 'DOWN')
  }

  divideToScale(divisor: BigDecimal, scale: number, rounding: Rounding): BigDecimal {
    if (divisor.unscaled === 0n) raise(ArithmeticException, '/ by zero')
    const shift = scale - this.scale + divisor.scale
    const dividend = this.unscaled * powerOfTen(Math.max(shift, 0))
    const unscaled = roundedQuotient(dividend, divisor.unscaled * powerOfTen(Math.max(-shift, 0)), rounding)
    return new BigDecimal(unscaled, scale)
  }

  divideToPrecision(divisor: BigDecimal, precision: number, rounding: Rounding): BigDecimal {
    const exact = this.divideExactly(divisor)
    if (exact && exact.precision <= precision) return exact
    const leading = (number: BigDecimal): BigDecimal => number.abs().shiftPoint(-number.exponent)
    const exponent = this.exponent - divisor.exponent - (leading(this).compare(leading(divisor)) < 0 ? 1 : 0)
    const quotient = this.divideToScale(divisor, precision - exponent - 1, rounding)
    return quotient.withPrecision(precision, rounding).withoutTrailingZeros(this.scale - divisor.scale)
  }

  divideToInteger(divisor: BigDecimal): BigDecimal {
    this.checkDivisor(divisor)
    const scale = this.scale - divisor.scale
    const whole = this.divideToScale(divisor, 0, 'DOWN')
    return scale >= 0 ? whole.withScale(scale) : whole.withoutTrailingZeros(scale)
  }

  remainder(divisor: BigDecimal): BigDecimal {
    return this.subtract(this.divideToInteger(divisor).multiply(divisor))
  }

  compare(other: BigDecimal): number {
    return this.subtract(other).sign
  }

  /** Multiplies by a power of ten and keeps the digits. */
  shiftPoint(places: number): BigDecimal {
    return new BigDecimal(this.unscaled, this.scale - places)
  }

  withScale(scale: number, rounding: Rounding = 'UNNECESSARY'): BigDecimal {
    if (scale === this.scale) return this
    if (scale > this.scale) return new BigDecimal(this.unscaled * powerOfTen(scale - this.scale), scale)
    return new BigDecimal(roundedQuotient(this.unscaled, powerOfTen(this.scale - scale), rounding), scale)
  }

  /** A precision of 0 is unlimited. */
  withPrecision(precision: number, rounding: Rounding): BigDecimal {
    const excess = this.precision - precision
    if (precision === 0 || excess <= 0) return this
    // Rounding 99 up makes one digit too many again.
    return this.withScale(this.scale - excess, rounding).withPrecision(precision, rounding)
  }

  withoutTrailingZeros(leastScale = -Infinity): BigDecimal {
    if (this.unscaled === 0n) return new BigDecimal(0n, Number.isFinite(leastScale) ? leastScale : 0)
    let { unscaled, scale } = this as BigDecimal
    for (; scale > leastScale && unscaled % 10n === 0n; scale--) unscaled /= 10n
    return new BigDecimal(unscaled, scale)
  }

  toBigInt(): bigint {
    return this.withScale(0, 'DOWN').unscaled
  }

  toDouble(): number {
    return Number(`${this.unscaled}e${-this.scale}`)
  }

  toPlainString(): string {
    if (this.scale <= 0) return this.toBigInt().toString()
    const digits = this.digits.padStart(this.scale + 1, '0')
    return `${this.unscaled < 0n ? '-' : ''}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`
  }

  /** @param exponentStep 3 for engineering notation */
  toString(exponentStep = 1): string {
    if (this.scale >= 0 && this.exponent >= -6) return this.toPlainString()
    const exponent = Math.floor(this.exponent / exponentStep) * exponentStep
    const mantissa = this.shiftPoint(-exponent).toPlainString()
    return exponent === 0 ? mantissa : `${mantissa}E${exponent > 0 ? '+' : ''}${exponent}`
  }

  private checkDivisor(divisor: BigDecimal): void {
    if (divisor.unscaled !== 0n) return
    raise(ArithmeticException, this.unscaled === 0n ? 'Division undefined' : 'Division by zero')
  }
}

function whyMalformed(text: string): string | null {
  if (text === '') return null
  const [mantissa] = text.replace(/^[+-]/, '').split(/[eE]/)
  const [stray] = /[^\d.]|(?<=\..*)\./.exec(mantissa) ?? []
  if (stray === '.') return 'Character array contains more than one decimal point.'
  if (stray === undefined) return /\d/.test(mantissa) ? 'Not a digit.' : 'No digits found.'
  return `Character ${stray} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`
}
