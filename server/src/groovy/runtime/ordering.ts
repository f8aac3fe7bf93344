import { Char } from './char'
import { classOf, ComparableClass, EnumClass, GStringClass, isInstance, ObjectClass } from './core-classes'
import { invoke } from './dispatch'
import { stringOf } from './display'
import type { EnumConstant } from './enums'
import { IllegalArgumentException, raise } from './exceptions'
import { compareNumbers, isNumber } from './number'
import type { Value } from './value'

/** Groovy's `<=>`. Null comes before all else. */
export function compare(left: Value, right: Value): number {
  const order = compareIfPossible(left, right)
  if (order !== undefined) return order
  const describe = (value: Value): string => `${classOf(value).name} with value '${stringOf(value)}'`
  return raise(IllegalArgumentException, `Cannot compare ${describe(left)} and ${describe(right)}`)
}

/** `undefined` when the two have no order. */
export function compareIfPossible(left: Value, right: Value): number | undefined {
  if (left === right) return 0
  if (typeof left === 'number' && typeof right === 'number') return left < right ? -1 : 1
  if (typeof left === 'string' && typeof right === 'string') return compareStrings(left, right)
  if (left === null) return -1
  if (right === null) return 1
  if (isNumber(left) || isNumber(right) || left instanceof Char || right instanceof Char) {
    const [first, second] = [characterAsNumber(left), characterAsNumber(right)]
    if (isNumber(first) && isNumber(second)) return compareNumbers(first, second)
  }
  if (isText(left) && isText(right)) return compareStrings(stringOf(left), stringOf(right))
  return haveCommonOrder(left, right) ? Number(invoke(left, 'compareTo', [right])) : undefined
}

/** Java's `String.compareTo`, whose result is a difference and not just a sign. */
export function compareStrings(left: string, right: string): number {
  const length = Math.min(left.length, right.length)
  for (let index = 0; index < length; index++) {
    const difference = left.charCodeAt(index) - right.charCodeAt(index)
    if (difference !== 0) return difference
  }
  return left.length - right.length
}

function characterAsNumber(value: Value): Value {
  if (value instanceof Char) return value.code
  return typeof value === 'string' && value.length === 1 ? value.charCodeAt(0) : value
}

function isText(value: Value): boolean {
  return typeof value === 'string' || value instanceof Char || classOf(value) === GStringClass
}

function haveCommonOrder(left: Value, right: Value): boolean {
  if (!isInstance(left, ComparableClass)) return false
  const [first, second] = [classOf(left), classOf(right)]
  if (second.isSubtypeOf(first) || (second !== ObjectClass && first.isSubtypeOf(second))) return true
  // Constants with bodies have classes of their own.
  if (first.isSubtypeOf(EnumClass)) return (left as EnumConstant).enumClass === (right as EnumConstant).enumClass
  // Siblings can be compared when it is a class that they share which gives them their order.
  const givesOrder = first.ancestors.findLast((type) => type.interfaces.includes(ComparableClass))
  return givesOrder !== undefined && !givesOrder.isBuiltIn && second.isSubtypeOf(givesOrder)
}
