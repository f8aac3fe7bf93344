import { MapEntry } from '../../runtime/collections'
import { MapEntryClass } from '../../runtime/core-classes'
import { declare, method, property, staticMethod, type Declaration } from '../../runtime/declare'
import { javaStringOf } from '../../runtime/display'
import { hashOf, javaEquals } from '../../runtime/equality'
import type { Value } from '../../runtime/value'
import { comparatorOf, orderOf } from './comparators'
import { asEntry } from './map-views'

export function hashOfEntry(key: Value, value: Value): number {
  return hashOf(key) ^ hashOf(value)
}

function setValue(self: MapEntry, value: Value): Value {
  const previous = self.value
  self.map?.set(self.key, value)
  self.value = value
  return previous
}

function entryOrder(part: 'key' | 'value'): Declaration {
  const name = part === 'key' ? 'comparingByKey' : 'comparingByValue'
  return staticMethod(
    `Comparator<Map.Entry> ${name}(Comparator order = null)`,
    `Compares entries by their ${part}s.`,
    (comparator?: Value) => {
      const order = orderOf(comparator)
      return comparatorOf((left, right) => order(asEntry(left)[part], asEntry(right)[part]))
    },
  )
}

declare(MapEntryClass, () => [
  entryOrder('key'),
  entryOrder('value'),
  property('K key', 'The key.', (self: MapEntry) => self.key),
  property('V value', 'The value.', (self: MapEntry) => self.value),
  method('V setValue(V value)', 'Changes the value, in the map too, and gives the old one.', setValue),
  method(
    'String toString()',
    'Such as `a=1`.',
    (self: MapEntry) => `${javaStringOf(self.key)}=${javaStringOf(self.value)}`,
  ),
  method(
    'boolean equals(Object other)',
    'Whether keys and values are equal.',
    (self: MapEntry, other: Value) =>
      other instanceof MapEntry && javaEquals(self.key, other.key) && javaEquals(self.value, other.value),
  ),
  method('int hashCode()', 'A number that equal entries share.', (self: MapEntry) => hashOfEntry(self.key, self.value)),
])
