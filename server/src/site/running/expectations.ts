/** Checks of the values that users' code hands to the site, where no signature can. */
import type { GroovyMap } from '../../groovy/runtime/collections'
import { classOf, CollectionClass, isInstance } from '../../groovy/runtime/core-classes'
import { stringOf } from '../../groovy/runtime/display'
import { IllegalArgumentException, raiseProblem } from '../../groovy/runtime/exceptions'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { arrayOf } from '../../groovy/runtime/iteration'
import type { Value } from '../../groovy/runtime/value'
import { didYouMean } from '../../source/suggestions'

/** @param subject starts the sentence, as in `A provider of texts must give` */
export function refuse(subject: string, wanted: string, value: Value): never {
  const given = value === null ? 'null' : classOf(value).simpleName
  return raiseProblem(IllegalArgumentException, 'wrong-value', `${subject} ${wanted}, not ${given}.`)
}

export function expectInstance<T extends Value>(value: Value, type: GroovyClass, subject: string): T {
  return isInstance(value, type) ? (value as T) : refuse(subject, `a ${type.simpleName}`, value)
}

export function expectCollection(value: Value, subject: string): Value[] {
  const isCollection = Array.isArray(value) || isInstance(value, CollectionClass)
  return isCollection ? arrayOf(value) : refuse(subject, 'a collection', value)
}

export function expectAll<T extends Value>(values: readonly Value[], type: GroovyClass, subject: string): T[] {
  const wanted = `${type.simpleName} objects`
  return values.map((value) => (isInstance(value, type) ? (value as T) : refuse(subject, wanted, value)))
}

/** Refuses named arguments that mean nothing. */
export function expectKeys(options: GroovyMap, known: readonly string[], subject: string): void {
  const unknown = Array.from(options.keys(), stringOf).find((key) => !known.includes(key))
  if (unknown === undefined) return
  const hint = didYouMean(unknown, known) || ` It takes ${known.map((key) => `'${key}'`).join(' and ')}.`
  raiseProblem(IllegalArgumentException, 'wrong-arguments', `${subject} has no option '${unknown}'.${hint}`)
}
