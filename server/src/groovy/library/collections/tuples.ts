import { ComparableClass, ListClass } from '../../runtime/core-classes'
import { constructor, declare, method, property, staticMethod } from '../../runtime/declare'
import { compare } from '../../runtime/ordering'
import { defineClass } from '../../runtime/registry'
import type { Value } from '../../runtime/value'
import { checkSlice } from './bounds'
import { readOnlyList } from './list-views'

const TupleClass = defineClass('groovy.lang.Tuple<T>', 'A list that cannot be changed.', {
  implements: [[ListClass, '<T>'], ComparableClass],
})

const TYPE_VARIABLES = [...'ABCDEFGHI']
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth']

function typeOfSize(size: number): string {
  return size === 0 ? 'Tuple0' : `Tuple${size}<${TYPE_VARIABLES.slice(0, size).join(', ')}>`
}

function parametersOfSize(size: number): string {
  return TYPE_VARIABLES.slice(0, size)
    .map((variable, index) => `${variable} v${index + 1}`)
    .join(', ')
}

const classesBySize = Array.from({ length: TYPE_VARIABLES.length + 1 }, (_, size) => {
  const type = defineClass(`groovy.lang.${typeOfSize(size)}`, `A tuple of ${size} values.`, { extends: TupleClass })
  declare(type, () => [
    constructor(`Tuple${size}(${parametersOfSize(size)})`, 'A tuple of the values.', (...values: Value[]) =>
      tupleOf(values),
    ),
    ...TYPE_VARIABLES.slice(0, size).flatMap((variable, index) =>
      [`v${index + 1}`, ORDINALS[index]].map((name) =>
        property(`${variable} ${name}`, `The ${ORDINALS[index]} value.`, (self: Value[]) => self[index]),
      ),
    ),
  ])
  return type
})

export function tupleOf(values: Value[]): Value[] {
  return readOnlyList(values, classesBySize[values.length] ?? TupleClass)
}

function compareTuples(self: Value[], other: Value[]): number {
  for (let index = 0; index < Math.min(self.length, other.length); index++) {
    const order = compare(self[index], other[index])
    if (order !== 0) return order
  }
  return Math.sign(self.length - other.length)
}

function subTuple(self: Value[], start: number, end: number): Value[] {
  checkSlice(start, end, self.length)
  return readOnlyList(self.slice(start, end), TupleClass)
}

declare(TupleClass, () => [
  constructor('Tuple(T... values)', 'A tuple of the values.', (values: Value[]) =>
    readOnlyList([...values], TupleClass),
  ),
  ...classesBySize.map((_type, size) =>
    staticMethod(
      `${typeOfSize(size)} tuple(${parametersOfSize(size)})`,
      'A tuple of the values.',
      (...values: Value[]) => tupleOf(values),
    ),
  ),
  method('int compareTo(Tuple other)', 'The order by the first values that differ.', compareTuples),
  method('Tuple<T> subTuple(int start, int end)', 'The values from `start` to just before `end`.', subTuple),
])
