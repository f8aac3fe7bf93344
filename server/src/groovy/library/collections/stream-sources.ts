/** The methods that start a stream. */
import { IterableClass, IteratorClass, ObjectClass } from '../../runtime/core-classes'
import { declare, method, staticMethod, type Declaration } from '../../runtime/declare'
import type { GroovyClass } from '../../runtime/groovy-class'
import { elementsOf, GroovyIterator } from '../../runtime/iteration'
import { defineClass } from '../../runtime/registry'
import type { Value } from '../../runtime/value'
import { predicateOf, staticFunctional, type Callback } from './functions'
import { OptionalClass, type Optional } from './optional'
import { Stream, streamOf } from './stream'
import { concat, producing } from './stream-steps'

const StreamSupportClass = defineClass('java.util.stream.StreamSupport', 'Makes a stream of any Iterable.')

function* iterated(seed: Value, goesOn: (element: Value) => boolean, next: Callback): Iterable<Value> {
  for (let element = seed; goesOn(element); element = next(element)) yield element
}

function* generated(supply: Callback): Iterable<Value> {
  for (;;) yield supply()
}

export function sources(type: GroovyClass, result: string, element: string): Declaration[] {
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
