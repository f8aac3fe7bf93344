import { negate } from '../../runtime/arithmetic'
import { BigInteger } from '../../runtime/big-integer'
import type { Closure } from '../../runtime/closure'
import { RangeClass } from '../../runtime/core-classes'
import { constructor, declare, method, property } from '../../runtime/declare'
import { inspect, stringOf } from '../../runtime/display'
import { areEqual } from '../../runtime/equality'
import { GroovyRuntimeException, IndexOutOfBoundsException, raise } from '../../runtime/exceptions'
import { compareNumbers, type GroovyNumber } from '../../runtime/number'
import { compare } from '../../runtime/ordering'
import type { Value } from '../../runtime/value'
import { checkSlice, fromEnd } from './bounds'
import { each, firstWhere } from './looping'
import { EmptyRangeClass, IntRangeClass, NumberRangeClass, objectRange, ObjectRangeClass, Range } from './range'

function contains(self: Range, value: Value): boolean {
  if (self.groovyClass === ObjectRangeClass && typeof value === 'string') return [...self].includes(value)
  if (self.groovyClass !== IntRangeClass) return firstWhere(self, (element) => areEqual(element, value)) !== undefined
  return (typeof value === 'number' || value instanceof BigInteger) && isWithinBounds(self, value)
}

function isWithinBounds(self: Range, value: Value): boolean {
  if (self.groovyClass === EmptyRangeClass) return false
  return compare(self.from, value) <= 0 && compare(self.to, value) >= 0
}

function get(self: Range, index: number): Value {
  if (self.groovyClass === EmptyRangeClass) raise(IndexOutOfBoundsException, "can't get values from Empty Ranges")
  if (index < 0) raise(IndexOutOfBoundsException, `Index: ${index} should not be negative`)
  const isOfIntegers = self.groovyClass === IntRangeClass
  if (index >= self.size) {
    raise(
      IndexOutOfBoundsException,
      `Index: ${index} ${isOfIntegers ? '' : 'is '}too big for range: ${describe(self, stringOf)}`,
    )
  }
  if (!isOfIntegers) return [...self][index]
  return self.isReverse ? (self.to as number) - index : (self.from as number) + index
}

function describe(self: Range, show: (bound: Value) => string): string {
  const excludesEnd = self.excludesEnd || self.groovyClass === EmptyRangeClass
  const operator = `${self.excludesStart ? '<' : ''}..${excludesEnd ? '<' : ''}`
  return show(self.start) + operator + show(self.end) + (self.stepSize === 1 ? '' : `.by(${stringOf(self.stepSize)})`)
}

function step(self: Range, stride: number): Value[] {
  if (stride === 0) {
    return self.size <= 1 ? [] : raise(GroovyRuntimeException, 'Infinite loop detected due to step size of 0')
  }
  const elements = stride < 0 ? [...self].reverse() : [...self]
  return elements.filter((_element, index) => index % stride === 0)
}

function subRange(self: Range, start: number, end: number): Range {
  checkSlice(start, end, self.size)
  if (start === end) return new Range(EmptyRangeClass, self.from, self.from)
  if (self.groovyClass === IntRangeClass && self.isReverse) {
    // Groovy counts from the lower bound here too.
    return new Range(IntRangeClass, (self.from as number) + end - 1, (self.from as number) + start)
  }
  return new Range(self.groovyClass, get(self, start), get(self, end - 1), false, false, self.stepSize)
}

function by(self: Range, stepSize: GroovyNumber): Range {
  if (compareNumbers(stepSize, 0) === 0) raise(GroovyRuntimeException, 'Infinite loop detected due to step size of 0')
  if (compareNumbers(stepSize, 0) > 0) {
    return new Range(NumberRangeClass, self.start, self.end, self.excludesStart, self.excludesEnd, stepSize)
  }
  return new Range(NumberRangeClass, self.end, self.start, self.excludesEnd, self.excludesStart, negate(stepSize))
}

/** Cantor's pairing of the bounds, as in Groovy. */
function hashOfBounds(self: Range): number {
  const [from, to] = [self.from as number, self.to as number]
  return (Math.trunc(Math.imul(from + to + 1, from + to) / 2) + to) | 0
}

declare(RangeClass, () => [
  property('T from', 'The lower bound.', (self: Range) => self.from),
  property('T to', 'The upper bound.', (self: Range) => self.to),
  property('boolean reverse', 'Whether it counts down.', (self: Range) => self.isReverse),
  method('T get(int index)', 'The value at the index, which must exist.', get),
  method(
    'T getAt(int index)',
    'The value at the index, where -1 is the last, or null.',
    (self: Range, index: number) => (index < self.size ? get(self, fromEnd(index, self.size)) : null),
  ),
  method('boolean contains(Object value)', 'Whether the value is one of its steps.', contains),
  method(
    'boolean containsWithinBounds(Object value)',
    'Whether the value lies between its bounds.',
    (self: Range, value: Value) =>
      self.groovyClass === IntRangeClass ? contains(self, value) : isWithinBounds(self, value),
  ),
  method('List<T> step(int stride)', 'Every so many values; from the end if negative.', step),
  method(
    'void step(int stride, {T -> void} action)',
    'Runs the closure for every so many values.',
    (self: Range, stride: number, action: Closure) => void each(step(self, stride), action),
  ),
  method('Range<T> subList(int start, int end)', 'The part from `start` to just before `end`.', subRange),
  method('String toString()', 'Such as `1..3`.', (self: Range) => describe(self, stringOf)),
  method('String inspect()', "Such as `'a'..'c'`.", (self: Range) => describe(self, inspect)),
])

declare(IntRangeClass, () => [
  constructor(
    'IntRange(int from, int to)',
    'The same as `from..to`.',
    (from: number, to: number) => new Range(IntRangeClass, from, to),
  ),
  constructor(
    'IntRange(boolean includesFrom = true, boolean includesTo, int from, int to)',
    'A range that may leave out its bounds.',
    (includesFrom: boolean = true, includesTo: boolean, from: number, to: number) =>
      new Range(IntRangeClass, from, to, !includesFrom, !includesTo),
  ),
  property('int fromInt', 'The lower bound.', (self: Range) => self.from),
  property('int toInt', 'The upper bound.', (self: Range) => self.to),
  property('boolean inclusive', 'Whether the bound on the right is part of it.', (self: Range) => !self.excludesEnd),
  method('NumberRange by(Number stepSize)', 'The range with another size of step.', by),
  method('int hashCode()', 'A number that equal ranges share.', hashOfBounds),
])

declare(NumberRangeClass, () => [
  constructor(
    'NumberRange(Number from, Number to, Number stepSize = 1)',
    'A range with steps of that size.',
    (from: Value, to: Value, stepSize: GroovyNumber = 1) => by(new Range(NumberRangeClass, from, to), stepSize),
  ),
  property('Number stepSize', 'The distance between its values.', (self: Range) => self.stepSize),
  method('NumberRange by(Number stepSize)', 'The range with another size of step.', by),
])

declare(ObjectRangeClass, () => [
  constructor('ObjectRange(Comparable from, Comparable to)', 'The same as `from..to`.', objectRange),
])
declare(EmptyRangeClass, () => [
  constructor('EmptyRange(Comparable at)', 'The same as `at..<at`.', (at: Value) => new Range(EmptyRangeClass, at, at)),
])
