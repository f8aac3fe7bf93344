/** What is known about a value without running the code that makes it. */
import type { Place } from '../../source/source-file'
import {
  BooleanClass,
  ClosureClass,
  IntegerClass,
  ListClass,
  MapClass,
  ObjectClass,
  Primitive,
  StringClass,
} from '../runtime/core-classes'
import type { GroovyClass } from '../runtime/groovy-class'

export type Type = UnknownType | NullType | InstanceType | StaticType | ClosureType | TypeVariable

/** What the keys of a shape are, in the words of whoever made it. Inference only passes it along. */
export interface Subject {
  readonly kind: string
  readonly owner?: string
}

/** A key that a value was read from. */
export interface Origin extends Subject {
  readonly key: string
}

interface Traced {
  /** They follow the value through variables and branches, but not through what is computed from it. */
  readonly origins?: readonly Origin[]
}

interface UnknownType extends Traced {
  readonly kind: 'unknown'
}

/** Of `null`, and of the elements of `[]`. Joined with another type, it gives that. */
interface NullType extends Traced {
  readonly kind: 'null'
}

export interface InstanceType extends Traced {
  readonly kind: 'instance'
  /** Never primitive, and Object only for `new Object()`. */
  readonly of: GroovyClass
  /** One that is left out is unknown. */
  readonly typeArguments: readonly Type[]
  /** Whether the members of subclasses are out of the question. */
  readonly isExact?: boolean
  /** Whether the value may be of another type altogether, so that no member can be called missing. */
  readonly isGuess?: boolean
  readonly shape?: Shape
}

/** A class as a value, as in `Math.max`. */
interface StaticType extends Traced {
  readonly kind: 'static'
  readonly of: GroovyClass
}

interface ClosureType extends Traced {
  readonly kind: 'closure'
  /** `undefined` where not even their number is known. */
  readonly parameters?: readonly Type[]
  readonly result: Type
  readonly delegate?: Type
}

/** Only in the declaration of a member: no expression has one. */
interface TypeVariable extends Traced {
  readonly kind: 'variable'
  readonly name: string
}

/** The known keys of a map, or the properties that one object has beyond its class. It may be computed lazily. */
export interface Shape {
  readonly subjects: readonly Subject[]
  /** Whether a key that is not listed is certainly absent. */
  readonly isComplete: boolean
  /** The type of a key that is not listed; `undefined` means unknown. */
  readonly otherKeys?: Type
  names(): readonly string[]
  key(name: string): Key | undefined
}

export interface Key {
  readonly name: string
  readonly type: Type
  /** Where it is set: a few of the places, if there are very many. */
  readonly places: readonly Place[]
  readonly samples: readonly Sample[]
  readonly documentation?: string
}

/** A real value, written as in code. */
export interface Sample {
  readonly text: string
  /** Whose value it is, such as the name of a build or the path of a file. */
  readonly label?: string
}

export const UNKNOWN: Type = { kind: 'unknown' }
export const NULL: Type = { kind: 'null' }
export const STRING = instanceOf(StringClass)
export const BOOLEAN = instanceOf(BooleanClass)
export const INTEGER = instanceOf(IntegerClass)

export function instanceOf(type: GroovyClass, typeArguments: readonly Type[] = []): Type {
  if (type === ObjectClass || type === Primitive.void) return UNKNOWN
  if (type === ClosureClass) return { kind: 'closure', result: typeArguments[0] ?? UNKNOWN }
  return { kind: 'instance', of: type.boxed ?? type, typeArguments }
}

export function listOf(element: Type): InstanceType {
  return { kind: 'instance', of: ListClass, typeArguments: [element] }
}

export function mapOf(shape: Shape | undefined, value: Type = UNKNOWN): InstanceType {
  return { kind: 'instance', of: MapClass, typeArguments: [STRING, value], shape }
}

/** `undefined` unless the values of the type are instances of that class. */
export function asInstanceOf(type: Type, ancestor: GroovyClass): InstanceType | undefined {
  return type.kind === 'instance' && type.of.isSubtypeOf(ancestor) ? type : undefined
}

/** The same type for completion and hovers, but no ground for an error. */
export function guessed(type: Type): Type {
  if (type.kind !== 'instance') return withOrigins(UNKNOWN, type.origins)
  return { ...type, isGuess: true, typeArguments: type.typeArguments.map(guessed) }
}

export function shapeOf(type: Type | undefined): Shape | undefined {
  return type?.kind === 'instance' ? type.shape : undefined
}

export function withOrigins(type: Type, added: readonly Origin[] | undefined): Type {
  const known = type.origins ?? []
  const fresh = added?.filter((origin) => !known.some((other) => isSameOrigin(origin, other))) ?? []
  return fresh.length === 0 ? type : { ...type, origins: [...known, ...fresh] }
}

export function originsIn({ subjects }: Shape, key: string): Origin[] {
  return subjects.map((subject) => ({ ...subject, key }))
}

function isSameOrigin(a: Origin, b: Origin): boolean {
  return a.kind === b.kind && a.owner === b.owner && a.key === b.key
}
