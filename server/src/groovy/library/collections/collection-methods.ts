/** What lists, sets and queues share. */
import { Closure } from '../../runtime/closure'
import { GroovySet } from '../../runtime/collections'
import {
  classOf,
  CollectionClass,
  isInstance,
  javaArray,
  ListClass,
  ObjectClass,
  SetClass,
} from '../../runtime/core-classes'
import { declare, method, property } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { stringOf } from '../../runtime/display'
import { areEqual, hashOf, identityHashOf, javaEquals } from '../../runtime/equality'
import { arrayOf, elementsOf } from '../../runtime/iteration'
import { missingMethod } from '../../runtime/missing-members'
import { getProperty } from '../../runtime/properties'
import { isTruthy } from '../../runtime/truth'
import type { Value } from '../../runtime/value'
import { addAllTo, addTo, holds, removeWhere, resizable, sizeOf } from './changes'
import { UnmodifiableCollectionClass, UnmodifiableListClass } from './classes'
import { functional, predicateOf } from './functions'
import { readOnlyList, refuseChange } from './list-views'
import { testOf } from './looping'
import { IntRangeClass, Range } from './range'
import { readOnlySet } from './set-views'
import { collectionLike, listOf } from './similar'

function add(self: Value, element: Value): boolean {
  if (Array.isArray(self)) return resizable(self, 'add', [element]).push(element) > 0
  if (!(self instanceof GroovySet)) refuseChange()
  const sizeBefore = self.size
  return self.add(element).size > sizeBefore
}

function removeElement(self: Value, element: Value): boolean {
  if (self instanceof GroovySet) return self.delete(element)
  let isFound = false
  return removeWhere(self, (other) => !isFound && (isFound = javaEquals(element, other)))
}

function clear(self: Value): void {
  if (Array.isArray(self)) resizable(self, 'clear').length = 0
  else if (self instanceof GroovySet) self.clear()
  else removeWhere(self, () => true)
}

function leftShift(self: Value, element: Value): Value {
  if (classOf(self).componentType) throw missingMethod(self, 'leftShift', [element])
  addTo(self, element)
  return self
}

function hashCode(self: Value): number {
  const hashes = arrayOf(self).map(hashOf)
  if (isInstance(self, SetClass)) return hashes.reduce((sum, hash) => (sum + hash) | 0, 0)
  return isInstance(self, ListClass) ? orderedHashOf(self) : identityHashOf(self)
}

export function orderedHashOf(elements: Value): number {
  return arrayOf(elements).reduce((hash: number, element) => (Math.imul(hash, 31) + hashOf(element)) | 0, 1)
}

function equals(self: Value, other: Value): boolean {
  if (isInstance(self, SetClass)) return isInstance(other, SetClass) && areEqual(asSet(self), asSet(other))
  const areSequences = [self, other].every((value) => isInstance(value, ListClass) || classOf(value).componentType)
  return areSequences ? areEqual(listOf(self), listOf(other)) : self === other
}

export function asSet(collection: Value): GroovySet {
  return collection instanceof GroovySet ? collection : new GroovySet(elementsOf(collection))
}

function toListString(self: Value, maxSize = -1): string {
  return abbreviated(arrayOf(self).map(stringOf), maxSize)
}

/** Gives up with `...` once the text is longer than `maxSize`, unless that is -1. */
export function abbreviated(parts: readonly string[], maxSize: number): string {
  let text = '['
  for (const [index, part] of parts.entries()) {
    if (index > 0) text += ', '
    if (maxSize !== -1 && text.length > maxSize) return `${text}...]`
    text += part
  }
  return `${text}]`
}

function toArray(self: Value, model?: Value): Value[] {
  const example = model instanceof Closure ? model.call(0) : model
  const type = example === undefined ? undefined : classOf(example)
  return javaArray(type?.componentType ?? ObjectClass, listOf(self))
}

export function unmodifiable(self: Value): Value {
  if (isInstance(self, SetClass)) return readOnlySet(asSet(self))
  return readOnlyList(arrayOf(self), isInstance(self, ListClass) ? UnmodifiableListClass : UnmodifiableCollectionClass)
}

function indicesOf(self: Value): Range {
  return new Range(IntRangeClass, 0, sizeOf(self), false, true)
}

declare(CollectionClass, () => [
  method('boolean add(T element)', 'Adds the element, and tells whether that changed anything.', add),
  method('Self leftShift(T element)', 'Adds the element: `list << element`.', leftShift),
  ...['Iterable<T>', 'Iterator<T>', 'T...'].map((source) =>
    method(`boolean addAll(${source} elements)`, 'Adds all the elements.', addAllTo),
  ),
  method('boolean remove(Object element)', 'Removes the first element that equals this one.', removeElement),
  method(
    'boolean removeElement(Object element)',
    'Removes an element even if it is a number, which `remove` takes for an index.',
    removeElement,
  ),
  ...['Collection', 'Object...'].flatMap((source) => [
    method(
      `boolean removeAll(${source} elements)`,
      'Removes all that equal one of these.',
      (self: Value, elements: Value) => {
        const unwanted = asSet(elements)
        return removeWhere(self, (element) => unwanted.has(element))
      },
    ),
    method(
      `boolean retainAll(${source} elements)`,
      'Keeps only those that equal one of these.',
      (self: Value, elements: Value) => {
        const wanted = asSet(elements)
        return removeWhere(self, (element) => !wanted.has(element))
      },
    ),
    method(`boolean containsAll(${source} elements)`, 'Whether it has all of these.', (self: Value, elements: Value) =>
      arrayOf(elements).every((element) => holds(self, element)),
    ),
  ]),
  method(
    'boolean removeAll({T -> Object} test)',
    'Removes the elements that pass the test.',
    (self: Value, test: Closure) => removeWhere(self, testOf(test)),
  ),
  method(
    'boolean retainAll({T -> Object} test)',
    'Keeps only the elements that pass the test.',
    (self: Value, test: Closure) => removeWhere(self, (element) => !isTruthy(test.call(element))),
  ),
  functional(
    'boolean removeIf({T -> boolean} test)',
    'Removes the elements that pass the test.',
    (self: Value, test: Value) => removeWhere(self, predicateOf(test)),
  ),
  method('void clear()', 'Removes all elements.', clear),

  method('boolean asBoolean()', 'Whether it has any elements.', (self: Value) => sizeOf(self) > 0),
  method(
    'boolean isCase(Object element)',
    'Whether it has the element: `element in list`.',
    (self: Value, element: Value) => invoke(self, 'contains', [element]),
  ),
  method('boolean equals(Object other)', 'Whether the two have equal elements.', equals),
  method('int hashCode()', 'A number that equal collections share.', hashCode),
  method('String toString()', 'Such as `[1, 2]`.', (self: Value) =>
    stringOf(Array.isArray(self) ? self : listOf(self)),
  ),
  method(
    'String toListString(int maxSize = -1)',
    'Such as `[1, 2, ...]`, cut short after about so many characters.',
    toListString,
  ),
  method('List getAt(String property)', 'That property of each element.', (self: Value, name: string) =>
    arrayOf(self)
      .filter((element) => element !== null)
      .map((element) => getProperty(element, name)),
  ),
  property('IntRange indices', 'The range of its indices.', indicesOf),
  method('Object[] toArray()', 'The elements in an array.', toArray),
  method('R[] toArray(R[] model)', 'The elements in an array of that type.', toArray),
  method(
    'R[] toArray({Integer -> R[]} makeArray)',
    'The elements in an array of the type that the code makes.',
    toArray,
  ),
  method('Self asImmutable()', 'A copy that cannot be changed.', (self: Value) =>
    unmodifiable(collectionLike(self, listOf(self))),
  ),
  method('Self asUnmodifiable()', 'A view through which it cannot be changed.', unmodifiable),
  method('Self asSynchronized()', 'This collection, since there are no threads.', (self: Value) => self),
])
