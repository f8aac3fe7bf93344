/** `Collections`, `GroovyCollections` and `Objects`. */
import { GroovyMap, GroovySet } from '../../runtime/collections'
import { declare, staticMethod, staticProperty } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { javaStringOf, stringOf } from '../../runtime/display'
import { areEqual, hashOf, javaEquals } from '../../runtime/equality'
import { IllegalArgumentException, NoSuchElementException, raise } from '../../runtime/exceptions'
import { arrayOf, elementsOf, GroovyIterator } from '../../runtime/iteration'
import { functionOf } from '../../runtime/proxies'
import { defineClass } from '../../runtime/registry'
import type { Value } from '../../runtime/value'
import { checkIndex } from './bounds'
import { addAllTo, holds, replaceContent, sizeOf } from './changes'
import { KeySetClass } from './classes'
import { orderedHashOf, unmodifiable } from './collection-methods'
import { comparatorOf, orderOf, reversed } from './comparators'
import { staticFunctional } from './functions'
import { readOnlyList } from './list-views'
import { shuffle, swap } from './lists'
import { readOnlyMap } from './map-views'
import { requireNonNull } from './optional'
import { binarySearch } from './ordered-maps'
import { KeySet, readOnlySet } from './set-views'
import { listOf } from './similar'

const CollectionsClass = defineClass('java.util.Collections', 'Functions on collections.')
const GroovyCollectionsClass = defineClass('groovy.util.GroovyCollections', 'Functions on collections.')
const ObjectsClass = defineClass('java.util.Objects', 'Functions on objects that may be null.')

function extremeOf(elements: Value, sign: number, comparator?: Value): Value {
  if (sizeOf(elements) === 0) raise(NoSuchElementException)
  const order = orderOf(comparator)
  return arrayOf(elements).reduce((best, element) => (sign * order(element, best) > 0 ? element : best))
}

function rotate(list: Value[], distance: number): void {
  const cut = list.length === 0 ? 0 : -distance % list.length
  replaceContent(list, [...list.slice(cut), ...list.slice(0, cut)])
}

function copies(count: number, element: Value): Value[] {
  if (count < 0) raise(IllegalArgumentException, `List length = ${count}`)
  return readOnlyList(new Array<Value>(count).fill(element))
}

const emptyList = (): Value => readOnlyList([])
const emptySet = (): Value => readOnlySet(new GroovySet())
const emptyMap = (): Value => readOnlyMap(new GroovyMap())

declare(CollectionsClass, () => [
  staticMethod('List<T> emptyList()', 'A list that stays empty.', emptyList),
  staticMethod('Set<T> emptySet()', 'A set that stays empty.', emptySet),
  staticMethod('Map<K, V> emptyMap()', 'A map that stays empty.', emptyMap),
  staticProperty('List EMPTY_LIST', 'A list that stays empty.', emptyList),
  staticProperty('Set EMPTY_SET', 'A set that stays empty.', emptySet),
  staticProperty('Map EMPTY_MAP', 'A map that stays empty.', emptyMap),
  staticMethod('Iterator<T> emptyIterator()', 'An iterator without elements.', () => new GroovyIterator([])),
  staticMethod('List<T> singletonList(T element)', 'A fixed list of one element.', (element: Value) =>
    readOnlyList([element]),
  ),
  staticMethod('Set<T> singleton(T element)', 'A fixed set of one element.', (element: Value) =>
    readOnlySet(new GroovySet([element])),
  ),
  staticMethod('Map<K, V> singletonMap(K key, V value)', 'A fixed map of one entry.', (key: Value, value: Value) =>
    readOnlyMap(new GroovyMap([[key, value]])),
  ),
  staticMethod('List<T> nCopies(int count, T element)', 'A fixed list of the element, so many times.', copies),
  ...['Collection', 'List', 'Set', 'SortedSet'].flatMap((kind) => [
    staticMethod(`${kind}<T> unmodifiable${kind}(${kind}<T> elements)`, 'A view that cannot be changed.', unmodifiable),
    staticMethod(
      `${kind}<T> synchronized${kind}(${kind}<T> elements)`,
      'The same one, since there are no threads.',
      (elements: Value) => elements,
    ),
  ]),
  ...['Map', 'SortedMap'].flatMap((kind) => [
    staticMethod(`Map<K, V> unmodifiable${kind}(${kind}<K, V> map)`, 'A view that cannot be changed.', readOnlyMap),
    staticMethod(
      `${kind}<K, V> synchronized${kind}(${kind}<K, V> map)`,
      'The same map, since there are no threads.',
      (map: Value) => map,
    ),
  ]),
  staticMethod(
    'Set<T> newSetFromMap(Map<T, Boolean> map)',
    'A set that is kept in the map.',
    (map: GroovyMap) => new KeySet(map, KeySetClass),
  ),
  staticMethod(
    'Iterator<T> enumeration(Collection<T> elements)',
    'Gives the elements one at a time.',
    (elements: Value) => new GroovyIterator(elementsOf(elements)),
  ),
  staticMethod('List<T> list(Iterator<T> elements)', 'The elements in a list.', listOf),

  staticMethod(
    'void sort(List<T> list, Comparator<T>? order = null)',
    'Sorts in place.',
    (list: Value[], order?: Value) => replaceContent(list, list.toSorted(orderOf(order))),
  ),
  staticMethod('void reverse(List list)', 'Reverses in place.', (list: Value[]) => void list.reverse()),
  staticMethod(
    'void shuffle(List list, Random random = null)',
    'Puts the elements in random order.',
    (list: Value[], random?: Value) => void shuffle(list, random),
  ),
  staticMethod(
    'void swap(List list, int first, int second)',
    'Exchanges two elements.',
    (list: Value[], first: number, second: number) => void swap(list, first, second),
  ),
  staticMethod('void rotate(List list, int distance)', 'Moves the elements towards the end, and round.', rotate),
  staticMethod(
    'void fill(List<T> list, T element)',
    'Replaces all elements.',
    (list: Value[], element: Value) => void list.fill(element),
  ),
  staticMethod(
    'boolean replaceAll(List<T> list, T old, T replacement)',
    'Replaces each element that equals the old one.',
    (list: Value[], old: Value, replacement: Value) => {
      const isFound = holds(list, old)
      replaceContent(
        list,
        list.map((element) => (javaEquals(old, element) ? replacement : element)),
      )
      return isFound
    },
  ),
  staticMethod('boolean addAll(Collection<T> target, T... elements)', 'Adds the elements.', addAllTo),
  staticMethod(
    'T max(Collection<T> elements, Comparator<T>? order = null)',
    'The greatest element.',
    (elements: Value, order?: Value) => extremeOf(elements, 1, order),
  ),
  staticMethod(
    'T min(Collection<T> elements, Comparator<T>? order = null)',
    'The least element.',
    (elements: Value, order?: Value) => extremeOf(elements, -1, order),
  ),
  staticMethod(
    'int frequency(Collection elements, Object wanted)',
    'How many elements equal the value.',
    (elements: Value, wanted: Value) => arrayOf(elements).filter((element) => javaEquals(wanted, element)).length,
  ),
  staticMethod(
    'boolean disjoint(Collection first, Collection second)',
    'Whether the two share no element.',
    (first: Value, second: Value) => !arrayOf(first).some((element) => holds(second, element)),
  ),
  staticMethod(
    'int binarySearch(List<T> sorted, T wanted, Comparator<T>? order = null)',
    'The index in a sorted list; negative if it is absent.',
    (list: Value[], wanted: Value, order?: Value) => binarySearch(list, wanted, orderOf(order)),
  ),
  staticMethod(
    'int indexOfSubList(List list, List part)',
    'Where the part first starts, or -1.',
    (list: Value[], part: Value[]) =>
      part.length === 0
        ? 0
        : list.findIndex((_element, start) => javaEquals(list.slice(start, start + part.length), part)),
  ),
  staticMethod('Comparator<T> reverseOrder(Comparator<T>? order = null)', 'The opposite order.', (order?: Value) =>
    comparatorOf(reversed(orderOf(order))),
  ),
])

declare(GroovyCollectionsClass, () =>
  [
    ['List<List>', 'combinations'],
    ['List<List>', 'transpose'],
    ['Set<List<T>>', 'subsequences'],
    ['T', 'min'],
    ['T', 'max'],
    ['T', 'sum'],
  ].flatMap(([result, name]) =>
    ['Iterable<T>', 'T...'].map((source) =>
      staticMethod(`${result} ${name}(${source} elements)`, `The same as \`elements.${name}()\`.`, (elements: Value) =>
        invoke(listOf(elements), name, []),
      ),
    ),
  ),
)

declare(ObjectsClass, () => [
  staticMethod('boolean equals(Object left, Object right)', 'Whether both are null or the two are equal.', javaEquals),
  staticMethod(
    'boolean deepEquals(Object left, Object right)',
    'As `equals`, but arrays by their elements.',
    (left: Value, right: Value) => (Array.isArray(left) ? areEqual : javaEquals)(left, right),
  ),
  staticMethod('int hash(Object... values)', 'One hash code for all the values.', orderedHashOf),
  staticMethod('int hashCode(Object value)', 'The hash code, or 0 for null.', hashOf),
  staticMethod(
    "String toString(Object value, String? forNull = 'null')",
    'The value as text.',
    (value: Value, forNull: Value = 'null') => (value === null ? forNull : javaStringOf(value)),
  ),
  staticMethod('boolean isNull(Object value)', 'Whether it is null.', (value: Value) => value === null),
  staticMethod('boolean nonNull(Object value)', 'Whether it is not null.', (value: Value) => value !== null),
  staticMethod('T requireNonNull(T value, String? message = null)', 'The value; fails for null.', requireNonNull),
  staticFunctional(
    'T requireNonNull(T value, {-> String} message)',
    'The value; fails for null.',
    (value: Value, message: Value) => value ?? requireNonNull(null, stringOf(functionOf(message)())),
  ),
  staticMethod(
    'T requireNonNullElse(T value, T fallback)',
    'The value, or for null the fallback.',
    (value: Value, fallback: Value) => value ?? requireNonNull(fallback, 'defaultObj'),
  ),
  staticFunctional(
    'T requireNonNullElseGet(T value, {-> T} fallback)',
    'The value, or for null what the code gives.',
    (value: Value, fallback: Value) => value ?? requireNonNull(functionOf(fallback)(), 'supplier.get()'),
  ),
  staticMethod(
    'int compare(T left, T right, Comparator<T> order)',
    'Zero for the same object, or else their order.',
    (left: Value, right: Value, order: Value) => (left === right ? 0 : orderOf(order)(left, right)),
  ),
  staticMethod('int checkIndex(int index, int length)', 'The index; fails if it is out of bounds.', checkIndex),
])
