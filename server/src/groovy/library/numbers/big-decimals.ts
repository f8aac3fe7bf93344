import { BigDecimal } from '../../runtime/big-decimal'
import { BigInteger, hashOfMagnitude, integerSquareRoot } from '../../runtime/big-integer'
import { BigDecimalClass, javaArray, StringClass } from '../../runtime/core-classes'
import { constructor, declare, method, staticMethod, staticProperty, type Declaration } from '../../runtime/declare'
import type { EnumConstant } from '../../runtime/enums'
import { ArithmeticException, raise } from '../../runtime/exceptions'
import { Floating } from '../../runtime/floating'
import { decimal, toDecimal, type GroovyNumber } from '../../runtime/number'
import { ROUNDINGS } from '../../runtime/rounding'
import { roundingOf, type MathContext } from './math-context'

type Mode = EnumConstant | number

function rounded(number: BigDecimal, context: MathContext | undefined): BigDecimal {
  return context ? number.withPrecision(context.precision, context.rounding) : number
}

function divide(self: BigDecimal, divisor: BigDecimal, context?: MathContext): BigDecimal {
  if (context?.precision) return self.divideToPrecision(divisor, context.precision, context.rounding)
  const message = 'Non-terminating decimal expansion; no exact representable decimal result.'
  return self.divideExactly(divisor) ?? raise(ArithmeticException, message)
}

function squareRoot(self: BigDecimal, context: MathContext): BigDecimal {
  if (self.sign < 0) raise(ArithmeticException, 'Attempted square root of negative BigDecimal')
  const scale = Math.ceil(self.scale / 2) + context.precision + 2
  const square = self.withScale(scale * 2).unscaled
  const root = integerSquareRoot(square)
  const isExact = root * root === square
  if (!isExact && context.precision === 0) raise(ArithmeticException, 'Computed square root not exact.')
  // A last digit of 1 stands for the rest, so that it cannot look like a tie.
  const result = new BigDecimal(root * 10n + (isExact ? 0n : 1n), scale + 1)
  return rounded(result, context).withoutTrailingZeros(Math.trunc(self.scale / 2))
}

function movePoint(self: BigDecimal, places: number): BigDecimal {
  const moved = self.shiftPoint(places)
  return moved.scale < 0 && places !== 0 ? moved.withScale(0) : moved
}

function exactInteger(self: BigDecimal, bits: number): bigint {
  const value = self.withScale(0).unscaled
  return BigInt.asIntN(bits, value) === value ? value : raise(ArithmeticException, 'Overflow')
}

function isAtLeast(left: BigDecimal | string, right: BigDecimal | string): boolean {
  const [first, second] = [left, right].map((operand) => (typeof operand === 'string' ? decimal(operand) : operand))
  return first.compare(second) >= 0
}

function operation(name: string, text: string, code: (self: BigDecimal, other: BigDecimal) => BigDecimal): Declaration {
  return method(
    `BigDecimal ${name}(BigDecimal other, MathContext context = UNLIMITED)`,
    text,
    (self: BigDecimal, other: BigDecimal, context?: MathContext) => rounded(code(self, other), context),
  )
}

function roundingMethods(modeType: string): Declaration[] {
  return [
    method(
      `BigDecimal setScale(int scale, ${modeType} mode)`,
      'The number rounded to so many decimals.',
      (self: BigDecimal, scale: number, mode: Mode) => self.withScale(scale, roundingOf(mode)),
    ),
    method(
      `BigDecimal divide(BigDecimal divisor, int scale = this.scale, ${modeType} mode)`,
      'The quotient, rounded to so many decimals.',
      (self: BigDecimal, divisor: BigDecimal, scale: number | undefined, mode: Mode) =>
        self.divideToScale(divisor, scale ?? self.scale, roundingOf(mode)),
    ),
  ]
}

declare(BigDecimalClass, () => [
  ...Object.entries({ ZERO: 0n, ONE: 1n, TEN: 10n }).map(([name, value]) =>
    staticProperty(`BigDecimal ${name}`, `The number ${value}.`, () => new BigDecimal(value)),
  ),
  ...ROUNDINGS.map((name, index) => staticProperty(`int ROUND_${name}`, `As RoundingMode.${name}.`, () => index)),
  constructor(
    'BigDecimal(String text, MathContext context = UNLIMITED)',
    'Reads the number.',
    (text: string, context?: MathContext) => rounded(decimal(text), context),
  ),
  constructor(
    'BigDecimal(Number value, MathContext context = UNLIMITED)',
    'The number. A fraction is taken as a double, with all its binary digits.',
    (value: GroovyNumber, context?: MathContext) => {
      if (value instanceof BigDecimal) return rounded(BigDecimal.exactly(value.toDouble()), context)
      return rounded(value instanceof Floating ? BigDecimal.exactly(value.value) : toDecimal(value), context)
    },
  ),
  constructor(
    'BigDecimal(BigInteger unscaled, int scale)',
    'The digits with so many of them after the point.',
    (unscaled: BigInteger, scale: number) => new BigDecimal(unscaled.value, scale),
  ),
  staticMethod('BigDecimal valueOf(double value)', 'The number with the digits that it prints.', toDecimal),
  staticMethod(
    'BigDecimal valueOf(long unscaled, int scale = 0)',
    'The digits with so many of them after the point.',
    (unscaled: bigint, scale?: number) => new BigDecimal(unscaled, scale),
  ),
  operation('add', 'The sum.', (self, other) => self.add(other)),
  operation('subtract', 'The difference.', (self, other) => self.subtract(other)),
  operation('remainder', 'What is left after dividing.', (self, other) => self.remainder(other)),
  method(
    'BigDecimal[] divideAndRemainder(BigDecimal other)',
    'The whole part of the quotient, and what is left.',
    (self: BigDecimal, other: BigDecimal) =>
      javaArray(BigDecimalClass, [self.divideToInteger(other), self.remainder(other)]),
  ),
  operation('divideToIntegralValue', 'The whole part of the quotient.', (self, other) => self.divideToInteger(other)),
  method(
    'BigDecimal multiply(BigDecimal other, MathContext context)',
    'The product, rounded.',
    (self: BigDecimal, other: BigDecimal, context: MathContext) => rounded(self.multiply(other), context),
  ),
  method('BigDecimal divide(BigDecimal divisor, MathContext context = UNLIMITED)', 'The quotient.', divide),
  ...roundingMethods('RoundingMode'),
  ...roundingMethods('int'),
  method('BigDecimal setScale(int scale)', 'The same value with so many decimals.', (self: BigDecimal, scale: number) =>
    self.withScale(scale),
  ),
  method(
    'BigDecimal pow(int exponent, MathContext context = UNLIMITED)',
    'The power.',
    (self: BigDecimal, exponent: number, context?: MathContext) =>
      exponent < 0 && context?.precision
        ? divide(new BigDecimal(1n), self.power(-exponent), context)
        : rounded(self.power(exponent), context),
  ),
  method('BigDecimal sqrt(MathContext context)', 'The square root.', squareRoot),
  ...['BigDecimal', 'String'].map((type) =>
    method(`boolean isAtLeast(${type} other)`, 'Whether it is no smaller.', isAtLeast),
  ),
  method('BigDecimal negate()', 'The number with the other sign.', (self: BigDecimal) => self.negate()),
  method('BigDecimal min(BigDecimal other)', 'The smaller of the two.', (self: BigDecimal, other: BigDecimal) =>
    self.compare(other) <= 0 ? self : other,
  ),
  method('BigDecimal max(BigDecimal other)', 'The larger of the two.', (self: BigDecimal, other: BigDecimal) =>
    self.compare(other) >= 0 ? self : other,
  ),
  method('BigDecimal round(MathContext context)', 'Rounded to so many significant digits.', rounded),
  method('BigDecimal round(int places = 0)', 'Rounded to so many decimals.', (self: BigDecimal, places = 0) =>
    self.withScale(places, 'HALF_UP'),
  ),
  method('BigDecimal trunc(int places = 0)', 'Cut off after so many decimals.', (self: BigDecimal, places = 0) =>
    self.withScale(places, 'DOWN'),
  ),
  method('BigDecimal stripTrailingZeros()', 'The same value without zeros at its end.', (self: BigDecimal) =>
    self.withoutTrailingZeros(),
  ),
  method('BigDecimal movePointRight(int places)', 'Multiplied by a power of ten.', movePoint),
  method('BigDecimal movePointLeft(int places)', 'Divided by a power of ten.', (self: BigDecimal, places: number) =>
    movePoint(self, -places),
  ),
  method(
    'BigDecimal scaleByPowerOfTen(int exponent)',
    'Multiplied by a power of ten, with the same digits.',
    (self: BigDecimal, exponent: number) => self.shiftPoint(exponent),
  ),
  method('BigDecimal ulp()', 'One unit of the last digit.', (self: BigDecimal) => new BigDecimal(1n, self.scale)),
  method('int scale()', 'The number of decimals.', (self: BigDecimal) => self.scale),
  method('int precision()', 'The number of significant digits.', (self: BigDecimal) => self.precision),
  method('int signum()', '-1, 0 or 1, by the sign.', (self: BigDecimal) => self.sign),
  method('BigInteger unscaledValue()', 'The digits alone.', (self: BigDecimal) => new BigInteger(self.unscaled)),
  method('int intValueExact()', 'The number as an int, if nothing is lost.', (self: BigDecimal) =>
    Number(exactInteger(self, 32)),
  ),
  method('long longValueExact()', 'The number as a long, if nothing is lost.', (self: BigDecimal) =>
    exactInteger(self, 64),
  ),
  method(
    'BigInteger toBigIntegerExact()',
    'The number as a BigInteger, if nothing is lost.',
    (self: BigDecimal) => new BigInteger(self.withScale(0).unscaled),
  ),
  method('String toPlainString()', 'The number without an exponent.', (self: BigDecimal) => self.toPlainString()),
  method('String toEngineeringString()', 'With any exponent a multiple of 3.', (self: BigDecimal) => self.toString(3)),
  method('int hashCode()', 'The hash code.', ({ unscaled, scale }: BigDecimal) => {
    return (Math.imul(hashOfMagnitude(unscaled), 31) + scale) | 0
  }),
])

declare(StringClass, () => [
  method('boolean isAtLeast(String other)', 'Whether it is no smaller as a number.', isAtLeast),
])
