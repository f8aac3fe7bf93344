import { absolute, nonZero, powerOfDoubles } from '../../runtime/arithmetic'
import { declare, staticMethod, staticProperty, type Declaration } from '../../runtime/declare'
import { ArithmeticException, raise } from '../../runtime/exceptions'
import type { Floating } from '../../runtime/floating'
import { currentHost } from '../../runtime/host'
import { double, float, toInt, type GroovyNumber } from '../../runtime/number'
import { defineAlias, defineClass } from '../../runtime/registry'
import { roundedQuotient } from '../../runtime/rounding'
import { roundToInteger } from './doubles'

const MathClass = defineClass('java.lang.Math', 'Rounding, powers, roots and other functions of numbers.')
defineAlias('java.lang.StrictMath', MathClass)

function roundHalfToEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value)
}

function ofDoubles(signature: string, documentation: string, code: (...values: number[]) => number): Declaration {
  return staticMethod(`double ${signature}`, documentation, (...numbers: Floating[]) =>
    double(code(...numbers.map(({ value }) => value))),
  )
}

function floatingFunctions(type: string, make: (value: number) => Floating): Declaration[] {
  const declareFor = (signature: string, documentation: string, code: (...values: number[]) => number): Declaration =>
    staticMethod(`${type} ${signature}`, documentation, (...numbers: Floating[]) =>
      make(code(...numbers.map(({ value }) => value))),
    )
  return [
    declareFor(`abs(${type} value)`, 'The number without its sign.', Math.abs),
    declareFor(`signum(${type} value)`, '-1.0, 0.0 or 1.0, by the sign.', Math.sign),
    declareFor(`max(${type} a, ${type} b)`, 'The larger of the two.', Math.max),
    declareFor(`min(${type} a, ${type} b)`, 'The smaller of the two.', Math.min),
  ]
}

function integerFunctions(type: 'int' | 'long'): Declaration[] {
  const declareFor = (name: string, documentation: string, code: (a: bigint, b: bigint) => bigint): Declaration =>
    staticMethod(`${type} ${name}(${type} a, ${type} b)`, documentation, (a: number | bigint, b: number | bigint) =>
      fitting(code(BigInt(a), BigInt(b)), type),
    )
  const floorQuotient = (a: bigint, b: bigint): bigint => roundedQuotient(a, nonZero(b), 'FLOOR')
  return [
    staticMethod(`${type} abs(${type} value)`, 'The number without its sign.', absolute),
    staticMethod(`${type} max(${type} a, ${type} b)`, 'The larger of the two.', (a: number, b: number) =>
      a > b ? a : b,
    ),
    staticMethod(`${type} min(${type} a, ${type} b)`, 'The smaller of the two.', (a: number, b: number) =>
      a < b ? a : b,
    ),
    declareFor('floorDiv', 'The quotient, rounded down.', floorQuotient),
    declareFor('floorMod', 'The remainder, with the sign of the divisor.', (a, b) => a - floorQuotient(a, b) * b),
    declareFor('addExact', 'The sum, which must not overflow.', (a, b) => a + b),
    declareFor('subtractExact', 'The difference, which must not overflow.', (a, b) => a - b),
    declareFor('multiplyExact', 'The product, which must not overflow.', (a, b) => a * b),
  ]
}

function fitting(value: bigint, type: 'int' | 'long'): GroovyNumber {
  if (type === 'long') return BigInt.asIntN(64, value) === value ? value : raise(ArithmeticException, 'long overflow')
  return BigInt.asIntN(32, value) === value ? Number(value) : raise(ArithmeticException, 'integer overflow')
}

declare(MathClass, () => [
  staticProperty('double PI', 'The circumference of a circle over its diameter.', () => double(Math.PI)),
  staticProperty('double E', 'The base of natural logarithms.', () => double(Math.E)),
  ...integerFunctions('int'),
  ...integerFunctions('long'),
  ...floatingFunctions('double', double),
  ...floatingFunctions('float', float),
  staticMethod('long round(double value)', 'The nearest integer. Halves go up.', roundToInteger),
  staticMethod('int round(float value)', 'The nearest integer. Halves go up.', roundToInteger),
  staticMethod('int round(long value)', 'The integer as an int.', (value: bigint) => toInt(float(Number(value)))),
  staticMethod('int toIntExact(long value)', 'The number as an int, if it fits.', (value: bigint) =>
    fitting(value, 'int'),
  ),
  ofDoubles('ceil(double value)', 'Rounded up to a whole number.', Math.ceil),
  ofDoubles('floor(double value)', 'Rounded down to a whole number.', Math.floor),
  ofDoubles('rint(double value)', 'The nearest whole number. Halves go to the even one.', roundHalfToEven),
  ofDoubles('pow(double base, double exponent)', 'The power.', powerOfDoubles),
  ofDoubles('sqrt(double value)', 'The square root.', Math.sqrt),
  ofDoubles('cbrt(double value)', 'The cube root.', Math.cbrt),
  ofDoubles('hypot(double x, double y)', 'The distance of a point from the origin.', Math.hypot),
  ofDoubles('exp(double exponent)', 'The power of e.', Math.exp),
  ofDoubles('expm1(double exponent)', 'The power of e, less one.', Math.expm1),
  ofDoubles('log(double value)', 'The natural logarithm.', Math.log),
  ofDoubles('log10(double value)', 'The logarithm to base ten.', Math.log10),
  ofDoubles('log1p(double value)', 'The natural logarithm of one more than the value.', Math.log1p),
  ofDoubles('sin(double radians)', 'The sine.', Math.sin),
  ofDoubles('cos(double radians)', 'The cosine.', Math.cos),
  ofDoubles('tan(double radians)', 'The tangent.', Math.tan),
  ofDoubles('asin(double value)', 'The angle that has this sine.', Math.asin),
  ofDoubles('acos(double value)', 'The angle that has this cosine.', Math.acos),
  ofDoubles('atan(double value)', 'The angle that has this tangent.', Math.atan),
  ofDoubles('atan2(double y, double x)', 'The angle at which a point lies.', Math.atan2),
  ofDoubles('sinh(double value)', 'The hyperbolic sine.', Math.sinh),
  ofDoubles('cosh(double value)', 'The hyperbolic cosine.', Math.cosh),
  ofDoubles('tanh(double value)', 'The hyperbolic tangent.', Math.tanh),
  ofDoubles('toRadians(double degrees)', 'The angle in radians.', (degrees) => degrees * (Math.PI / 180)),
  ofDoubles('toDegrees(double radians)', 'The angle in degrees.', (radians) => radians * (180 / Math.PI)),
  ofDoubles('copySign(double value, double sign)', 'The first number with the sign of the second.', (value, sign) =>
    sign < 0 || Object.is(sign, -0) ? -Math.abs(value) : Math.abs(value),
  ),
  staticMethod('double random()', 'A random number from 0 to just under 1.', () => {
    currentHost().noteUnrepeatable()
    return double(Math.random())
  }),
])
