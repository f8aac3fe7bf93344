/** What every number can do. */
import * as arithmetic from '../../runtime/arithmetic'
import { BigDecimal } from '../../runtime/big-decimal'
import { Char } from '../../runtime/char'
import type { Closure } from '../../runtime/closure'
import { coerceTo } from '../../runtime/conversion'
import {
  BigDecimalClass,
  BigIntegerClass,
  CharacterClass,
  DoubleClass,
  FloatClass,
  IntegerClass,
  LongClass,
  NumberClass,
  Primitive,
} from '../../runtime/core-classes'
import { declare, method, type Declaration } from '../../runtime/declare'
import { GroovyRuntimeException, raise } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import { compareNumbers, convertNumber, isNumber, toDouble, toInt, type GroovyNumber } from '../../runtime/number'
import type { Value } from '../../runtime/value'

type Operation = readonly [name: string, documentation: string, operator: arithmetic.Operator]

const ARITHMETIC: readonly Operation[] = [
  ['plus', 'The sum: `a + b`.', arithmetic.add],
  ['minus', 'The difference: `a - b`.', arithmetic.subtract],
  ['multiply', 'The product: `a * b`.', arithmetic.multiply],
  ['div', 'The quotient, with its fraction: `a / b`.', arithmetic.divide],
  ['intdiv', 'The quotient of two integers, without its fraction.', arithmetic.divideIntegers],
]

const OTHER_OPERATIONS: readonly Operation[] = [
  ['mod', 'The remainder: `a % b`.', arithmetic.modulo],
  ['and', 'The bits that are set in both: `a & b`.', arithmetic.and],
  ['or', 'The bits that are set in either: `a | b`.', arithmetic.or],
  ['xor', 'The bits that are set in just one: `a ^ b`.', arithmetic.xor],
  ['leftShift', 'The bits moved to the left: `a << b`.', arithmetic.shiftLeft],
  ['rightShift', 'The bits moved to the right, with the sign kept: `a >> b`.', arithmetic.shiftRight],
  ['rightShiftUnsigned', 'The bits moved to the right, with zeros in front: `a >>> b`.', arithmetic.shiftRightUnsigned],
]

function operators(operandType: string, resultTypeOf: (name: string) => string): Declaration[] {
  return [...ARITHMETIC, ...OTHER_OPERATIONS].map(([name, documentation, operator]) =>
    method(`${resultTypeOf(name)} ${name}(${operandType} other)`, documentation, operator),
  )
}

/** A character takes part in arithmetic by its code. */
function operatorsWithCharacter(operandType: string): Declaration[] {
  const numeric = (operand: Char | GroovyNumber): GroovyNumber => (operand instanceof Char ? operand.code : operand)
  const all: Operation[] = [...ARITHMETIC, ['compareTo', 'Negative, zero or positive: `a <=> b`.', compareNumbers]]
  return all.map(([name, documentation, operator]) =>
    method(`Number ${name}(${operandType} other)`, documentation, (self: Char | GroovyNumber, other: Char) =>
      operator(numeric(self), numeric(other)),
    ),
  )
}

function conversion(name: string, type: GroovyClass): Declaration {
  return method(`${type.simpleName} ${name}()`, `The number as a value of type ${type.simpleName}.`, (self: number) =>
    convertNumber(self, type.boxed ?? type),
  )
}

function countTo(from: GroovyNumber, to: GroovyNumber, direction: 1 | -1, action: Closure): void {
  if (compareNumbers(from, to) === direction) {
    const [name, relation] = direction > 0 ? ['upto', 'less'] : ['downto', 'greater']
    const message = `The argument (${to}) to ${name}() cannot be ${relation} than the value (${from}) it's called on.`
    raise(GroovyRuntimeException, message)
  }
  for (let current = from; ; current = arithmetic.add(current, direction)) {
    const order = compareNumbers(current, to)
    if (order !== direction) action.call(current)
    if (order !== -direction) return
  }
}

function step(from: GroovyNumber, to: GroovyNumber, stride: GroovyNumber, action: Closure): void {
  const order = compareNumbers(from, to)
  if (order === 0) return
  const hasDecimal = [from, to, stride].some((number) => number instanceof BigDecimal)
  let current = hasDecimal ? convertNumber(from, BigDecimalClass) : from
  if (compareNumbers(0, stride) !== order) {
    raise(GroovyRuntimeException, `Infinite loop in ${from}.step(${to}, ${stride})`)
  }
  for (; compareNumbers(current, to) === order; current = arithmetic.add(current, stride)) action.call(current)
}

declare(NumberClass, () => [
  ...operators('Number', () => 'Number'),
  ...operatorsWithCharacter('Character'),
  method('Number power(Number exponent)', 'The power: `a ** b`.', arithmetic.power),
  method('String plus(String text)', 'The number followed by the text.', (self: number, text: string) => self + text),
  method('Self negative()', 'The number with the other sign: `-a`.', arithmetic.negate),
  method('Self unaryMinus()', 'The number with the other sign.', arithmetic.negate),
  method('Self positive()', 'The number itself: `+a`.', (self: GroovyNumber) => self),
  method('Self unaryPlus()', 'The number itself.', (self: GroovyNumber) => self),
  method('Self bitwiseNegate()', 'The number with every bit flipped: `~a`.', arithmetic.invertBits),
  method('Self abs()', 'The number without its sign.', arithmetic.absolute),
  method('Self next()', 'One more: `++a`.', (self: GroovyNumber) => arithmetic.add(self, 1)),
  method('Self previous()', 'One less: `--a`.', (self: GroovyNumber) => arithmetic.subtract(self, 1)),
  method('int compareTo(Number other)', 'Negative, zero or positive: `a <=> b`.', compareNumbers),
  method(
    'boolean isCase(Number candidate)',
    'Whether the two have the same value.',
    (self: GroovyNumber, candidate: GroovyNumber) => compareNumbers(self, candidate) === 0,
  ),
  method('boolean isCase(Object candidate)', 'False for all but an equal number.', () => false),
  method('boolean asBoolean()', 'Whether it is not zero.', (self: GroovyNumber) => Boolean(toDouble(self))),
  method('String toString()', 'The number in base ten.', (self: GroovyNumber) => self.toString()),
  method(
    'boolean equals(Object other)',
    'Whether class, value and scale are all the same. `==` looks at the value alone.',
    (self: GroovyNumber, other: Value) => {
      if (typeof self !== 'object' || typeof other !== 'object' || !isNumber(other)) return self === other
      return self.groovyClass === other.groovyClass && self.toString() === other.toString()
    },
  ),
  ...(['byte', 'short', 'int', 'long', 'float', 'double'] as const).map((name) =>
    conversion(`${name}Value`, Primitive[name]),
  ),
  ...[IntegerClass, LongClass, FloatClass, BigIntegerClass, BigDecimalClass].map((type) =>
    conversion(`to${type.simpleName}`, type),
  ),
  method('Double toDouble()', 'The same as `as Double`.', (self: GroovyNumber) => coerceTo(self, DoubleClass)),
  method(
    'void times({Integer -> void} action)',
    'Calls the closure this many times, with 0, 1, 2 and so on.',
    (self: GroovyNumber, action: Closure) => {
      for (let index = 0, count = toInt(self); index < count; index++) action.call(index)
    },
  ),
  method(
    'void upto(Number last, {Self -> void} action)',
    'Calls the closure with each number from this one up to `last`.',
    (self: GroovyNumber, last: GroovyNumber, action: Closure) => countTo(self, last, 1, action),
  ),
  method(
    'void downto(Number last, {Self -> void} action)',
    'Calls the closure with each number from this one down to `last`.',
    (self: GroovyNumber, last: GroovyNumber, action: Closure) => countTo(self, last, -1, action),
  ),
  method(
    'void step(Number end, Number stride, {Self -> void} action)',
    'Calls the closure with the numbers from this one to just before `end`, `stride` apart.',
    step,
  ),
])

// These tell the editor the class of the result in the most common case.
declare(IntegerClass, () => operators('Integer', (name) => (name === 'div' ? 'BigDecimal' : 'Integer')))

declare(CharacterClass, () => [...operatorsWithCharacter('Number'), ...operatorsWithCharacter('Character')])
