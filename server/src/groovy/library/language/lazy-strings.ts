import { GStringClass, javaArray, ObjectClass, StringClass } from '../../runtime/core-classes'
import { declare, method, property } from '../../runtime/declare'
import { hashOf } from '../../runtime/equality'
import { LazyString } from '../../runtime/interpolation'
import type { Value } from '../../runtime/value'

GStringClass.borrowsFrom = StringClass

declare(GStringClass, () => [
  method('String toString()', 'Its text, as it is now.', (self: LazyString) => self.text),
  method(
    'boolean equals(Object other)',
    'Whether the other is a GString with the same text.',
    (self: LazyString, other: Value) => other instanceof LazyString && other.text === self.text,
  ),
  method('int hashCode()', 'The hash code of its text, plus 37.', (self: LazyString) => (hashOf(self.text) + 37) | 0),
  property('String[] strings', 'The text around its values.', (self: LazyString) =>
    javaArray(StringClass, [...self.strings]),
  ),
  property('Object[] values', 'What stands in its `${ }`.', (self: LazyString) =>
    javaArray(ObjectClass, [...self.values]),
  ),
])
