/** Collections that show a map. As in Java, a HashSet and a TreeSet are the keys of one. */
import { GroovySet, MapEntry, type GroovyMap } from '../../runtime/collections'
import { HashSetClass } from '../../runtime/core-classes'
import { javaEquals } from '../../runtime/equality'
import type { GroovyClass } from '../../runtime/groovy-class'
import { arrayOf } from '../../runtime/iteration'
import type { GroovyObject, Value } from '../../runtime/value'
import { EntrySetClass, TreeSetClass, UnmodifiableSetClass, ValuesClass } from './classes'
import { refuseChange } from './list-views'
import { HashedMap, SortedMap } from './ordered-maps'

abstract class DerivedSet extends GroovySet {
  abstract override values(): SetIterator<Value>

  override keys(): SetIterator<Value> {
    return this.values()
  }

  override [Symbol.iterator](): SetIterator<Value> {
    return this.values()
  }

  override forEach(action: (element: Value, same: Value, set: this) => void): void {
    for (const element of this) action(element, element, this)
  }
}

export class KeySet<M extends GroovyMap = GroovyMap> extends DerivedSet {
  /** @param ownsMap false for `map.keySet()`, which cannot be added to */
  constructor(
    readonly map: M,
    override readonly groovyClass: GroovyClass,
    private readonly ownsMap = true,
  ) {
    super()
  }

  override get size(): number {
    return this.map.size
  }

  override values(): SetIterator<Value> {
    return this.map.keys()
  }

  override has(element: Value): boolean {
    return this.map.has(element)
  }

  override add(element: Value): this {
    if (!this.ownsMap) refuseChange()
    this.map.set(element, true)
    return this
  }

  override delete(element: Value): boolean {
    return this.map.delete(element)
  }

  override clear(): void {
    this.map.clear()
  }
}

export class EntrySet extends KeySet {
  constructor(map: GroovyMap) {
    super(map, EntrySetClass, false)
  }

  override values(): SetIterator<Value> {
    return arrayOf(this.map).values()
  }

  override has(entry: Value): boolean {
    return entry instanceof MapEntry && this.map.has(entry.key) && javaEquals(this.map.lookUp(entry.key), entry.value)
  }

  override delete(entry: Value): boolean {
    return this.has(entry) && this.map.delete((entry as MapEntry).key)
  }
}

export class MapValues implements GroovyObject, Iterable<Value> {
  readonly groovyClass = ValuesClass

  constructor(readonly map: GroovyMap) {}

  [Symbol.iterator](): Iterator<Value> {
    return this.map.values()
  }
}

class ReadOnlySet extends DerivedSet {
  override readonly groovyClass = UnmodifiableSetClass

  constructor(private readonly backing: GroovySet) {
    super()
  }

  override get size(): number {
    return this.backing.size
  }

  override values(): SetIterator<Value> {
    return this.backing.values()
  }

  override has(element: Value): boolean {
    return this.backing.has(element)
  }

  override add(): never {
    refuseChange()
  }

  override delete(): never {
    refuseChange()
  }

  override clear(): never {
    refuseChange()
  }
}

export function readOnlySet(set: GroovySet): GroovySet {
  return new ReadOnlySet(set)
}

export function hashSetOf(elements: Iterable<Value>, map = new HashedMap()): GroovySet {
  return filled(new KeySet(map, HashSetClass), elements)
}

export function sortedSetOf(
  elements: Iterable<Value>,
  comparator: Value = null,
  type = TreeSetClass,
): KeySet<SortedMap> {
  return filled(new KeySet(new SortedMap(comparator), type), elements)
}

/** What holds the elements of a sorted set. */
export function sortedMapBehind(collection: Value): SortedMap | undefined {
  return collection instanceof KeySet && collection.map instanceof SortedMap ? collection.map : undefined
}

function filled<S extends GroovySet>(set: S, elements: Iterable<Value>): S {
  for (const element of elements) set.add(element)
  return set
}
