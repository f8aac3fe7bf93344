/** The methods that make a collection from others, or from those inside it. */
import type { Closure } from '../../runtime/closure'
import type { GroovySet } from '../../runtime/collections'
import { castTo } from '../../runtime/conversion'
import {
  AnyArrayClass,
  classOf,
  CollectionClass,
  HashMapClass,
  HashSetClass,
  isInstance,
  IterableClass,
  javaArray,
  ListClass,
  ObjectClass,
  SetClass,
} from '../../runtime/core-classes'
import { declare, method, type Declaration } from '../../runtime/declare'
import { areEqual } from '../../runtime/equality'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import { arrayOf, elementsOf, GroovyIterator } from '../../runtime/iteration'
import { requireRoomForElements } from '../../runtime/memory-watch'
import { toInt, type GroovyNumber } from '../../runtime/number'
import type { Value } from '../../runtime/value'
import { addAllTo, sizeOf } from './changes'
import { each, transformOf } from './looping'
import { HashedMap } from './ordered-maps'
import { hashSetOf } from './set-views'
import { collectionLike, listOf, sequenceLike } from './similar'
import { byEachRule, SeenValues } from './sorting'

function plus(self: Value, added: Value[]): Value {
  const { componentType } = classOf(self)
  const elements = [...elementsOf(self), ...added]
  if (componentType) {
    return javaArray(
      componentType,
      elements.map((element) => castTo(element, componentType)),
    )
  }
  return classOf(self) === HashSetClass
    ? hashSetOf(elements, HashedMap.sizedFor(sizeOf(self), HashMapClass))
    : collectionLike(self, elements)
}

function minus(self: Value, removed: Value, rule?: Value): Value {
  const unwanted = new SeenValues(rule, elementsOf(removed))
  return sequenceLike(
    self,
    arrayOf(self).filter((element) => !unwanted.has(element)),
  )
}

function intersect(self: Value, other: Value, rule?: Value): Value {
  const wanted = new SeenValues(rule, elementsOf(other))
  return collectionLike(
    self,
    arrayOf(self).filter((element) => wanted.has(element)),
  )
}

function multiply(self: Value, factor: GroovyNumber): Value {
  const elements = listOf(self)
  const count = toInt(factor)
  if (count < 0 && elements.length > 0) raise(IllegalArgumentException, `Illegal Capacity: ${count * elements.length}`)
  requireRoomForElements(count * Math.max(1, elements.length))
  return collectionLike(self, Array.from({ length: count }, () => elements).flat())
}

function isNested(element: Value): boolean {
  return Array.isArray(element) || isInstance(element, CollectionClass)
}

function flatten(source: Value, expand?: Closure, leaves: Value[] = []): Value[] {
  for (const element of elementsOf(source)) {
    if (isNested(element)) {
      flatten(element, expand, leaves)
      continue
    }
    const expanded = expand ? expand.call(element) : element
    const isItself = isNested(expanded) && areEqual(listOf(expanded), [element])
    if (isNested(expanded) && !isItself) flatten(expanded, expand, leaves)
    else leaves.push(isItself ? element : expanded)
  }
  return leaves
}

function collectNested(self: Value, transform: Closure): Value[] {
  return arrayOf(self).map((element) =>
    isInstance(element, CollectionClass) ? collectNested(element, transform) : transform.call(element),
  )
}

function transpose(self: Value[]): Value[] {
  const rows = self.map((row) => arrayOf(castTo(row, ListClass)))
  const width = rows.reduce((least, row) => Math.min(least, row.length), rows[0]?.length ?? 0)
  return Array.from({ length: width }, (_, column) => rows.map((row) => row[column]))
}

function combinations(self: Value): Value[] {
  const choices = arrayOf(self).map((choice) =>
    isNested(choice) || typeof choice === 'string' ? arrayOf(choice) : [choice],
  )
  let partial: Value[][] = choices.length === 0 ? [] : [[]]
  for (const options of choices) partial = options.flatMap((option) => partial.map((start) => [...start, option]))
  return partial
}

function permutations(elements: Value[]): Value[][] {
  if (elements.length <= 1) return [[...elements]]
  return elements.flatMap((first, index) => permutations(elements.toSpliced(index, 1)).map((rest) => [first, ...rest]))
}

function subsequences(self: Value[]): GroovySet {
  let found = hashSetOf([])
  for (const element of self) {
    const extended = [...found].flatMap((known) => [[...(known as Value[]), element], known])
    found = hashSetOf([...extended, [element]])
  }
  return found
}

function operators(result: string): Declaration[] {
  return [
    method(`${result} plus(T element)`, 'A copy with one more element: `list + a`.', (self: Value, element: Value) =>
      plus(self, classOf(self).componentType && classOf(element).componentType ? arrayOf(element) : [element]),
    ),
    method(
      `${result} plus(Iterable<T> elements)`,
      'A copy with the elements added: `a + b`.',
      (self: Value, elements: Value) => plus(self, arrayOf(elements)),
    ),
    method(
      `${result} minus(Object element)`,
      'A copy without any that equal the element: `list - a`.',
      (self: Value, element: Value) => minus(self, [element]),
    ),
    ...byEachRule(`${result} minus(Iterable elements`, 'A copy without these elements', minus),
  ]
}

function setOperations(result: string): Declaration[] {
  return [
    ...operators(result),
    ...byEachRule(`${result} intersect(Iterable<T> other`, 'The elements that both have', intersect),
  ]
}

declare(SetClass, () => setOperations('Set<T>'))

declare(AnyArrayClass, () => [
  ...operators('T[]'),
  method('T[] plus(Object[] elements)', 'A copy with the elements added: `a + b`.', plus),
  method('T[] minus(Object[] elements)', 'A copy without these elements: `a - b`.', minus),
  method(
    'Object[] union(Object added)',
    'An `Object[]` with the element or the elements added.',
    (self: Value[], added: Value) => javaArray(ObjectClass, [...self, ...(isNested(added) ? arrayOf(added) : [added])]),
  ),
])

declare(IterableClass, () => [
  ...setOperations('List<T>'),
  method('List<T> multiply(Number count)', 'The elements so many times over: `list * 3`.', multiply),
  method(
    'boolean disjoint(Iterable other)',
    'Whether the two share no element.',
    (self: Value, other: Value) => sizeOf(intersect(self, other)) === 0,
  ),
  method(
    'List flatten({Object -> Object} expand = null)',
    'The elements of all nested collections and arrays.',
    (self: Value, expand?: Closure) => collectionLike(self, flatten(self, expand)),
  ),
  method(
    'List collectNested({Object -> Object} transform)',
    'As `collect`, also inside nested collections.',
    collectNested,
  ),
  method(
    'Collection collectNested(Collection target, {Object -> Object} transform)',
    'Adds what `collectNested` gives to the target.',
    (self: Value, target: Value, transform: Closure) => {
      addAllTo(target, collectNested(self, transform))
      return target
    },
  ),
  method('List<List> combinations()', 'All ways to take one element from each of its collections.', combinations),
  method(
    'List<R> combinations({List -> R} transform)',
    'What the closure gives for each combination.',
    (self: Value, transform: Closure) => combinations(self).map(transformOf(transform)),
  ),
  method(
    'void eachCombination({List -> void} action)',
    'Runs the closure for each combination.',
    (self: Value, action: Closure) => void each(combinations(self), action),
  ),
  method('Set<List<T>> permutations()', 'All orders of the elements.', (self: Value) =>
    hashSetOf(permutations(arrayOf(self))),
  ),
  method(
    'List<R> permutations({List<T> -> R} transform)',
    'What the closure gives for each order of the elements.',
    (self: Value, transform: Closure) => [...hashSetOf(permutations(arrayOf(self)))].map(transformOf(transform)),
  ),
  method(
    'Iterator<List<T>> eachPermutation({List<T> -> void} action)',
    'Runs the closure for each order of the elements.',
    (self: Value, action: Closure) => each(new GroovyIterator(permutations(arrayOf(self))), action),
  ),
])

declare(ListClass, () => [
  method('List<List> transpose()', 'Turns rows into columns, as far as the shortest row goes.', transpose),
  method('Set<List<T>> subsequences()', 'All selections of elements that keep their order.', subsequences),
])
