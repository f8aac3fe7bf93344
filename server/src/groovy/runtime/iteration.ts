import { GroovyMap, MapEntry } from './collections'
import { classOf, IteratorClass, ListClass } from './core-classes'
import { invoke } from './dispatch'
import type { GroovyClass } from './groovy-class'
import { isTruthy } from './truth'
import type { GroovyObject, Value } from './value'

/** A `java.util.Iterator` over anything that JavaScript can iterate. */
export class GroovyIterator implements GroovyObject, Iterable<Value> {
  readonly groovyClass: GroovyClass = IteratorClass
  private readonly source: Iterator<Value>
  private ahead: IteratorResult<Value> | undefined

  constructor(elements: Iterable<Value>) {
    this.source = elements[Symbol.iterator]()
  }

  hasNext(): boolean {
    this.ahead ??= this.source.next()
    return !this.ahead.done
  }

  /** `undefined` at the end. */
  take(): Value | undefined {
    const result = this.ahead ?? this.source.next()
    this.ahead = undefined
    return result.done ? undefined : result.value
  }

  *[Symbol.iterator](): Iterator<Value> {
    for (let element = this.take(); element !== undefined; element = this.take()) yield element
  }
}

/**
 * What `for (x in value)` and `each` go through: nothing for null, the characters of a string, the entries of a map.
 * A built-in object takes part by being iterable in JavaScript, and any other through its `iterator()`.
 */
export function elementsOf(value: Value): Iterable<Value> {
  if (Array.isArray(value)) return value
  if (value === null) return []
  if (typeof value === 'string') return value.split('')
  if (typeof value !== 'object') return [value]
  if (value instanceof GroovyMap) return Array.from(value, ([key, entry]) => new MapEntry(key, entry, value))
  if (Symbol.iterator in value) return value as Iterable<Value>
  const iterator = classOf(value).isSubtypeOf(IteratorClass) ? value : invoke(value, 'iterator', [])
  return iterator instanceof GroovyIterator ? iterator : drain(iterator)
}

/** The elements as an array, which is `value` itself when that is one. */
export function arrayOf(value: Value): Value[] {
  return Array.isArray(value) ? value : [...elementsOf(value)]
}

function* drain(iterator: Value): Iterable<Value> {
  while (isTruthy(invoke(iterator, 'hasNext', []))) yield invoke(iterator, 'next', [])
}

ListClass.represent = arrayOf
