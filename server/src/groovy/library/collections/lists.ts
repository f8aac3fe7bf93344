/** The methods of lists that go by position. */
import type { Closure } from '../../runtime/closure'
import { castTo } from '../../runtime/conversion'
import { classOf, CollectionClass, IntegerClass, isInstance, ListClass } from '../../runtime/core-classes'
import { declare, method, staticMethod } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { javaEquals } from '../../runtime/equality'
import { IllegalArgumentException, NoSuchElementException, raise } from '../../runtime/exceptions'
import { instantiate } from '../../runtime/instantiation'
import { arrayOf } from '../../runtime/iteration'
import { toInt, type GroovyNumber } from '../../runtime/number'
import { functionOf } from '../../runtime/proxies'
import { classInSignature } from '../../runtime/registry'
import type { Value } from '../../runtime/value'
import { checkIndex, checkPosition, checkSlice, fromEnd } from './bounds'
import { replaceContent, replaceSlice, resizable } from './changes'
import { functional } from './functions'
import { readOnlyList, reversedList, subList } from './list-views'
import { each } from './looping'
import { requireNonNull } from './optional'
import { EmptyRangeClass, Range, sliceBounds } from './range'
import { collectionLike, listOf, sequenceLike } from './similar'

function slice(self: Value[], range: Range): Value[] {
  if (range.groovyClass === EmptyRangeClass) return []
  const { start, end, isReverse } = sliceBounds(range, self.length)
  checkSlice(start, end, self.length)
  const elements = self.slice(start, end)
  return isReverse ? elements.reverse() : elements
}

function select(self: Value[], subscript: Value): Value[] {
  if (subscript instanceof Range) return slice(self, subscript)
  if (isInstance(subscript, CollectionClass)) return arrayOf(subscript).flatMap((inner) => select(self, inner))
  return [invoke(self, 'getAt', [castTo(subscript, IntegerClass)])]
}

function getAt(self: Value[], index: number): Value {
  const position = fromEnd(index, self.length)
  if (position >= self.length) return null
  return classOf(self).isBuiltIn ? self[position] : invoke(self, 'get', [position])
}

function padTo(list: Value[], size: number): void {
  while (list.length < size) list.push(null)
}

function putAt(self: Value[], index: number, element: Value): void {
  const position = fromEnd(index, self.length)
  padTo(self, position)
  self[position] = element
}

function putSlice(self: Value[], range: Range, replacement: Value): void {
  const { start, end } = sliceBounds(range, self.length)
  if (start < 0) checkSlice(start, end, self.length)
  padTo(self, start)
  replaceSlice(self, start, end, isInstance(replacement, CollectionClass) ? arrayOf(replacement) : [replacement])
}

function putAtEach(self: Value[], indices: Value[], replacement: Value): void {
  const elements = isInstance(replacement, CollectionClass) ? arrayOf(replacement) : indices.map(() => replacement)
  if (indices.length > 0 && elements.length !== indices.length) {
    raise(IllegalArgumentException, `Trying to replace ${indices.length} elements with ${elements.length} elements`)
  }
  indices.forEach((index, position) => putAt(self, castTo(index, IntegerClass) as number, elements[position]))
}

function insertAll(self: Value[], index: number, source: Value): boolean {
  const elements = listOf(source)
  replaceSlice(resizable(self, 'addAll', [index, source]), checkPosition(index, self.length), index, elements)
  return elements.length > 0
}

function inserted(self: Value[], index: number, source: Value): Value[] {
  const copy = [...self]
  insertAll(copy, index, source)
  return copy
}

function set(self: Value[], index: number, element: Value): Value {
  const previous = self[checkIndex(index, self.length)]
  self[index] = element
  return previous
}

function removeAt(self: Value[], index: number): Value {
  return resizable(self, 'remove', [index]).splice(checkIndex(index, self.length), 1)[0]
}

function removeEnd(self: Value[], index: number, name: string): Value {
  return self.length === 0 ? raise(NoSuchElementException, `Cannot ${name}() an empty List`) : removeAt(self, index)
}

export function swap(self: Value[], first: number, second: number): Value[] {
  set(self, first, set(self, second, self[checkIndex(first, self.length)]))
  return self
}

export function shuffle(self: Value[], random?: Value): Value[] {
  const source = random ?? instantiate(classInSignature('java.util.Random', ListClass), [])
  for (let size = self.length; size > 1; size--) swap(self, size - 1, invoke(source, 'nextInt', [size]) as number)
  return self
}

function reverse(self: Value[], mutates = false): Value {
  if (mutates) return self.reverse()
  return classOf(self).componentType ? sequenceLike(self, self.toReversed()) : self.toReversed()
}

function immutableList(elements: Value): Value[] {
  return readOnlyList(listOf(elements).map((element) => requireNonNull(element)))
}

declare(ListClass, () => [
  staticMethod('List<T> of(T... elements)', 'A list that cannot be changed and has no nulls.', immutableList),
  staticMethod(
    'List<T> copyOf(Collection<T> elements)',
    'A copy that cannot be changed and has no nulls.',
    immutableList,
  ),

  method(
    'T get(int index)',
    'The element at the index, which must exist.',
    (self: Value[], index: number) => self[checkIndex(index, self.length)],
  ),
  method('T getAt(int index)', 'The element at the index, where -1 is the last, or null: `list[0]`.', getAt),
  method(
    'T getAt(Number index)',
    'The element at the whole part of the number.',
    (self: Value[], index: GroovyNumber) => invoke(self, 'getAt', [toInt(index)]),
  ),
  method('List<T> getAt(Range range)', 'The elements in the range: `list[1..-2]`.', (self: Value[], range: Range) =>
    collectionLike(self, slice(self, range)),
  ),
  method('List<T> getAt(Collection indices)', 'The elements at the indices and ranges: `list[0, 2..4]`.', select),
  method('List<T> subList(int start, int end)', 'A view of the part from `start` to just before `end`.', subList),
  method('int indexOf(Object element)', 'The first index of the element, or -1.', (self: Value[], element: Value) =>
    self.findIndex((other) => javaEquals(element, other)),
  ),
  method('int lastIndexOf(Object element)', 'The last index of the element, or -1.', (self: Value[], element: Value) =>
    self.findLastIndex((other) => javaEquals(element, other)),
  ),

  method('T set(int index, T element)', 'Replaces an element, and gives the old one.', set),
  method(
    'void putAt(Number index, T element)',
    'Sets an element, filling any gap with nulls: `list[0] = a`.',
    (self: Value[], index: GroovyNumber, element: Value) => putAt(self, toInt(index), element),
  ),
  method(
    'void putAt(Range range, Object replacement)',
    'Replaces the elements in the range: `list[1..2] = [a]`.',
    putSlice,
  ),
  method(
    'void putAt(List indices, Object replacement)',
    'Sets the elements at the indices: `list[0, 2] = [a, b]`.',
    putAtEach,
  ),
  method(
    'void add(int index, T element)',
    'Inserts the element at the index.',
    (self: Value[], index: number, element: Value) =>
      void resizable(self, 'add', [index, element]).splice(checkPosition(index, self.length), 0, element),
  ),
  ...['Iterable<T>', 'T[]'].flatMap((source) => [
    method(`boolean addAll(int index, ${source} elements)`, 'Inserts the elements at the index.', insertAll),
    method(`List<T> plus(int index, ${source} elements)`, 'A copy with the elements inserted at the index.', inserted),
  ]),
  method('T remove(int index)', 'Removes the element at the index, and gives it.', removeAt),
  method('T removeAt(int index)', 'Removes the element at the index, and gives it.', removeAt),
  method(
    'boolean push(T element)',
    'Inserts the element at the start.',
    (self: Value[], element: Value) => resizable(self, 'push', [element]).unshift(element) > 0,
  ),
  method('T pop()', 'Removes the first element, and gives it.', (self: Value[]) => removeEnd(self, 0, 'pop')),
  method('T removeLast()', 'Removes the last element, and gives it.', (self: Value[]) =>
    removeEnd(self, self.length - 1, 'removeLast'),
  ),
  functional(
    'void replaceAll({T -> T} transform)',
    'Replaces each element with what the code gives for it.',
    (self: Value[], transform: Value) =>
      replaceContent(
        self,
        self.map((element) => functionOf(transform)(element)),
      ),
  ),
  method('Self swap(int first, int second)', 'Exchanges two elements.', swap),

  method(
    'List<T> reverse(boolean mutates = false)',
    'The elements from last to first, in a copy unless told otherwise.',
    reverse,
  ),
  method('List<T> asReversed()', 'A view of the elements from last to first.', reversedList),
  method(
    'Self reverseEach({T -> void} action)',
    'Runs the closure for each element, from last to first.',
    (self: Value[], action: Closure) => {
      each(self.toReversed(), action)
      return self
    },
  ),
  method(
    'void shuffle(Random random = null)',
    'Puts the elements in random order.',
    (self: Value[], random?: Value) => void shuffle(self, random),
  ),
  method('List<T> shuffled(Random random = null)', 'A copy in random order.', (self: Value[], random?: Value) =>
    sequenceLike(self, shuffle([...self], random)),
  ),
])
