/** Maps and sets whose keys compare as in Java. For strings, integers and booleans that is what JavaScript does. */
import { LinkedHashMapClass, LinkedHashSetClass, MapEntryClass } from './core-classes'
import { hashOf, javaEquals } from './equality'
import type { GroovyClass } from './groovy-class'
import type { GroovyObject, Value } from './value'

/** Finds, for an object, the equal one that a collection already holds. */
class ObjectKeys {
  private readonly byHash = new Map<number, Value[]>()

  find(key: Value): Value {
    return this.byHash.get(hashOf(key))?.find((known) => javaEquals(key, known)) ?? key
  }

  add(key: Value): Value {
    const hash = hashOf(key)
    const bucket = this.byHash.get(hash) ?? []
    const known = bucket.find((candidate) => javaEquals(key, candidate))
    if (known !== undefined) return known
    bucket.push(key)
    this.byHash.set(hash, bucket)
    return key
  }

  remove(key: Value): Value {
    const bucket = this.byHash.get(hashOf(key)) ?? []
    const index = bucket.findIndex((known) => javaEquals(key, known))
    return index < 0 ? key : bucket.splice(index, 1)[0]
  }
}

function isObject(key: Value): boolean {
  return typeof key === 'object' && key !== null
}

/** A LinkedHashMap, and the base of every other map. */
export class GroovyMap extends Map<Value, Value> implements GroovyObject {
  readonly groovyClass: GroovyClass = LinkedHashMapClass
  private objectKeys: ObjectKeys | undefined
  private hasHadOtherKeys = false

  constructor(entries?: Iterable<readonly [Value, Value]>) {
    super()
    if (entries) for (const [key, value] of entries) this.set(key, value)
  }

  /** False where that is not known, as for a map that keeps its entries elsewhere. */
  get hasOnlyStringKeys(): boolean {
    return this.constructor === GroovyMap && !this.hasHadOtherKeys
  }

  /** What Groovy's `map[key]` and `map.key` give. A map with a default overrides it. */
  lookUp(key: Value): Value {
    return this.get(key) ?? null
  }

  override get(key: Value): Value | undefined {
    return super.get(this.objectKeys && isObject(key) ? this.objectKeys.find(key) : key)
  }

  override has(key: Value): boolean {
    return super.has(this.objectKeys && isObject(key) ? this.objectKeys.find(key) : key)
  }

  override set(key: Value, value: Value): this {
    if (typeof key !== 'string') this.hasHadOtherKeys = true
    return super.set(isObject(key) ? (this.objectKeys ??= new ObjectKeys()).add(key) : key, value)
  }

  override delete(key: Value): boolean {
    return super.delete(this.objectKeys && isObject(key) ? this.objectKeys.remove(key) : key)
  }

  override clear(): void {
    this.objectKeys = undefined
    super.clear()
  }
}

/** A LinkedHashSet, and the base of every other set. */
export class GroovySet extends Set<Value> implements GroovyObject {
  readonly groovyClass: GroovyClass = LinkedHashSetClass
  private objectKeys: ObjectKeys | undefined

  constructor(elements?: Iterable<Value>) {
    super()
    if (elements) for (const element of elements) this.add(element)
  }

  override has(element: Value): boolean {
    return super.has(this.objectKeys && isObject(element) ? this.objectKeys.find(element) : element)
  }

  override add(element: Value): this {
    return super.add(isObject(element) ? (this.objectKeys ??= new ObjectKeys()).add(element) : element)
  }

  override delete(element: Value): boolean {
    return super.delete(this.objectKeys && isObject(element) ? this.objectKeys.remove(element) : element)
  }

  override clear(): void {
    this.objectKeys = undefined
    super.clear()
  }
}

export class MapEntry implements GroovyObject {
  readonly groovyClass: GroovyClass = MapEntryClass

  /** @param map the map that setting the value writes through to */
  constructor(
    readonly key: Value,
    public value: Value,
    readonly map?: GroovyMap,
  ) {}
}
