/** Lets every page change what it is given, such as `globals.menu.sort()`, while no other page can notice. */
import { listView } from '../../groovy/library/collections/list-views'
import { GroovyMap, GroovySet } from '../../groovy/runtime/collections'
import { ArrayListClass, classOf } from '../../groovy/runtime/core-classes'
import { currentHost } from '../../groovy/runtime/host'
import { withClass, type Value } from '../../groovy/runtime/value'
import { isImmutable } from './immutable'

/** A shorter list is copied at once, since a real array is quicker to go through than a view. */
const SHORTEST_LAZY_LIST = 64

/** A map whose values are made from those of another when first read, so that making it costs nothing. */
export class LazyMap<T> extends GroovyMap {
  /** Until this is true, the inherited storage has only what was read or set. */
  private isFilled = false
  private hasOwnKeys = false

  constructor(
    private readonly source: ReadonlyMap<Value, T>,
    private readonly make: (item: T) => Value,
  ) {
    super()
  }

  override get size(): number {
    if (this.hasOwnKeys) this.fill()
    return this.isFilled ? super.size : this.source.size
  }

  override get hasOnlyStringKeys(): boolean {
    return !this.hasOwnKeys && !this.isFilled && this.source instanceof GroovyMap && this.source.hasOnlyStringKeys
  }

  override has(key: Value): boolean {
    return super.has(key) || (!this.isFilled && this.source.has(key))
  }

  override get(key: Value): Value | undefined {
    const known = super.get(key)
    if (known !== undefined || this.isFilled) return known
    const item = this.source.get(key)
    if (item === undefined) return undefined
    const value = this.make(item)
    super.set(key, value)
    return value
  }

  override set(key: Value, value: Value): this {
    this.hasOwnKeys = true
    return super.set(key, value)
  }

  override delete(key: Value): boolean {
    this.fill()
    return super.delete(key)
  }

  override clear(): void {
    this.isFilled = true
    super.clear()
  }

  override keys(): MapIterator<Value> {
    if (this.hasOwnKeys) this.fill()
    return this.isFilled ? super.keys() : this.source.keys()
  }

  override values(): MapIterator<Value> {
    this.fill()
    return super.values()
  }

  override entries(): MapIterator<[Value, Value]> {
    this.fill()
    return super.entries()
  }

  override [Symbol.iterator](): MapIterator<[Value, Value]> {
    return this.entries()
  }

  override forEach(visit: (value: Value, key: Value, map: Map<Value, Value>) => void): void {
    this.fill()
    super.forEach(visit)
  }

  /** The entries as far as they are made, and for the others what they will be made from. It makes none. */
  *peek(): Iterable<readonly [Value, unknown]> {
    const { source } = this
    const given = this.isFilled ? [] : source instanceof LazyMap ? source.peek() : source
    const own = new Map(super.entries())
    for (const [key, item] of given) {
      yield [key, own.has(key) ? own.get(key) : item]
      own.delete(key)
    }
    yield* own
  }

  private fill(): void {
    if (this.isFilled) return
    const entries = [...this.source.keys(), ...super.keys()].map((key) => [key, this.get(key) ?? null])
    this.clear()
    for (const [key, value] of entries) super.set(key, value)
  }
}

/** Reads from another set until it is changed. */
class LazySet extends GroovySet {
  constructor(private source: GroovySet | undefined) {
    super()
  }

  override get size(): number {
    return this.source?.size ?? super.size
  }

  override has(element: Value): boolean {
    return this.source?.has(element) ?? super.has(element)
  }

  override add(element: Value): this {
    this.fill()
    return super.add(element)
  }

  override delete(element: Value): boolean {
    this.fill()
    return super.delete(element)
  }

  override clear(): void {
    this.source = undefined
    super.clear()
  }

  override values(): SetIterator<Value> {
    return this.source?.values() ?? super.values()
  }

  override keys(): SetIterator<Value> {
    return this.values()
  }

  override [Symbol.iterator](): SetIterator<Value> {
    return this.values()
  }

  override entries(): SetIterator<[Value, Value]> {
    this.fill()
    return super.entries()
  }

  override forEach(visit: (element: Value, same: Value, set: Set<Value>) => void): void {
    this.fill()
    super.forEach(visit)
  }

  private fill(): void {
    for (const element of this.source ?? []) super.add(element)
    this.source = undefined
  }
}

/** Copies each element when it is first read. */
function lazyListOf(source: readonly Value[]): Value[] {
  /** It has holes where nothing was read or set. */
  const own: (Value | undefined)[] = []
  let size = source.length
  return listView(ArrayListClass, {
    size: () => size,
    get(index) {
      const known = own[index]
      return known === undefined ? (own[index] = pageCopyOf(source[index] ?? null)) : known
    },
    set: (index, element) => void (own[index] = element),
    resize(newSize) {
      for (let index = size; index < newSize; index++) own[index] = null
      size = newSize
    },
  })
}

/** Plain lists, sets and maps. */
export function isCopiedForPages(value: Value): boolean {
  if (typeof value !== 'object' || value === null || !classOf(value).isBuiltIn) return false
  if (Array.isArray(value)) return classOf(value) === ArrayListClass
  if (value instanceof LazyMap || value instanceof LazySet) return true
  return value.constructor === GroovySet || value.constructor === GroovyMap
}

/** Copies them at every depth. Other objects stay shared, so a page that gets one that can change is never reused. */
export function pageCopyOf(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value
  if (!isCopiedForPages(value)) {
    if (!isImmutable(value)) currentHost().noteUnrepeatable()
    return value
  }
  if (Array.isArray(value)) return value.length < SHORTEST_LAZY_LIST ? value.map(pageCopyOf) : lazyListOf(value)
  const copy = value instanceof GroovySet ? new LazySet(value) : new LazyMap(value as GroovyMap, pageCopyOf)
  return withClass(copy, classOf(value))
}
