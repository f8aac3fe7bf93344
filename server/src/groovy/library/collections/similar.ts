/** Groovy's methods give a collection of the kind that they were called on: a set for a set, and so on. */
import { GroovyMap, GroovySet } from '../../runtime/collections'
import {
  ArrayListClass,
  classOf,
  HashMapClass,
  isInstance,
  IteratorClass,
  javaArray,
  SetClass,
} from '../../runtime/core-classes'
import { elementsOf, GroovyIterator } from '../../runtime/iteration'
import { withClass, type Value } from '../../runtime/value'
import { CopyOnWriteListClass, LinkedListClass, QueueClass, SortedSetClass, StackClass, VectorClass } from './classes'
import { ConcurrentHashedMap, HashedMap, SortedMap } from './ordered-maps'
import { sortedMapBehind, sortedSetOf } from './set-views'

/** `elements` may become the result. A Java array gives a list. */
export function collectionLike(model: Value, elements: Value[]): Value {
  const type = classOf(model)
  if (type === ArrayListClass) return elements
  if (type.isSubtypeOf(SortedSetClass)) return sortedSetOf(elements, sortedMapBehind(model)?.comparator)
  if (type.isSubtypeOf(SetClass)) return new GroovySet(elements)
  if (type.isSubtypeOf(QueueClass)) return withClass(elements, LinkedListClass)
  const kind = [StackClass, VectorClass, CopyOnWriteListClass].find((candidate) => type.isSubtypeOf(candidate))
  return kind ? withClass(elements, kind) : elements
}

/** As `collectionLike`, but a Java array gives an array and an iterator an iterator. */
export function sequenceLike(model: Value, elements: Value[]): Value {
  const { componentType } = classOf(model)
  if (componentType) return javaArray(componentType, elements)
  return isInstance(model, IteratorClass) ? new GroovyIterator(elements) : collectionLike(model, elements)
}

export function mapLike(model: GroovyMap, entries: Iterable<readonly [Value, Value]>): GroovyMap {
  return model instanceof SortedMap ? putEntries(new SortedMap(model.comparator), entries) : new GroovyMap(entries)
}

/** A map with the same entries and the same manner of ordering them. */
export function copyOfMap(map: GroovyMap): GroovyMap {
  if (map instanceof ConcurrentHashedMap || !(map instanceof HashedMap)) return mapLike(map, map)
  return putEntries(HashedMap.sizedFor(map.size, HashMapClass), map)
}

export function putEntries<M extends GroovyMap>(map: M, entries: Iterable<readonly [Value, Value]>): M {
  for (const [key, value] of entries) map.set(key, value)
  return map
}

/** The elements in a new ArrayList. */
export function listOf(source: Value): Value[] {
  return [...elementsOf(source)]
}
