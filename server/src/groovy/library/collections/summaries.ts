/** The methods that make one value of all the elements of an iterable or an iterator. */
import { nativeClosure, type Closure } from '../../runtime/closure'
import { GroovyMap, type GroovySet } from '../../runtime/collections'
import { castTo } from '../../runtime/conversion'
import {
  ClosureClass,
  CollectionClass,
  HashMapClass,
  isInstance,
  IterableClass,
  IteratorClass,
  ListClass,
  MapClass,
  MapEntryClass,
} from '../../runtime/core-classes'
import { declare, method, type Declaration } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { stringOf } from '../../runtime/display'
import { areEqual } from '../../runtime/equality'
import { arrayOf, elementsOf } from '../../runtime/iteration'
import type { Value } from '../../runtime/value'
import { addAllTo, holds, putInto, sizeOf } from './changes'
import { testOf, transformOf } from './looping'
import { asEntry, asMap } from './map-views'
import { requireNonNull } from './optional'
import { HashedMap } from './ordered-maps'
import { hashSetOf } from './set-views'
import { listOf } from './similar'

function plus(left: Value, right: Value): Value {
  return typeof left === 'number' && typeof right === 'number' ? (left + right) | 0 : invoke(left, 'plus', [right])
}

function sum(self: Value, initial: Value | undefined, transform?: Closure): Value {
  const termOf = transformOf(transform)
  let total = initial
  for (const element of elementsOf(self)) total = total === undefined ? termOf(element) : plus(total, termOf(element))
  return total ?? null
}

function average(self: Value, transform?: Closure): Value {
  const terms = arrayOf(self).map(transformOf(transform))
  return invoke(requireNonNull(sum(terms, undefined)), 'div', [BigInt(terms.length)])
}

function join(self: Value, separator: string | null = ''): string {
  let text: string | undefined
  for (const element of elementsOf(self)) {
    text = text === undefined ? stringOf(element) : text + (separator ?? '') + stringOf(element)
  }
  return text ?? ''
}

function countWhere(self: Value, test: (element: Value) => boolean): number {
  let count = 0
  for (const element of elementsOf(self)) if (test(element)) count++
  return count
}

export function countBy(elements: Iterable<Value>, keyOf: (element: Value) => Value): GroovyMap {
  const counts = new GroovyMap()
  for (const element of elements) {
    const key = keyOf(element)
    counts.set(key, ((counts.get(key) as number | undefined) ?? 0) + 1)
  }
  return counts
}

/** Lists of elements, by key. */
export function groupsOf(elements: Iterable<Value>, keyOf: (element: Value) => Value): GroovyMap {
  const groups = new GroovyMap()
  for (const element of elements) {
    const key = keyOf(element)
    const group = groups.get(key) as Value[] | undefined
    if (group) group.push(element)
    else groups.set(key, [element])
  }
  return groups
}

/** Groups the groups again for each further closure. */
export function groupByAll(self: Value, keys: Value[]): Value {
  const [first = nativeClosure(1, (element) => element), ...others] = keys
  const groups = invoke(self, 'groupBy', [castTo(first, ClosureClass)]) as GroovyMap
  if (others.length === 0) return groups
  return new GroovyMap(Array.from(groups, ([key, group]) => [key, groupByAll(group, others)]))
}

/** Each result may be a map, an entry, or a list of a key and a value. */
export function collectEntries(
  elements: Iterable<Value>,
  target: GroovyMap,
  resultOf: (element: Value) => Value,
): GroovyMap {
  for (const element of elements) {
    const result = resultOf(element)
    if (Array.isArray(result) || isInstance(result, ListClass)) {
      const [key = null, value = null] = arrayOf(result)
      putInto(target, key, value)
    } else if (isInstance(result, MapClass)) {
      for (const [key, value] of asMap(result)) putInto(target, key, value)
    } else if (result !== null) {
      const { key, value } = asEntry(castTo(result, MapEntryClass))
      putInto(target, key, value)
    }
  }
  return target
}

export function collectMany(elements: Iterable<Value>, target: Value, resultOf: (element: Value) => Value): Value {
  for (const element of elements) addAllTo(target, castTo(resultOf(element) ?? [], CollectionClass))
  return target
}

function toSet(self: Value): GroovySet {
  const elements = arrayOf(self)
  return hashSetOf(
    elements,
    isInstance(self, CollectionClass) ? new HashedMap(HashMapClass, elements.length) : undefined,
  )
}

function summaries(): Declaration[] {
  return [
    method('int size()', 'The number of elements.', sizeOf),
    method("String join(String? separator = '')", 'The elements as text, with the separator between them.', join),
    method('T sum()', 'The elements added with `+`, or null if there are none.', (self: Value) => sum(self, undefined)),
    method(
      'R sum({T -> R} term)',
      'What the closure gives for each element, added with `+`.',
      (self: Value, term: Closure) => sum(self, undefined, term),
    ),
    method('R sum(R initial, {T -> Object} term = null)', 'The sum, starting with a value.', sum),
    method('Number average({T -> Object} term = null)', 'The sum divided by the number of elements.', average),
    method('int count(Object value)', 'How many elements equal the value.', (self: Value, value: Value) =>
      countWhere(self, (element) => areEqual(element, value)),
    ),
    method('int count({T -> Object} test)', 'How many elements pass the test.', (self: Value, test: Closure) =>
      countWhere(self, testOf(test)),
    ),
    method(
      'Number count(Number initial, {T -> Object} test)',
      'Counts on from a number.',
      (self: Value, initial: Value, test: Closure) => plus(initial, countWhere(self, testOf(test))),
    ),
    method('Map<K, Integer> countBy({T -> K} key)', 'How many elements have each key.', (self: Value, key: Closure) =>
      countBy(elementsOf(self), transformOf(key)),
    ),
    method(
      'List<R> findResults({T -> R} transform = null)',
      'The results that are not null.',
      (self: Value, transform?: Closure) =>
        listOf(self)
          .map(transformOf(transform))
          .filter((result) => result !== null),
    ),
    method(
      'List<R> collectMany({T -> Collection<R>} transform)',
      'All elements of the collections that the closure gives.',
      (self: Value, transform: Closure) => collectMany(elementsOf(self), [], transformOf(transform)),
    ),
    method(
      'Collection<R> collectMany(Collection<R> target, {T -> Collection<R>} transform)',
      'Adds all elements of the collections that the closure gives to the target.',
      (self: Value, target: Value, transform: Closure) => collectMany(elementsOf(self), target, transformOf(transform)),
    ),
    method(
      'Map<K, V> collectEntries({T -> Map<K, V>} transform = null)',
      'A map of the pairs, entries or maps that the closure gives.',
      (self: Value, transform?: Closure) => collectEntries(elementsOf(self), new GroovyMap(), transformOf(transform)),
    ),
    method(
      'Map<K, V> collectEntries(Map<K, V> target, {T -> Object} transform = null)',
      'Puts the pairs, entries or maps that the closure gives into the target.',
      (self: Value, target: GroovyMap, transform?: Closure) =>
        collectEntries(elementsOf(self), target, transformOf(transform)),
    ),
    method('List<T> toList()', 'The elements in a new list.', listOf),
    method('Set<T> toSet()', 'The elements in a new HashSet, which has an order of its own.', toSet),
  ]
}

declare(IteratorClass, summaries)
declare(IterableClass, () => [
  ...summaries(),
  method('boolean isEmpty()', 'Whether it has no elements.', (self: Value) => sizeOf(self) === 0),
  method('boolean contains(Object element)', 'Whether an element equals this one.', holds),
  method(
    'Map<K, List<T>> groupBy({T -> K} key)',
    'Lists of the elements, by their keys.',
    (self: Value, key: Closure) => groupsOf(elementsOf(self), transformOf(key)),
  ),
  method(
    'Map<Object, Map> groupBy(Object... keys)',
    'Groups by the first closure, each group by the second, and so on.',
    groupByAll,
  ),
  method(
    'Map<Object, Map> groupBy(List<Closure> keys)',
    'Groups by the first closure, each group by the second, and so on.',
    groupByAll,
  ),
  method('List<T> asList()', 'This if it is a list, or else a list of the elements.', (self: Value) =>
    isInstance(self, ListClass) ? self : listOf(self),
  ),
  method(
    'Collection<T> asCollection()',
    'This if it is a collection, or else a list of the elements.',
    (self: Value) => (isInstance(self, CollectionClass) ? self : listOf(self)),
  ),
])
