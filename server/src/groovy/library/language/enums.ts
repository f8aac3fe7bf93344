import { EnumClass } from '../../runtime/core-classes'
import { declare, method, staticMethod } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { constantsOf, type EnumConstant } from '../../runtime/enums'
import type { GroovyClass } from '../../runtime/groovy-class'

declare(EnumClass, () => [
  method('String name()', 'Its name in the source.', (self: EnumConstant) => self.name),
  method('String toString()', 'Its name in the source.', (self: EnumConstant) => self.name),
  method('int ordinal()', 'Its position, from 0.', (self: EnumConstant) => self.ordinal),
  method(
    'int compareTo(Enum other)',
    'Compares the positions.',
    (self: EnumConstant, other: EnumConstant) => self.ordinal - other.ordinal,
  ),
  method('Self next()', 'The next constant, and after the last the first.', (self: EnumConstant) =>
    neighbourOf(self, 1),
  ),
  method('Self previous()', 'The constant before, and before the first the last.', (self: EnumConstant) =>
    neighbourOf(self, -1),
  ),
  method('Class getDeclaringClass()', 'Its enum.', (self: EnumConstant) => self.enumClass),
  staticMethod(
    'T valueOf(Class<T> type, String name)',
    'The constant of that name.',
    (type: GroovyClass, name: string) => invoke(type, 'valueOf', [name]),
  ),
])

function neighbourOf({ enumClass, ordinal }: EnumConstant, step: number): EnumConstant {
  const constants = constantsOf(enumClass)
  return constants[(ordinal + step + constants.length) % constants.length]
}
