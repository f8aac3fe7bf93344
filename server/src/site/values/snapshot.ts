/** A value as it is at one moment, as plain data of bounded size. Taking it runs none of the user's code. */
import { types } from 'node:util'
import { Expando } from '../../groovy/library/collections/expando'
import { Optional } from '../../groovy/library/collections/optional'
import { Range } from '../../groovy/library/collections/range'
import { GroovyMap, MapEntry } from '../../groovy/runtime/collections'
import { CharSequenceClass, classOf, CollectionClass, EnumClass, isInstance } from '../../groovy/runtime/core-classes'
import { invoke } from '../../groovy/runtime/dispatch'
import { inspect, stringOf } from '../../groovy/runtime/display'
import { Thrown } from '../../groovy/runtime/exceptions'
import { GroovyClass } from '../../groovy/runtime/groovy-class'
import { withoutUsersCode } from '../../groovy/runtime/probes'
import { readField } from '../../groovy/runtime/properties'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import { viewedGroovyOf, viewedJavaScriptOf } from '../../templates/ejs/bridge'
import { isImmutable } from '../running/immutable'
import { LazyMap } from '../running/page-copies'
import { FrontMatterView } from '../sources/front-matter'
import { Source } from '../sources/source'
import { Text } from '../sources/text'
import { HtmlTask } from '../tasks/html-tasks'
import { classNameOf, formOfOpaque, sizeOf } from './javascript-objects'

export interface Snapshot {
  /** All of a simple value, as code would have it. Else what kind of object it is, or `''` for a list or a map. */
  readonly head: string
  readonly content?: {
    readonly form: 'list' | 'map'
    /** The first few. They have no keys in a list. */
    readonly items: readonly { readonly key?: string; readonly value: Snapshot }[]
    readonly size: number
  }
}

const MAX_DEPTH = 3
const MAX_ITEMS = 12
const MAX_STRING = 400
const MANY_KEYS = 500
const NAME = /^[\p{L}_$][\p{L}\d_$]{0,60}$/u
const HAS_PLAIN_FORM = /^java\.util\.(?:Date|regex\.Pattern)$/
const NOT_READ: Snapshot = { head: '…' }

type Take<T> = (item: T, depth: number) => Snapshot

/** Takes snapshots until it has used up its allowance of items. After that, it no longer looks into anything. */
export class Camera {
  /** Listing them takes long, so an object with very many is listed once. */
  private readonly manyKeys = new WeakMap<object, string[]>()

  constructor(public allowance: number) {}

  ofGroovy(value: Value): Snapshot {
    return typeof value === 'object' && value !== null ? withoutUsersCode(() => this.groovy(value, 0)) : simple(value)
  }

  ofJavaScript(value: unknown): Snapshot {
    return withoutUsersCode(() => this.javaScript(value, 0))
  }

  private readonly groovy: Take<Value> = (value, depth) => {
    if (typeof value !== 'object' || value === null) return simple(value)
    const viewed = viewedJavaScriptOf(value)
    if (viewed) return this.javaScript(viewed, depth)
    try {
      return this.ofSite(value, depth) ?? this.ofObject(value, depth)
    } catch {
      // It has needed the user's code, or it is a view of a list that has changed since.
      return { head: Array.isArray(value) ? 'List' : value.groovyClass.simpleName }
    }
  }

  private ofSite(value: Value, depth: number): Snapshot | undefined {
    if (value instanceof HtmlTask) return { head: `HtmlTask ${inspect(value.targetPath)}` }
    const text = value instanceof FrontMatterView ? value.text : value
    const head = value instanceof Source ? `${value.groovyClass.simpleName} ${inspect(value.path)}` : ''
    if (!(text instanceof Text)) return head === '' ? undefined : { head }
    const { entries } = text.frontMatterIn()
    return this.map(head, entries, entries.size, depth, (entry) => simple(entry.text ?? ''))
  }

  private ofObject(value: GroovyObject | Value[], depth: number): Snapshot {
    const type = classOf(value).publicClass
    const name = type.isBuiltIn ? '' : type.simpleName
    if (value instanceof LazyMap) {
      const entries = [...value.peek()]
      return this.map(name, entries, entries.length, depth, (item, inner) =>
        isValue(item) ? this.groovy(item, inner) : NOT_READ,
      )
    }
    if (value instanceof GroovyMap) return this.map(name, value, value.size, depth, this.groovy)
    if (value instanceof MapEntry) return this.map('Entry', [[value.key, value.value]], 1, depth, this.groovy)
    if (value instanceof Optional) {
      const held = value.value === null ? [] : [value.value]
      return this.list('Optional', held, held.length, depth, this.groovy)
    }
    if (value instanceof Expando) return { ...this.groovy(value.properties, depth), head: 'Expando' }
    if (value instanceof Thrown) return { head: `${type.simpleName} ${simple(value.message).head}` }
    if (value instanceof Range) return { head: inspect(value) }
    if (Array.isArray(value)) return this.list(name, value, value.length, depth, this.groovy)
    if (Symbol.iterator in value && isInstance(value, CollectionClass)) {
      return this.list(name, value as Iterable<Value>, invoke(value, 'size', []) as number, depth, this.groovy)
    }
    if (value instanceof GroovyClass) return { head: value.simpleName }
    if (type.isSubtypeOf(EnumClass) && 'name' in value) return { head: String(value.name) }
    if (type.isBuiltIn && isInstance(value, CharSequenceClass)) return simple(stringOf(value))
    if (isImmutable(value) || HAS_PLAIN_FORM.test(type.name)) return { head: stringOf(value).slice(0, MAX_STRING) }
    const fields = type.ancestors
      .flatMap((ancestor) => [...ancestor.fields.values()])
      .filter(({ isStatic }) => !isStatic)
    const entries = type.isBuiltIn
      ? plainMembersOf(value)
      : fields.map((field) => [field.name, readField(value, field)] as const)
    return entries.length === 0
      ? { head: type.simpleName }
      : this.map(type.simpleName, entries, entries.length, depth, this.groovy)
  }

  private readonly javaScript: Take<unknown> = (value, depth) => {
    if (typeof value !== 'function' && (typeof value !== 'object' || value === null)) return simple(value)
    const viewed = viewedGroovyOf(value)
    if (viewed !== undefined) return this.groovy(viewed, depth)
    const head = formOfOpaque(value)
    if (head !== undefined) return { head }
    const take = this.javaScript
    if (types.isSet(value)) return this.list('Set', Set.prototype.values.call(value), sizeOf(Set, value), depth, take)
    if (types.isMap(value))
      return this.map('Map', Map.prototype.entries.call(value), sizeOf(Map, value), depth, take, take)
    const member: Take<string> = (key, inner) => {
      const descriptor = Object.getOwnPropertyDescriptor(value, key)
      return descriptor?.get ? NOT_READ : take(descriptor?.value, inner)
    }
    if (Array.isArray(value)) {
      const indexes = Array.from({ length: Math.min(value.length, MAX_ITEMS) }, (_, index) => String(index))
      return this.list('', indexes, value.length, depth, member)
    }
    const keys = this.manyKeys.get(value) ?? Object.keys(value)
    if (keys.length > MANY_KEYS) this.manyKeys.set(value, keys)
    const entries = keys.slice(0, MAX_ITEMS).map((key) => [key, key] as const)
    return this.map(classNameOf(value), entries, keys.length, depth, member)
  }

  private list<T>(head: string, elements: Iterable<T>, size: number, depth: number, take: Take<T>): Snapshot {
    const items = this.firstOf(elements, depth).map((element) => ({ value: take(element, depth + 1) }))
    return { head, content: { form: 'list', items, size } }
  }

  private map<T>(
    head: string,
    entries: Iterable<readonly [Value, T]>,
    size: number,
    depth: number,
    take: Take<T>,
    takeKey = this.groovy,
  ): Snapshot {
    const items = this.firstOf(entries, depth).map(([key, item]) => ({
      key: typeof key === 'string' && NAME.test(key) ? key : takeKey(key, MAX_DEPTH).head || '…',
      value: take(item, depth + 1),
    }))
    return { head, content: { form: 'map', items, size } }
  }

  private firstOf<T>(all: Iterable<T>, depth: number): T[] {
    const first: T[] = []
    const count = depth < MAX_DEPTH ? Math.min(MAX_ITEMS, this.allowance) : 0
    if (count > 0) for (const item of all) if (first.push(item) >= count) break
    this.allowance -= first.length
    return first
  }
}

/** A lazy map may hold something else, from which it will make the value. */
function isValue(item: unknown): item is Value {
  if (typeof item !== 'object') return typeof item !== 'function'
  return item === null || Array.isArray(item) || 'groovyClass' in item
}

function simple(value: unknown): Snapshot {
  if (typeof value !== 'string') return { head: String(value) }
  return { head: value.length > MAX_STRING ? `${inspect(value.slice(0, MAX_STRING)).slice(0, -1)}…'` : inspect(value) }
}

/** Of an object of the site that is only a few values, such as a heading. */
function plainMembersOf(object: GroovyObject): (readonly [string, Value])[] {
  if (!object.groovyClass.name.includes('.ssg.')) return []
  return Object.entries(object).filter(([, member]) => /^(?:string|number|boolean)$/.test(typeof member))
}
