import type { Closure } from '../../runtime/closure'
import { GroovySet } from '../../runtime/collections'
import { castTo } from '../../runtime/conversion'
import { arrayClassOf, classOf, javaArray, ObjectClass } from '../../runtime/core-classes'
import { declare, method, staticMethod } from '../../runtime/declare'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import { GroovyIterator } from '../../runtime/iteration'
import { functionOf } from '../../runtime/proxies'
import type { Value } from '../../runtime/value'
import { orderOf } from './comparators'
import { functional, predicateOf, type Callback } from './functions'
import { forEach } from './iterators'
import { readOnlyList } from './list-views'
import { firstWhere } from './looping'
import { NUMBER_KINDS } from './number-statistics'
import { optionalOf, requireNonNull, type Optional } from './optional'
import { hashSetOf } from './set-views'
import { listOf } from './similar'
import { drop, dropWhile, take, takeWhile } from './slicing'
import { BaseStreamClass, Stream, StreamClass, streamOf } from './stream'
import { sources } from './stream-sources'
import { concat, flatMapped, kindOf, map, producing } from './stream-steps'

function* filtered(elements: Iterable<Value>, test: (element: Value) => boolean): Iterable<Value> {
  for (const element of elements) if (test(element)) yield element
}

function filter(self: Stream, test: (element: Value) => boolean): Stream {
  return self.through((elements) => filtered(elements, test))
}

function optional(self: Stream, value: Value | undefined): Optional {
  return optionalOf(value === undefined ? null : requireNonNull(value), kindOf(self.groovyClass)?.optional)
}

/** `undefined` when there are no elements and no initial value. */
export function reduce(elements: Iterable<Value>, initial: Value | undefined, combine: Callback): Value | undefined {
  let result = initial
  for (const element of elements) result = result === undefined ? element : combine(result, element)
  return result
}

/** Keeps the first of the greatest for a `sign` of 1, and of the least for -1. */
export function preferring(sign: number, comparator?: Value): Callback {
  const order = orderOf(comparator)
  return (best, element) => (sign * order(best, element) >= 0 ? best : element)
}

function anyMatch(self: Stream, test: (element: Value) => boolean): boolean {
  return firstWhere(self, test) !== undefined
}

function countOf(count: bigint): number {
  return count < 0n ? raise(IllegalArgumentException, String(count)) : Number(count)
}

declare(BaseStreamClass, () => [
  functional('Self filter({T -> boolean} test)', 'The elements that pass the test.', (self: Stream, test: Value) =>
    filter(self, predicateOf(test)),
  ),
  functional(
    'Self takeWhile({T -> boolean} test)',
    'The elements before the first that fails the test.',
    (self: Stream, test: Value) => self.through((elements) => takeWhile(elements, predicateOf(test))),
  ),
  functional(
    'Self dropWhile({T -> boolean} test)',
    'The elements from the first that fails the test.',
    (self: Stream, test: Value) => self.through((elements) => dropWhile(elements, predicateOf(test))),
  ),
  functional(
    'Self peek({T -> void} action)',
    'Runs the code for each element that passes by.',
    (self: Stream, action: Value) =>
      filter(self, (element) => {
        functionOf(action)(element)
        return true
      }),
  ),
  method('Self limit(long count)', 'The first elements, at most so many.', (self: Stream, count: bigint) =>
    self.through((elements) => take(elements, countOf(count))),
  ),
  method('Self skip(long count)', 'Without the first elements.', (self: Stream, count: bigint) =>
    self.through((elements) => drop(elements, countOf(count))),
  ),
  method('Self distinct()', 'Without duplicates.', (self: Stream) => {
    const seen = new GroovySet()
    return filter(self, (element) => !seen.has(element) && seen.add(element).has(element))
  }),
  method(
    'Self sorted(Comparator<T> order = null)',
    'In that order, or the natural one.',
    (self: Stream, order?: Value) => self.through((elements) => [...elements].sort(orderOf(order))),
  ),
  ...['parallel', 'sequential', 'unordered'].map((name) =>
    method(`Self ${name}()`, 'This stream, since there are no threads.', (self: Stream) => self),
  ),
  ...NUMBER_KINDS.map(({ name, stream }) =>
    functional(
      `${name}Stream mapTo${name}({T -> Number} transform)`,
      'The numbers that the code gives.',
      (self: Stream, transform: Value) => map(self, transform, stream),
    ),
  ),

  ...['forEach', 'forEachOrdered'].map((name) =>
    functional(`void ${name}({T -> void} action)`, 'Runs the code for each element.', forEach),
  ),
  functional(
    'boolean anyMatch({T -> boolean} test)',
    'Whether some element passes the test.',
    (self: Stream, test: Value) => anyMatch(self, predicateOf(test)),
  ),
  functional(
    'boolean allMatch({T -> boolean} test)',
    'Whether all elements pass the test.',
    (self: Stream, test: Value) => !anyMatch(self, (element) => !predicateOf(test)(element)),
  ),
  functional(
    'boolean noneMatch({T -> boolean} test)',
    'Whether no element passes the test.',
    (self: Stream, test: Value) => !anyMatch(self, predicateOf(test)),
  ),
  ...['findFirst', 'findAny'].map((name) =>
    method(`Optional<T> ${name}()`, 'The first element, if any.', (self: Stream) =>
      optional(
        self,
        firstWhere(self, () => true),
      ),
    ),
  ),
  method('Optional<T> min(Comparator<T> order = null)', 'The least element, if any.', (self: Stream, order?: Value) =>
    optional(self, reduce(self, undefined, preferring(-1, order))),
  ),
  method(
    'Optional<T> max(Comparator<T> order = null)',
    'The greatest element, if any.',
    (self: Stream, order?: Value) => optional(self, reduce(self, undefined, preferring(1, order))),
  ),
  functional(
    'Optional<T> reduce({T, T -> T} combine)',
    'Folds the elements, if any, into one value.',
    (self: Stream, combine: Value) => optional(self, reduce(self, undefined, producing(self.groovyClass, combine))),
  ),
  functional(
    'R reduce(R initial, {R, T -> R} combine, {R, R -> R} merge = null)',
    'Folds the elements into one value.',
    (self: Stream, initial: Value, combine: Value) => reduce(self, initial, producing(self.groovyClass, combine)),
  ),
  functional(
    'R collect({-> R} supply, {R, T -> void} add, {R, R -> void} merge)',
    'Adds each element to a new container.',
    (self: Stream, supply: Value, addOne: Value) => accumulate(self, supply, addOne),
  ),
  method('long count()', 'The number of elements.', (self: Stream) => BigInt([...self].length)),
  method('List<T> toList()', 'The elements in a list.', listOf),
  method('Set<T> toSet()', 'The elements in a HashSet.', (self: Stream) => hashSetOf(self)),
  method('T[] toArray()', 'The elements in an array.', (self: Stream) =>
    javaArray(kindOf(self.groovyClass)?.primitive ?? ObjectClass, [...self]),
  ),
  method('Iterator<T> iterator()', 'Gives the elements one at a time.', (self: Stream) => new GroovyIterator(self)),
  method('void close()', 'Does nothing, since a stream holds nothing open.', () => {}),
])

export function accumulate(elements: Iterable<Value>, supply: Value, addOne: Value): Value {
  const [container, addTo] = [functionOf(supply)(), functionOf(addOne)]
  for (const element of elements) addTo(container, element)
  return container
}

declare(StreamClass, () => [
  ...sources(StreamClass, 'Stream<T>', 'T'),
  staticMethod(
    'Stream<T> ofNullable(T element)',
    'A stream of the element, or an empty one for null.',
    (element: Value) => streamOf(element === null ? [] : [element]),
  ),
  functional('Stream<R> map({T -> R} transform)', 'What the code gives for each element.', map),
  functional(
    'Stream<R> flatMap({T -> Stream<R>} transform)',
    'All elements of the streams that the code gives.',
    (self: Stream, transform: Value) => self.through((elements) => flatMapped(elements, functionOf(transform))),
  ),
  ...NUMBER_KINDS.map(({ name, stream }) =>
    functional(
      `${name}Stream flatMapTo${name}({T -> ${name}Stream} transform)`,
      'All numbers of the streams that the code gives.',
      (self: Stream, transform: Value) =>
        self.through((elements) => flatMapped(elements, functionOf(transform)), stream),
    ),
  ),
  ...['Stream', 'Iterable'].map((other) =>
    method(`Stream<T> plus(${other}<T> other)`, 'These elements, then the others: `a + b`.', concat),
  ),
  method('List<T> toList()', 'The elements in a list that cannot be changed.', (self: Stream) =>
    readOnlyList([...self]),
  ),
  method('R[] toArray(Class<R> type)', 'The elements in an array of that type.', (self: Stream, type: GroovyClass) =>
    castTo([...self], arrayClassOf(type)),
  ),
  method(
    'R[] toArray({Integer -> R[]} makeArray)',
    'The elements in an array of the type that the code makes.',
    (self: Stream, makeArray: Closure) => castTo([...self], classOf(makeArray.call(0))),
  ),
])
