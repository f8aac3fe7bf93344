import { Char } from './char'
import { GroovyMap, GroovySet } from './collections'
import { classOf, ComparableClass, isInstance, ListClass } from './core-classes'
import { invoke } from './dispatch'
import { arrayOf } from './iteration'
import { compareIfPossible } from './ordering'
import { isTruthy } from './truth'
import type { Value } from './value'

/**
 * Groovy's `==`: numbers by value whatever their class, lists, maps and sets by content, else `compareTo` or `equals`.
 */
export function areEqual(left: Value, right: Value): boolean {
  if (left === right) return true
  if (left === null || right === null) return false
  if (typeof left !== 'object' && typeof left === typeof right) return false
  if (isInstance(left, ComparableClass)) return compareIfPossible(left, right) === 0
  return haveSameContent(left, right, areEqual) ?? isTruthy(invoke(left, 'equals', [right]))
}

/** Java's `equals`, which keys of maps and `contains` go by: here `1` is neither `1L` nor `1.0`. */
export function javaEquals(left: Value, right: Value): boolean {
  if (left === right) return true
  if (typeof left !== 'object' || left === null || right === null || left instanceof Char) return false
  if (classOf(left).form === 'array' || classOf(right).form === 'array') return false
  return haveSameContent(left, right, javaEquals) ?? isTruthy(invoke(left, 'equals', [right]))
}

/** `undefined` unless both are lists, maps or sets. */
function haveSameContent(left: Value, right: Value, same: (a: Value, b: Value) => boolean): boolean | undefined {
  if (isSequence(left) && isSequence(right)) {
    const [first, second] = [arrayOf(left), arrayOf(right)]
    return first.length === second.length && first.every((element, index) => same(element, second[index]))
  }
  if (left instanceof GroovyMap && right instanceof GroovyMap) {
    return (
      left.size === right.size && [...left].every(([key, value]) => right.has(key) && same(value, right.lookUp(key)))
    )
  }
  if (left instanceof GroovySet && right instanceof GroovySet) {
    const isInRight = (element: Value): boolean =>
      right.has(element) || [...right].some((other) => same(element, other))
    return left.size === right.size && [...left].every(isInRight)
  }
  return undefined
}

function isSequence(value: Value): boolean {
  return Array.isArray(value) || isInstance(value, ListClass)
}

/** Java's `hashCode`, to the bit, since the order of a HashMap or a HashSet shows in pages. */
export function hashOf(value: Value): number {
  switch (typeof value) {
    case 'string':
      return hashOfString(value)
    case 'number':
      return value
    case 'boolean':
      return value ? 1231 : 1237
    case 'bigint':
      return Number(BigInt.asIntN(32, value ^ (value >> 32n)))
    default:
      return value === null ? 0 : Number(invoke(value, 'hashCode', []))
  }
}

function hashOfString(text: string): number {
  let hash = 0
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0
  return hash
}

const identities = new WeakMap<object, number>()
let identityCount = 0

/** Counts up, where Java's is random, so that builds can be repeated. */
export function identityHashOf(value: Value): number {
  if (typeof value !== 'object' || value === null) return hashOf(value)
  if (!identities.has(value)) identities.set(value, ++identityCount)
  return identities.get(value) ?? 0
}

/** Groovy's `switch`, `grep` and `in`. */
export function isCase(test: Value, subject: Value): boolean {
  if (test === null) return subject === null
  if (typeof test === 'number' && typeof subject === 'number') return test === subject
  if (typeof test === 'string' && typeof subject === 'string') return test === subject
  return isTruthy(invoke(test, 'isCase', [subject]))
}
