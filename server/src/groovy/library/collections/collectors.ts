import { nativeClosure } from '../../runtime/closure'
import { GroovyMap } from '../../runtime/collections'
import { castTo } from '../../runtime/conversion'
import { CharSequenceClass, classOf, isInstance } from '../../runtime/core-classes'
import { declare, method, staticMethod, type Declaration } from '../../runtime/declare'
import { javaStringOf, stringOf } from '../../runtime/display'
import { ClassCastException, IllegalStateException, raise } from '../../runtime/exceptions'
import { double } from '../../runtime/number'
import { functionOf } from '../../runtime/proxies'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'
import { addTo } from './changes'
import { predicateOf, staticFunctional, type Callback } from './functions'
import { readOnlyList } from './list-views'
import { asMap, readOnlyMap } from './map-views'
import { averageOf, NUMBER_KINDS, statisticsOf, sumOf, type NumberKind } from './number-statistics'
import { optionalOf, requireNonNull } from './optional'
import { HashedMap } from './ordered-maps'
import { hashSetOf, readOnlySet } from './set-views'
import { listOf } from './similar'
import { StreamClass, type Stream } from './stream'
import { accumulate, preferring, reduce } from './stream-methods'
import { groupsOf } from './summaries'

const CollectorClass = defineClass(
  'java.util.stream.Collector<T, A, R>',
  'Makes one result of the elements of a stream.',
  { form: 'interface' },
)
const CollectorsClass = defineClass('java.util.stream.Collectors', 'The usual collectors.')

/** Without threads, nothing needs merging: a collector is a function of all the elements. */
interface Collector extends GroovyObject {
  readonly finish: (elements: Value[]) => Value
}

function collector(finish: (elements: Value[]) => Value): Collector {
  return { groovyClass: CollectorClass, finish }
}

function applied(code: Value, elements: Value[]): Value[] {
  const call = functionOf(code)
  return elements.map((element) => call(element))
}

function newMap(supply?: Value): GroovyMap {
  return supply === undefined ? new HashedMap() : asMap(functionOf(supply)())
}

/** `computeIfAbsent` and `merge`, which Java's collectors use, put a new key first in its bucket. */
function claim(map: GroovyMap, key: Value): void {
  if (map instanceof HashedMap) map.putFirstInBucket(key)
}

function toMap(key: Value, value: Value, merge?: Value, supply?: Value): Collector {
  return collector((elements) => {
    const map = newMap(supply)
    for (const element of elements) {
      const [name, added] = [functionOf(key)(element), requireNonNull(functionOf(value)(element))]
      const known = map.get(name)
      if (known !== undefined && merge === undefined) {
        raise(
          IllegalStateException,
          `Duplicate key ${javaStringOf(name)} (attempted merging values ${javaStringOf(known)} and ${javaStringOf(added)})`,
        )
      }
      if (merge !== undefined) claim(map, name)
      map.set(name, known === undefined || merge === undefined ? added : functionOf(merge)(known, added))
    }
    return map
  })
}

function groupingBy(key: Value, supply?: Value, downstream?: Collector): Collector {
  const keyOf = (element: Value): Value =>
    requireNonNull(functionOf(key)(element), 'element cannot be mapped to a null key')
  return collector((elements) => {
    const map = newMap(supply)
    for (const [name, group] of groupsOf(elements, keyOf)) {
      claim(map, name)
      map.set(name, downstream ? downstream.finish(group as Value[]) : group)
    }
    return map
  })
}

function partitioningBy(test: Value, downstream?: Collector): Collector {
  return collector((elements) => {
    const groups = groupsOf(elements, predicateOf(test))
    const partOf = (passes: boolean): Value[] => (groups.get(passes) ?? []) as Value[]
    return new GroovyMap(
      [false, true].map((passes) => [passes, downstream ? downstream.finish(partOf(passes)) : partOf(passes)]),
    )
  })
}

function joining(separator = '', prefix = '', suffix = ''): Collector {
  return collector(
    (elements) =>
      prefix +
      elements.map((element) => stringOf(element === null ? null : requireText(element))).join(separator) +
      suffix,
  )
}

function requireText(element: Value): Value {
  if (isInstance(element, CharSequenceClass)) return element
  return raise(ClassCastException, `class ${classOf(element).name} cannot be cast to class java.lang.CharSequence`)
}

function reducing(combine: Callback): Collector {
  return collector((elements) => optionalOf(reduce(elements, undefined, combine) ?? null))
}

function numeric(kind: NumberKind): Declaration[] {
  const { name, primitive } = kind
  const over =
    (finish: (numbers: Value[]) => Value) =>
    (number: Value): Collector =>
      collector((elements) => finish(applied(number, elements).map((value) => castTo(value, primitive))))
  return [
    staticFunctional(
      `Collector<T, A, ${primitive.boxed?.simpleName}> summing${name}({T -> Number} number)`,
      'The sum of the numbers.',
      over((numbers) => sumOf(numbers, primitive)),
    ),
    staticFunctional(
      `Collector<T, A, Double> averaging${name}({T -> Number} number)`,
      'The average of the numbers, or zero.',
      over((numbers) => averageOf(numbers) ?? double(0)),
    ),
    staticFunctional(
      `Collector<T, A, ${name}SummaryStatistics> summarizing${name}({T -> Number} number)`,
      'The count, sum, extremes and average of the numbers.',
      over((numbers) => statisticsOf(numbers, kind)),
    ),
  ]
}

declare(CollectorsClass, () => [
  staticMethod('Collector<T, A, List<T>> toList()', 'A list.', () => collector((elements) => elements)),
  staticMethod('Collector<T, A, Set<T>> toSet()', 'A HashSet.', () => collector(hashSetOf)),
  staticMethod('Collector<T, A, List<T>> toUnmodifiableList()', 'A list that cannot be changed.', () =>
    collector(readOnlyList),
  ),
  staticMethod('Collector<T, A, Set<T>> toUnmodifiableSet()', 'A set that cannot be changed.', () =>
    collector((elements) => readOnlySet(hashSetOf(elements))),
  ),
  staticFunctional(
    'Collector<T, A, C> toCollection({-> C} supply)',
    'The collection that the code makes.',
    (supply: Value) => collector((elements) => accumulate(elements, supply, nativeClosure(2, addTo))),
  ),
  staticFunctional(
    'Collector<T, A, Map<K, V>> toMap({T -> K} key, {T -> V} value, {V, V -> V} merge = null, {-> Map} supply = null)',
    'A map; two values for one key fail unless they can be merged.',
    toMap,
  ),
  staticFunctional(
    'Collector<T, A, Map<K, V>> toUnmodifiableMap({T -> K} key, {T -> V} value, {V, V -> V} merge = null)',
    'A map that cannot be changed.',
    (key: Value, value: Value, merge?: Value) =>
      collector((elements) => readOnlyMap(asMap(toMap(key, value, merge).finish(elements)))),
  ),
  staticMethod(
    "Collector<T, A, String> joining(CharSequence separator = '', CharSequence prefix = '', CharSequence suffix = '')",
    'The texts as one.',
    joining,
  ),
  staticMethod('Collector<T, A, Long> counting()', 'The number of elements.', () =>
    collector((elements) => BigInt(elements.length)),
  ),
  staticFunctional(
    'Collector<T, A, Map<K, List<T>>> groupingBy({T -> K} key)',
    'Lists of the elements, by their keys.',
    groupingBy,
  ),
  staticFunctional(
    'Collector<T, A, Map<K, D>> groupingBy({T -> K} key, {-> Map} supply = null, Collector<T, A, D> downstream)',
    'A result for each group of elements, by their keys.',
    groupingBy,
  ),
  staticFunctional(
    'Collector<T, A, Map<Boolean, List<T>>> partitioningBy({T -> boolean} test)',
    'Those that fail the test, and those that pass.',
    partitioningBy,
  ),
  staticFunctional(
    'Collector<T, A, Map<Boolean, D>> partitioningBy({T -> boolean} test, Collector<T, A, D> downstream)',
    'A result for those that fail the test, and for those that pass.',
    partitioningBy,
  ),
  staticFunctional(
    'Collector<T, A, R> mapping({T -> U} transform, Collector<U, A, R> downstream)',
    'Collects what the code gives for each element.',
    (transform: Value, downstream: Collector) =>
      collector((elements) => downstream.finish(applied(transform, elements))),
  ),
  staticFunctional(
    'Collector<T, A, R> flatMapping({T -> Stream<U>} transform, Collector<U, A, R> downstream)',
    'Collects all elements of the streams that the code gives.',
    (transform: Value, downstream: Collector) =>
      collector((elements) => downstream.finish(applied(transform, elements).flatMap(listOf))),
  ),
  staticFunctional(
    'Collector<T, A, R> filtering({T -> boolean} test, Collector<T, A, R> downstream)',
    'Collects the elements that pass the test.',
    (test: Value, downstream: Collector) =>
      collector((elements) => downstream.finish(elements.filter((element) => predicateOf(test)(element)))),
  ),
  staticFunctional(
    'Collector<T, A, R> collectingAndThen(Collector<T, A, U> first, {U -> R} finish)',
    'What the code makes of the result of a collector.',
    (first: Collector, finish: Value) => collector((elements) => functionOf(finish)(first.finish(elements))),
  ),
  staticFunctional(
    'Collector<T, A, R> teeing(Collector<T, A, U> first, Collector<T, A, V> second, {U, V -> R} merge)',
    'What the code makes of the results of two collectors.',
    (first: Collector, second: Collector, merge: Value) =>
      collector((elements) => functionOf(merge)(first.finish([...elements]), second.finish(elements))),
  ),
  staticMethod(
    'Collector<T, A, Optional<T>> minBy(Comparator<T> order)',
    'The least element, if any.',
    (order: Value) => reducing(preferring(-1, order)),
  ),
  staticMethod(
    'Collector<T, A, Optional<T>> maxBy(Comparator<T> order)',
    'The greatest element, if any.',
    (order: Value) => reducing(preferring(1, order)),
  ),
  staticFunctional(
    'Collector<T, A, Optional<T>> reducing({T, T -> T} combine)',
    'Folds the elements, if any, into one value.',
    (combine: Value) => reducing(functionOf(combine)),
  ),
  staticFunctional(
    'Collector<T, A, R> reducing(R initial, {T -> R} transform = null, {R, R -> R} combine)',
    'Folds the elements into one value.',
    (initial: Value, transform: Value | undefined, combine: Value) =>
      collector(
        (elements) => reduce(transform ? applied(transform, elements) : elements, initial, functionOf(combine)) ?? null,
      ),
  ),
  ...NUMBER_KINDS.flatMap(numeric),
])

declare(CollectorClass, () => [
  staticFunctional(
    'Collector<T, A, R> of({-> A} supply, {A, T -> void} add, {A, A -> A} merge, {A -> R} finish = null)',
    'A collector of your own.',
    (supply: Value, addOne: Value, _merge: Value, finish?: Value) =>
      collector((elements) => {
        const container = accumulate(elements, supply, addOne)
        return finish ? functionOf(finish)(container) : container
      }),
  ),
])

declare(StreamClass, () => [
  method(
    'R collect(Collector<T, A, R> collector)',
    'The result that the collector makes of the elements.',
    (self: Stream, { finish }: Collector) => finish([...self]),
  ),
])
