import type { Closure } from '../../runtime/closure'
import { GroovySet } from '../../runtime/collections'
import { castTo } from '../../runtime/conversion'
import {
  arrayClassOf,
  classOf,
  IterableClass,
  IteratorClass,
  javaArray,
  ObjectClass,
  Primitive,
} from '../../runtime/core-classes'
import { declare, method, staticMethod, type Declaration } from '../../runtime/declare'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import { elementsOf, GroovyIterator } from '../../runtime/iteration'
import { compare } from '../../runtime/ordering'
import { functionOf } from '../../runtime/proxies'
import { defineClass } from '../../runtime/registry'
import type { Value } from '../../runtime/value'
import { orderOf } from './comparators'
import { functional, predicateOf, staticFunctional, type Callback } from './functions'
import { forEach } from './iterators'
import { readOnlyList } from './list-views'
import { firstWhere } from './looping'
import { averageOf, NUMBER_KINDS, statisticsOf, sumOf, type NumberKind } from './number-statistics'
import { OptionalClass, OptionalDoubleClass, optionalOf, requireNonNull, type Optional } from './optional'
import { makeRange } from './range'
import { hashSetOf } from './set-views'
import { listOf } from './similar'
import { drop, dropWhile, take, takeWhile } from './slicing'
import { BaseStreamClass, Stream, StreamClass, streamOf } from './stream'

const StreamSupportClass = defineClass('java.util.stream.StreamSupport', 'Makes a stream of any Iterable.')

function* mapped(elements: Iterable<Value>, transform: Callback): Iterable<Value> {
  for (const element of elements) yield transform(element)
}

function* flatMapped(elements: Iterable<Value>, transform: Callback): Iterable<Value> {
  for (const element of elements) yield* elementsOf(transform(element))
}

function* filtered(elements: Iterable<Value>, test: (element: Value) => boolean): Iterable<Value> {
  for (const element of elements) if (test(element)) yield element
}

function* iterated(seed: Value, goesOn: (element: Value) => boolean, next: Callback): Iterable<Value> {
  for (let element = seed; goesOn(element); element = next(element)) yield element
}

function* generated(supply: Callback): Iterable<Value> {
  for (;;) yield supply()
}

function* concatenated(parts: readonly Iterable<Value>[]): Iterable<Value> {
  for (const part of parts) yield* part
}

function kindOf(type: GroovyClass): NumberKind | undefined {
  return NUMBER_KINDS.find(({ stream }) => stream === type)
}

/** The function, giving what a stream of that type holds. */
function producing(type: GroovyClass, code: Value): Callback {
  const [call, kind] = [functionOf(code), kindOf(type)]
  return kind ? (...args) => castTo(call(...args), kind.primitive) : call
}

function map(self: Stream, transform: Value, type = self.groovyClass): Stream {
  return self.through((elements) => mapped(elements, producing(type, transform)), type)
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

function concat(self: Stream, other: Value): Stream {
  return new Stream(concatenated([self.consume(), elementsOf(other)]), self.groovyClass)
}

function sources(type: GroovyClass, result: string, element: string): Declaration[] {
  return [
    staticMethod(
      `${result} of(${element}... elements)`,
      'A stream of these elements.',
      (elements: Value[]) => new Stream(elements, type),
    ),
    staticMethod(`${result} empty()`, 'A stream without elements.', () => new Stream([], type)),
    staticMethod(
      `${result} concat(${result} first, ${result} second)`,
      'The elements of one, then of the other.',
      concat,
    ),
    staticFunctional(
      `${result} generate({-> ${element}} supply)`,
      'An endless stream of what the code gives.',
      (supply: Value) => new Stream(generated(producing(type, supply)), type),
    ),
    staticFunctional(
      `${result} iterate(${element} seed, {${element} -> ${element}} next)`,
      'An endless stream, each element made of the one before.',
      (seed: Value, next: Value) =>
        new Stream(
          iterated(seed, () => true, producing(type, next)),
          type,
        ),
    ),
    staticFunctional(
      `${result} iterate(${element} seed, {${element} -> boolean} goesOn, {${element} -> ${element}} next)`,
      'A stream like a `for` loop.',
      (seed: Value, goesOn: Value, next: Value) =>
        new Stream(iterated(seed, predicateOf(goesOn), producing(type, next)), type),
    ),
  ]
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

for (const kind of NUMBER_KINDS) {
  const { name, primitive, stream } = kind
  const element = primitive.name
  const range = (from: Value, to: Value, excludesTo: boolean): Stream =>
    new Stream(compare(from, to) > 0 ? [] : makeRange(from, to, false, excludesTo), stream)
  const ranges = (): Declaration[] => [
    staticMethod(
      `${name}Stream range(${element} from, ${element} to)`,
      'The numbers up to just before `to`.',
      (from: Value, to: Value) => range(from, to, true),
    ),
    staticMethod(
      `${name}Stream rangeClosed(${element} from, ${element} to)`,
      'The numbers up to `to`.',
      (from: Value, to: Value) => range(from, to, false),
    ),
  ]
  declare(stream, () => [
    ...sources(stream, `${name}Stream`, element),
    ...(primitive === Primitive.double ? [] : ranges()),
    functional(`${name}Stream map({${element} -> ${element}} transform)`, 'What the code gives for each number.', map),
    functional(
      `${name}Stream flatMap({${element} -> ${name}Stream} transform)`,
      'All numbers of the streams that the code gives.',
      (self: Stream, transform: Value) => self.through((elements) => flatMapped(elements, functionOf(transform))),
    ),
    functional(
      `Stream<R> mapToObj({${element} -> R} transform)`,
      'The objects that the code gives.',
      (self: Stream, transform: Value) => map(self, transform, StreamClass),
    ),
    method(`Stream<${primitive.boxed?.simpleName}> boxed()`, 'The numbers as a stream of objects.', (self: Stream) =>
      streamOf(self.consume()),
    ),
    ...NUMBER_KINDS.slice(NUMBER_KINDS.indexOf(kind) + 1).map((wider) =>
      method(`${wider.name}Stream as${wider.name}Stream()`, 'The numbers, widened.', (self: Stream) =>
        self.through((elements) => mapped(elements, (number) => castTo(number, wider.primitive)), wider.stream),
      ),
    ),
    method(`${element} sum()`, 'The sum.', (self: Stream) => sumOf(self, primitive)),
    method('OptionalDouble average()', 'The average, if there are any numbers.', (self: Stream) =>
      optionalOf(averageOf(self), OptionalDoubleClass),
    ),
    method(`${name}SummaryStatistics summaryStatistics()`, 'The count, sum, extremes and average.', (self: Stream) =>
      statisticsOf(self, kind),
    ),
  ])
  declare(OptionalClass, () => [
    functional(
      `Optional${name} mapTo${name}({T -> Number} transform)`,
      'Holds the number that the code makes of the value.',
      ({ value }: Optional, transform: Value) =>
        optionalOf(value === null ? null : producing(stream, transform)(value), kind.optional),
    ),
  ])
}

const streamOfElements = (self: Value): Stream => streamOf(elementsOf(self))

declare(ObjectClass, () => [
  method('Stream<Self> stream()', 'A stream of just this value.', (self: Value) =>
    streamOf(self === null ? [] : [self]),
  ),
])
declare(OptionalClass, () => [
  method('Stream<T> stream()', 'A stream of the value, if any.', ({ value }: Optional) =>
    streamOf(value === null ? [] : [value]),
  ),
])
declare(IteratorClass, () => [
  method('Stream<T> stream()', 'A stream of the elements that are left.', streamOfElements),
])
declare(IterableClass, () => [
  ...['stream', 'parallelStream'].map((name) =>
    method(`Stream<T> ${name}()`, 'A stream of the elements.', streamOfElements),
  ),
  method(
    'Iterator<T> spliterator()',
    'What `StreamSupport.stream` takes.',
    (self: Value) => new GroovyIterator(elementsOf(self)),
  ),
])
declare(StreamSupportClass, () => [
  staticMethod(
    'Stream<T> stream(Iterator<T> elements, boolean isParallel)',
    'A stream of the elements.',
    streamOfElements,
  ),
])
