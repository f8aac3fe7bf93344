/** The methods that give a part of a sequence, or cut it into parts. */
import type { Closure } from '../../runtime/closure'
import { GroovyMap } from '../../runtime/collections'
import {
  AnyArrayClass,
  classOf,
  isInstance,
  IterableClass,
  IteratorClass,
  ListClass,
  SetClass,
} from '../../runtime/core-classes'
import { declare, method, type Declaration } from '../../runtime/declare'
import { IllegalArgumentException, NoSuchElementException, raise } from '../../runtime/exceptions'
import { arrayOf, elementsOf, GroovyIterator } from '../../runtime/iteration'
import type { Value } from '../../runtime/value'
import { testOf } from './looping'
import { listOf, sequenceLike } from './similar'
import { tupleOf } from './tuples'

type Part = (elements: Iterable<Value>) => Iterable<Value>

/** An iterator is read no further than needed, since it may never end. */
function partOf(self: Value, part: Part): Value {
  const elements = part(elementsOf(self))
  return isInstance(self, IteratorClass) && !isInstance(self, IterableClass)
    ? new GroovyIterator(elements)
    : sequenceLike(self, [...elements])
}

export function* take(elements: Iterable<Value>, count: number): Iterable<Value> {
  let left = count
  if (left <= 0) return
  for (const element of elements) {
    yield element
    if (--left === 0) return
  }
}

export function* takeWhile(elements: Iterable<Value>, test: (element: Value) => boolean): Iterable<Value> {
  for (const element of elements) {
    if (!test(element)) return
    yield element
  }
}

export function* dropWhile(elements: Iterable<Value>, test: (element: Value) => boolean): Iterable<Value> {
  let isDropping = true
  for (const element of elements) {
    isDropping &&= test(element)
    if (!isDropping) yield element
  }
}

export function drop(elements: Iterable<Value>, count: number): Iterable<Value> {
  let left = count
  return dropWhile(elements, () => left-- > 0)
}

function dropRight(self: Value, count: number): Value {
  const elements = arrayOf(self)
  return sequenceLike(self, elements.slice(0, Math.max(0, elements.length - count)))
}

function takeRight(self: Value, count: number): Value {
  return sequenceLike(self, count <= 0 ? [] : arrayOf(self).slice(-count))
}

function kindOf(self: Value): string {
  if (classOf(self).componentType) return 'array'
  return isInstance(self, ListClass) ? 'List' : 'Iterable'
}

function first(self: Value): Value {
  for (const element of elementsOf(self)) return element
  return raise(NoSuchElementException, `Cannot access first() element from an empty ${kindOf(self)}`)
}

function last(self: Value): Value {
  const element = arrayOf(self).at(-1)
  return element === undefined
    ? raise(NoSuchElementException, `Cannot access last() element from an empty ${kindOf(self)}`)
    : element
}

function withoutOne(self: Value, start: number, end: number | undefined, failure: string): Value {
  const elements = arrayOf(self)
  return elements.length === 0 ? raise(NoSuchElementException, failure) : sequenceLike(self, elements.slice(start, end))
}

function collate(self: Value, size: number, step = size, keepsRemainder = true): Value[] {
  const elements = listOf(self)
  if (size <= 0) return [elements]
  if (step === 0) raise(IllegalArgumentException, 'step cannot be zero')
  const groups: Value[] = []
  for (let start = 0; start >= 0 && start < elements.length; start += step) {
    if (!keepsRemainder && start + size > elements.length) break
    groups.push(elements.slice(start, start + size))
  }
  return groups
}

function chop(self: Value, sizes: number[]): Value[] {
  const rest = listOf(self)
  return sizes.map((size) => rest.splice(0, size < 0 ? rest.length : size))
}

function elementAt(self: Value, index: number): Value {
  if (index >= 0) return [...take(drop(elementsOf(self), index), 1)][0] ?? null
  return arrayOf(self).at(index) ?? null
}

function* withIndex(self: Value, offset: number, isIndexFirst = false): Iterable<Value[]> {
  let index = offset
  for (const element of elementsOf(self)) yield tupleOf(isIndexFirst ? [index++, element] : [element, index++])
}

function parts(result: string): Declaration[] {
  return [
    method(`${result} take(int count)`, 'The first elements, at most so many.', (self: Value, count: number) =>
      partOf(self, (elements) => take(elements, count)),
    ),
    method(`${result} drop(int count)`, 'Without the first elements.', (self: Value, count: number) =>
      partOf(self, (elements) => drop(elements, count)),
    ),
    method(
      `${result} takeWhile({T -> Object} test)`,
      'The elements before the first that fails the test.',
      (self: Value, test: Closure) => partOf(self, (elements) => takeWhile(elements, testOf(test))),
    ),
    method(
      `${result} dropWhile({T -> Object} test)`,
      'The elements from the first that fails the test.',
      (self: Value, test: Closure) => partOf(self, (elements) => dropWhile(elements, testOf(test))),
    ),
    method(`${result} takeRight(int count)`, 'The last elements, at most so many.', takeRight),
    method(`${result} dropRight(int count)`, 'Without the last elements.', dropRight),
    method(`${result} tail()`, 'All but the first element.', (self: Value) =>
      withoutOne(self, 1, undefined, 'Cannot access tail() for an empty iterable'),
    ),
    method(`${result} init()`, 'All but the last element.', (self: Value) =>
      withoutOne(self, 0, -1, 'Cannot access init() for an empty Iterable'),
    ),
  ]
}

function positions(): Declaration[] {
  return [
    method('T getAt(int index)', 'The element at the index, where -1 is the last, or null.', elementAt),
    method('List<List<T>> chop(int... sizes)', 'Cuts off lists of these sizes, where -1 takes the rest.', chop),
  ]
}

declare(AnyArrayClass, () => parts('T[]'))
declare(SetClass, () => parts('Set<T>'))

declare(IteratorClass, () => [
  ...parts('Iterator<T>'),
  ...positions(),
  method(
    'Iterator<T> reverse()',
    'The elements from last to first.',
    (self: Value) => new GroovyIterator(listOf(self).reverse()),
  ),
  method(
    'Iterator<Tuple2<T, Integer>> withIndex(int offset = 0)',
    'Pairs of element and index.',
    (self: Value, offset: number = 0) => new GroovyIterator(withIndex(self, offset)),
  ),
  method(
    'Iterator<Tuple2<Integer, T>> indexed(int offset = 0)',
    'Pairs of index and element.',
    (self: Value, offset: number = 0) => new GroovyIterator(withIndex(self, offset, true)),
  ),
])

declare(IterableClass, () => [
  ...parts('List<T>'),
  ...positions(),
  method('T first()', 'The first element; fails if there is none.', first),
  method('T head()', 'The same as `first`.', first),
  method('T last()', 'The last element; fails if there is none.', last),
  method(
    'List<List<T>> collate(int size, int step = size, boolean keepsRemainder = true)',
    'Lists of that size, each starting `step` further.',
    collate,
  ),
  method(
    'List<List<T>> collate(int size, boolean keepsRemainder)',
    'Lists of that size, with or without a shorter last one.',
    (self: Value, size: number, keepsRemainder: boolean) => collate(self, size, size, keepsRemainder),
  ),
  method('List<List<T>> tails()', 'The list, then ever shorter ends of it.', (self: Value) => [
    ...arrayOf(self).map((_element, index, all) => all.slice(index)),
    [],
  ]),
  method('List<List<T>> inits()', 'The list, then ever shorter starts of it.', (self: Value) => [
    ...arrayOf(self).map((_element, index, all) => all.slice(0, all.length - index)),
    [],
  ]),
  method(
    'List<Tuple2<T, Integer>> withIndex(int offset = 0)',
    'Pairs of element and index.',
    (self: Value, offset: number = 0) => [...withIndex(self, offset)],
  ),
  method(
    'Map<Integer, T> indexed(int offset = 0)',
    'The elements by index.',
    (self: Value, offset: number = 0) =>
      new GroovyMap(arrayOf(self).map((element, index) => [index + offset, element])),
  ),
])
