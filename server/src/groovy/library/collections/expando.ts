import { Closure } from '../../runtime/closure'
import { GroovyMap } from '../../runtime/collections'
import { constructor, declare, method } from '../../runtime/declare'
import { javaStringOf, stringOf } from '../../runtime/display'
import { identityHashOf } from '../../runtime/equality'
import type { GroovyClass } from '../../runtime/groovy-class'
import { tableOf } from '../../runtime/method-table'
import { declaredReader } from '../../runtime/properties'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'

const ExpandoClass = defineClass<Expando>(
  'groovy.util.Expando',
  'An object that takes any property, and closures as methods.',
  {
    dynamic: {
      get: (self, name) => self.properties.get(name) ?? (declaredReader(tableOf(self), name) ? undefined : null),
      set: (self, name, value) => name !== 'metaClass' && self.properties.set(name, value).has(name),
      call: callHeld,
      names: (self) => Array.from(self.properties.keys(), stringOf),
    },
  },
)

export class Expando implements GroovyObject {
  readonly groovyClass: GroovyClass = ExpandoClass

  constructor(readonly properties = new GroovyMap()) {}
}

function callHeld(self: Expando, name: string, args: Value[]): Value | undefined {
  const held = self.properties.get(name)
  return held instanceof Closure ? held.rehydrate(self, held.owner, held.thisObject).apply(args) : undefined
}

declare(ExpandoClass, () => [
  constructor(
    'Expando(Map<String, Object> properties = [:])',
    'One that keeps its properties in the map.',
    (properties?: GroovyMap) => new Expando(properties),
  ),
  method('Map<String, Object> getProperties()', 'The properties, by name.', (self: Expando) => self.properties),
  method(
    'String toString()',
    'Such as `{a=1}`, or what its `toString` closure gives.',
    (self: Expando) => callHeld(self, 'toString', []) ?? javaStringOf(self.properties),
  ),
  method(
    'boolean equals(Object other)',
    'Whether it is the same object, or what its `equals` closure gives.',
    (self: Expando, other: Value) => callHeld(self, 'equals', [other]) ?? self === other,
  ),
  method(
    'int hashCode()',
    'A number of this very object, or what its `hashCode` closure gives.',
    (self: Expando) => callHeld(self, 'hashCode', []) ?? identityHashOf(self),
  ),
])
