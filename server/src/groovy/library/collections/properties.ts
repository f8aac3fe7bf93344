/** `java.util.Properties` and the format of `.properties` files. */
import { GroovyMap } from '../../runtime/collections'
import { MapClass } from '../../runtime/core-classes'
import { constructor, declare, method } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { stringOf } from '../../runtime/display'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import { GroovyIterator } from '../../runtime/iteration'
import { defineClass } from '../../runtime/registry'
import type { Value } from '../../runtime/value'
import { ConcurrentHashedMap } from './ordered-maps'
import { hashSetOf } from './set-views'
import { putEntries } from './similar'

const PropertiesClass = defineClass('java.util.Properties', 'Strings by name, as in a `.properties` file.', {
  implements: [[MapClass, '<String, String>']],
})

export class Properties extends ConcurrentHashedMap {
  constructor(readonly defaults?: Properties) {
    super(PropertiesClass)
  }

  textOf(name: string): string | undefined {
    const value = this.get(name)
    return typeof value === 'string' ? value : this.defaults?.textOf(name)
  }

  names(): Value[] {
    return [...(this.defaults?.names() ?? []), ...this.keys()]
  }
}

const LINE_BREAK = /\r\n|\r|\n/
const CONTINUED = /(?<!\\)(?:\\\\)*\\$/
const KEY_AND_VALUE = /^((?:\\.|[^\\=: \t\f])*)[ \t\f]*[=:]?[ \t\f]*(.*)$/s
const ESCAPED: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f' }

function* logicalLines(text: string): Iterable<string> {
  let pending = ''
  for (const indented of text.split(LINE_BREAK)) {
    const line = indented.replace(/^[ \t\f]+/, '')
    if (pending === '' && /^(?:[#!]|$)/.test(line)) continue
    if (CONTINUED.test(line)) {
      pending += line.slice(0, -1)
    } else {
      yield pending + line
      pending = ''
    }
  }
  if (pending !== '') yield pending
}

function unescaped(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_all, escape: string) => {
    if (escape === 'u') raise(IllegalArgumentException, 'Malformed \\uxxxx encoding.')
    return escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPED[escape] ?? escape)
  })
}

function load(self: Properties, text: Value): void {
  for (const line of logicalLines(stringOf(text))) {
    const [, key = '', value = ''] = KEY_AND_VALUE.exec(line) ?? []
    self.set(unescaped(key), unescaped(value))
  }
}

PropertiesClass.convert = (value) => (value instanceof GroovyMap ? putEntries(new Properties(), value) : undefined)

declare(PropertiesClass, () => [
  constructor(
    'Properties(Properties defaults = null)',
    'An empty one that falls back on the defaults.',
    (defaults?: Properties) => new Properties(defaults),
  ),
  method(
    'String getProperty(String name, String? fallback = null)',
    'The value here or in the defaults, or else the fallback.',
    (self: Properties, name: string, fallback?: Value) => self.textOf(name) ?? fallback,
  ),
  method(
    'String setProperty(String name, String value)',
    'Sets the value, and gives the old one.',
    (self: Properties, name: string, value: string) => invoke(self, 'put', [name, value]),
  ),
  method('Set<String> stringPropertyNames()', 'The names, with those of the defaults.', (self: Properties) =>
    hashSetOf(self.names()),
  ),
  method(
    'Iterator<String> propertyNames()',
    'The names, with those of the defaults.',
    (self: Properties) => new GroovyIterator(hashSetOf(self.names())),
  ),
  method('void load(Reader reader)', 'Adds the properties of a file.', (self: Properties, reader: Value) =>
    load(self, invoke(reader, 'getText', [])),
  ),
  method(
    'void load(InputStream stream)',
    'Adds the properties of a file in ISO 8859-1.',
    (self: Properties, stream: Value) => load(self, invoke(stream, 'getText', ['ISO-8859-1'])),
  ),
  method('Self clone()', 'A copy with the same entries.', (self: Properties) =>
    putEntries(new Properties(self.defaults), self),
  ),
])
