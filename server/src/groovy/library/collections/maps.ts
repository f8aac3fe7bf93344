/** The methods of maps that take no closure over the entries. */
import { Closure } from '../../runtime/closure'
import { GroovyMap, MapEntry } from '../../runtime/collections'
import { classOf, isInstance, MapClass } from '../../runtime/core-classes'
import { declare, method, staticMethod } from '../../runtime/declare'
import { stringOf } from '../../runtime/display'
import { areEqual, javaEquals } from '../../runtime/equality'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import { arrayOf } from '../../runtime/iteration'
import { functionOf } from '../../runtime/proxies'
import { isTruthy } from '../../runtime/truth'
import type { Value } from '../../runtime/value'
import { holds, putInto, readFrom } from './changes'
import { KeySetClass } from './classes'
import { abbreviated } from './collection-methods'
import { functional } from './functions'
import { hashOfEntry } from './map-entries'
import { asEntry, asMap, MapWithDefault, readOnlyMap } from './map-views'
import { requireNonNull } from './optional'
import { HashedMap, SortedMap } from './ordered-maps'
import { EntrySet, KeySet, MapValues } from './set-views'
import { copyOfMap, listOf, mapLike } from './similar'
import { collectEntries } from './summaries'

function put(self: GroovyMap, key: Value, value: Value): Value {
  const previous = self.get(key) ?? null
  self.set(key, value)
  return previous
}

function remove(self: GroovyMap, key: Value): Value {
  const previous = self.get(key) ?? null
  self.delete(key)
  return previous
}

/** Null removes the key. */
function store(self: GroovyMap, key: Value, value: Value): Value {
  if (value !== null && self instanceof HashedMap) self.putFirstInBucket(key)
  if (value === null) self.delete(key)
  else self.set(key, value)
  return value
}

function putAll(self: GroovyMap, source: Value): GroovyMap {
  return collectEntries(
    source instanceof GroovyMap || source instanceof MapEntry ? [source] : listOf(source),
    self,
    (entry) => entry,
  )
}

function maps(self: GroovyMap, key: Value, value: Value, same = javaEquals): boolean {
  return self.has(key) && same(self.lookUp(key), value)
}

function subMap(self: GroovyMap, keys: Value): GroovyMap {
  return new GroovyMap(
    arrayOf(keys)
      .filter((key) => self.has(key))
      .map((key) => [key, self.lookUp(key)]),
  )
}

function toMapString(self: GroovyMap, maxSize = -1): string {
  if (maxSize === -1 || self.size === 0) return stringOf(self)
  return abbreviated(
    Array.from(self, ([key, value]) => `${stringOf(key)}:${stringOf(value)}`),
    maxSize,
  )
}

function immutableMap(entries: Value[]): GroovyMap {
  const map = new GroovyMap()
  for (const { key, value } of entries.map(asEntry)) {
    if (map.has(key)) raise(IllegalArgumentException, `duplicate key: ${stringOf(key)}`)
    map.set(requireNonNull(key), requireNonNull(value))
  }
  return readOnlyMap(map)
}

function entriesFromPairs(items: Value[]): MapEntry[] {
  if (items.length % 2 === 1) raise(IllegalArgumentException, 'Each key needs a value.')
  return Array.from({ length: items.length / 2 }, (_, index) => new MapEntry(items[2 * index], items[2 * index + 1]))
}

/** The properties that a user's subclass declares come before its keys. */
function isDeclaredByUser(map: Value, name: string): boolean {
  const type = classOf(map)
  return !type.isBuiltIn && type.findField(name) !== undefined
}

MapClass.dynamic = {
  get: (self, name) => (isDeclaredByUser(self, name) ? undefined : readFrom(asMap(self), name)),
  set(self, name, value) {
    if (isDeclaredByUser(self, name)) return false
    putInto(asMap(self), name, value)
    return true
  },
  call(self, name, args) {
    const held = self instanceof SortedMap ? undefined : asMap(self).get(name)
    return held instanceof Closure ? held.apply(args) : undefined
  },
}

declare(MapClass, () => [
  staticMethod(
    'Map<Object, Object> of(Object... keysAndValues)',
    'A map that cannot be changed and has no nulls.',
    (items: Value[]) => immutableMap(entriesFromPairs(items)),
  ),
  staticMethod(
    'Map<K, V> ofEntries(Map.Entry<K, V>... entries)',
    'A map that cannot be changed and has no nulls.',
    immutableMap,
  ),
  staticMethod('Map<K, V> copyOf(Map<K, V> map)', 'A copy that cannot be changed and has no nulls.', (map: GroovyMap) =>
    immutableMap(arrayOf(map)),
  ),
  staticMethod(
    'Map.Entry<K, V> entry(K key, V value)',
    'An entry of no map.',
    (key: Value, value: Value) => new MapEntry(key, value),
  ),

  method('int size()', 'The number of entries.', (self: GroovyMap) => self.size),
  method('boolean isEmpty()', 'Whether it has no entries.', (self: GroovyMap) => self.size === 0),
  method('boolean asBoolean()', 'Whether it has any entries.', (self: GroovyMap) => self.size > 0),
  method('boolean containsKey(Object key)', 'Whether it has the key.', (self: GroovyMap, key: Value) => self.has(key)),
  method('boolean containsValue(Object value)', 'Whether some key has this value.', (self: GroovyMap, value: Value) =>
    holds([...self.values()], value),
  ),
  method(
    'boolean isCase(Object key)',
    'Whether the value for the key is true: `key in map`.',
    (self: GroovyMap, key: Value) => isTruthy(readFrom(self, key)),
  ),
  method('V get(Object key)', 'The value for the key, or null.', (self: GroovyMap, key: Value) => self.lookUp(key)),
  method(
    'V get(K key, V fallback)',
    'The value for the key; a missing key is added with the fallback.',
    (self: GroovyMap, key: Value, fallback: Value) => {
      if (!self.has(key)) putInto(self, key, fallback)
      return self.lookUp(key)
    },
  ),
  method(
    'V getOrDefault(Object key, V fallback)',
    'The value for the key, or the fallback if it is missing.',
    (self: GroovyMap, key: Value, fallback: Value) =>
      self.has(key) || self instanceof MapWithDefault ? self.lookUp(key) : fallback,
  ),
  // With a String, these would lose to the methods of Object that go by the name of a property.
  ...['K', 'String'].flatMap((key) => [
    method(`V getAt(${key} key)`, 'The value for the key, or null: `map[key]`.', readFrom),
    method(`void putAt(${key} key, V value)`, 'Sets the value for the key: `map[key] = value`.', putInto),
  ]),
  method('Set<K> keySet()', 'A view of the keys.', (self: GroovyMap) => new KeySet(self, KeySetClass, false)),
  method('Collection<V> values()', 'A view of the values.', (self: GroovyMap) => new MapValues(self)),
  method('Set<Map.Entry<K, V>> entrySet()', 'A view of the entries.', (self: GroovyMap) => new EntrySet(self)),

  method('V put(K key, V value)', 'Sets the value for the key, and gives the old one.', put),
  method(
    'V putIfAbsent(K key, V value)',
    'Sets the value unless there is one, and gives the old one.',
    (self: GroovyMap, key: Value, value: Value) => self.get(key) ?? put(self, key, value),
  ),
  method(
    'void putAll(Map<K, V> other)',
    'Copies all entries of the other.',
    (self: GroovyMap, other: GroovyMap) => void putAll(self, other),
  ),
  method('Self putAll(Collection<Map.Entry<K, V>> entries)', 'Adds the entries.', putAll),
  method('Self leftShift(Map<K, V> other)', 'Copies all entries of the other: `map << [a: 1]`.', putAll),
  method('Self leftShift(Map.Entry<K, V> entry)', 'Adds the entry.', putAll),
  method('V remove(Object key)', 'Removes the key, and gives its value.', remove),
  method(
    'boolean remove(Object key, Object value)',
    'Removes the key if it has this value.',
    (self: GroovyMap, key: Value, value: Value) => maps(self, key, value) && self.delete(key),
  ),
  method(
    'V replace(K key, V value)',
    'Sets the value if the key is there, and gives the old one.',
    (self: GroovyMap, key: Value, value: Value) => (self.has(key) ? put(self, key, value) : null),
  ),
  method(
    'boolean replace(K key, V expected, V value)',
    'Sets the value if it is now the expected one.',
    (self: GroovyMap, key: Value, expected: Value, value: Value) =>
      maps(self, key, expected) && self.set(key, value).has(key),
  ),
  method('void clear()', 'Removes all entries.', (self: GroovyMap) => self.clear()),
  functional(
    'V computeIfAbsent(K key, {K -> V} compute)',
    'The value for the key, which is computed and kept if there is none.',
    (self: GroovyMap, key: Value, compute: Value) => self.get(key) ?? store(self, key, functionOf(compute)(key)),
  ),
  functional(
    'V computeIfPresent(K key, {K, V -> V} compute)',
    'Computes a new value if there is one; null removes it.',
    (self: GroovyMap, key: Value, compute: Value) => {
      const known = self.get(key) ?? null
      return known === null ? null : store(self, key, functionOf(compute)(key, known))
    },
  ),
  functional(
    'V compute(K key, {K, V -> V} compute)',
    'Computes a new value from the old; null removes it.',
    (self: GroovyMap, key: Value, compute: Value) => store(self, key, functionOf(compute)(key, self.get(key) ?? null)),
  ),
  functional(
    'V merge(K key, V value, {V, V -> V} combine)',
    'Sets the value, or combines it with the one that is there.',
    (self: GroovyMap, key: Value, value: Value, combine: Value) => {
      const known = self.get(key) ?? null
      return store(self, key, known === null ? value : functionOf(combine)(known, value))
    },
  ),

  method(
    'Map<K, V> plus(Map<K, V> other)',
    'A copy with the entries of the other: `a + b`.',
    (self: GroovyMap, other: GroovyMap) => putAll(copyOfMap(self), other),
  ),
  method(
    'Map<K, V> plus(Collection<Map.Entry<K, V>> entries)',
    'A copy with these entries.',
    (self: GroovyMap, entries: Value) => putAll(copyOfMap(self), entries),
  ),
  method(
    'String plus(String text)',
    'The map as text, then the text.',
    (self: GroovyMap, text: string) => stringOf(self) + text,
  ),
  method(
    'Map<K, V> minus(Map other)',
    'A copy without the entries that the other has too: `a - b`.',
    (self: GroovyMap, other: GroovyMap) =>
      mapLike(
        self,
        [...self].filter(([key, value]) => !maps(other, key, value, areEqual)),
      ),
  ),
  method('Map<K, V> intersect(Map<K, V> other)', 'The entries that both have.', (self: GroovyMap, other: GroovyMap) =>
    mapLike(
      self,
      [...self].filter(([key, value]) => maps(other, key, value, areEqual)),
    ),
  ),
  ...['Collection<K>', 'K...'].map((keys) =>
    method(`Map<K, V> subMap(${keys} keys)`, 'The entries for those of the keys that it has.', subMap),
  ),
  method('Map<K, V> take(int count)', 'The first entries, at most so many.', (self: GroovyMap, count: number) =>
    mapLike(self, [...self].slice(0, Math.max(0, count))),
  ),
  method('Map<K, V> drop(int count)', 'Without the first entries.', (self: GroovyMap, count: number) =>
    mapLike(self, [...self].slice(Math.max(0, count))),
  ),

  method(
    'Map<K, V> withDefault({K -> V} makeDefault)',
    'A view that makes and keeps a value for any missing key.',
    (self: GroovyMap, makeDefault: Closure) => new MapWithDefault(self, makeDefault),
  ),
  method(
    'Map<K, V> withDefault(boolean grows, boolean shrinks, {K -> V} makeDefault)',
    'A view with defaults, which it may keep when read and drop when stored.',
    (self: GroovyMap, grows: boolean, shrinks: boolean, makeDefault: Closure) =>
      new MapWithDefault(self, makeDefault, grows, shrinks),
  ),
  method('Map<K, V> asImmutable()', 'A copy that cannot be changed.', (self: GroovyMap) =>
    readOnlyMap(mapLike(self, self)),
  ),
  method('Map<K, V> asUnmodifiable()', 'A view through which it cannot be changed.', readOnlyMap),
  method('Self asSynchronized()', 'This map, since there are no threads.', (self: GroovyMap) => self),
  method(
    'boolean equals(Object other)',
    'Whether the two have equal entries.',
    (self: GroovyMap, other: Value) => isInstance(other, MapClass) && areEqual(self, asMap(other)),
  ),
  method('int hashCode()', 'A number that equal maps share.', (self: GroovyMap) =>
    [...self].reduce((sum, [key, value]) => (sum + hashOfEntry(key, value)) | 0, 0),
  ),
  method('String toString()', 'Such as `[a:1]`.', stringOf),
  method(
    'String toMapString(int maxSize = -1)',
    'Such as `[a:1, ...]`, cut short after about so many characters.',
    toMapString,
  ),
])
