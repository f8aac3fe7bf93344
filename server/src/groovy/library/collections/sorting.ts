/** Sorting, extremes and duplicates. Each goes by a key, by a closure of two parameters, or by a Comparator. */
import { Closure } from '../../runtime/closure'
import { GroovySet } from '../../runtime/collections'
import {
  AnyArrayClass,
  classOf,
  CollectionClass,
  isInstance,
  IterableClass,
  IteratorClass,
  ListClass,
} from '../../runtime/core-classes'
import { declare, method, type Declaration } from '../../runtime/declare'
import { areEqual } from '../../runtime/equality'
import { arrayOf, elementsOf, GroovyIterator } from '../../runtime/iteration'
import { compare } from '../../runtime/ordering'
import type { Value } from '../../runtime/value'
import { replaceContent, sizeOf } from './changes'
import { SortedSetClass } from './classes'
import { lenientOrder, orderOf, type Order } from './comparators'
import { transformOf } from './looping'
import { sequenceLike } from './similar'

function isKey(rule: Value | undefined): rule is Closure {
  return rule instanceof Closure && rule.parameterCount === 1
}

export function sorted(elements: Iterable<Value>, rule?: Value): Value[] {
  if (!isKey(rule)) return [...elements].sort(rule === undefined ? lenientOrder : orderOf(rule))
  const unsorted = [...elements]
  if (unsorted.length < 2) return unsorted
  return unsorted
    .map((element) => ({ element, key: rule.call(element) }))
    .sort((left, right) => lenientOrder(left.key, right.key))
    .map(({ element }) => element)
}

function sort(self: Value, mutates: boolean = true, rule?: Value): Value {
  const elements = sorted(elementsOf(self), rule)
  if (!mutates || !(isInstance(self, ListClass) || classOf(self).componentType)) return asSorted(self, elements)
  replaceContent(ListClass.represent?.(self) ?? self, elements)
  return self
}

function asSorted(self: Value, elements: Value[]): Value {
  return isInstance(self, IterableClass) ? elements : sequenceLike(self, elements)
}

/** @param sign 1 for the greatest, -1 for the least */
export function extreme(elements: Iterable<Value>, sign: number, rule?: Value): Value {
  const keyOf = transformOf(isKey(rule) ? rule : undefined)
  const order = rule === undefined || isKey(rule) ? compare : orderOf(rule)
  let best: Value = null
  let bestKey: Value = null
  let isFirst = true
  for (const element of elements) {
    const key = keyOf(element)
    // Without a closure Groovy passes over nulls, and with a key it lets any key replace a null one.
    if (rule === undefined && element === null) continue
    if (isFirst || (isKey(rule) && bestKey === null && sign > 0) || sign * order(key, bestKey) > 0) {
      ;[best, bestKey] = [element, key]
    }
    isFirst = false
  }
  return best
}

/** Remembers values, and tells whether a like one has been seen. */
export class SeenValues {
  private readonly simple = new Set<Value>()
  private readonly others: Value[] = []
  private readonly keyOf: (element: Value) => Value
  private readonly order: Order | undefined

  constructor(rule?: Value, elements: Iterable<Value> = []) {
    this.keyOf = transformOf(isKey(rule) ? rule : undefined)
    this.order = rule === undefined || isKey(rule) ? undefined : orderOf(rule)
    for (const element of elements) this.remember(this.keyOf(element))
  }

  has(element: Value): boolean {
    return this.hasKey(this.keyOf(element))
  }

  /** Whether it is new. */
  add(element: Value): boolean {
    const key = this.keyOf(element)
    if (this.hasKey(key)) return false
    this.remember(key)
    return true
  }

  private hasKey(key: Value): boolean {
    const { order } = this
    if (order) return this.others.some((other) => order(key, other) === 0)
    const isLike = (other: Value): boolean => areEqual(key, other)
    return (isSimple(key) ? this.simple.has(key) : [...this.simple].some(isLike)) || this.others.some(isLike)
  }

  private remember(key: Value): void {
    if (!this.order && isSimple(key)) this.simple.add(key)
    else this.others.push(key)
  }
}

function isSimple(value: Value): boolean {
  return typeof value === 'string' || typeof value === 'number'
}

function distinct(self: Value, rule?: Value): Value[] {
  const seen = new SeenValues(rule)
  return arrayOf(self).filter((element) => seen.add(element))
}

function unique(self: Value, mutates: boolean = true, rule?: Value): Value {
  const elements = distinct(self, rule)
  if (!mutates) return elements
  if (elements.length < sizeOf(self)) replaceContent(self, elements)
  return self
}

/** The overloads of a method whose last parameter says how elements compare. */
export function byEachRule(
  start: string,
  documentation: string,
  implementation: (...args: never[]) => Value,
): Declaration[] {
  const separator = start.endsWith('(') ? '' : ', '
  return [
    method(`${start})`, `${documentation}.`, implementation),
    method(
      `${start}${separator}{T -> Object} key)`,
      `${documentation}, by a key or by \`{ a, b -> a <=> b }\`.`,
      implementation,
    ),
    method(`${start}${separator}Comparator<T> order)`, `${documentation}, by a Comparator.`, implementation),
  ]
}

function orderings(sortedType: string, uniqueType: string): Declaration[] {
  return [
    ...byEachRule(`${sortedType} toSorted(`, 'A sorted copy', (self: Value, rule?: Value) => sort(self, false, rule)),
    ...byEachRule(`${uniqueType} toUnique(`, 'A copy without duplicates', (self: Value, rule?: Value) =>
      sequenceLike(self, distinct(self, rule)),
    ),
    ...byEachRule('T max(', 'The greatest element', (self: Value, rule?: Value) => extreme(elementsOf(self), 1, rule)),
    ...byEachRule('T min(', 'The least element', (self: Value, rule?: Value) => extreme(elementsOf(self), -1, rule)),
    ...byEachRule(
      `${sortedType} sort(boolean mutates = true`,
      'Sorts a list in place unless told not to, and anything else as a copy',
      sort,
    ),
  ]
}

declare(IterableClass, () => orderings('List<T>', 'List<T>'))
declare(AnyArrayClass, () => orderings('T[]', 'T[]'))
declare(IteratorClass, () => [
  ...orderings('Iterator<T>', 'Iterator<T>'),
  ...byEachRule(
    'Iterator<T> unique(',
    'Without duplicates',
    (self: Value, rule?: Value) => new GroovyIterator(distinct(self, rule)),
  ),
])
declare(CollectionClass, () =>
  byEachRule('Self unique(boolean mutates = true', 'Removes duplicates, in place unless told not to', unique),
)
declare(SortedSetClass, () => [
  method('Self sort()', 'This set, which is sorted already.', (self: Value) => self),
  method('Set<T> toSorted()', 'A copy in the same order.', (self: Value) => new GroovySet(elementsOf(self))),
])
declare(ListClass, () => [
  method(
    'void sort(Comparator<T>? order)',
    "Sorts in place. This is Java's method, which gives nothing back.",
    (self: Value[], order: Value) => replaceContent(self, [...self].sort(orderOf(order))),
  ),
])
