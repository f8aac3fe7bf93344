/** The numeric conversions of `java.util.Formatter`. */
import { BigDecimal } from '../../runtime/big-decimal'
import { BigInteger } from '../../runtime/big-integer'
import { Floating } from '../../runtime/floating'
import { compareNumbers, double, isIntegral, isNumber, toBigInt, toDecimal } from '../../runtime/number'
import { magnitudeOf } from '../../runtime/rounding'
import type { Value } from '../../runtime/value'
import { allowOnly, raiseWrongValue, type Specifier } from './format-specifier'
import type { Locale } from './locale'
import { grouped, numberSymbolsOf } from './number-symbols'

const DEFAULT_PRECISION = 6

function signed(digits: string, isNegative: boolean, { flags, width = 0 }: Specifier, radixMark = ''): string {
  const positiveMark = ['+', ' '].find((mark) => flags.includes(mark)) ?? ''
  const negativeMarks = flags.includes('(') ? ['(', ')'] : ['-', '']
  const [sign, closing] = isNegative ? negativeMarks : [positiveMark, '']
  const room = flags.includes('0') ? width - sign.length - radixMark.length - closing.length : 0
  return sign + radixMark + digits.padStart(room, '0') + closing
}

function localized(digits: string, { flags }: Specifier, locale: Locale): string {
  const { decimalSeparator, groupingSeparator } = numberSymbolsOf(locale)
  const [whole, fraction] = digits.split('.')
  const start = flags.includes(',') && !whole.includes('e') ? grouped(whole, groupingSeparator) : whole
  return fraction === undefined ? start : start + decimalSeparator + fraction
}

export function formatInteger(value: Value, specifier: Specifier, locale: Locale): string {
  const { conversion, flags } = specifier
  if (!isNumber(value) || !isIntegral(value)) return raiseWrongValue(conversion, value)
  let integer = toBigInt(value)
  if (conversion === 'd') {
    return signed(localized(`${magnitudeOf(integer)}`, specifier, locale), integer < 0n, specifier)
  }
  if (!(value instanceof BigInteger)) {
    allowOnly(specifier, '-#0<')
    integer = BigInt.asUintN(bitsOf(value, specifier), integer)
  }
  const [radix, mark] = conversion === 'x' ? [16, '0x'] : [8, '0']
  return signed(magnitudeOf(integer).toString(radix), integer < 0n, specifier, flags.includes('#') ? mark : '')
}

/** A byte is held as an Integer, and `%02x` is how bytes are written, so that is taken to mean one. */
function bitsOf(value: number | bigint, { width }: Specifier): number {
  if (typeof value === 'bigint') return 64
  return width === 2 && value < 0 && value >= -128 ? 8 : 32
}

export function formatFraction(value: Value, specifier: Specifier, locale: Locale): string {
  const isAccepted = value instanceof Floating || (value instanceof BigDecimal && specifier.conversion !== 'a')
  if (!isAccepted) return raiseWrongValue(specifier.conversion, value)
  const number = value instanceof Floating ? double(value.value) : value
  const isNegative = compareNumbers(number, 0) < 0
  if (number instanceof Floating) {
    if (Number.isNaN(number.value)) return 'NaN'
    if (!Number.isFinite(number.value)) return signed('Infinity', isNegative, { ...specifier, width: 0 })
    if (specifier.conversion === 'a') return signed(hexadecimal(number.value), isNegative, specifier, '0x')
  }
  return signed(localized(digitsOf(toDecimal(number).abs(), specifier), specifier, locale), isNegative, specifier)
}

function digitsOf(number: BigDecimal, { conversion, flags, precision = DEFAULT_PRECISION }: Specifier): string {
  const point = flags.includes('#') && precision === 0 ? '.' : ''
  if (conversion === 'f') return number.withScale(precision, 'HALF_UP').toPlainString() + point
  const significant = conversion === 'e' ? precision + 1 : Math.max(precision, 1)
  const rounded = number.withPrecision(significant, 'HALF_UP')
  const exponent = rounded.sign === 0 ? 0 : rounded.exponent
  if (conversion === 'g' && exponent >= -4 && exponent < significant) {
    return rounded.withScale(significant - exponent - 1).toPlainString()
  }
  const mantissa = rounded.shiftPoint(-exponent).withScale(significant - 1)
  return `${mantissa.toPlainString()}${point}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`
}

function hexadecimal(value: number): string {
  if (value === 0) return '0.0p0'
  const [bits] = new BigUint64Array(Float64Array.of(Math.abs(value)).buffer)
  const exponent = Number(bits >> 52n)
  const fraction = BigInt.asUintN(52, bits).toString(16).padStart(13, '0').replace(/0+$/, '')
  return `${exponent === 0 ? 0 : 1}.${fraction || '0'}p${Math.max(exponent, 1) - 1023}`
}
