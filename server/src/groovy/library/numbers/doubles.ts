/** Double and Float. */
import { DoubleClass, FloatClass, Primitive } from '../../runtime/core-classes'
import { constructor, declare, method, staticMethod, staticProperty, type Declaration } from '../../runtime/declare'
import { hashOf } from '../../runtime/equality'
import type { Floating } from '../../runtime/floating'
import { compareNumbers, double, float, toInt, toLong } from '../../runtime/number'
import { parseFloating } from './parsing'

function bitsOfDouble({ value }: Floating): bigint {
  return new BigInt64Array(Float64Array.of(value).buffer)[0]
}

function bitsOfFloat({ value }: Floating): number {
  return new Int32Array(Float32Array.of(value).buffer)[0]
}

/** Java's `Math.round`: a Long for a Double and an Integer for a Float. */
export function roundToInteger(number: Floating): number | bigint {
  const rounded = double(Math.round(number.value))
  return number.isFloat ? toInt(rounded) : toLong(rounded)
}

function members(name: 'Double' | 'Float', make: (value: number) => Floating): Declaration[] {
  const type = name === 'Double' ? 'double' : 'float'
  const parse = (text: string): Floating => make(parseFloating(text))
  const isInfinite = ({ value }: Floating): boolean => Math.abs(value) === Infinity
  const isNaN = ({ value }: Floating): boolean => Number.isNaN(value)
  const constant = (constantName: string, documentation: string, value: number): Declaration =>
    staticProperty(`${type} ${constantName}`, documentation, () => make(value))
  const binary = (methodName: string, documentation: string, code: (a: number, b: number) => number): Declaration =>
    staticMethod(`${type} ${methodName}(${type} a, ${type} b)`, documentation, (a: Floating, b: Floating) =>
      make(code(a.value, b.value)),
    )
  return [
    constant('MAX_VALUE', `The largest ${name}.`, name === 'Double' ? Number.MAX_VALUE : 3.4028234663852886e38),
    constant('MIN_VALUE', `The smallest ${name} above zero.`, name === 'Double' ? Number.MIN_VALUE : 2 ** -149),
    constant('POSITIVE_INFINITY', 'More than any number.', Infinity),
    constant('NEGATIVE_INFINITY', 'Less than any number.', -Infinity),
    constant('NaN', 'Not a number, as 0d / 0.', NaN),
    staticProperty('Class TYPE', 'The primitive class.', () => Primitive[type]),
    constructor(`${name}(${type} value)`, 'The number itself.', (value: Floating) => value),
    constructor(`${name}(String text)`, 'Reads the number.', parse),
    staticMethod(`${type} parse${name}(String text)`, 'Reads the number.', parse),
    staticMethod(`${name} valueOf(String text)`, 'Reads the number.', parse),
    staticMethod(`${name} valueOf(${type} value)`, 'The number itself.', (value: Floating) => value),
    staticMethod(`String toString(${type} value)`, 'The number as text.', (value: Floating) => value.toString()),
    staticMethod(`int compare(${type} a, ${type} b)`, 'Negative, zero or positive, as `a <=> b`.', compareNumbers),
    staticMethod(`boolean isNaN(${type} value)`, 'Whether it is not a number.', isNaN),
    staticMethod(`boolean isInfinite(${type} value)`, 'Whether it is infinite.', isInfinite),
    staticMethod(`boolean isFinite(${type} value)`, 'Whether it is neither infinite nor NaN.', ({ value }: Floating) =>
      Number.isFinite(value),
    ),
    binary('max', 'The larger of the two.', Math.max),
    binary('min', 'The smaller of the two.', Math.min),
    binary('sum', 'The sum of the two.', (a, b) => a + b),
    method('boolean isNaN()', 'Whether it is not a number.', isNaN),
    method('boolean isInfinite()', 'Whether it is infinite.', isInfinite),
    method(`${name === 'Double' ? 'long' : 'int'} round()`, 'The nearest integer. Halves go up.', roundToInteger),
    method(`${type} round(int places)`, 'Rounded to so many decimals.', ({ value }: Floating, places: number) =>
      make(Math.floor(value * tenTo(places) + 0.5) / tenTo(places)),
    ),
    method(`${type} trunc(int places = 0)`, 'Cut off after so many decimals.', ({ value }: Floating, places = 0) =>
      make(Math.trunc(value * tenTo(places)) / tenTo(places)),
    ),
  ]
}

function tenTo(exponent: number): number {
  return Number(`1e${exponent}`)
}

declare(DoubleClass, () => [
  ...members('Double', double),
  method('int hashCode()', 'The hash code.', (self: Floating) => hashOf(bitsOfDouble(self))),
  staticMethod('long doubleToLongBits(double value)', 'The 64 bits of the number.', bitsOfDouble),
  staticMethod('double longBitsToDouble(long bits)', 'The number that has these bits.', (bits: bigint) =>
    double(new Float64Array(BigInt64Array.of(bits).buffer)[0]),
  ),
])

declare(FloatClass, () => [
  ...members('Float', float),
  method('int hashCode()', 'The hash code.', bitsOfFloat),
  staticMethod('int floatToIntBits(float value)', 'The 32 bits of the number.', bitsOfFloat),
])
