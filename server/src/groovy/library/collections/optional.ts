import { castTo } from '../../runtime/conversion'
import { isInstance } from '../../runtime/core-classes'
import { declare, method, staticMethod, type Declaration } from '../../runtime/declare'
import { javaStringOf } from '../../runtime/display'
import { hashOf, javaEquals } from '../../runtime/equality'
import {
  NoSuchElementException,
  NullPointerException,
  raise,
  ThrowableClass,
  type Thrown,
} from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import { functionOf } from '../../runtime/proxies'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'
import { functional, predicateOf } from './functions'

export const OptionalClass = defineClass('java.util.Optional<T>', 'A value that may be absent.')
export const OptionalIntClass = defineClass('java.util.OptionalInt', 'An int that may be absent.', {
  extends: OptionalClass,
})
export const OptionalLongClass = defineClass('java.util.OptionalLong', 'A long that may be absent.', {
  extends: OptionalClass,
})
export const OptionalDoubleClass = defineClass('java.util.OptionalDouble', 'A double that may be absent.', {
  extends: OptionalClass,
})

export class Optional implements GroovyObject {
  constructor(
    readonly value: Value,
    readonly groovyClass: GroovyClass,
  ) {}
}

/** Empty for null. */
export function optionalOf(value: Value, type = OptionalClass): Optional {
  return new Optional(value, type)
}

export function requireNonNull(value: Value, message: string | null = null): Value {
  return value ?? raise(NullPointerException, message)
}

function contentOf(self: Optional): Value {
  return self.value ?? raise(NoSuchElementException, 'No value present')
}

function mapped(self: Optional, transform: Value): Optional {
  return self.value === null ? self : optionalOf(functionOf(transform)(self.value))
}

function commonMembers(type: GroovyClass, content: string, getter: string): Declaration[] {
  const name = type === OptionalClass ? 'Optional<T>' : type.simpleName
  return [
    staticMethod(`${name} of(${content} value)`, 'Holds the value, which must not be null.', (value: Value) =>
      optionalOf(requireNonNull(value), type),
    ),
    staticMethod(`${name} empty()`, 'Holds nothing.', () => optionalOf(null, type)),
    method(`${content} ${getter}()`, 'The value; fails if there is none.', contentOf),
    method(`${content} orElseThrow()`, 'The value; fails if there is none.', contentOf),
    method('boolean isPresent()', 'Whether there is a value.', (self: Optional) => self.value !== null),
    method('boolean isEmpty()', 'Whether there is no value.', (self: Optional) => self.value === null),
    method('boolean asBoolean()', 'Whether there is a value.', (self: Optional) => self.value !== null),
    method(
      `${content} orElse(${content} fallback)`,
      'The value, or else the fallback.',
      (self: Optional, fallback: Value) => self.value ?? fallback,
    ),
    functional(
      `${content} orElseGet({-> ${content}} fallback)`,
      'The value, or else what the code gives.',
      (self: Optional, fallback: Value) => self.value ?? functionOf(fallback)(),
    ),
    functional(
      `${content} orElseThrow({-> Throwable} failure)`,
      'The value, or else throws what the code gives.',
      (self: Optional, failure: Value) => {
        if (self.value === null) throw castTo(functionOf(failure)(), ThrowableClass) as Thrown
        return self.value
      },
    ),
    functional(
      `void ifPresent({${content} -> void} action)`,
      'Runs the code with the value, if any.',
      (self: Optional, action: Value) => {
        if (self.value !== null) functionOf(action)(self.value)
      },
    ),
    functional(
      `void ifPresentOrElse({${content} -> void} action, {-> void} otherwise)`,
      'Runs the first code with the value, or else the second.',
      (self: Optional, action: Value, otherwise: Value) => {
        if (self.value === null) functionOf(otherwise)()
        else functionOf(action)(self.value)
      },
    ),
    method(
      'boolean equals(Object other)',
      'Whether the two hold the same.',
      (self: Optional, other: Value) =>
        other instanceof Optional && other.groovyClass === type && javaEquals(self.value, other.value),
    ),
    method('int hashCode()', 'That of the value.', (self: Optional) => hashOf(self.value)),
    method(
      'String toString()',
      'Such as `Optional[1]`.',
      ({ value }: Optional) => type.simpleName + (value === null ? '.empty' : `[${javaStringOf(value)}]`),
    ),
  ]
}

declare(OptionalClass, () => [
  ...commonMembers(OptionalClass, 'T', 'get'),
  staticMethod('Optional<T> ofNullable(T value)', 'Holds the value, or nothing for null.', optionalOf),
  functional('Optional<R> map({T -> R} transform)', 'Holds what the code makes of the value.', mapped),
  method('Optional<R> collect({T -> R} transform)', 'The same as `map`.', mapped),
  functional(
    'Optional<R> flatMap({T -> Optional<R>} transform)',
    'The Optional that the code makes of the value.',
    (self: Optional, transform: Value) =>
      self.value === null ? self : castTo(requireNonNull(functionOf(transform)(self.value)), OptionalClass),
  ),
  functional(
    'Optional<T> filter({T -> boolean} test)',
    'Empty unless the value passes the test.',
    (self: Optional, test: Value) => (self.value !== null && predicateOf(test)(self.value) ? self : optionalOf(null)),
  ),
  method(
    'Optional<R> filter(Class<R> type)',
    'Empty unless the value is of the class.',
    (self: Optional, type: GroovyClass) => (isInstance(self.value, type) ? self : optionalOf(null)),
  ),
  ...['or', 'orOptional'].map((name) =>
    functional(
      `Optional<T> ${name}({-> Optional<T>} fallback)`,
      'This, or if it is empty what the code gives.',
      (self: Optional, fallback: Value) => (self.value === null ? functionOf(fallback)() : self),
    ),
  ),
])

for (const [type, content, getter] of [
  [OptionalIntClass, 'int', 'getAsInt'],
  [OptionalLongClass, 'long', 'getAsLong'],
  [OptionalDoubleClass, 'double', 'getAsDouble'],
] as const) {
  declare(type, () => [
    ...commonMembers(type, content, getter),
    method(`${content} get()`, 'The value; fails if there is none.', contentOf),
  ])
}
