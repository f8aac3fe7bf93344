import { BooleanClass } from '../../runtime/core-classes'
import { constructor, declare, method, staticMethod, staticProperty } from '../../runtime/declare'
import type { Value } from '../../runtime/value'

declare(BooleanClass, () => [
  constructor('Boolean(Object value)', 'The boolean, or whether the text is "true".', parseBoolean),
  staticProperty('Boolean TRUE', 'True.', () => true),
  staticProperty('Boolean FALSE', 'False.', () => false),
  staticMethod(
    'Boolean valueOf(Object value)',
    'The boolean, or whether the text is "true" in any case.',
    parseBoolean,
  ),
  staticMethod('boolean parseBoolean(String? text)', 'Whether the text is "true" in any case.', parseBoolean),
  staticMethod('String toString(boolean value)', 'The word for it.', (value: boolean) => String(value)),
  staticMethod('int compare(boolean a, boolean b)', 'False comes before true.', compareBooleans),
  method('int compareTo(Boolean other)', 'False comes before true.', compareBooleans),
  method('boolean booleanValue()', 'Itself.', (self: boolean) => self),
  method('Boolean toBoolean()', 'Itself.', (self: boolean) => self),
  method('Boolean and(Boolean? other)', 'The `&` operator.', (self: boolean, other: Value) => self && other === true),
  method('Boolean or(Boolean? other)', 'The `|` operator.', (self: boolean, other: Value) => self || other === true),
  method(
    'Boolean xor(Boolean? other)',
    'The `^` operator.',
    (self: boolean, other: Value) => self !== (other === true),
  ),
  method(
    'Boolean implies(Boolean? other)',
    'False only for true and false.',
    (self: boolean, other: Value) => !self || other === true,
  ),
])

function parseBoolean(value: Value): boolean {
  return value === true || (typeof value === 'string' && value.toLowerCase() === 'true')
}

function compareBooleans(a: boolean, b: boolean): number {
  return Number(a) - Number(b)
}
