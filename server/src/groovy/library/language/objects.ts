/** What every value can do, null too. Looping over any object is in `collections/`. */
import type { Closure } from '../../runtime/closure'
import { GroovyMap } from '../../runtime/collections'
import { coerceTo } from '../../runtime/conversion'
import {
  AutoCloseableClass,
  CallableClass,
  classOf,
  CloneableClass,
  isInstance,
  NullClass,
  ObjectClass,
  RunnableClass,
} from '../../runtime/core-classes'
import { abstractMethod, constructor, declare, method } from '../../runtime/declare'
import { invokeDeclared, tryInvoke } from '../../runtime/dispatch'
import { identityStringOf, inspect, stringOf } from '../../runtime/display'
import { areEqual, identityHashOf, javaEquals } from '../../runtime/equality'
import { defineException, ExceptionClass, NullPointerException, raise } from '../../runtime/exceptions'
import { shallowCopyOf } from '../../runtime/instantiation'
import { tableOf } from '../../runtime/method-table'
import { missingMethod, missingProperty } from '../../runtime/missing-members'
import { getProperty, readDeclaredProperty, setProperty, setUnhooked, unhookedReader } from '../../runtime/properties'
import { withTraits } from '../../runtime/runtime-traits'
import type { UserObject, Value } from '../../runtime/value'
import { propertyNamesOf } from './reflection'

const CloneNotSupportedException = defineException(
  'java.lang.CloneNotSupportedException',
  ExceptionClass,
  'The class does not implement Cloneable.',
)

declare(ObjectClass, () => [
  constructor('Object()', 'An object that is equal only to itself.', () => ({ groovyClass: ObjectClass })),
  method('String toString()', 'The value as text.', (self: Value) =>
    typeof self === 'object' && !Array.isArray(self) ? identityStringOf(self) : stringOf(self),
  ),
  method('String inspect()', 'The value as it would be written in code.', inspect),
  method('String dump()', 'The class and the properties, for debugging.', dump),
  method('boolean equals(Object other)', 'Whether the two are equal.', (self: Value, other: Value) => self === other),
  method('int hashCode()', 'A number that equal objects share.', identityHashOf),
  method(
    'boolean is(Object other)',
    'Whether the two are the same object.',
    (self: Value, other: Value) => self === other,
  ),
  method('Class getClass()', 'The class of the value.', (self: Value) => classOf(self).publicClass),
  method('boolean asBoolean()', 'Its Groovy truth.', (self: Value) => typeof self === 'object' || Boolean(self)),
  method('T asType(Class<T> type)', 'What `value as type` gives.', coerceTo),
  method('boolean isCase(Object value)', 'Whether `value` matches this as a `case`.', javaEquals),
  method('Object withTraits(Class... traits)', 'An object that has the members of the traits as well.', withTraits),
  method('Self clone()', 'A copy with the same fields.', clone),

  method('R with({this Self, Self -> R} block)', 'The result of the block, run on this value.', runOn),
  method('R identity({this Self, Self -> R} block)', 'The same as `with`.', runOn),
  method('Self tap({this Self, Self -> Object} block)', 'This value, after the block has run on it.', tap),
  method(
    'Object with(boolean returnsSelf, {this Self, Self -> Object} block)',
    '`tap` for true, `with` for false.',
    (self: Value, returnsSelf: boolean, block: Closure) => (returnsSelf ? tap : runOn)(self, block),
  ),

  method('Object getAt(String name)', 'The property of that name.', getProperty),
  method('void putAt(String name, Object value)', 'Sets the property of that name.', setProperty),
  method('Object getProperty(String name)', 'The property of that name.', getUnhooked),
  method('void setProperty(String name, Object value)', 'Sets the property of that name.', setPropertyUnhooked),
  method('Map<String, Object> getProperties()', 'All properties, by name.', propertiesOf),
  method('Object invokeMethod(String name, Object arguments)', 'Calls the method of that name.', invokeByName),
  method('void sleep(long milliseconds)', 'Does nothing: a build has nothing to wait for.', () => {}),
])

declare(NullClass, () => [
  method('String toString()', "Gives 'null'.", () => 'null'),
  method('boolean asBoolean()', 'Null is false.', () => false),
  method('boolean equals(Object other)', 'Whether the other is null too.', (self: null, other: Value) =>
    areEqual(self, other),
  ),
  ...['hashCode()', 'clone()', 'getAt(Object key)', 'getAt(String key)', 'putAt(String key, Object value)'].map(
    (signature) =>
      method(`Object ${signature}`, 'Fails, as for any other method of null.', () =>
        raise(NullPointerException, `Cannot invoke method ${signature.replace(/\(.*/, '')}() on null object`),
      ),
  ),
])

declare(RunnableClass, () => [abstractMethod('void run()', 'Runs the code.')])
declare(CallableClass, () => [abstractMethod('V call()', 'Runs the code and gives its result.')])
declare(AutoCloseableClass, () => [abstractMethod('void close()', 'Releases what the object holds.')])

function runOn(self: Value, block: Closure): Value {
  return block.delegatingTo(self).call(self)
}

function tap(self: Value, block: Closure): Value {
  runOn(self, block)
  return self
}

function clone(self: Value): Value {
  const type = classOf(self)
  const canClone = !type.isBuiltIn && isInstance(self, CloneableClass)
  return canClone ? shallowCopyOf(self as UserObject) : raise(CloneNotSupportedException, type.name)
}

/** Does not go through an overriding `getProperty`, since that calls this one as `super.getProperty`. */
export function getUnhooked(self: Value, name: string): Value {
  const value = unhookedReader(tableOf(self), name)(self)
  if (value === undefined) throw missingProperty(self, name)
  return value
}

export function setPropertyUnhooked(self: Value, name: string, value: Value): void {
  if (!setUnhooked(tableOf(self), self, name, value)) throw missingProperty(self, name)
}

export function argumentListOf(args: Value): Value[] {
  if (args === null) return []
  return Array.isArray(args) ? [...args] : [args]
}

export function invokeByName(self: Value, name: string, args: Value): Value {
  const list = argumentListOf(args)
  const isHooked = tableOf(self).overrides('invokeMethod')
  const result = isHooked ? invokeDeclared(self, name, list) : tryInvoke(self, name, list)
  if (result === undefined) throw missingMethod(self, name, list)
  return result
}

function propertiesOf(self: Value): GroovyMap {
  return new GroovyMap(propertyNamesOf(tableOf(self)).map((name) => [name, readDeclaredProperty(self, name) ?? null]))
}

function dump(self: Value): string {
  const fields = [...propertiesOf(self)].filter(([name]) => name !== 'class')
  return `<${identityStringOf(self)}${fields.map(([name, value]) => ` ${stringOf(name)}=${stringOf(value)}`).join('')}>`
}
