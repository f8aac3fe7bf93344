import { guessed, type Key, type Shape, type Subject } from './type'

/** Of two keys with one name, the later counts. */
export function shapeWith(keys: readonly Key[], isComplete: boolean, subjects: readonly Subject[] = []): Shape {
  const byName = new Map(keys.map((key) => [key.name, key]))
  return { subjects, isComplete, names: () => [...byName.keys()], key: (name) => byName.get(name) }
}

/** The keys of all the layers, where a later layer hides an earlier one, as in `defaults + options`. */
export function layeredShape(layers: readonly Shape[], subjects: readonly Subject[] = []): Shape {
  return {
    subjects,
    get isComplete() {
      return layers.every(({ isComplete }) => isComplete)
    },
    names: () => [...new Set(layers.flatMap((layer) => layer.names()))],
    key: (name) => layers.reduceRight<Key | undefined>((found, layer) => found ?? layer.key(name), undefined),
  }
}

/** The same keys for completion and hovers, but no ground for an error. */
export function guessedShape(shape: Shape): Shape {
  return {
    subjects: [],
    isComplete: false,
    names: () => shape.names(),
    key(name) {
      const key = shape.key(name)
      return key && { ...key, type: guessed(key.type) }
    },
  }
}

/** Says nothing about any key. */
export const OPEN_SHAPE = shapeWith([], false)
