/** Maps whose entries live elsewhere, or that have an order of their own. */
import type { Closure } from '../../runtime/closure'
import { GroovyMap, MapEntry } from '../../runtime/collections'
import { classOf, MapClass, MapEntryClass } from '../../runtime/core-classes'
import { invoke } from '../../runtime/dispatch'
import { javaEquals } from '../../runtime/equality'
import type { GroovyClass } from '../../runtime/groovy-class'
import { arrayOf } from '../../runtime/iteration'
import { tableOf } from '../../runtime/method-table'
import { isTruthy } from '../../runtime/truth'
import type { Value } from '../../runtime/value'
import { MapWithDefaultClass, UnmodifiableMapClass } from './classes'
import { refuseChange } from './list-views'

/** Derives every way of going through a map from `keys()`. */
export abstract class DerivedMap extends GroovyMap {
  abstract override keys(): MapIterator<Value>

  override entries(): MapIterator<[Value, Value]> {
    return Array.from(this.keys(), (key): [Value, Value] => [key, this.get(key) ?? null]).values()
  }

  override values(): MapIterator<Value> {
    return Array.from(this.keys(), (key) => this.get(key) ?? null).values()
  }

  override [Symbol.iterator](): MapIterator<[Value, Value]> {
    return this.entries()
  }

  override forEach(action: (value: Value, key: Value, map: this) => void): void {
    for (const [key, value] of this) action(value, key, this)
  }
}

class MapView extends DerivedMap {
  constructor(
    protected readonly backing: GroovyMap,
    override readonly groovyClass: GroovyClass,
  ) {
    super()
  }

  override get size(): number {
    return this.backing.size
  }

  override keys(): MapIterator<Value> {
    return this.backing.keys()
  }

  override lookUp(key: Value): Value {
    return this.backing.lookUp(key)
  }

  override get(key: Value): Value | undefined {
    return this.backing.get(key)
  }

  override has(key: Value): boolean {
    return this.backing.has(key)
  }

  override set(key: Value, value: Value): this {
    this.backing.set(key, value)
    return this
  }

  override delete(key: Value): boolean {
    return this.backing.delete(key)
  }

  override clear(): void {
    this.backing.clear()
  }
}

class ReadOnlyMap extends MapView {
  override set(): never {
    refuseChange()
  }

  override delete(): never {
    refuseChange()
  }

  override clear(): never {
    refuseChange()
  }
}

export function readOnlyMap(map: GroovyMap): GroovyMap {
  return new ReadOnlyMap(map, UnmodifiableMapClass)
}

export class MapWithDefault extends MapView {
  /**
   * @param grows whether a default that was asked for is kept
   * @param shrinks whether storing the default removes the key
   */
  constructor(
    backing: GroovyMap,
    private readonly makeDefault: Closure,
    private readonly grows = true,
    private readonly shrinks = false,
  ) {
    super(backing, MapWithDefaultClass)
  }

  override lookUp(key: Value): Value {
    const known = this.get(key)
    if (known !== undefined) return known
    const value = this.makeDefault.call(key)
    if (this.grows) this.backing.set(key, value)
    return value
  }

  override set(key: Value, value: Value): this {
    if (!this.shrinks || !javaEquals(value, this.makeDefault.call(key))) return super.set(key, value)
    this.delete(key)
    return this
  }
}

/** A Map of a user's class, seen through its own methods. */
class UsersMap extends DerivedMap {
  constructor(
    private readonly object: Value,
    override readonly groovyClass = classOf(object),
  ) {
    super()
  }

  override get size(): number {
    return this.ownEntries().length
  }

  override keys(): MapIterator<Value> {
    return this.ownEntries()
      .map(({ key }) => key)
      .values()
  }

  override lookUp(key: Value): Value {
    return this.callOwn('get', [key], () => this.entryFor(key)?.value ?? null)
  }

  override get(key: Value): Value | undefined {
    return this.has(key) ? this.lookUp(key) : undefined
  }

  override has(key: Value): boolean {
    return isTruthy(this.callOwn('containsKey', [key], () => this.entryFor(key) !== undefined))
  }

  override set(key: Value, value: Value): this {
    this.callOwn('put', [key, value], refuseChange)
    return this
  }

  override delete(key: Value): boolean {
    const wasThere = this.has(key)
    this.callOwn('remove', [key], refuseChange)
    return wasThere
  }

  override clear(): void {
    this.callOwn('clear', [], refuseChange)
  }

  private entryFor(key: Value): MapEntry | undefined {
    return this.ownEntries().find((entry) => javaEquals(key, entry.key))
  }

  private ownEntries(): MapEntry[] {
    return arrayOf(this.callOwn('entrySet', [], refuseChange)).map(asEntry)
  }

  private callOwn(name: string, args: Value[], otherwise: () => Value): Value {
    return tableOf(this.object).overrides(name) ? invoke(this.object, name, args) : otherwise()
  }
}

export function asEntry(entry: Value): MapEntry {
  return entry instanceof MapEntry ? entry : new MapEntry(invoke(entry, 'getKey', []), invoke(entry, 'getValue', []))
}

export function asMap(map: Value): GroovyMap {
  return map instanceof GroovyMap ? map : new UsersMap(map)
}

MapClass.represent = asMap
MapEntryClass.represent = asEntry
