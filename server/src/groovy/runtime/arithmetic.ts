/** Groovy's operators on numbers. The wider class of the two operands decides how each is carried out. */
import { BigDecimal } from './big-decimal'
import { BigInteger } from './big-integer'
import { classOf } from './core-classes'
import { ArithmeticException, raise, UnsupportedOperationException } from './exceptions'
import { Floating } from './floating'
import { double, isIntegral, toBigInt, toDecimal, toDouble, toInt, toLong, type GroovyNumber } from './number'

export type Operator = (left: GroovyNumber, right: GroovyNumber) => GroovyNumber

interface Forms {
  int(left: number, right: number): number
  long(left: bigint, right: bigint): bigint
  /** Where a BigInteger is not treated as a Long without bounds. */
  bigInteger?(left: bigint, right: bigint): bigint
  decimal?(left: BigDecimal, right: BigDecimal): BigDecimal
  double?(left: number, right: number): number
}

function operator(name: string, forms: Forms): Operator {
  return (left, right) => {
    if (typeof left === 'number' && typeof right === 'number') return forms.int(left, right) | 0
    if (left instanceof Floating || right instanceof Floating) {
      return double(forms.double?.(toDouble(left), toDouble(right)) ?? raiseUnsupported(name, left))
    }
    if (left instanceof BigDecimal || right instanceof BigDecimal) {
      return forms.decimal?.(toDecimal(left), toDecimal(right)) ?? raiseUnsupported(name, left)
    }
    if (left instanceof BigInteger || right instanceof BigInteger) {
      return new BigInteger((forms.bigInteger ?? forms.long)(toBigInt(left), toBigInt(right)))
    }
    return BigInt.asIntN(64, forms.long(BigInt(left), BigInt(right)))
  }
}

function raiseUnsupported(name: string, number: GroovyNumber): never {
  const message = `Cannot use ${name}() on this number type: ${classOf(number).name} with value: ${number}`
  return raise(UnsupportedOperationException, message)
}

export function nonZero<T extends number | bigint>(divisor: T, message = '/ by zero'): T {
  return divisor || raise(ArithmeticException, message)
}

export function positiveModulo(dividend: bigint, modulus: bigint): bigint {
  if (modulus <= 0n) raise(ArithmeticException, 'BigInteger: modulus not positive')
  return ((dividend % modulus) + modulus) % modulus
}

export const add = operator('plus', {
  int: (left, right) => left + right,
  long: (left, right) => left + right,
  decimal: (left, right) => left.add(right),
  double: (left, right) => left + right,
})

export const subtract = operator('minus', {
  int: (left, right) => left - right,
  long: (left, right) => left - right,
  decimal: (left, right) => left.subtract(right),
  double: (left, right) => left - right,
})

export const multiply = operator('multiply', {
  int: Math.imul,
  long: (left, right) => left * right,
  decimal: (left, right) => left.multiply(right),
  double: (left, right) => left * right,
})

export const modulo = operator('mod', {
  int: (left, right) => left % nonZero(right),
  long: (left, right) => left % nonZero(right),
  bigInteger: positiveModulo,
  decimal: (left, right) => left.remainder(right),
  double: (left, right) => left % right,
})

export const divideIntegers = operator('intdiv', {
  int: (left, right) => left / nonZero(right),
  long: (left, right) => left / nonZero(right),
  bigInteger: (left, right) => left / nonZero(right, 'BigInteger divide by zero'),
})

export const and = operator('and', { int: (left, right) => left & right, long: (left, right) => left & right })
export const or = operator('or', { int: (left, right) => left | right, long: (left, right) => left | right })
export const xor = operator('xor', { int: (left, right) => left ^ right, long: (left, right) => left ^ right })

const DIVISION_EXTRA_PRECISION = 10
const DIVISION_LEAST_SCALE = 10

export function divide(left: GroovyNumber, right: GroovyNumber): GroovyNumber {
  if (left instanceof Floating || right instanceof Floating) return double(toDouble(left) / toDouble(right))
  const [dividend, divisor] = [toDecimal(left), toDecimal(right)]
  const exact = dividend.divideExactly(divisor)
  if (exact) return exact
  const precision = Math.max(dividend.precision, divisor.precision) + DIVISION_EXTRA_PRECISION
  const quotient = dividend.divideToPrecision(divisor, precision, 'HALF_UP')
  const scale = Math.max(dividend.scale, divisor.scale, DIVISION_LEAST_SCALE)
  return quotient.scale > scale ? quotient.withScale(scale, 'HALF_UP') : quotient
}

/** Exact for a whole exponent from zero up, and otherwise the narrowest class that holds the double result. */
export function power(base: GroovyNumber, exponent: GroovyNumber): GroovyNumber {
  const isExact = typeof exponent === 'number' || (exponent instanceof BigInteger && base instanceof BigInteger)
  if (isExact && toInt(exponent) >= 0 && !(base instanceof Floating)) return exactPower(base, toInt(exponent))
  const result = double(powerOfDoubles(toDouble(base), toDouble(exponent)))
  if (toInt(result) === result.value) return toInt(result)
  return Number(toLong(result)) === result.value ? toLong(result) : result
}

function exactPower(base: Exclude<GroovyNumber, Floating>, exponent: number): GroovyNumber {
  if (base instanceof BigDecimal) return base.power(exponent)
  const result = toBigInt(base) ** BigInt(exponent)
  if (typeof base === 'number' && BigInt.asIntN(32, result) === result) return Number(result)
  return typeof base === 'bigint' && BigInt.asIntN(64, result) === result ? result : new BigInteger(result)
}

const MAX_EXACT_EXPONENT = 400
const DIGITS_TO_DECIDE_A_DOUBLE = 40

/** JavaScript's own power is off in the last digit for as plain a case as 10 ** -5, where Java's is not. */
export function powerOfDoubles(base: number, exponent: number): number {
  const estimate = base ** exponent
  const isWhole = Number.isInteger(exponent) && Math.abs(exponent) <= MAX_EXACT_EXPONENT
  if (!isWhole || !Number.isFinite(base) || base === 0 || Math.abs(exponent) <= 2) return estimate
  const exact = BigDecimal.exactly(base).power(Math.abs(exponent))
  if (exponent > 0) return exact.toDouble()
  return new BigDecimal(1n).divideToScale(exact, exact.exponent + DIGITS_TO_DECIDE_A_DOUBLE, 'HALF_EVEN').toDouble()
}

export function negate(number: GroovyNumber): GroovyNumber {
  if (number instanceof Floating) return new Floating(-number.value, number.groovyClass)
  return number instanceof BigDecimal ? number.negate() : subtract(0, number)
}

export function absolute(number: GroovyNumber): GroovyNumber {
  if (number instanceof Floating) return new Floating(Math.abs(number.value), number.groovyClass)
  return toDecimal(number).sign < 0 ? negate(number) : number
}

export function invertBits(number: GroovyNumber): GroovyNumber {
  return isIntegral(number) ? xor(number, -1) : raiseUnsupported('bitwiseNegate', number)
}

/** The class of the left operand alone decides. */
function shift(name: string, forms: Forms): Operator {
  return (number, distance) => {
    if (!isIntegral(distance)) {
      const given = `${distance} (${classOf(distance).name})`
      raise(UnsupportedOperationException, `Shift distance must be an integral type, but ${given} was supplied`)
    }
    const bits = toInt(distance)
    if (typeof number === 'number') return forms.int(number, bits) | 0
    if (typeof number === 'bigint') return BigInt.asIntN(64, forms.long(number, BigInt(bits & 63)))
    if (!(number instanceof BigInteger) || !forms.bigInteger) return raiseUnsupported(name, number)
    return new BigInteger(forms.bigInteger(number.value, BigInt(bits)))
  }
}

export const shiftLeft = shift('leftShift', {
  int: (value, bits) => value << bits,
  long: (value, bits) => value << bits,
  bigInteger: (value, bits) => value << bits,
})

export const shiftRight = shift('rightShift', {
  int: (value, bits) => value >> bits,
  long: (value, bits) => value >> bits,
  bigInteger: (value, bits) => value >> bits,
})

export const shiftRightUnsigned = shift('rightShiftUnsigned', {
  int: (value, bits) => value >>> bits,
  long: (value, bits) => BigInt.asUintN(64, value) >> bits,
})
