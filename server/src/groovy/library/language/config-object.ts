import { GroovyMap } from '../../runtime/collections'
import { LinkedHashMapClass } from '../../runtime/core-classes'
import { constructor, declare, method } from '../../runtime/declare'
import { stringOf } from '../../runtime/display'
import type { GroovyClass } from '../../runtime/groovy-class'
import { defineClass } from '../../runtime/registry'
import { isTruthy } from '../../runtime/truth'
import type { Value } from '../../runtime/value'
import { Properties } from '../collections/properties'
import { putEntries } from '../collections/similar'

const ConfigObjectClass = defineClass('groovy.util.ConfigObject', 'Nested settings. Reading a new key adds a level.', {
  extends: [LinkedHashMapClass, '<String, Object>'],
  dynamic: {
    get: (self: ConfigObject, name) => self.level(name),
    set: (self: ConfigObject, name, value) => Boolean(self.set(name, value)),
  },
})

export class ConfigObject extends GroovyMap {
  override readonly groovyClass: GroovyClass = ConfigObjectClass

  level(name: string): Value {
    if (!this.has(name)) this.set(name, new ConfigObject())
    return this.lookUp(name)
  }

  merge(other: GroovyMap): this {
    for (const [key, value] of other) {
      const known = this.get(key)
      if (known instanceof ConfigObject && value instanceof GroovyMap) known.merge(value)
      else this.set(key, value)
    }
    return this
  }
}

function flattened(map: GroovyMap, prefix = ''): [string, Value][] {
  return [...map].flatMap(([key, value]): [string, Value][] =>
    value instanceof GroovyMap ? flattened(value, `${prefix}${stringOf(key)}.`) : [[prefix + stringOf(key), value]],
  )
}

function toProperties(self: ConfigObject, prefix?: string): Value {
  const entries = flattened(self, prefix === undefined ? '' : `${prefix}.`).filter(([, value]) => value !== null)
  return putEntries(new Properties(), new GroovyMap(entries.map(([key, value]) => [key, stringOf(value)])))
}

declare(ConfigObjectClass, () => [
  constructor('ConfigObject()', 'No settings yet.', () => new ConfigObject()),
  method('Object getAt(String name)', 'The setting, or a new level.', (self: ConfigObject, name: string) =>
    self.level(name),
  ),
  method(
    'Self merge(ConfigObject other)',
    'Takes over the settings of another.',
    (self: ConfigObject, other: GroovyMap) => self.merge(other),
  ),
  method(
    'Map<String, Object> flatten()',
    'The settings by dotted names.',
    (self: ConfigObject) => new ConfigObject(flattened(self)),
  ),
  method('Properties toProperties(String prefix = none)', 'The settings as text, by dotted names.', toProperties),
  method(
    'boolean isSet(String name)',
    'Whether it has the setting, and no empty level.',
    (self: ConfigObject, name: string) => {
      const value = self.get(name)
      return value instanceof ConfigObject ? isTruthy(value) : value !== undefined
    },
  ),
])
