/** What is still known of a value that is one of several. */
import { CollectionClass, ListClass, MapClass, ObjectClass } from '../runtime/core-classes'
import type { GroovyClass } from '../runtime/groovy-class'
import { typeArgumentsFor } from './supertypes'
import { NULL, UNKNOWN, withOrigins, type InstanceType, type Key, type Shape, type Type } from './type'

const MAX_SAMPLES = 8
const MAX_PLACES = 50

export function joinAll(types: readonly Type[]): Type {
  return types.reduce(join, NULL)
}

export function join(a: Type, b: Type): Type {
  return a === b ? a : withOrigins(withOrigins(commonType(a, b), a.origins), b.origins)
}

function commonType(a: Type, b: Type): Type {
  if (a.kind === 'null') return b
  if (b.kind === 'null') return a
  if (a.kind === 'instance' && b.kind === 'instance') return commonInstance(a, b)
  if (a.kind === 'closure' && b.kind === 'closure') return { kind: 'closure', result: join(a.result, b.result) }
  return a.kind === 'static' && b.kind === 'static' && a.of === b.of ? a : UNKNOWN
}

function commonInstance(a: InstanceType, b: InstanceType): Type {
  const of = commonClass(a.of, b.of)
  if (!of) return UNKNOWN
  const [ofFirst, ofSecond] = [typeArgumentsFor(a, of), typeArgumentsFor(b, of)]
  return {
    kind: 'instance',
    of,
    typeArguments: ofFirst.map((argument, index) => join(argument, ofSecond[index] ?? UNKNOWN)),
    isExact: a.of === b.of && a.isExact && b.isExact,
    isGuess: a.isGuess || b.isGuess,
    shape: a.shape && b.shape && joinShapes([a.shape, b.shape]),
  }
}

function commonClass(a: GroovyClass, b: GroovyClass): GroovyClass | undefined {
  if (a.isSubtypeOf(b)) return b
  if (b.isSubtypeOf(a)) return a
  const superclasses = a.ancestors.filter((ancestor) => !ancestor.isInterface && ancestor !== ObjectClass)
  const candidates = [...(a.componentType ? [] : superclasses), ListClass, CollectionClass, MapClass]
  return candidates.find((candidate) => a.isSubtypeOf(candidate) && b.isSubtypeOf(candidate))
}

/** A shape with the keys of all. */
export function joinShapes(shapes: readonly Shape[]): Shape {
  const distinct = new Set(shapes.flatMap((shape) => (shape instanceof JoinedShape ? shape.shapes : [shape])))
  return distinct.size === 1 ? shapes[0] : new JoinedShape([...distinct])
}

/** `undefined` when there are none. */
function joinKeys(keys: readonly Key[]): Key | undefined {
  if (keys.length <= 1) return keys[0]
  const samples = keys
    .flatMap((key) => key.samples)
    .map((sample) => [`${sample.label} ${sample.text}`, sample] as const)
  return {
    name: keys[0].name,
    type: joinAll(keys.map(({ type }) => type)),
    places: [...new Set(keys.flatMap(({ places }) => places))].slice(0, MAX_PLACES),
    samples: [...new Map(samples).values()].slice(0, MAX_SAMPLES),
    documentation: keys.find(({ documentation }) => documentation)?.documentation,
  }
}

class JoinedShape implements Shape {
  private readonly keys = new Map<string, Key | undefined>()

  constructor(readonly shapes: readonly Shape[]) {}

  get subjects(): Shape['subjects'] {
    const all = this.shapes.flatMap(({ subjects }) => subjects)
    return [...new Map(all.map((subject) => [`${subject.kind} ${subject.owner}`, subject])).values()]
  }

  get isComplete(): boolean {
    return this.shapes.every(({ isComplete }) => isComplete)
  }

  get otherKeys(): Type {
    return joinAll(this.shapes.map(({ otherKeys }) => otherKeys ?? UNKNOWN))
  }

  names(): string[] {
    return [...new Set(this.shapes.flatMap((shape) => shape.names()))]
  }

  key(name: string): Key | undefined {
    if (!this.keys.has(name)) this.keys.set(name, joinKeys(this.shapes.flatMap((shape) => shape.key(name) ?? [])))
    return this.keys.get(name)
  }
}
