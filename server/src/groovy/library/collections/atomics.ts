/** The boxes of `java.util.concurrent.atomic`. Without threads, they are variables that can be passed around. */
import { add } from '../../runtime/arithmetic'
import { castTo } from '../../runtime/conversion'
import { classOf } from '../../runtime/core-classes'
import { constructor, declare, method } from '../../runtime/declare'
import { javaStringOf, stringOf } from '../../runtime/display'
import type { GroovyClass } from '../../runtime/groovy-class'
import { toInt, toLong, type GroovyNumber } from '../../runtime/number'
import { functionOf } from '../../runtime/proxies'
import { defineClass } from '../../runtime/registry'
import { isTruthy } from '../../runtime/truth'
import type { GroovyObject, Value } from '../../runtime/value'
import { functional } from './functions'

interface Box extends GroovyObject {
  value: Value
}

function exchange(box: Box, value: Value): Value {
  const previous = box.value
  box.value = value
  return previous
}

function defineAtomic(declaration: string, content: string, initial: Value): GroovyClass {
  const type = defineClass(`java.util.concurrent.atomic.${declaration}`, 'A value that can be replaced.')
  const update = (self: Box, change: Value, ...others: Value[]): Value => {
    const value = functionOf(change)(self.value, ...others)
    return initial === null ? value : castTo(value, classOf(initial))
  }
  declare(type, () => [
    constructor(
      `${type.simpleName}(${content} value = ${stringOf(initial)})`,
      'One that holds the value.',
      (value: Value = initial): Box => ({ groovyClass: type, value }),
    ),
    method(`${content} get()`, 'The value.', (self: Box) => self.value),
    method(
      `void set(${content} value)`,
      'Replaces the value.',
      (self: Box, value: Value) => void exchange(self, value),
    ),
    method(`${content} getAndSet(${content} value)`, 'Replaces the value, and gives the old one.', exchange),
    method(
      `boolean compareAndSet(${content} expected, ${content} value)`,
      'Replaces the value if it is the expected one.',
      (self: Box, expected: Value, value: Value) => {
        const isExpected = self.value === expected
        if (isExpected) self.value = value
        return isExpected
      },
    ),
    functional(
      `${content} updateAndGet({T -> T} change)`,
      'Computes a new value, and gives it.',
      (self: Box, change: Value) => (self.value = update(self, change)),
    ),
    functional(
      `${content} getAndUpdate({T -> T} change)`,
      'Computes a new value, and gives the old one.',
      (self: Box, change: Value) => exchange(self, update(self, change)),
    ),
    functional(
      `${content} accumulateAndGet(${content} other, {T, T -> T} combine)`,
      'Combines the value with another, and gives the result.',
      (self: Box, other: Value, combine: Value) => (self.value = update(self, combine, other)),
    ),
    method('String toString()', 'The value as text.', (self: Box) => javaStringOf(self.value)),
  ])
  return type
}

function defineCounter(name: string, content: string, zero: GroovyNumber): void {
  const plus = (self: Box, amount: GroovyNumber): GroovyNumber => add(self.value as GroovyNumber, amount)
  declare(defineAtomic(name, content, zero), () => [
    method(
      `${content} incrementAndGet()`,
      'Adds one, and gives the result.',
      (self: Box) => (self.value = plus(self, 1)),
    ),
    method(
      `${content} decrementAndGet()`,
      'Takes one away, and gives the result.',
      (self: Box) => (self.value = plus(self, -1)),
    ),
    method(
      `${content} addAndGet(${content} amount)`,
      'Adds the amount, and gives the result.',
      (self: Box, amount: GroovyNumber) => (self.value = plus(self, amount)),
    ),
    method(`${content} getAndIncrement()`, 'Adds one, and gives the old value.', (self: Box) =>
      exchange(self, plus(self, 1)),
    ),
    method(`${content} getAndDecrement()`, 'Takes one away, and gives the old value.', (self: Box) =>
      exchange(self, plus(self, -1)),
    ),
    method(
      `${content} getAndAdd(${content} amount)`,
      'Adds the amount, and gives the old value.',
      (self: Box, amount: GroovyNumber) => exchange(self, plus(self, amount)),
    ),
    method('int intValue()', 'The value as an int.', (self: Box) => toInt(self.value as GroovyNumber)),
    method('long longValue()', 'The value as a long.', (self: Box) => toLong(self.value as GroovyNumber)),
    method('boolean asBoolean()', 'Whether the value is not zero.', (self: Box) => isTruthy(self.value)),
  ])
}

defineCounter('AtomicInteger', 'int', 0)
defineCounter('AtomicLong', 'long', 0n)
defineAtomic('AtomicReference<T>', 'T', null)
declare(defineAtomic('AtomicBoolean', 'boolean', false), () => [
  method('boolean asBoolean()', 'The value.', (self: Box) => self.value),
])
