import { constructor, declare, method, property, staticProperty } from '../../runtime/declare'
import { constantsOf, defineEnum, type EnumConstant } from '../../runtime/enums'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import { defineClass } from '../../runtime/registry'
import { ROUNDINGS, type Rounding } from '../../runtime/rounding'
import type { GroovyObject, Value } from '../../runtime/value'

const RoundingModeClass = defineEnum('java.math.RoundingMode', 'Which way a number is rounded.', ROUNDINGS)
const MathContextClass = defineClass('java.math.MathContext', 'A number of digits and a way to round to it.')

/** From a RoundingMode, or from one of the older constants such as `BigDecimal.ROUND_UP`. */
export function roundingOf(mode: EnumConstant | number): Rounding {
  return (
    ROUNDINGS[typeof mode === 'number' ? mode : mode.ordinal] ??
    raise(IllegalArgumentException, 'Invalid rounding mode')
  )
}

export function roundingModeOf(rounding: Rounding): EnumConstant {
  return constantsOf(RoundingModeClass)[ROUNDINGS.indexOf(rounding)]
}

export class MathContext implements GroovyObject {
  readonly groovyClass = MathContextClass

  constructor(
    readonly precision: number,
    readonly rounding: Rounding,
  ) {
    if (precision < 0) raise(IllegalArgumentException, 'Digits < 0')
  }

  toString(): string {
    return `precision=${this.precision} roundingMode=${this.rounding}`
  }
}

declare(MathContextClass, () => [
  constructor(
    'MathContext(int precision, RoundingMode mode = HALF_UP)',
    'So many significant digits, or any number of them for 0.',
    (precision: number, mode?: EnumConstant) => new MathContext(precision, mode ? roundingOf(mode) : 'HALF_UP'),
  ),
  staticProperty('MathContext UNLIMITED', 'No rounding.', () => new MathContext(0, 'HALF_UP')),
  ...Object.entries({ DECIMAL32: 7, DECIMAL64: 16, DECIMAL128: 34 }).map(([name, precision]) =>
    staticProperty(`MathContext ${name}`, `${precision} digits.`, () => new MathContext(precision, 'HALF_EVEN')),
  ),
  property('int precision', 'The number of significant digits.', (self: MathContext) => self.precision),
  property('RoundingMode roundingMode', 'The way to round.', (self: MathContext) => roundingModeOf(self.rounding)),
  method('String toString()', 'The precision and the mode.', (self: MathContext) => self.toString()),
  method(
    'boolean equals(Object other)',
    'Whether precision and mode are the same.',
    (self: MathContext, other: Value) => other instanceof MathContext && self.toString() === other.toString(),
  ),
  method('int hashCode()', 'The hash code.', (self: MathContext) => self.precision + ROUNDINGS.indexOf(self.rounding)),
])
