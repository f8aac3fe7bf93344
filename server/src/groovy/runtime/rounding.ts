import { ArithmeticException, raise } from './exceptions'

/** In the order of `java.math.RoundingMode`. */
export const ROUNDINGS = ['UP', 'DOWN', 'CEILING', 'FLOOR', 'HALF_UP', 'HALF_DOWN', 'HALF_EVEN', 'UNNECESSARY'] as const

export type Rounding = (typeof ROUNDINGS)[number]

export function magnitudeOf(value: bigint): bigint {
  return value < 0n ? -value : value
}

export function signOf(value: bigint): number {
  return value < 0n ? -1 : value > 0n ? 1 : 0
}

export function roundedQuotient(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  const quotient = dividend / divisor
  const remainder = dividend % divisor
  if (remainder === 0n) return quotient
  const isNegative = dividend < 0n !== divisor < 0n
  const pastHalf = signOf(magnitudeOf(remainder) * 2n - magnitudeOf(divisor))
  if (!roundsAwayFromZero(rounding, isNegative, pastHalf, quotient % 2n !== 0n)) return quotient
  return isNegative ? quotient - 1n : quotient + 1n
}

function roundsAwayFromZero(rounding: Rounding, isNegative: boolean, pastHalf: number, isOdd: boolean): boolean {
  switch (rounding) {
    case 'UP':
      return true
    case 'DOWN':
      return false
    case 'CEILING':
      return !isNegative
    case 'FLOOR':
      return isNegative
    case 'HALF_UP':
      return pastHalf >= 0
    case 'HALF_DOWN':
      return pastHalf > 0
    case 'HALF_EVEN':
      return pastHalf > 0 || (pastHalf === 0 && isOdd)
    case 'UNNECESSARY':
      return raise(ArithmeticException, 'Rounding necessary')
  }
}
