import { Char } from './char'
import { GroovyMap } from './collections'
import { ObjectClass, Primitive } from './core-classes'
import { stringOf } from './display'
import { GroovyRuntimeException, raise } from './exceptions'
import type { GroovyClass } from './groovy-class'
import { CONSTRUCTOR } from './members'
import { staticTableOf } from './method-table'
import { missingConstructor } from './missing-members'
import { convertNumber } from './number'
import { setProperty } from './properties'
import type { GroovyObject, UserObject, Value } from './value'

/**
 * What the constructors of users' classes hand up their ancestry. As in JavaScript, it is the topmost constructor that
 * makes the object, so an instance of a class that extends a map is a real map.
 */
export interface Construction extends GroovyObject {
  /** What else the new object has before any of the user's code sees it. */
  readonly extras?: object
}

/** Groovy's `new`. A map that no constructor takes sets properties. */
export function instantiate(type: GroovyClass, args: Value[], extras?: object): Value {
  if (type.isAbstract) raise(GroovyRuntimeException, `Cannot instantiate the abstract type ${type.name}`)
  const construction: Construction = { groovyClass: type, extras }
  const table = staticTableOf(type)
  const { invoker } = table.linkFor(CONSTRUCTOR, args)
  if (invoker) return invoker(construction, args)
  const [properties] = args
  const plain = table.linkFor(CONSTRUCTOR, []).invoker
  if (args.length !== 1 || !(properties instanceof GroovyMap) || !plain) throw missingConstructor(type, args)
  const object = plain(construction, [])
  for (const [name, value] of properties) setProperty(object, stringOf(name), value)
  return object
}

export function hasConstructorFor(type: GroovyClass, args: Value[]): boolean {
  return !type.isAbstract && staticTableOf(type).linkFor(CONSTRUCTOR, args).invoker !== undefined
}

/** Makes an instance of `type` by running only the constructors from `ancestor` upwards. */
export function instantiateAs(type: GroovyClass, ancestor: GroovyClass, args: Value[]): Value {
  return constructAncestor({ groovyClass: type }, ancestor, args)
}

/** What `super(…)` and `this(…)` do. */
export function constructAncestor(construction: Construction, ancestor: GroovyClass, args: Value[]): UserObject {
  if (ancestor === ObjectClass && args.length === 0) return adopt({}, construction)
  const { invoker } = staticTableOf(ancestor).linkFor(CONSTRUCTOR, args)
  if (!invoker) {
    const hasNoConstructor = ancestor.isBuiltIn && ancestor.isAbstract && !ancestor.methods.has(CONSTRUCTOR)
    if (hasNoConstructor && args.length === 0) return adopt({}, construction)
    throw missingConstructor(ancestor, args)
  }
  const object = invoker(construction, args)
  return ancestor.isBuiltIn ? adopt(object as object, construction) : (object as UserObject)
}

function adopt(object: object, { groovyClass, extras }: Construction): UserObject {
  const fields = Object.create(null) as Record<string, Value>
  for (const ancestor of groovyClass.ancestors) {
    for (const field of ancestor.fields.values()) if (!field.isStatic) fields[field.key] = initialValueOf(field.type)
  }
  return Object.assign(object, { groovyClass, fields }, extras)
}

/** What a field, a variable or an element of an array holds before it is set. */
export function initialValueOf(type: GroovyClass): Value {
  if (type.boxed === undefined) return null
  if (type === Primitive.boolean) return false
  return type === Primitive.char ? Char.of(0) : convertNumber(0, type.boxed)
}

/** Gives their first values to the fields that `type` adds to its superclass: those of its traits, then its own. */
export function initializeInstance(type: GroovyClass, self: Value): void {
  for (const ancestor of type.ancestors.toReversed()) {
    if (ancestor === type || (ancestor.form === 'trait' && !type.superclass?.isSubtypeOf(ancestor))) {
      ancestor.instanceInitializer?.(self)
    }
  }
}

/** What `Object.clone` gives. */
export function shallowCopyOf(original: UserObject): UserObject {
  const fields = Object.assign(Object.create(null) as Record<string, Value>, original.fields)
  return Object.assign(Object.create(Object.getPrototypeOf(original) as object) as UserObject, original, { fields })
}
