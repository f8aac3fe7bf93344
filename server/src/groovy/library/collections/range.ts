/** The values of `a..b`. Their methods are in `range-methods.ts`. */
import { add, subtract } from '../../runtime/arithmetic'
import { castTo } from '../../runtime/conversion'
import { IntegerClass, RangeClass } from '../../runtime/core-classes'
import { invoke } from '../../runtime/dispatch'
import { areEqual } from '../../runtime/equality'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import { countRound } from '../../runtime/memory-watch'
import { compareNumbers, isNumber, type GroovyNumber } from '../../runtime/number'
import { compare } from '../../runtime/ordering'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'

export const IntRangeClass = defineClass('groovy.lang.IntRange', 'A range of integers, such as `1..3`.', {
  implements: [[RangeClass, '<Integer>']],
})
export const NumberRangeClass = defineClass('groovy.lang.NumberRange', 'A range of any numbers, such as `1.5..4`.', {
  implements: [[RangeClass, '<Number>']],
})
export const ObjectRangeClass = defineClass('groovy.lang.ObjectRange<T>', "A range such as `'a'..'z'`.", {
  implements: [[RangeClass, '<T>']],
})
export const EmptyRangeClass = defineClass('groovy.lang.EmptyRange<T>', 'A range without values, such as `0..<0`.', {
  implements: [[RangeClass, '<T>']],
})

export class Range implements GroovyObject, Iterable<Value> {
  /** `start` and `end` are as they were written, so `start` is the greater in a reverse range. */
  constructor(
    readonly groovyClass: GroovyClass,
    readonly start: Value,
    readonly end: Value,
    readonly excludesStart = false,
    readonly excludesEnd = false,
    readonly stepSize: GroovyNumber = 1,
  ) {}

  get isReverse(): boolean {
    return compare(this.start, this.end) > 0
  }

  /** The lower bound. */
  get from(): Value {
    return this.isReverse ? this.bound(this.end, this.excludesEnd, 1) : this.bound(this.start, this.excludesStart, 1)
  }

  /** The upper bound. */
  get to(): Value {
    return this.isReverse ? this.bound(this.start, this.excludesStart, -1) : this.bound(this.end, this.excludesEnd, -1)
  }

  get size(): number {
    if (this.groovyClass !== IntRangeClass) return [...this].length
    return Math.max(0, (this.to as number) - (this.from as number) + 1)
  }

  [Symbol.iterator](): Iterator<Value> {
    if (this.groovyClass === EmptyRangeClass) return [][Symbol.iterator]()
    if (this.groovyClass === NumberRangeClass) return this.numbers()
    if (this.groovyClass === ObjectRangeClass) return this.objects()
    return this.isReverse ? countFrom(this.to as number, -1, this.size) : countFrom(this.from as number, 1, this.size)
  }

  private bound(written: Value, isExcluded: boolean, inwards: number): Value {
    return isExcluded && this.groovyClass === IntRangeClass ? (written as number) + inwards : written
  }

  private *numbers(): Iterator<Value> {
    const direction = this.isReverse ? -1 : 1
    const advance = this.isReverse ? subtract : add
    const limit = this.excludesEnd ? -1 : 0
    let value = this.start as GroovyNumber
    if (this.excludesStart) value = advance(value, this.stepSize)
    for (
      ;
      direction * compareNumbers(value, this.end as GroovyNumber) <= limit;
      value = advance(value, this.stepSize)
    ) {
      countRound()
      yield value
    }
  }

  private *objects(): Iterator<Value> {
    const direction = this.isReverse ? -1 : 1
    let value = this.start
    while (direction * compare(value, this.end) <= 0) {
      yield value
      const following = towards(value, this.end)
      // The constants of an enum wrap around.
      if (following === null || direction * compare(following, value) <= 0) return
      value = following
    }
  }
}

function countFrom(first: number, step: number, count: number): Iterator<number> {
  let index = 0
  return {
    next() {
      countRound()
      return index < count ? { done: false, value: first + step * index++ } : { done: true, value: null }
    },
  }
}

function towards(value: Value, goal: Value): Value {
  const order = compare(value, goal)
  return order === 0 ? value : invoke(value, order < 0 ? 'next' : 'previous', [])
}

export function makeRange(from: Value, to: Value, excludesFrom: boolean, excludesTo: boolean): Range {
  if (from === null || to === null) {
    raise(
      IllegalArgumentException,
      `Must specify a non-null value for the '${from === null ? 'from' : 'to'}' index in a Range`,
    )
  }
  if (isEmpty(from, to, excludesFrom, excludesTo)) return new Range(EmptyRangeClass, from, from)
  if (isNumber(from) && isNumber(to)) {
    const type = typeof from === 'number' && typeof to === 'number' ? IntRangeClass : NumberRangeClass
    return new Range(type, from, to, excludesFrom, excludesTo)
  }
  return objectRange(excludesFrom ? towards(from, to) : from, excludesTo ? towards(to, from) : to)
}

function isEmpty(from: Value, to: Value, excludesFrom: boolean, excludesTo: boolean): boolean {
  if (!excludesFrom && !excludesTo) return false
  if (areEqual(from, to)) return true
  // As a subscript, `0<..<-1` means all but the first and the last.
  const countsFromBothEnds = typeof from === 'number' && typeof to === 'number' && from < 0 !== to < 0
  return excludesFrom && excludesTo && !countsFromBothEnds && areEqual(towards(from, to), to)
}

export function objectRange(from: Value, to: Value): Range {
  if (typeof from === 'string' && typeof to === 'string') {
    if (from.length !== to.length) raise(IllegalArgumentException, 'Incompatible Strings for Range: different length')
    if (from.slice(0, -1) !== to.slice(0, -1)) {
      raise(IllegalArgumentException, 'Incompatible Strings for Range: String#next() will not reach the expected value')
    }
  }
  if (!isNumber(from) && !isNumber(to)) return new Range(ObjectRangeClass, from, to)
  const asNumber = (bound: Value): Value => (isNumber(bound) ? bound : castTo(bound, IntegerClass))
  return new Range(ObjectRangeClass, asNumber(from), asNumber(to))
}

interface SliceBounds {
  readonly start: number
  /** Just past the last. */
  readonly end: number
  readonly isReverse: boolean
}

/** What a range selects as a subscript of something of that size. The bounds may lie outside it. */
export function sliceBounds(range: Range, size: number): SliceBounds {
  const positionOf = (bound: Value): number => {
    const index = castTo(bound, IntegerClass) as number
    return index < 0 ? index + size : index
  }
  const [first, last] = [positionOf(range.start), positionOf(range.end)]
  if (range.groovyClass === EmptyRangeClass) return { start: first, end: first, isReverse: false }
  const [skipsFirst, skipsLast] = [Number(range.excludesStart), Number(range.excludesEnd)]
  if (first > last) return { start: last + skipsLast, end: first + 1 - skipsFirst, isReverse: true }
  return { start: first + skipsFirst, end: last + 1 - skipsLast, isReverse: false }
}
