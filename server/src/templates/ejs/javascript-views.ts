/** Groovy's lists, maps and other objects as JavaScript sees them. */
import type { GroovyMap } from '../../groovy/runtime/collections'
import { ArrayListClass, classOf, isInstance, IterableClass, IteratorClass } from '../../groovy/runtime/core-classes'
import { invoke, invokeDeclared, respondsTo } from '../../groovy/runtime/dispatch'
import { stringOf } from '../../groovy/runtime/display'
import { arrayOf, elementsOf } from '../../groovy/runtime/iteration'
import { tableOf } from '../../groovy/runtime/method-table'
import { setProperty } from '../../groovy/runtime/properties'
import type { Value } from '../../groovy/runtime/value'
import { toGroovy, toJavaScript } from './bridge'
import { callGroovy } from './failures'
import { isIndex } from './groovy-views'
import { isWrittenAsText, ownMemberOf, propertyNamesOf, propertyOf } from './members'

type Key = string | symbol

const POINT_IN_TIME = /^java\.time\.(?:LocalDate|Instant|\w+DateTime)$/

/** Only an ArrayList can be changed through its view. Any other collection may be shared by all pages. */
export function listAsArray(list: Value): unknown[] {
  const isChangeable = classOf(list) === ArrayListClass
  const elements = Array.isArray(list) ? () => list : snapshotsOf(list)
  const change = (action: () => boolean): boolean => {
    if (!isChangeable) throw new TypeError('This list cannot be changed. Change a copy of it: [...list].')
    return action()
  }
  const get = (key: Key): unknown => {
    if (isIndex(key)) return optionally(elements()[key])
    if (!isChangeable && (key === 'sort' || key === 'reverse')) {
      return Array.prototype[key === 'sort' ? 'toSorted' : 'toReversed']
    }
    if (key === 'length') return elements().length
    if (typeof key === 'symbol' || key in Array.prototype) return Reflect.get(Array.prototype, key)
    return isChangeable ? undefined : callGroovy(() => optionally(ownMemberOf(list, key)))
  }
  return new Proxy([], {
    get: (_target, key) => get(key),
    has: (_target, key) => (isIndex(key) ? Number(key) < elements().length : key in Array.prototype),
    set: (_target, key, value) => change(() => Reflect.set(elements(), key, isIndex(key) ? toGroovy(value) : value)),
    defineProperty: () => false,
    deleteProperty: (_target, key) => change(() => !isIndex(key) || Reflect.set(elements(), key, null)),
    ownKeys: () => [...Array.from(elements().keys(), String), 'length'],
    getOwnPropertyDescriptor(_target, key) {
      if (key === 'length') return { value: elements().length, writable: true }
      return isIndex(key) && Number(key) < elements().length ? descriptorOf(get(key)) : undefined
    },
  })
}

/** The elements of a set or range, listed anew when their number has changed. */
function snapshotsOf(collection: Value): () => Value[] {
  let elements: Value[] = []
  return () => {
    if (invoke(collection, 'size', []) !== elements.length) elements = arrayOf(collection)
    return elements
  }
}

export function mapAsObject(map: GroovyMap): object {
  /** JavaScript has only strings for the `2024` of `[2024: posts]`. */
  const keyFor = (name: string): Value => {
    if (map.hasOnlyStringKeys || map.has(name)) return name
    if (isIndex(name) && map.has(toGroovy(Number(name)))) return toGroovy(Number(name))
    for (const key of map.keys()) if (typeof key !== 'string' && stringOf(key) === name) return key
    return name
  }
  // A data file is parsed when its key is first read, which can fail.
  const valueOf = (key: Key): Value | undefined =>
    typeof key === 'string' ? callGroovy(() => map.get(keyFor(key))) : undefined
  return new Proxy(
    {},
    {
      get(target, key): unknown {
        const value = valueOf(key)
        return value === undefined ? Reflect.get(target, key) : toJavaScript(value)
      },
      has: (target, key) => valueOf(key) !== undefined || key in target,
      set: (_target, key, value) => Boolean(callGroovy(() => map.set(keyFor(String(key)), toGroovy(value)))),
      deleteProperty: (_target, key) => callGroovy(() => map.delete(keyFor(String(key)))) || true,
      ownKeys: () => [...new Set(Array.from(map.keys(), stringOf))],
      getOwnPropertyDescriptor(_target, key) {
        const value = valueOf(key)
        return value === undefined ? undefined : descriptorOf(toJavaScript(value))
      },
    },
  )
}

export function objectAsProxy(object: Value): object {
  const asText = (): string => callGroovy(() => stringOf(object))
  const get = (key: Key): unknown => {
    if (key === Symbol.toPrimitive) {
      return (hint: string) => (hint === 'number' ? timeOf(object) : undefined) ?? asText()
    }
    if (key === Symbol.iterator && isIterable(object)) return () => elementsAsArray(object).values()
    if (key === 'toJSON') return isWrittenAsText(object) ? asText : undefined
    if (typeof key === 'symbol') return undefined
    const value = callGroovy(() => propertyOf(object, key))
    return value === undefined && respondsTo(object, key) ? methodOf(object, key) : optionally(value)
  }
  const isListed = (key: Key): boolean => typeof key === 'string' && propertyNamesOf(object).includes(key)
  return new Proxy(
    {},
    {
      get: (_target, key) => get(key),
      has: (_target, key) => isListed(key),
      set(_target, key, value) {
        callGroovy(() => setProperty(object, String(key), toGroovy(value)))
        return true
      },
      ownKeys: () => propertyNamesOf(object),
      getOwnPropertyDescriptor: (_target, key) =>
        isListed(key) ? { get: () => get(key), enumerable: true, configurable: true } : undefined,
    },
  )
}

/**
 * The methods of a view: JavaScript's own for an array or an object, and beyond those Groovy's.
 * @param isOptionalCall for `a.b?.()`, which needs `undefined` where Groovy would say what is missing
 */
export function methodsOf(value: Value, view: object, isOptionalCall: boolean): object {
  return new Proxy(
    {},
    {
      get(_target, key): unknown {
        const holder = javaScriptHolderOf(value, view, key)
        const method: unknown = holder && Reflect.get(holder, key)
        if (typeof method === 'function') return method.bind(holder)
        if (typeof key !== 'string' || (isOptionalCall && !mayAnswer(value, view, key))) return undefined
        return methodOf(value, key)
      },
    },
  )
}

function mayAnswer(value: Value, view: object, name: string): boolean {
  if (respondsTo(value, name) || typeof Reflect.get(view, name) === 'function') return true
  return !(value instanceof Map) && (tableOf(value).dynamic?.call !== undefined || respondsTo(value, 'methodMissing'))
}

function javaScriptHolderOf(value: Value, view: object, key: Key): object | undefined {
  if (typeof key === 'symbol' || value instanceof Map) return view
  if (Array.isArray(view)) return key in Array.prototype ? view : undefined
  const isArrayMethod = key in Array.prototype && isIterable(value) && !respondsTo(value, key)
  return isArrayMethod ? elementsAsArray(value) : undefined
}

function methodOf(receiver: Value, name: string): (...args: unknown[]) => unknown {
  return (...args) =>
    callGroovy(() => {
      const values = args.map(toGroovy)
      // A last `undefined` is an argument left out, where the method can do without it, and else null.
      const result =
        args.length > 0 && args.at(-1) === undefined ? invokeDeclared(receiver, name, values.slice(0, -1)) : undefined
      return toJavaScript(result === undefined ? invoke(receiver, name, values) : result)
    })
}

/** As for JavaScript's own dates, `a - b` orders two. `undefined` for anything but a point in time. */
function timeOf(object: Value): number | undefined {
  const { name } = classOf(object)
  if (name === 'java.util.Date') return Number(invoke(object, 'getTime', []))
  return POINT_IN_TIME.test(name) ? Date.parse(stringOf(object).replace(/\[.*/, '')) : undefined
}

function isIterable(object: Value): boolean {
  return isInstance(object, IterableClass) || isInstance(object, IteratorClass)
}

function elementsAsArray(object: Value): unknown[] {
  return callGroovy(() => Array.from(elementsOf(object), toJavaScript))
}

function optionally(value: Value | undefined): unknown {
  return value === undefined ? undefined : toJavaScript(value)
}

function descriptorOf(value: unknown): PropertyDescriptor {
  return { value, writable: true, enumerable: true, configurable: true }
}
