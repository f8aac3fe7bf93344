/**
 * Converts values between Groovy and JavaScript. Lists, maps and objects cross as live views, never as copies, so a
 * change shows on both sides, a long list costs nothing to pass, and a view that crosses back is its original again.
 */
import { Char } from '../../groovy/runtime/char'
import { Closure, nativeClosure } from '../../groovy/runtime/closure'
import { GroovyMap, GroovySet } from '../../groovy/runtime/collections'
import { CollectionClass, GStringClass, isInstance } from '../../groovy/runtime/core-classes'
import { stringOf } from '../../groovy/runtime/display'
import { instantiate } from '../../groovy/runtime/instantiation'
import { decimal, double, isNumber, numberOf, toDouble } from '../../groovy/runtime/number'
import { builtInClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import { callGroovy, callJavaScript } from './failures'
import { arrayAsList, ObjectAsMap } from './groovy-views'
import { listAsArray, mapAsObject, methodsOf, objectAsProxy } from './javascript-views'

type Reference = Value[] | GroovyObject
type JavaScriptFunction = (...args: unknown[]) => unknown

const javaScriptSides = new WeakMap<Reference, object>()
const groovySides = new WeakMap<object, Reference>()
const views = new WeakSet<object>()

export function toJavaScript(value: Value): unknown {
  if (typeof value !== 'object' || value === null) return typeof value === 'bigint' ? Number(value) : value
  const known = javaScriptSides.get(value)
  if (known) return known
  if (isNumber(value)) return toDouble(value)
  if (value instanceof Char || isInstance(value, GStringClass)) return stringOf(value)
  const view = viewOf(value)
  views.add(view)
  pair(value, view)
  return view
}

export function toGroovy(value: unknown): Value {
  switch (typeof value) {
    case 'string':
    case 'boolean':
      return value
    case 'number':
      return numberToGroovy(value)
    case 'bigint':
      return numberOf(BigInt.asIntN(64, value) === value ? 'Long' : 'BigInteger', String(value))
    case 'symbol':
      return value.toString()
    default:
      return value ? (groovySides.get(value) ?? referenceToGroovy(value)) : null
  }
}

/** The Groovy value that a JavaScript value is only a view of. Unlike `toGroovy`, it looks into nothing. */
export function viewedGroovyOf(value: object): Value | undefined {
  return views.has(value) ? groovySides.get(value) : undefined
}

/** The JavaScript object that a Groovy value is only a view of. */
export function viewedJavaScriptOf(value: Reference): object | undefined {
  const other = javaScriptSides.get(value)
  return other && !views.has(other) ? other : undefined
}

/** What a method is looked up on when a template calls one on `object`. */
export function receiverFor(object: unknown, isOptionalCall: boolean): unknown {
  const isView = typeof object === 'object' && object !== null && views.has(object)
  return isView ? methodsOf(toGroovy(object), object, isOptionalCall) : object
}

function viewOf(value: Reference): object {
  if (value instanceof Closure) return functionFor(value)
  if (value instanceof GroovyMap) return mapAsObject(value)
  return Array.isArray(value) || isInstance(value, CollectionClass) ? listAsArray(value) : objectAsProxy(value)
}

function functionFor(closure: Closure): JavaScriptFunction {
  const takesAnyNumber = closure.constructor !== Closure || closure.shape.parameters.at(-1)?.type.componentType
  return (...args) => {
    // JavaScript drops spare arguments, such as the index that `map` passes.
    const wanted = takesAnyNumber ? args : args.slice(0, closure.parameterCount)
    return callGroovy(() => toJavaScript(closure.apply(wanted.map(toGroovy))))
  }
}

/** A fraction becomes a BigDecimal, as the same literal would in Groovy. */
function numberToGroovy(value: number): Value {
  if (value === (value | 0)) return value | 0
  if (Number.isSafeInteger(value)) return BigInt(value)
  return Number.isFinite(value) ? decimal(String(value)) : double(value)
}

function referenceToGroovy(value: object): Value {
  const dateClass = value instanceof Date ? builtInClass('java.util.Date') : undefined
  if (dateClass) return instantiate(dateClass, [BigInt(Number(value))])
  if (value instanceof Map) return new GroovyMap(Array.from(value, ([key, entry]) => [toGroovy(key), toGroovy(entry)]))
  if (value instanceof Set) return new GroovySet(Array.from(value, toGroovy))
  if (typeof value === 'function') return pair(closureFor(value as JavaScriptFunction), value)
  return pair(Array.isArray(value) ? arrayAsList(value) : new ObjectAsMap(value as Record<string, unknown>), value)
}

function closureFor(code: JavaScriptFunction): Closure {
  return nativeClosure(Math.max(1, code.length), (...args) => {
    return callJavaScript(() => toGroovy(code(...args.map(toJavaScript))))
  })
}

function pair(groovySide: Reference, javaScriptSide: object): Reference {
  javaScriptSides.set(groovySide, javaScriptSide)
  groovySides.set(javaScriptSide, groovySide)
  return groovySide
}
