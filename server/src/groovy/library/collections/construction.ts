/** How each kind of collection is made: by `new`, by `clone()`, by `as` and by a declared type. */
import { GroovyMap, GroovySet, MapEntry } from '../../runtime/collections'
import {
  ArrayListClass,
  CharSequenceClass,
  CollectionClass,
  HashMapClass,
  HashSetClass,
  isInstance,
  IterableClass,
  IteratorClass,
  LinkedHashMapClass,
  LinkedHashSetClass,
  ListClass,
  MapEntryClass,
  SetClass,
} from '../../runtime/core-classes'
import { constructor, declare, method, staticMethod } from '../../runtime/declare'
import { stringOf } from '../../runtime/display'
import { constantsOf, type EnumConstant } from '../../runtime/enums'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import { GroovyClass } from '../../runtime/groovy-class'
import { elementsOf } from '../../runtime/iteration'
import { defineClass } from '../../runtime/registry'
import { withClass, type GroovyObject, type UserObject, type Value } from '../../runtime/value'
import {
  ArrayDequeClass,
  ConcurrentHashMapClass,
  ConcurrentQueueClass,
  CopyOnWriteListClass,
  DequeClass,
  EnumMapClass,
  EnumSetClass,
  LinkedListClass,
  NavigableMapClass,
  NavigableSetClass,
  PriorityQueueClass,
  QueueClass,
  SortedMapClass,
  SortedSetClass,
  StackClass,
  TreeMapClass,
  TreeSetClass,
  VectorClass,
} from './classes'
import { asSet } from './collection-methods'
import { Heap } from './heap'
import { requireNonNull } from './optional'
import { ConcurrentHashedMap, HashedMap, SortedMap } from './ordered-maps'
import { objectRange } from './range'
import { hashSetOf, readOnlySet, sortedMapBehind, sortedSetOf } from './set-views'
import { listOf, putEntries } from './similar'
import { Stream } from './stream'

type Make = (elements: Value[]) => Value

function listMaker(type: GroovyClass): Make {
  return (elements) => (type === ArrayListClass ? elements : withClass(elements, type))
}

function makeHashSet(elements: Value[]): GroovySet {
  return hashSetOf(elements, HashedMap.sizedFor(elements.length, HashMapClass, 16))
}

/** A copy of an instance of a user's subclass has that class and its fields. */
function asCloneOf(original: Value, copy: Value): Value {
  const { groovyClass, fields } = original as Partial<UserObject>
  if (!fields) return copy
  return Object.assign(copy as GroovyObject, {
    groovyClass,
    fields: Object.assign(Object.create(null) as object, fields),
  })
}

/** What a declared type takes; `as` also takes any other Iterable, an iterator, a stream and a string. */
function isSource(value: Value, isExplicit: boolean): boolean {
  if (Array.isArray(value) || isInstance(value, CollectionClass) || value instanceof Stream) return true
  if (value instanceof GroovyClass) return value.form === 'enum'
  return isExplicit && [CharSequenceClass, IterableClass, IteratorClass].some((type) => isInstance(value, type))
}

function convertsBy(type: GroovyClass, make: Make): void {
  type.convert = (value, isExplicit) => (isSource(value, isExplicit) ? make(listOf(value)) : undefined)
}

function declareCollection(
  type: GroovyClass,
  make: Make,
  withCapacity: (capacity: number) => Value = () => make([]),
): void {
  const name = type.simpleName
  convertsBy(type, make)
  declare(type, () => [
    constructor(`${name}()`, 'An empty one.', () => make([])),
    constructor(`${name}(Collection<T> elements)`, 'One with these elements.', (elements: Value) =>
      make(listOf(elements)),
    ),
    constructor(`${name}(int capacity)`, 'An empty one with room for so many elements.', withCapacity),
    method('Self clone()', 'A copy with the same elements.', (self: Value) => asCloneOf(self, make(listOf(self)))),
  ])
}

for (const type of [
  ArrayListClass,
  LinkedListClass,
  VectorClass,
  StackClass,
  CopyOnWriteListClass,
  ArrayDequeClass,
  ConcurrentQueueClass,
]) {
  declareCollection(type, listMaker(type))
}
declareCollection(HashSetClass, makeHashSet, (capacity) => hashSetOf([], new HashedMap(HashMapClass, capacity)))
HashSetClass.convert = (value, isExplicit) => {
  if (!isSource(value, isExplicit)) return undefined
  // A variable that is declared as a HashSet keeps the order of the list that it is given.
  return isExplicit ? makeHashSet(listOf(value)) : new GroovySet(listOf(value))
}
declareCollection(LinkedHashSetClass, (elements) => new GroovySet(elements))

for (const type of [CollectionClass, ListClass]) convertsBy(type, listMaker(ArrayListClass))
for (const type of [QueueClass, DequeClass]) convertsBy(type, listMaker(LinkedListClass))
for (const type of [SortedSetClass, NavigableSetClass, TreeSetClass]) convertsBy(type, sortedSetOf)
convertsBy(SetClass, (elements) => new GroovySet(elements))
convertsBy(PriorityQueueClass, heapOf)
IterableClass.convert = (value) => (Array.isArray(value) ? [...value] : undefined)

function heapOf(elements: Value): Heap {
  const heap = new Heap(elements instanceof Heap ? elements.comparator : sortedMapBehind(elements)?.comparator)
  for (const element of elementsOf(elements)) heap.push(element)
  return heap.restore()
}

function copyOfSortedSet(elements: Value): GroovySet {
  return sortedSetOf(elementsOf(elements), sortedMapBehind(elements)?.comparator)
}

function immutableSet(elements: Value[]): GroovySet {
  const set = new GroovySet()
  for (const element of elements) {
    if (set.has(element)) raise(IllegalArgumentException, `duplicate element: ${stringOf(element)}`)
    set.add(requireNonNull(element))
  }
  return readOnlySet(set)
}

declare(SetClass, () => [
  staticMethod('Set<T> of(T... elements)', 'A set that cannot be changed and has no nulls.', immutableSet),
  staticMethod(
    'Set<T> copyOf(Collection<T> elements)',
    'A copy that cannot be changed and has no nulls.',
    (elements: Value) => immutableSet([...asSet(elements)]),
  ),
])

declare(TreeSetClass, () => [
  constructor(
    'TreeSet(Comparator<T>? order = null)',
    'An empty one, in that order or the natural one.',
    (order?: Value) => sortedSetOf([], order),
  ),
  constructor('TreeSet(Collection<T> elements)', 'One with these elements.', copyOfSortedSet),
  method('Self clone()', 'A copy with the same elements and order.', (self: Value) =>
    asCloneOf(self, copyOfSortedSet(self)),
  ),
])

declare(PriorityQueueClass, () => [
  constructor(
    'PriorityQueue(Comparator<T>? order = null)',
    'An empty one, in that order or the natural one.',
    (order?: Value) => new Heap(order),
  ),
  constructor(
    'PriorityQueue(int capacity, Comparator<T>? order = null)',
    'An empty one with room for so many elements.',
    (_capacity: number, order?: Value) => new Heap(order),
  ),
  constructor('PriorityQueue(Collection<T> elements)', 'One with these elements.', heapOf),
])

function declareMap(
  type: GroovyClass,
  makeEmpty: (capacity?: number) => GroovyMap,
  makeFor: (source: GroovyMap) => GroovyMap,
): void {
  const name = type.simpleName
  const copy = (source: GroovyMap): GroovyMap => putEntries(makeFor(source), source)
  declare(type, () => [
    constructor(`${name}(int capacity = 16, Number loadFactor = 0.75)`, 'An empty one.', makeEmpty),
    constructor(`${name}(Map<K, V> entries)`, 'One with these entries.', copy),
    method('Self clone()', 'A copy with the same entries.', (self: GroovyMap) => asCloneOf(self, copy(self))),
  ])
}

declareMap(
  LinkedHashMapClass,
  () => new GroovyMap(),
  () => new GroovyMap(),
)
declareMap(
  HashMapClass,
  (capacity) => new HashedMap(HashMapClass, capacity),
  ({ size }) => HashedMap.sizedFor(size, HashMapClass),
)
declareMap(
  ConcurrentHashMapClass,
  (capacity) => new ConcurrentHashedMap(ConcurrentHashMapClass, capacity && Math.floor(capacity / 0.75) + 1),
  ({ size }) => new ConcurrentHashedMap(ConcurrentHashMapClass, Math.max(16, Math.floor(size * 1.5) + 1)),
)

function copyOfSortedMap(source: GroovyMap): SortedMap {
  return putEntries(new SortedMap(source instanceof SortedMap ? source.comparator : null), source)
}

declare(TreeMapClass, () => [
  constructor(
    'TreeMap(Comparator<K>? order = null)',
    'An empty one, in that order of keys or the natural one.',
    (order?: Value) => new SortedMap(order),
  ),
  constructor('TreeMap(Map<K, V> entries)', 'One with these entries.', copyOfSortedMap),
  method('Self clone()', 'A copy with the same entries and order.', (self: GroovyMap) =>
    asCloneOf(self, copyOfSortedMap(self)),
  ),
])

for (const type of [SortedMapClass, NavigableMapClass, TreeMapClass]) {
  type.convert = (value) => (value instanceof GroovyMap ? copyOfSortedMap(value) : undefined)
}

declare(EnumMapClass, () => [
  constructor('EnumMap(Class<K> keyType)', 'An empty one.', () => new SortedMap(null, EnumMapClass)),
  constructor('EnumMap(Map<K, V> entries)', 'One with these entries.', (entries: GroovyMap) =>
    putEntries(new SortedMap(null, EnumMapClass), entries),
  ),
])

function enumSetOf(constants: Value): GroovySet {
  return sortedSetOf(elementsOf(constants), null, EnumSetClass)
}

function complementOf(others: GroovySet): GroovySet {
  const first = [...others].at(0) ?? raise(IllegalArgumentException, 'An empty EnumSet does not know its enum here.')
  return enumSetOf(constantsOf((first as EnumConstant).enumClass).filter((constant) => !others.has(constant)))
}

declare(EnumSetClass, () => [
  staticMethod('EnumSet<T> of(T... constants)', 'A set of these constants.', enumSetOf),
  staticMethod('EnumSet<T> copyOf(Collection<T> constants)', 'A set of these constants.', enumSetOf),
  staticMethod('EnumSet<T> allOf(Class<T> type)', 'All constants of the enum.', (type: GroovyClass) =>
    enumSetOf(constantsOf(type)),
  ),
  staticMethod('EnumSet<T> noneOf(Class<T> type)', 'An empty set.', () => enumSetOf([])),
  staticMethod(
    'EnumSet<T> complementOf(EnumSet<T> others)',
    'The constants that a set with elements lacks.',
    complementOf,
  ),
  staticMethod('EnumSet<T> range(T from, T to)', 'The constants from one to another.', (from: Value, to: Value) =>
    enumSetOf(objectRange(from, to)),
  ),
])

for (const name of [
  'java.util.AbstractMap$SimpleEntry',
  'java.util.AbstractMap$SimpleImmutableEntry',
  'groovy.util.MapEntry',
]) {
  const type = defineClass(`${name}<K, V>`, 'An entry of no map.', { implements: [[MapEntryClass, '<K, V>']] })
  declare(type, () => [
    constructor(
      `${type.simpleName}(K key, V value)`,
      'An entry of the key and the value.',
      (key: Value, value: Value) => withClass(new MapEntry(key, value), type),
    ),
  ])
}
