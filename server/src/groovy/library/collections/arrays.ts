/** Java arrays, which borrow all else from lists, and `java.util.Arrays`. */
import { castTo } from '../../runtime/conversion'
import { AnyArrayClass, classOf, javaArray, ObjectClass, Primitive } from '../../runtime/core-classes'
import { declare, method, property, staticMethod } from '../../runtime/declare'
import { javaStringOf, stringOf } from '../../runtime/display'
import { areEqual, identityHashOf, javaEquals } from '../../runtime/equality'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import { initialValueOf } from '../../runtime/instantiation'
import { toInt, type GroovyNumber } from '../../runtime/number'
import { defineClass } from '../../runtime/registry'
import type { Value } from '../../runtime/value'
import { ArrayIndexOutOfBoundsException, checkIndex, fromEnd } from './bounds'
import { orderedHashOf } from './collection-methods'
import { orderOf } from './comparators'
import { fixedSizeList } from './list-views'
import { binarySearch } from './ordered-maps'
import { DoubleStreamClass, IntStreamClass, LongStreamClass, Stream, StreamClass } from './stream'

const ArraysClass = defineClass('java.util.Arrays', 'Functions on arrays.')

function positionIn(array: Value[], index: GroovyNumber): number {
  return checkIndex(fromEnd(toInt(index), array.length), array.length, ArrayIndexOutOfBoundsException)
}

function componentOf(array: Value[]): GroovyClass {
  return classOf(array).componentType ?? ObjectClass
}

function putAt(self: Value[], index: GroovyNumber, element: Value): void {
  self[positionIn(self, index)] = castTo(element, componentOf(self))
}

function copyOfRange(array: Value[], start: number, end: number): Value[] {
  if (start > end) raise(IllegalArgumentException, `${start} > ${end}`)
  checkIndex(start, array.length + 1, ArrayIndexOutOfBoundsException)
  const type = componentOf(array)
  return javaArray(
    type,
    Array.from({ length: end - start }, (_, index) => array[start + index] ?? initialValueOf(type)),
  )
}

function shallowText(array: Value[] | null): string {
  return array === null ? 'null' : `[${array.map(javaStringOf).join(', ')}]`
}

function haveEqualElements(left: Value[] | null, right: Value[] | null): boolean {
  return left === null || right === null ? left === right : javaEquals([...left], [...right])
}

declare(AnyArrayClass, () => [
  property('int length', 'The number of elements.', (self: Value[]) => self.length),
  ...['int', 'Number'].map((index) =>
    method(
      `T getAt(${index} index)`,
      'The element at the index, where -1 is the last.',
      (self: Value[], position: GroovyNumber) => self[positionIn(self, position)],
    ),
  ),
  method('void putAt(Number index, T element)', 'Sets the element at the index.', putAt),
  method('Self clone()', 'A copy with the same elements.', (self: Value[]) => copyOfRange(self, 0, self.length)),
  method('boolean contains(Object element)', 'Whether an element equals this one.', (self: Value[], element: Value) =>
    self.some((other) => areEqual(other, element)),
  ),
  method('String toArrayString()', 'Such as `[1, 2]`.', stringOf),
  method('int hashCode()', 'A number of this very array.', identityHashOf),
])

declare(ArraysClass, () => [
  staticMethod('List<T> asList(T... elements)', 'A list of fixed size that is backed by the array.', fixedSizeList),
  staticMethod('String toString(AnyArray? array)', 'Such as `[1, 2]`.', shallowText),
  staticMethod('String deepToString(AnyArray? array)', 'Such as `[[1], [2]]`.', shallowText),
  staticMethod(
    'boolean equals(AnyArray? left, AnyArray? right)',
    'Whether the two have equal elements.',
    haveEqualElements,
  ),
  staticMethod(
    'boolean deepEquals(AnyArray? left, AnyArray? right)',
    'Whether the two are equal at every depth.',
    areEqual,
  ),
  staticMethod('int hashCode(AnyArray array)', 'A number that arrays with equal elements share.', orderedHashOf),
  staticMethod(
    'T[] copyOf(AnyArray<T> array, int length)',
    'A copy that is cut or padded to the length.',
    (array: Value[], length: number) => copyOfRange(array, 0, length),
  ),
  staticMethod(
    'T[] copyOfRange(AnyArray<T> array, int start, int end)',
    'A copy from `start` to just before `end`.',
    copyOfRange,
  ),
  staticMethod(
    'void fill(AnyArray<T> array, T value)',
    'Sets all elements to the value.',
    (array: Value[], value: Value) => void array.fill(castTo(value, componentOf(array))),
  ),
  staticMethod(
    'void sort(AnyArray<T> array, Comparator<T>? order = null)',
    'Sorts in place.',
    (array: Value[], order?: Value) => void array.sort(orderOf(order)),
  ),
  staticMethod(
    'int binarySearch(AnyArray<T> sorted, T wanted, Comparator<T>? order = null)',
    'The index in a sorted array; negative if it is absent.',
    (array: Value[], wanted: Value, order?: Value) => binarySearch(array, wanted, orderOf(order)),
  ),
  staticMethod(
    'Object stream(AnyArray<T> array)',
    'A stream of the elements.',
    (array: Value[]) => new Stream(array, NUMBER_STREAMS.get(componentOf(array)) ?? StreamClass),
  ),
])

const NUMBER_STREAMS = new Map([
  [Primitive.int, IntStreamClass],
  [Primitive.long, LongStreamClass],
  [Primitive.double, DoubleStreamClass],
])
