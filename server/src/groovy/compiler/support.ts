/** All that generated code can call, which it knows as `rt`. */
import { makeRange } from '../library/collections/range'
import { findOperator, matchOperator } from '../library/text/pattern'
import { AssertionRecord, assertionWithMessage } from '../runtime/assertions'
import type { CallSite } from '../runtime/call-site'
import { Closure } from '../runtime/closure'
import { GroovyMap } from '../runtime/collections'
import { castTo, coerceTo } from '../runtime/conversion'
import { classOf, isInstance, javaArray } from '../runtime/core-classes'
import { enclosingOf, invoke } from '../runtime/dispatch'
import { writtenFormOf } from '../runtime/display'
import {
  ConcurrentModificationException,
  GroovyCastException,
  IllegalArgumentException,
  NullPointerException,
  raise,
  raiseProblem,
  MissingPropertyException,
  Thrown,
} from '../runtime/exceptions'
import { asThrown } from '../runtime/failure'
import type { GroovyClass } from '../runtime/groovy-class'
import {
  constructAncestor,
  hasConstructorFor,
  initialValueOf,
  instantiate,
  type Construction,
} from '../runtime/instantiation'
import { interpolate } from '../runtime/interpolation'
import { arrayOf, elementsOf, GroovyIterator } from '../runtime/iteration'
import type { Field } from '../runtime/members'
import { countRound, lookIfDue, requireRoomForElements } from '../runtime/memory-watch'
import { methodPointer } from '../runtime/method-pointers'
import * as operators from '../runtime/operators'
import { noteBranch, noteValue, refuseIfSealed } from '../runtime/probes'
import { readAttribute, readField, writeAttribute, writeField } from '../runtime/properties'
import { literal } from '../runtime/string-observer'
import { isTruthy } from '../runtime/truth'
import type { Value } from '../runtime/value'
import { Writer } from '../runtime/writer'

export const support = {
  ...operators,
  AssertionRecord,
  Closure,
  assertionWithMessage,
  asThrown,
  interpolate,
  isInstance,
  isTruthy,
  literal,
  noteBranch,
  noteValue,
  readField,
  refuseIfSealed,

  map: (entries: [Value, Value][]): Value => new GroovyMap(entries),
  range: (site: CallSite, from: Value, to: Value, excludesFrom: boolean, excludesTo: boolean): Value =>
    site.guard(() => makeRange(from, to, excludesFrom, excludesTo)),
  find: (site: CallSite, text: Value, pattern: Value): Value => site.guard(() => findOperator(text, pattern)),
  match: (site: CallSite, text: Value, pattern: Value): Value => site.guard(() => matchOperator(text, pattern)),
  pointer: (site: CallSite, target: Value): Value => site.guard(() => methodPointer(target, site.name)),
  getField: (site: CallSite, target: Value): Value => site.guard(() => readAttribute(target, site.name)),
  setField: (site: CallSite, target: Value, value: Value): Value =>
    site.guard(() => writeAttribute(target, site.name, value)),
  writeField: (site: CallSite, target: Value, field: Field, value: Value): Value =>
    site.guard(() => writeField(target, field, value)),
  instantiate: (site: CallSite, type: GroovyClass, args: Value[], extras?: object): Value =>
    site.guard(() => instantiate(type, args, extras)),
  construct: (site: CallSite, construction: Construction, ancestor: GroovyClass, args: Value[]): Value =>
    site.guard(() => constructAncestor(construction, ancestor, args)),

  coerce(site: CallSite, value: Value, type: GroovyClass): Value {
    if (isInstance(value, type)) return value
    return value === null ? site.guard(() => coerceTo(value, type)) : site.call(value, [type])
  },

  spreadList(site: CallSite, value: Value): Value[] {
    if (value === null) return [null]
    return site.guard(() => (typeof value === 'object' ? arrayOf(value) : raiseNotSpreadable(value)))
  },

  spreadMap(site: CallSite, value: Value): Iterable<[Value, Value]> {
    return value instanceof GroovyMap ? value : site.guard(() => raiseNotSpreadable(value))
  },

  /** The values for `def (a, b) = value`. */
  destructure(site: CallSite, value: Value, count: number): Value[] {
    const take = (index: number): Value =>
      value instanceof GroovyIterator ? (value.take() ?? null) : site.call(value, [index])
    return Array.from({ length: count }, (_, index) => take(index))
  },

  loopOver(site: CallSite, value: Value): Iterable<Value> {
    return Array.isArray(value) ? unchanging(site, value) : site.guard(() => elementsOf(value))
  },

  countRound,
  lookIfDue,

  newArray(site: CallSite, type: GroovyClass, sizes: number[]): Value {
    return site.guard(() => filledArray(type, sizes))
  },

  throwable(site: CallSite, value: Value): Thrown {
    if (value instanceof Thrown) return value.passThrough(site)
    if (value === null) return site.locate(new Thrown(NullPointerException, 'Cannot throw null'))
    return site.locate(new Thrown(GroovyCastException, `A ${classOf(value).simpleName} cannot be thrown.`))
  },

  /** @param failure what the body of the `try` threw, which a failure to close must not hide */
  close(resource: Value, failure: Thrown | undefined): void {
    try {
      if (resource !== null) invoke(resource, 'close', [])
    } catch (error) {
      if (!failure) throw error
      failure.suppressed.push(asThrown(error))
    }
  },

  /** `new Inner(outer)`, as static code and other classes have to write it. */
  instantiateInner(site: CallSite, type: GroovyClass, args: Value[], self: Value): Value {
    const outer = type.outer as GroovyClass
    const namesOuter = args.length > 0 && isInstance(args[0], outer) && !hasConstructorFor(type, args)
    const [enclosing, ...rest] = namesOuter ? args : [self, ...args]
    return site.guard(() => instantiate(type, rest, { enclosing }))
  },

  write(site: CallSite, out: Value, text: Value): void {
    if (!(out instanceof Writer)) site.call(out, [text])
    else out.write(typeof text === 'string' ? text : site.guard(() => writtenFormOf(text)))
  },

  /** `Outer.this` */
  enclosingInstance(self: Value, type: GroovyClass): Value {
    let current: Value | undefined = self
    while (current !== undefined && !isInstance(current, type)) {
      current = current instanceof Closure ? current.thisObject : enclosingOf(current)
    }
    return current ?? null
  },

  unavailable(site: CallSite, message: string): never {
    return site.guard(() => raiseProblem(MissingPropertyException, 'unknown-class', message))
  },
}

function raiseNotSpreadable(value: Value): never {
  return raise(IllegalArgumentException, `Cannot spread a value of type ${classOf(value).name}`)
}

function* unchanging(site: CallSite, list: Value[]): Iterable<Value> {
  const { length } = list
  for (let index = 0; index !== list.length; index++) {
    if (list.length !== length) throw site.locate(new Thrown(ConcurrentModificationException))
    yield list[index]
  }
}

function filledArray(type: GroovyClass, [size, ...inner]: number[]): Value {
  const { componentType } = type
  if (!componentType || size === undefined) return initialValueOf(type)
  if (size < 0) raise(IllegalArgumentException, `An array cannot have the size ${size}.`)
  requireRoomForElements(inner.reduce((count, length) => count * length, size))
  return javaArray(
    componentType,
    Array.from({ length: size }, () => castTo(filledArray(componentType, inner), componentType)),
  )
}
