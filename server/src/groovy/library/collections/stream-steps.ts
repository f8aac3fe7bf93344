/** The steps that streams of objects and streams of numbers share. */
import { castTo } from '../../runtime/conversion'
import type { GroovyClass } from '../../runtime/groovy-class'
import { elementsOf } from '../../runtime/iteration'
import { functionOf } from '../../runtime/proxies'
import type { Value } from '../../runtime/value'
import type { Callback } from './functions'
import { NUMBER_KINDS, type NumberKind } from './number-statistics'
import { Stream } from './stream'

export function* mapped(elements: Iterable<Value>, transform: Callback): Iterable<Value> {
  for (const element of elements) yield transform(element)
}

export function* flatMapped(elements: Iterable<Value>, transform: Callback): Iterable<Value> {
  for (const element of elements) yield* elementsOf(transform(element))
}

function* concatenated(parts: readonly Iterable<Value>[]): Iterable<Value> {
  for (const part of parts) yield* part
}

export function kindOf(type: GroovyClass): NumberKind | undefined {
  return NUMBER_KINDS.find(({ stream }) => stream === type)
}

/** The function, giving what a stream of that type holds. */
export function producing(type: GroovyClass, code: Value): Callback {
  const [call, kind] = [functionOf(code), kindOf(type)]
  return kind ? (...args) => castTo(call(...args), kind.primitive) : call
}

export function map(self: Stream, transform: Value, type = self.groovyClass): Stream {
  return self.through((elements) => mapped(elements, producing(type, transform)), type)
}

export function concat(self: Stream, other: Value): Stream {
  return new Stream(concatenated([self.consume(), elementsOf(other)]), self.groovyClass)
}
