import { DoubleClass, FloatClass } from './core-classes'
import type { GroovyClass } from './groovy-class'
import type { GroovyObject } from './value'

const MAX_FLOAT_DIGITS = 9

/** A Double or a Float. */
export class Floating implements GroovyObject {
  constructor(
    readonly value: number,
    readonly groovyClass: GroovyClass = DoubleClass,
  ) {}

  get isFloat(): boolean {
    return this.groovyClass === FloatClass
  }

  /** Java's form: `1.0`, `1.0E7`, `1.0E-4`. */
  toString(): string {
    const { value } = this
    if (!Number.isFinite(value)) return String(value)
    if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0'
    const shortest = this.isFloat ? shortestFormOfFloat(value) : value
    const withPoint = (digits: string): string => (digits.includes('.') ? digits : `${digits}.0`)
    if (Math.abs(shortest) >= 1e-3 && Math.abs(shortest) < 1e7) return withPoint(String(shortest))
    const [mantissa, exponent] = shortest.toExponential().split('e')
    // Java writes two digits at least, and the second is not 0 for the very smallest numbers.
    const digits = mantissa.includes('.') || Number(exponent) > -324 ? mantissa : value.toExponential(1).split('e')[0]
    return `${withPoint(digits)}E${Number(exponent)}`
  }
}

function shortestFormOfFloat(value: number): number {
  for (let digits = 2; digits < MAX_FLOAT_DIGITS; digits++) {
    const candidate = Number(value.toPrecision(digits))
    if (Math.fround(candidate) === value) return candidate
  }
  return Number(value.toPrecision(MAX_FLOAT_DIGITS))
}

/** `Double.compare`, in which -0.0 is below 0.0 and NaN above all else. */
export function compareDoubles(left: number, right: number): number {
  if (left < right) return -1
  if (left > right) return 1
  if (Object.is(left, right)) return 0
  return Number.isNaN(left) || (Object.is(right, -0) && left === 0) ? 1 : -1
}
