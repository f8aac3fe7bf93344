/**
 * The operators as compiled code calls them: a short path for native values, and else the method that the site names.
 */
import type { CallSite } from './call-site'
import { GroovyMap } from './collections'
import { ArrayListClass, classOf, LinkedHashMapClass } from './core-classes'
import { stringOf } from './display'
import { areEqual, isCase } from './equality'
import { NullPointerException, raise } from './exceptions'
import { compare } from './ordering'
import type { Value } from './value'

export function plus(site: CallSite, left: Value, right: Value): Value {
  if (typeof left === 'number' && typeof right === 'number') return (left + right) | 0
  if (typeof left === 'string') return left + (typeof right === 'string' ? right : site.guard(() => stringOf(right)))
  if (left === null && typeof right !== 'string') {
    return site.guard(() => raise(NullPointerException, `Cannot execute null+${stringOf(right)}`))
  }
  return left === null ? `null${right as string}` : site.call(left, [right])
}

export function minus(site: CallSite, left: Value, right: Value): Value {
  return typeof left === 'number' && typeof right === 'number' ? (left - right) | 0 : site.call(left, [right])
}

export function multiply(site: CallSite, left: Value, right: Value): Value {
  return typeof left === 'number' && typeof right === 'number' ? Math.imul(left, right) : site.call(left, [right])
}

export function mod(site: CallSite, left: Value, right: Value): Value {
  const isPlain = typeof left === 'number' && typeof right === 'number' && right !== 0
  return isPlain ? (left % right) | 0 : site.call(left, [right])
}

export function next(site: CallSite, value: Value): Value {
  return typeof value === 'number' ? (value + 1) | 0 : site.call(value, [])
}

export function previous(site: CallSite, value: Value): Value {
  return typeof value === 'number' ? (value - 1) | 0 : site.call(value, [])
}

export function getAt(site: CallSite, target: Value, index: Value): Value {
  if (typeof index === 'number' && index >= 0 && classOf(target) === ArrayListClass) {
    return (target as Value[])[index] ?? null
  }
  if (typeof index === 'string' && target instanceof GroovyMap && target.groovyClass === LinkedHashMapClass) {
    return target.lookUp(index)
  }
  return site.call(target, [index])
}

export function putAt(site: CallSite, target: Value, index: Value, value: Value): Value {
  site.call(target, [index, value])
  return value
}

export function equal(site: CallSite, left: Value, right: Value): boolean {
  if (left === right) return true
  if (left === null || right === null || (typeof left !== 'object' && typeof left === typeof right)) return false
  return site.guard(() => areEqual(left, right))
}

export function order(site: CallSite, left: Value, right: Value): number {
  if (typeof left === 'number' && typeof right === 'number') return left < right ? -1 : left > right ? 1 : 0
  return Math.sign(site.guard(() => compare(left, right)))
}

/** `subject in test`, and `case test:` in a switch. */
export function matches(site: CallSite, subject: Value, test: Value): boolean {
  return site.guard(() => isCase(test, subject))
}
