/** The methods of maps whose closure takes either an entry, or a key and a value. */
import { add } from '../../runtime/arithmetic'
import type { Closure } from '../../runtime/closure'
import { GroovyMap, type MapEntry } from '../../runtime/collections'
import { MapClass } from '../../runtime/core-classes'
import { declare, method } from '../../runtime/declare'
import { ConcurrentModificationException, raise } from '../../runtime/exceptions'
import { arrayOf, elementsOf } from '../../runtime/iteration'
import type { GroovyNumber } from '../../runtime/number'
import { functionOf } from '../../runtime/proxies'
import { isTruthy } from '../../runtime/truth'
import type { Value } from '../../runtime/value'
import { addAllTo } from './changes'
import { lenientOrder } from './comparators'
import { functional } from './functions'
import { ConcurrentHashedMap, SortedMap } from './ordered-maps'
import { mapLike, putEntries } from './similar'
import { dropWhile, takeWhile } from './slicing'
import { extreme, sorted } from './sorting'
import { collectEntries, collectMany, countBy, groupByAll, groupsOf } from './summaries'

function onEntry(closure: Closure): (entry: Value) => Value {
  if (closure.parameterCount !== 2) return (entry) => closure.call(entry)
  return (entry) => closure.call((entry as MapEntry).key, (entry as MapEntry).value)
}

function entryTest(closure: Closure): (entry: Value) => boolean {
  const resultOf = onEntry(closure)
  return (entry) => isTruthy(resultOf(entry))
}

function pairsOf(entries: Iterable<Value>): [Value, Value][] {
  return Array.from(entries as Iterable<MapEntry>, ({ key, value }) => [key, value])
}

function results(self: GroovyMap, transform: Closure): Value[] {
  return arrayOf(self).map(onEntry(transform))
}

function passing(self: GroovyMap, test: Closure): Value[] {
  return arrayOf(self).filter(entryTest(test))
}

function eachOf(self: GroovyMap, entries: Value[], action: Closure): GroovyMap {
  const run = onEntry(action)
  const size = self.size
  for (const entry of entries) {
    if (self.size !== size && !(self instanceof ConcurrentHashedMap)) raise(ConcurrentModificationException)
    run(entry)
  }
  return self
}

function eachWithIndex(self: GroovyMap, action: Closure): GroovyMap {
  for (const [index, entry] of (arrayOf(self) as MapEntry[]).entries()) {
    if (action.parameterCount === 3) action.call(entry.key, entry.value, index)
    else if (action.parameterCount === 2) action.call(entry, index)
    else action.call(entry)
  }
  return self
}

function inject(self: GroovyMap, initial: Value, combine: Closure): Value {
  return (arrayOf(self) as MapEntry[]).reduce<Value>(
    (result, entry) =>
      combine.parameterCount === 3 ? combine.call(result, entry.key, entry.value) : combine.call(result, entry),
    initial,
  )
}

function findResult(self: GroovyMap, transform: Closure): Value {
  const resultOf = onEntry(transform)
  for (const entry of elementsOf(self)) {
    const result = resultOf(entry)
    if (result !== null) return result
  }
  return null
}

function groupBy(self: GroovyMap, key: Closure): GroovyMap {
  const groups = groupsOf(elementsOf(self), onEntry(key))
  return new GroovyMap(Array.from(groups, ([name, entries]) => [name, mapLike(self, pairsOf(entries as Value[]))]))
}

function removeEntries(self: GroovyMap, test: (entry: Value) => boolean): boolean {
  const removed = pairsOf(arrayOf(self).filter(test))
  for (const [key] of removed) self.delete(key)
  return removed.length > 0
}

function sortedByEntry(self: GroovyMap, rule: Value): GroovyMap {
  return new GroovyMap(pairsOf(sorted(elementsOf(self), rule)))
}

function sortedByValue(self: GroovyMap): GroovyMap {
  return new GroovyMap(
    self instanceof SortedMap ? self : [...self].sort(([, left], [, right]) => lenientOrder(left, right)),
  )
}

const TEST = '{K, V -> Object} test'

declare(MapClass, () => [
  method(
    'Self each({K, V -> void} action)',
    'Runs the closure for each entry, or each key and value.',
    (self: GroovyMap, action: Closure) => eachOf(self, arrayOf(self), action),
  ),
  method(
    'Self reverseEach({K, V -> void} action)',
    'As `each`, from last to first.',
    (self: GroovyMap, action: Closure) => eachOf(self, arrayOf(self).reverse(), action),
  ),
  method(
    'Self eachWithIndex({K, V, Integer -> void} action)',
    'As `each`, with the index as the last parameter.',
    eachWithIndex,
  ),
  functional(
    'void forEach({K, V -> void} action)',
    'Runs the code for each key and value.',
    (self: GroovyMap, action: Value) => {
      for (const [key, value] of [...self]) functionOf(action)(key, value)
    },
  ),
  functional(
    'void replaceAll({K, V -> V} transform)',
    'Replaces each value with what the code gives.',
    (self: GroovyMap, transform: Value) => {
      for (const [key, value] of [...self]) self.set(key, functionOf(transform)(key, value))
    },
  ),

  method('List<R> collect({K, V -> R} transform)', 'What the closure gives for each entry.', results),
  method(
    'Collection<R> collect(Collection<R> target, {K, V -> R} transform)',
    'Adds what the closure gives for each entry to the target.',
    (self: GroovyMap, target: Value, transform: Closure) => {
      addAllTo(target, results(self, transform))
      return target
    },
  ),
  method(
    'List<R> collectMany(Collection<R> target = [], {K, V -> Collection<R>} transform)',
    'All elements of the collections that the closure gives.',
    (self: GroovyMap, target: Value = [], transform: Closure) =>
      collectMany(elementsOf(self), target, onEntry(transform)),
  ),
  method(
    'Map<A, B> collectEntries(Map<A, B> target = [:], {K, V -> Map<A, B>} transform)',
    'A map of the pairs, entries or maps that the closure gives.',
    (self: GroovyMap, target: GroovyMap | undefined, transform: Closure) =>
      collectEntries(elementsOf(self), target ?? mapLike(self, []), onEntry(transform)),
  ),
  method('R inject(R initial, {R, K, V -> R} combine)', 'Folds the entries into one value.', inject),

  method(
    `Map.Entry<K, V> find(${TEST})`,
    'The first entry that passes the test, or null.',
    (self: GroovyMap, test: Closure) => arrayOf(self).find(entryTest(test)),
  ),
  method(`Map<K, V> findAll(${TEST})`, 'The entries that pass the test.', (self: GroovyMap, test: Closure) =>
    mapLike(self, pairsOf(passing(self, test))),
  ),
  method(
    'R findResult(R fallback = null, {K, V -> R} transform)',
    'The first result that is not null, or else the fallback.',
    (self: GroovyMap, fallback: Value = null, transform: Closure) => findResult(self, transform) ?? fallback,
  ),
  method(
    'List<R> findResults({K, V -> R} transform)',
    'The results that are not null.',
    (self: GroovyMap, transform: Closure) => results(self, transform).filter((result) => result !== null),
  ),
  method(`boolean any(${TEST})`, 'Whether some entry passes the test.', (self: GroovyMap, test: Closure) =>
    arrayOf(self).some(entryTest(test)),
  ),
  method(`boolean every(${TEST})`, 'Whether all entries pass the test.', (self: GroovyMap, test: Closure) =>
    arrayOf(self).every(entryTest(test)),
  ),
  method(
    `int count(Number initial = 0, ${TEST})`,
    'How many entries pass the test.',
    (self: GroovyMap, initial: GroovyNumber = 0, test: Closure) => add(initial, passing(self, test).length),
  ),
  method(
    `Map<K, V> takeWhile(${TEST})`,
    'The entries before the first that fails the test.',
    (self: GroovyMap, test: Closure) => mapLike(self, pairsOf(takeWhile(elementsOf(self), entryTest(test)))),
  ),
  method(
    `Map<K, V> dropWhile(${TEST})`,
    'The entries from the first that fails the test.',
    (self: GroovyMap, test: Closure) => mapLike(self, pairsOf(dropWhile(elementsOf(self), entryTest(test)))),
  ),
  method(`boolean removeAll(${TEST})`, 'Removes the entries that pass the test.', (self: GroovyMap, test: Closure) =>
    removeEntries(self, entryTest(test)),
  ),
  method(`boolean retainAll(${TEST})`, 'Keeps only the entries that pass the test.', (self: GroovyMap, test: Closure) =>
    removeEntries(self, (entry) => !entryTest(test)(entry)),
  ),

  method(
    'Map<G, Integer> countBy({K, V -> G} group)',
    'How many entries fall into each group.',
    (self: GroovyMap, group: Closure) => countBy(elementsOf(self), onEntry(group)),
  ),
  method('Map<G, Map<K, V>> groupBy({K, V -> G} group)', 'Maps of the entries, by their groups.', groupBy),
  ...['Object...', 'List<Closure>'].map((groups) =>
    method(
      `Map<Object, Map> groupBy(${groups} groups)`,
      'Groups by the first closure, each group by the second, and so on.',
      groupByAll,
    ),
  ),
  method(
    'Map<G, List<Map.Entry<K, V>>> groupEntriesBy({K, V -> G} group)',
    'Lists of the entries, by their groups.',
    (self: GroovyMap, group: Closure) => groupsOf(elementsOf(self), onEntry(group)),
  ),

  method(
    'Map.Entry<K, V> max({Map.Entry<K, V> -> Object} key)',
    'The greatest entry, by a key or by comparing two.',
    (self: GroovyMap, rule: Closure) => extreme(elementsOf(self), 1, rule),
  ),
  method(
    'Map.Entry<K, V> min({Map.Entry<K, V> -> Object} key)',
    'The least entry, by a key or by comparing two.',
    (self: GroovyMap, rule: Closure) => extreme(elementsOf(self), -1, rule),
  ),
  method(
    'Map<K, V> sort(Comparator<K> order = null)',
    'A TreeMap with the entries, in the order of their keys.',
    (self: GroovyMap, order?: Value) =>
      self instanceof SortedMap && !order ? self : putEntries(new SortedMap(order), self),
  ),
  ...['sort', 'toSorted'].map((name) =>
    method(
      `Map<K, V> ${name}({Map.Entry<K, V> -> Object} key)`,
      'A sorted copy, by a key or by comparing two entries.',
      sortedByEntry,
    ),
  ),
  method(
    'Map<K, V> toSorted(Comparator<Map.Entry<K, V>> order)',
    'A sorted copy, by a Comparator of entries.',
    sortedByEntry,
  ),
  method('Map<K, V> toSorted()', 'A copy in the order of the values.', sortedByValue),
])
