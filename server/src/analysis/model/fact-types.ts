/** The types that the real values of a site have. */
import type { ValueFacts } from '../../build/facts'
import { CollectionClass, MapClass } from '../../groovy/runtime/core-classes'
import { accessorName } from '../../groovy/runtime/members'
import type { ClassIndex } from '../../groovy/types/class-index'
import { joinAll, joinShapes } from '../../groovy/types/join'
import { membersNamed } from '../../groovy/types/members-of'
import { shapeWith } from '../../groovy/types/shapes'
import { instanceOf, STRING, UNKNOWN, type Key, type Shape, type Subject, type Type } from '../../groovy/types/type'
import type { Place } from '../../source/source-file'

interface Source {
  readonly classes: ClassIndex
  /** Whose value it is. */
  readonly label: string | undefined
  /** What the keys at any depth of the value belong to. */
  readonly subject: Subject
}

/** The subject of the keys inside one global, data file, sitemap block or variable of a model. */
export const NESTED = 'nested'

function typeOfFacts(facts: ValueFacts, source: Source): Type {
  const of = facts.className === undefined ? undefined : source.classes.load(facts.className)
  const type = of ? instanceOf(of) : UNKNOWN
  if (type.kind !== 'instance') return type
  if (facts.element && type.of.isBuiltIn && type.of.isSubtypeOf(CollectionClass)) {
    return { ...type, typeArguments: [typeOfFacts(facts.element, source)] }
  }
  const keys = Array.from(facts.keys ?? [], ([name, inner]) => keyOf(name, inner, source))
  if (!type.of.isSubtypeOf(MapClass)) {
    const untyped = keys.filter(({ name }) => isUntypedField(type, name))
    return untyped.length > 0 ? { ...type, shape: shapeWith(untyped, false) } : type
  }
  if (facts.isCut) return { ...type, shape: shapeWith(keys, false, [source.subject]) }
  const typeArguments = type.of.isBuiltIn && keys.length > 0 ? [STRING, joinAll(keys.map((key) => key.type))] : []
  // A map of any other class may make up values, as `withDefault` does.
  const isComplete = /^(?:Linked)?HashMap$|^TreeMap$/.test(type.of.simpleName)
  return { ...type, typeArguments, shape: shapeWith(keys, isComplete, [source.subject]) }
}

function isUntypedField(type: Type, name: string): boolean {
  const hasOwnGetter = membersNamed(type, accessorName('get', name), 'method').some(({ isAccessor }) => !isAccessor)
  return !hasOwnGetter && membersNamed(type, name, 'property')[0]?.signature === `def ${name}`
}

function keyOf(name: string, facts: ValueFacts, source: Source): Key {
  const samples = facts.samples.map((text) => ({ text, label: source.label }))
  return { name, type: typeOfFacts(facts, source), places: [], samples }
}

interface FactShapeOptions {
  readonly subject: Subject
  /** Where the source sets each key. A key that only the source has is one that no run has reached. */
  readonly places: ReadonlyMap<string, readonly Place[]>
  readonly isComplete: boolean
}

/** @param byBuild the same map as each build has it */
export function shapeOfFacts(
  byBuild: ReadonlyMap<string, ValueFacts>,
  classes: ClassIndex,
  { subject, places, isComplete }: FactShapeOptions,
): Shape {
  const shapes = Array.from(byBuild, ([build, { keys, isCut }]) => {
    const label = byBuild.size > 1 ? build : undefined
    const own = Array.from(keys ?? [], ([name, facts]) =>
      keyOf(name, facts, { classes, label, subject: { kind: NESTED, owner: `${subject.kind} ${name}` } }),
    )
    return shapeWith(own, !isCut)
  })
  const real = shapes.length > 0 ? joinShapes(shapes) : shapeWith([], true)
  return {
    subjects: [subject],
    isComplete: isComplete && real.isComplete,
    names: () => [...new Set([...real.names(), ...places.keys()])],
    key(name) {
      const key = real.key(name) ?? (places.has(name) ? { name, type: UNKNOWN, samples: [] } : undefined)
      return key && { ...key, places: [...(places.get(name) ?? [])] }
    },
  }
}
