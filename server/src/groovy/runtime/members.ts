import type { GroovyClass } from './groovy-class'
import type { Signature } from './signature'
import type { Value } from './value'

export const CONSTRUCTOR = '<init>'

export interface Parameter {
  readonly name: string
  readonly type: GroovyClass
  readonly isOptional: boolean
  /** The library's methods throw a NullPointerException for any other parameter that is null. */
  readonly takesNull: boolean
}

/**
 * `self` is the class for a static method or a constructor. An optional argument that was left out is `undefined`,
 * and so is the result of a `void` method.
 */
export type Implementation = (self: Value, ...args: (Value | undefined)[]) => Value | undefined

/** A method or a constructor, of the library or of a user's class. Properties are their getters and setters. */
export interface Method {
  readonly name: string
  readonly owner: GroovyClass
  readonly isStatic: boolean
  readonly parameters: readonly Parameter[]
  /** `undefined` when abstract. */
  readonly implementation: Implementation | undefined
  /** For a getter or setter that was declared as a property, the name of that. */
  readonly propertyName?: string
  /** The library's members have both; users' members are described by their source. */
  readonly signature?: Signature
  readonly documentation?: string
}

export interface Field {
  readonly name: string
  readonly owner: GroovyClass
  readonly type: GroovyClass
  readonly isStatic: boolean
  readonly isFinal: boolean
  /** Its key in `fields`, which differs from that of any field of an ancestor that it hides. */
  readonly key: string
}

/** Members whose names only the object knows, such as the keys of a map or the variables of a script. */
export interface DynamicMembers<Self = never> {
  /** Asked before the declared properties; `undefined` leaves the name to those. */
  get?(self: Self, name: string): Value | undefined
  /** Asked before the declared properties; `false` leaves the name to those. */
  set?(self: Self, name: string, value: Value): boolean
  /** Asked after the declared methods; `undefined` means that there is no such method. */
  call?(self: Self, name: string, args: Value[]): Value | undefined
  /** What `self.@name` gives, where that is no field but an attribute of XML. */
  attribute?(self: Self, name: string): Value
  setAttribute?(self: Self, name: string, value: Value): void
  /** What a misspelt name is compared with. */
  names?(self: Self): Iterable<string>
  /** Another object that names are passed on to, whose members a misspelt name is compared with too. */
  delegateOf?(self: Self): Value
}

export function accessorName(prefix: 'get' | 'set' | 'is', property: string): string {
  // As in JavaBeans, `xAxis` has the getter `getxAxis`.
  const keepsCase = /^\p{Ll}\p{Lu}/u.test(property)
  return prefix + (keepsCase ? property : property.charAt(0).toUpperCase() + property.slice(1))
}

/** The property that a method reads, or `undefined` when it is no getter. */
export function propertyReadBy(method: Method): string | undefined {
  const rest = /^(?:get|is)(\P{Ll}.*)$/u.exec(method.name)?.[1]
  if (method.parameters.length > 0) return undefined
  if (method.propertyName !== undefined || rest === undefined) return method.propertyName
  return /^\p{Lu}\p{Lu}/u.test(rest) ? rest : rest.charAt(0).toLowerCase() + rest.slice(1)
}
