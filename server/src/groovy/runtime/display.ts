/** The ways in which a value becomes text. */
import { GroovyMap } from './collections'
import {
  CharSequenceClass,
  classOf,
  CollectionClass,
  isInstance,
  RangeClass,
  StringClass,
  WritableClass,
} from './core-classes'
import { invoke } from './dispatch'
import { identityHashOf } from './equality'
import { arrayOf } from './iteration'
import type { Value } from './value'
import { StringWriter } from './writer'

/** What `println` and `+` give: `[1, a]`, `[k:v]`, `1..3`, `null`. */
export function stringOf(value: Value): string {
  if (typeof value === 'string') return value
  return typeof value === 'object' && value !== null ? format(value, stringOf, 'toString') : String(value)
}

/** What `inspect()` gives: `[1, 'a']`, `['k':'v']`. */
export function inspect(value: Value): string {
  if (typeof value === 'string') return `'${value.replace(/[\\'\t\n\r\f]/g, (char) => ESCAPES[char])}'`
  if (typeof value !== 'object' || value === null) return String(value)
  return format(value, inspect, isInstance(value, RangeClass) ? 'inspect' : 'toString')
}

/** What `${ }` and `out <<` give: as `stringOf`, but a range is written as a list, and a Writable writes itself. */
export function writtenFormOf(value: Value): string {
  if (typeof value === 'string') return value
  if (!classOf(value).isBuiltIn && isInstance(value, WritableClass)) {
    const out = new StringWriter()
    invoke(value, 'writeTo', [out])
    return out.text
  }
  return stringOf(isInstance(value, RangeClass) ? arrayOf(value) : value)
}

/** What Java's own methods give, such as `String.valueOf` and `StringBuilder.append`: a map is `{k=v}`. */
export function javaStringOf(value: Value): string {
  if (typeof value !== 'object' || value === null) return String(value)
  if (value instanceof GroovyMap) {
    return `{${Array.from(value, ([key, entry]) => `${javaStringOf(key)}=${javaStringOf(entry)}`).join(', ')}}`
  }
  return format(value, javaStringOf, 'toString')
}

/** What `Object.toString` gives. */
export function identityStringOf(value: Value): string {
  return `${classOf(value).name}@${identityHashOf(value).toString(16)}`
}

const ESCAPES: Record<string, string> = { '\\': '\\\\', "'": "\\'", '\t': '\\t', '\n': '\\n', '\r': '\\r', '\f': '\\f' }

function format(value: Value, show: (element: Value) => string, ownMethod: string): string {
  if (value instanceof GroovyMap) {
    const showInMap = (element: Value): string => (element === value ? '(this Map)' : show(element))
    const entries = Array.from(value, ([key, entry]) => `${showInMap(key)}:${showInMap(entry)}`)
    return entries.length === 0 ? '[:]' : `[${entries.join(', ')}]`
  }
  if (Array.isArray(value) || (isInstance(value, CollectionClass) && !isInstance(value, RangeClass))) {
    const elements = arrayOf(value).map((element) => (element === value ? '(this Collection)' : show(element)))
    return classOf(value).name === 'char[]' ? elements.join('') : `[${elements.join(', ')}]`
  }
  const text = invoke(value, ownMethod, [])
  return typeof text === 'string' ? text : stringOf(text)
}

CharSequenceClass.represent = stringOf
StringClass.represent = stringOf
