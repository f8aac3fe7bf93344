import { GroovyMap } from '../../groovy/runtime/collections'
import { declare, method } from '../../groovy/runtime/declare'
import { stringOf } from '../../groovy/runtime/display'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import type { Block } from '../declared-settings'

interface GlobalsDelegate extends GroovyObject {
  readonly globals: GroovyMap
}

/** It is no map, since a map would answer every name with null and so hide the script's own variables. */
const GlobalsDelegateClass = defineClass<GlobalsDelegate>(
  'com.jessebrault.ssg.buildscript.delegates.GlobalsDelegate',
  'What stands inside `globals { }`: any `key = value`.',
  {
    dynamic: {
      get: ({ globals }, name) => globals.get(name),
      set: ({ globals }, name, value) => Boolean(globals.set(name, value)),
      names: ({ globals }) => Array.from(globals.keys(), stringOf),
    },
  },
)

export function configureGlobals(blocks: readonly Block[]): GroovyMap {
  const delegate: GlobalsDelegate = { groovyClass: GlobalsDelegateClass, globals: new GroovyMap() }
  for (const block of blocks) {
    const inherited = new GroovyMap(delegate.globals)
    if (block.replaces) delegate.globals.clear()
    block.run(delegate, inherited)
  }
  return delegate.globals
}

declare(GlobalsDelegateClass, () => [
  ...['put', 'putAt'].map((name) =>
    method(
      `void ${name}(String key, Object value)`,
      'Sets a global whose name is computed.',
      ({ globals }: GlobalsDelegate, key: string, value: Value) => {
        globals.set(key, value)
      },
    ),
  ),
  method(
    'void putAll(Map<String, Object> values)',
    'Sets a global for each key.',
    ({ globals }: GlobalsDelegate, values: GroovyMap) => {
      for (const [key, value] of values) globals.set(key, value)
    },
  ),
  ...['get', 'getAt'].map((name) =>
    method(`Object ${name}(String key)`, 'A global, or null.', ({ globals }: GlobalsDelegate, key: string) =>
      globals.lookUp(key),
    ),
  ),
  method('boolean containsKey(String key)', 'Whether a global is set.', ({ globals }: GlobalsDelegate, key: string) =>
    globals.has(key),
  ),
  method('void remove(String key)', 'Drops an inherited global.', ({ globals }: GlobalsDelegate, key: string) => {
    globals.delete(key)
  }),
])
