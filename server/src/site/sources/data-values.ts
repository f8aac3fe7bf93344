import { GroovyMap } from '../../groovy/runtime/collections'
import { decimal, double } from '../../groovy/runtime/number'
import type { Value } from '../../groovy/runtime/value'
import type { Data } from '../../texts/yaml'

/** A new value each time, with numbers of the classes that Groovy's literals have. */
export function groovyValueOf(data: Data): Value {
  if (typeof data === 'number') return groovyNumberOf(data)
  if (typeof data !== 'object' || data === null) return data
  if ('length' in data) return data.map(groovyValueOf)
  return new GroovyMap(Array.from(data, ([key, value]) => [key, groovyValueOf(value)]))
}

function groovyNumberOf(number: number): Value {
  if ((number | 0) === number) return number | 0
  if (Number.isSafeInteger(number)) return BigInt(number)
  return Number.isFinite(number) ? decimal(String(number)) : double(number)
}
