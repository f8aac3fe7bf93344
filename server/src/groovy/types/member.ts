import type { Place } from '../../source/source-file'
import type { GroovyClass } from '../runtime/groovy-class'
import type { InstanceType, Type } from './type'

export interface MemberParameter {
  readonly name: string
  /** For `T... rest`, this is `T[]`. */
  readonly type: Type
  readonly isOptional: boolean
}

/** A member of the library or of a user's class, as declared. Its types may hold type variables. */
export interface Member {
  /** A getter also appears as the property that it reads. */
  readonly form: 'method' | 'property' | 'constructor'
  readonly name: string
  readonly owner: GroovyClass
  readonly isStatic: boolean
  readonly parameters: readonly MemberParameter[]
  /** Of a method, its result. */
  readonly type: Type
  /** Its declaration as text, such as `String padLeft(Number width)`. */
  readonly signature: string
  readonly documentation: string | undefined
  /** Of its name; `undefined` in the library. */
  readonly place?: Place
  /** A getter or setter that comes with a property, and is seldom called by name. */
  readonly isAccessor?: boolean
}

/** What one class declares itself. */
export interface Declarations {
  readonly typeParameters: readonly string[]
  readonly supertypes: readonly InstanceType[]
  readonly members: readonly Member[]
  /** Whether it may have members that are not listed, as through an annotation or a superclass that is not there. */
  readonly isOpen: boolean
}

/** The property that a getter without parameters reads, or that a setter writes. */
export function propertyBehind({ name, parameters, form }: Member): string | undefined {
  const pattern = parameters.length === 0 ? /^(?:get|is)(\P{Ll}.*)$/u : /^set(\P{Ll}.*)$/u
  const rest = form === 'method' && parameters.length <= 1 ? pattern.exec(name)?.[1] : undefined
  if (rest === undefined || /^\p{Lu}\p{Lu}/u.test(rest)) return rest
  return rest.charAt(0).toLowerCase() + rest.slice(1)
}
