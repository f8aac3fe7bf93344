import { integerOf } from '../../groovy/library/json/slurper'
import { GroovyMap } from '../../groovy/runtime/collections'
import { CollectionClass, isInstance } from '../../groovy/runtime/core-classes'
import { stringOf } from '../../groovy/runtime/display'
import { arrayOf } from '../../groovy/runtime/iteration'
import { decimal, double, isNumber } from '../../groovy/runtime/number'
import type { Value } from '../../groovy/runtime/value'
import { isDigits, isList, numberOf, type Data } from '../../texts/data/data'
import { refuse } from '../running/expectations'
import { isImmutable } from '../running/immutable'

/** A new value each time, with numbers of the classes that Groovy's literals have. */
export function groovyValueOf(data: Data): Value {
  if (typeof data === 'number') return Number.isInteger(data) ? integerOf(BigInt(data)) : double(data)
  if (typeof data !== 'object' || data === null) return data
  if (isDigits(data)) return /[.eE]/.test(data.digits) ? decimal(data.digits) : integerOf(BigInt(data.digits))
  if (isList(data)) return data.map(groovyValueOf)
  return new GroovyMap(Array.from(data, ([key, value]) => [key, groovyValueOf(value)]))
}

/** The value as front matter would say it. A date becomes a string. @param subject starts the sentence of a refusal */
export function dataOf(value: Value, subject: string): Data {
  if (value === null || typeof value === 'boolean') return value
  if (isNumber(value)) return numberOf(stringOf(value)) ?? stringOf(value)
  if (isImmutable(value)) return stringOf(value)
  if (value instanceof GroovyMap) {
    return new Map(Array.from(value, ([key, member]) => [stringOf(key), dataOf(member, subject)]))
  }
  if (isInstance(value, CollectionClass)) return arrayOf(value).map((item) => dataOf(item, subject))
  return refuse(subject, 'a string, a number, a boolean, a date, or a list or map of those', value)
}
