/** The kinds of collection beside those that the language itself relies on. */
import {
  CollectionClass,
  IteratorClass,
  ListClass,
  MapClass,
  SerializableClass,
  SetClass,
} from '../../runtime/core-classes'
import type { GroovyClass } from '../../runtime/groovy-class'
import { defineClass } from '../../runtime/registry'

function defineInterface(declaration: string, documentation: string, parent: GroovyClass): GroovyClass {
  return defineClass(declaration, documentation, {
    form: 'interface',
    implements: [[parent, parametersOf(declaration)]],
  })
}

function defineKind(declaration: string, documentation: string, ...parents: GroovyClass[]): GroovyClass {
  const supertypes = parents.map((parent) => [parent, parametersOf(declaration)] as const)
  return defineClass(declaration, documentation, {
    isAbstract: declaration.includes('.Abstract'),
    extends: supertypes.find(([parent]) => !parent.isInterface),
    implements: [...supertypes.filter(([parent]) => parent.isInterface), SerializableClass],
  })
}

function parametersOf(declaration: string): string {
  return declaration.slice(declaration.indexOf('<'))
}

export const QueueClass = defineInterface('java.util.Queue<T>', 'Elements that wait their turn.', CollectionClass)
export const DequeClass = defineInterface('java.util.Deque<T>', 'A queue that is open at both ends.', QueueClass)
export const SortedSetClass = defineInterface('java.util.SortedSet<T>', 'A set in sorted order.', SetClass)
export const NavigableSetClass = defineInterface(
  'java.util.NavigableSet<T>',
  'A sorted set that finds neighbours.',
  SortedSetClass,
)
export const SortedMapClass = defineInterface('java.util.SortedMap<K, V>', 'A map in the order of its keys.', MapClass)
export const NavigableMapClass = defineInterface(
  'java.util.NavigableMap<K, V>',
  'A sorted map that finds neighbours.',
  SortedMapClass,
)
const ConcurrentMapClass = defineInterface(
  'java.util.concurrent.ConcurrentMap<K, V>',
  'A map that threads can share.',
  MapClass,
)
export const ListIteratorClass = defineInterface(
  'java.util.ListIterator<T>',
  'Goes through a list in both directions.',
  IteratorClass,
)

defineKind('java.util.AbstractCollection<T>', 'A base for collections of your own.', CollectionClass)
defineKind('java.util.AbstractList<T>', 'A base for lists of your own.', ListClass)
defineKind('java.util.AbstractSet<T>', 'A base for sets of your own.', SetClass)
defineKind('java.util.AbstractMap<K, V>', 'A base for maps of your own.', MapClass)

export const LinkedListClass = defineKind(
  'java.util.LinkedList<T>',
  'A list that is also a deque.',
  ListClass,
  DequeClass,
)
export const VectorClass = defineKind('java.util.Vector<T>', 'An older kind of list.', ListClass)
export const StackClass = defineKind('java.util.Stack<T>', 'A list whose top is its end.', VectorClass)
export const CopyOnWriteListClass = defineKind(
  'java.util.concurrent.CopyOnWriteArrayList<T>',
  'A list that can change during a loop over it.',
  ListClass,
)
export const ArrayDequeClass = defineKind('java.util.ArrayDeque<T>', 'A stack or a queue.', DequeClass)
export const ConcurrentQueueClass = defineKind(
  'java.util.concurrent.ConcurrentLinkedQueue<T>',
  'A queue that threads can share.',
  QueueClass,
)
export const PriorityQueueClass = defineKind(
  'java.util.PriorityQueue<T>',
  'A queue that gives its least element first.',
  QueueClass,
)
export const TreeSetClass = defineKind('java.util.TreeSet<T>', 'A set in sorted order.', NavigableSetClass)
export const TreeMapClass = defineKind('java.util.TreeMap<K, V>', 'A map in the order of its keys.', NavigableMapClass)
export const EnumMapClass = defineKind(
  'java.util.EnumMap<K, V>',
  'A map in the order of the constants of an enum.',
  MapClass,
)
export const EnumSetClass = defineKind(
  'java.util.EnumSet<T>',
  'A set in the order of the constants of an enum.',
  SetClass,
)
export const ConcurrentHashMapClass = defineKind(
  'java.util.concurrent.ConcurrentHashMap<K, V>',
  'A hash map without nulls.',
  ConcurrentMapClass,
)

export const SubListClass = defineKind(
  'java.util.ArrayList$SubList<T>',
  'A part of a list that changes with it.',
  ListClass,
)
export const FixedListClass = defineKind(
  'java.util.Arrays$ArrayList<T>',
  'A list that cannot grow or shrink.',
  ListClass,
)
export const ReversedListClass = defineKind(
  'org.apache.groovy.util.ReversedList<T>',
  'A list seen from its end.',
  ListClass,
)
export const ListWithDefaultClass = defineKind(
  'groovy.lang.ListWithDefault<T>',
  'A list that makes missing elements.',
  ListClass,
)
export const MapWithDefaultClass = defineKind(
  'groovy.lang.MapWithDefault<K, V>',
  'A map that makes missing values.',
  MapClass,
)
export const UnmodifiableCollectionClass = defineKind(
  'java.util.Collections$UnmodifiableCollection<T>',
  'A collection that cannot be changed.',
  CollectionClass,
)
export const UnmodifiableListClass = defineKind(
  'java.util.Collections$UnmodifiableRandomAccessList<T>',
  'A list that cannot be changed.',
  ListClass,
)
export const UnmodifiableSetClass = defineKind(
  'java.util.Collections$UnmodifiableSet<T>',
  'A set that cannot be changed.',
  SetClass,
)
export const UnmodifiableMapClass = defineKind(
  'java.util.Collections$UnmodifiableMap<K, V>',
  'A map that cannot be changed.',
  MapClass,
)
export const KeySetClass = defineKind('java.util.LinkedHashMap$LinkedKeySet<T>', 'The keys of a map.', SetClass)
export const EntrySetClass = defineKind('java.util.LinkedHashMap$LinkedEntrySet<T>', 'The entries of a map.', SetClass)
export const ValuesClass = defineKind(
  'java.util.LinkedHashMap$LinkedValues<T>',
  'The values of a map.',
  CollectionClass,
)
