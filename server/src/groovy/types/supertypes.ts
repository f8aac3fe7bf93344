/** Carries type arguments from a class up to its ancestors, and into the declarations of their members. */
import { IterableClass, IteratorClass, ListClass, MapClass, MapEntryClass } from '../runtime/core-classes'
import type { GroovyClass } from '../runtime/groovy-class'
import { declarationsOf } from './declarations'
import { guessed, instanceOf, UNKNOWN, type InstanceType, type Type } from './type'

export type Bindings = Map<string, Type>

/** A variable that is not bound becomes unknown. */
export function substitute(type: Type, bindings: Bindings): Type {
  const inner = (each: Type): Type => substitute(each, bindings)
  switch (type.kind) {
    case 'variable':
      return bindings.get(type.name) ?? UNKNOWN
    case 'instance':
      return type.typeArguments.length === 0 ? type : { ...type, typeArguments: type.typeArguments.map(inner) }
    case 'closure': {
      const { parameters, result, delegate } = type
      return {
        ...type,
        parameters: parameters?.map(inner),
        result: inner(result),
        delegate: delegate && inner(delegate),
      }
    }
    default:
      return type
  }
}

/** The type variables of `owner`, as they are for a value of that type. */
export function bindingsFor(type: InstanceType, owner: GroovyClass): Bindings {
  const typeArguments = typeArgumentsFor(type, owner)
  return new Map(declarationsOf(owner).typeParameters.map((name, index) => [name, typeArguments[index] ?? UNKNOWN]))
}

/** `[String]` for an `ArrayList<String>` and `Iterable`. */
export function typeArgumentsFor(type: InstanceType, ancestor: GroovyClass): readonly Type[] {
  if (type.of === ancestor) return type.typeArguments
  if (type.of.componentType) return [type.typeArguments[0] ?? instanceOf(type.of.componentType)]
  const { supertypes } = declarationsOf(type.of)
  const parent = supertypes.find(({ of }) => of.isSubtypeOf(ancestor))
  if (parent) return typeArgumentsFor(substitute(parent, bindingsFor(type, type.of)) as InstanceType, ancestor)
  const isBorrowed = !type.of.isSubtypeOf(ancestor) && type.of.isSubtypeOf(IterableClass)
  return isBorrowed && ancestor.isSubtypeOf(IterableClass) ? typeArgumentsFor(type, IterableClass) : []
}

/** What `def (a, b) = value` gives to each name, or a closure with several parameters gets of a list. */
export function partOf(type: Type, index: number): Type {
  const isTuple = type.kind === 'instance' && /^groovy\.lang\.Tuple\d/.test(type.of.name)
  if (isTuple) return type.typeArguments[index] ?? UNKNOWN
  const isSequence = type.kind === 'instance' && (type.of.componentType || type.of.isSubtypeOf(ListClass))
  return isSequence ? guessed(elementOf(type)) : UNKNOWN
}

/** What a loop over the value gives. */
export function elementOf(type: Type): Type {
  if (type.kind !== 'instance') return UNKNOWN
  if (type.of.isSubtypeOf(MapClass)) return instanceOf(MapEntryClass, typeArgumentsFor(type, MapClass))
  const source = type.of.isSubtypeOf(IteratorClass) ? IteratorClass : IterableClass
  return typeArgumentsFor(type, source)[0] ?? UNKNOWN
}
