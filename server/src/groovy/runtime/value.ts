import type { GroovyClass } from './groovy-class'

/**
 * A Groovy value. `number` is an Integer and nothing else, `bigint` a Long, `string` a String or a GString, and an
 * array an ArrayList unless it carries another class. `undefined` is never a value.
 */
export type Value = null | boolean | number | bigint | string | Value[] | GroovyObject

export interface GroovyObject {
  readonly groovyClass: GroovyClass
}

/** What an instance of a user's class has beside the JavaScript form of its nearest built-in ancestor. */
export interface UserObject extends GroovyObject {
  readonly fields: Record<string, Value>
  /** For an inner or anonymous class, the `this` or the closure that made it. */
  readonly enclosing?: Value
}

/** Gives a list, map, set or other object a class that differs from the usual one of its JavaScript form. */
export function withClass<T extends Value[] | GroovyObject>(object: T, groovyClass: GroovyClass): T & GroovyObject {
  return Object.assign(object, { groovyClass })
}
