/** What TreeMap and TreeSet add: their ends, the neighbours of a key, and copies of their parts. */
import { MapEntry } from '../../runtime/collections'
import { declare, method } from '../../runtime/declare'
import { IllegalArgumentException, NoSuchElementException, raise } from '../../runtime/exceptions'
import { GroovyIterator } from '../../runtime/iteration'
import type { Value } from '../../runtime/value'
import { SortedMapClass, SortedSetClass, TreeSetClass } from './classes'
import { comparatorOf, reversed } from './comparators'
import { SortedMap } from './ordered-maps'
import { KeySet } from './set-views'
import { putEntries } from './similar'

type SortedSet = KeySet<SortedMap>
type IndexFinder = (map: SortedMap, key: Value) => number

const NEIGHBOURS: readonly [name: string, meaning: string, indexOf: IndexFinder][] = [
  ['lower', 'The greatest below this', (map, key) => map.countBefore(key, false) - 1],
  ['floor', 'The greatest that is at most this', (map, key) => map.countBefore(key, true) - 1],
  ['ceiling', 'The least that is at least this', (map, key) => map.countBefore(key, false)],
  ['higher', 'The least above this', (map, key) => map.countBefore(key, true)],
]

const ENDS: readonly [name: string, capitalized: string, indexOf: (map: SortedMap) => number][] = [
  ['first', 'First', () => 0],
  ['last', 'Last', (map) => map.size - 1],
]

function entryAt(map: SortedMap, index: number): MapEntry | null {
  const key = map.keyAt(index)
  return key === undefined ? null : new MapEntry(key, map.lookUp(key))
}

function requireKeyAt(map: SortedMap, index: number): Value {
  return (entryAt(map, index) ?? raise(NoSuchElementException)).key
}

function pollAt(map: SortedMap, index: number): MapEntry | null {
  const entry = entryAt(map, index)
  if (entry) map.delete(entry.key)
  return entry
}

function part(map: SortedMap, start: number, end: number): SortedMap {
  return putEntries(new SortedMap(map.comparator), [...map].slice(start, end))
}

function head(map: SortedMap, to: Value, includesTo = false): SortedMap {
  return part(map, 0, map.countBefore(to, includesTo))
}

function tail(map: SortedMap, from: Value, includesFrom = true): SortedMap {
  return part(map, map.countBefore(from, !includesFrom), map.size)
}

function between(map: SortedMap, from: Value, includesFrom = true, to: Value, includesTo = false): SortedMap {
  if (map.order(from, to) > 0) raise(IllegalArgumentException, 'fromKey > toKey')
  return part(map, map.countBefore(from, !includesFrom), map.countBefore(to, includesTo))
}

function descending(map: SortedMap): SortedMap {
  return putEntries(new SortedMap(comparatorOf(reversed(map.order))), map)
}

function keysOf(map: SortedMap, ownsMap = true): SortedSet {
  return new KeySet(map, TreeSetClass, ownsMap)
}

declare(SortedMapClass, () => [
  method('Comparator<K> comparator()', 'Its order, or null for the natural one.', (self: SortedMap) => self.comparator),
  ...ENDS.flatMap(([name, capitalized, indexOf]) => [
    method(`K ${name}Key()`, `The ${name} key; fails if there is none.`, (self: SortedMap) =>
      requireKeyAt(self, indexOf(self)),
    ),
    method(`Map.Entry<K, V> ${name}Entry()`, `The ${name} entry, or null.`, (self: SortedMap) =>
      entryAt(self, indexOf(self)),
    ),
    method(
      `Map.Entry<K, V> poll${capitalized}Entry()`,
      `Removes and gives the ${name} entry, or null.`,
      (self: SortedMap) => pollAt(self, indexOf(self)),
    ),
  ]),
  ...NEIGHBOURS.flatMap(([name, meaning, indexOf]) => [
    method(`K ${name}Key(K key)`, `${meaning}, or null.`, (self: SortedMap, key: Value) =>
      self.keyAt(indexOf(self, key)),
    ),
    method(
      `Map.Entry<K, V> ${name}Entry(K key)`,
      `${meaning}, with its value, or null.`,
      (self: SortedMap, key: Value) => entryAt(self, indexOf(self, key)),
    ),
  ]),
  method('TreeMap<K, V> headMap(K to, boolean includesTo = false)', 'A copy of the entries before the key.', head),
  method('TreeMap<K, V> tailMap(K from, boolean includesFrom = true)', 'A copy of the entries from the key on.', tail),
  method(
    'TreeMap<K, V> subMap(K from, boolean includesFrom = true, K to, boolean includesTo = false)',
    'A copy of the entries between the keys.',
    between,
  ),
  method('TreeMap<K, V> descendingMap()', 'A copy in the opposite order.', descending),
  ...['keySet', 'navigableKeySet'].map((name) =>
    method(`NavigableSet<K> ${name}()`, 'A view of the keys.', (self: SortedMap) => keysOf(self, false)),
  ),
  method('NavigableSet<K> descendingKeySet()', 'The keys in the opposite order.', (self: SortedMap) =>
    keysOf(descending(self)),
  ),
])

declare(SortedSetClass, () => [
  method(
    'Comparator<T> comparator()',
    'Its order, or null for the natural one.',
    ({ map }: SortedSet) => map.comparator,
  ),
  ...ENDS.flatMap(([name, capitalized, indexOf]) => [
    method(`T ${name}()`, `The ${name} element; fails if there is none.`, ({ map }: SortedSet) =>
      requireKeyAt(map, indexOf(map)),
    ),
    method(
      `T poll${capitalized}()`,
      `Removes and gives the ${name} element, or null.`,
      ({ map }: SortedSet) => pollAt(map, indexOf(map))?.key,
    ),
  ]),
  ...NEIGHBOURS.map(([name, meaning, indexOf]) =>
    method(`T ${name}(T element)`, `${meaning}, or null.`, ({ map }: SortedSet, element: Value) =>
      map.keyAt(indexOf(map, element)),
    ),
  ),
  method(
    'TreeSet<T> headSet(T to, boolean includesTo = false)',
    'A copy of the elements before this one.',
    ({ map }: SortedSet, to: Value, includesTo?: boolean) => keysOf(head(map, to, includesTo)),
  ),
  method(
    'TreeSet<T> tailSet(T from, boolean includesFrom = true)',
    'A copy of the elements from this one on.',
    ({ map }: SortedSet, from: Value, includesFrom?: boolean) => keysOf(tail(map, from, includesFrom)),
  ),
  method(
    'TreeSet<T> subSet(T from, boolean includesFrom = true, T to, boolean includesTo = false)',
    'A copy of the elements between the two.',
    ({ map }: SortedSet, from: Value, includesFrom: boolean | undefined, to: Value, includesTo?: boolean) =>
      keysOf(between(map, from, includesFrom, to, includesTo)),
  ),
  method('TreeSet<T> descendingSet()', 'A copy in the opposite order.', ({ map }: SortedSet) =>
    keysOf(descending(map)),
  ),
  method(
    'Iterator<T> descendingIterator()',
    'Goes from last to first.',
    (self: SortedSet) => new GroovyIterator([...self].reverse()),
  ),
])
