/** The loops that every object has. Iterables and iterators repeat them with the type of their elements. */
import type { Closure } from '../../runtime/closure'
import {
  CollectionClass,
  isInstance,
  IterableClass,
  IteratorClass,
  ObjectClass,
  SetClass,
} from '../../runtime/core-classes'
import { declare, method, type Declaration } from '../../runtime/declare'
import { isCase } from '../../runtime/equality'
import { NoSuchElementException, raise } from '../../runtime/exceptions'
import { elementsOf } from '../../runtime/iteration'
import { toInt, type GroovyNumber } from '../../runtime/number'
import { isTruthy } from '../../runtime/truth'
import type { Value } from '../../runtime/value'
import { addAllTo } from './changes'
import { steadyElementsOf } from './iterators'
import { collectionLike, listOf } from './similar'

/** The closure as a test, or Groovy truth without one. */
export function testOf(closure: Closure | undefined): (element: Value) => boolean {
  return closure ? (element) => isTruthy(closure.call(element)) : isTruthy
}

/** The closure as a function, or one that changes nothing. */
export function transformOf(closure: Closure | undefined): (element: Value) => Value {
  return closure ? (element) => closure.call(element) : (element) => element
}

export function each(self: Value, action: Closure): Value {
  for (const element of steadyElementsOf(self)) action.call(element)
  return self
}

function eachWithIndex(self: Value, action: Closure): Value {
  let index = 0
  for (const element of steadyElementsOf(self)) action.call(element, index++)
  return self
}

function collect(self: Value, transform?: Closure): Value[] {
  if (!transform) return listOf(self)
  const results: Value[] = []
  for (const element of steadyElementsOf(self)) results.push(transform.call(element))
  return results
}

function select(self: Value, test: (element: Value) => boolean): Value {
  const selected: Value[] = []
  for (const element of elementsOf(self)) if (test(element)) selected.push(element)
  return collectionLike(self, selected)
}

function findAll(self: Value, test?: Closure): Value {
  return select(self, testOf(test))
}

function grep(self: Value, filter?: Value): Value {
  return select(self, filter === undefined ? isTruthy : (element) => isCase(filter, element))
}

function split(self: Value, test: Closure): Value[] {
  const [passed, failed]: Value[][] = [[], []]
  for (const element of elementsOf(self)) (isTruthy(test.call(element)) ? passed : failed).push(element)
  return [collectionLike(self, passed), collectionLike(self, failed)]
}

/** `undefined` when none passes. */
export function firstWhere(elements: Iterable<Value>, test: (element: Value) => boolean): Value | undefined {
  for (const element of elements) if (test(element)) return element
  return undefined
}

function findResult(self: Value, transform?: Closure): Value {
  const resultOf = transformOf(transform)
  for (const element of elementsOf(self)) {
    const result = resultOf(element)
    if (result !== null) return result
  }
  return null
}

function* indicesWhere(self: Value, start: number, test: Closure): Generator<number, undefined> {
  let index = 0
  for (const element of elementsOf(self)) {
    if (index >= start && isTruthy(test.call(element))) yield index
    index++
  }
}

function inject(self: Value, initial: Value | undefined, combine: Closure): Value {
  let result = initial
  for (const element of elementsOf(self)) result = result === undefined ? element : combine.call(result, element)
  if (result !== undefined) return result
  const kind = isInstance(self, CollectionClass) ? 'on an empty collection' : 'over an empty iterable'
  return raise(NoSuchElementException, `Cannot call inject() ${kind} without passing an initial value.`)
}

function filters(element: string, result: string): Declaration[] {
  return [
    method(
      `${result} findAll({${element} -> Object} test = null)`,
      'The elements that pass the test, or that are true.',
      findAll,
    ),
    method(
      `${result} grep(Object filter = null)`,
      'The elements that match as a `case` would, or that are true.',
      grep,
    ),
    method(
      `List<${result}> split({${element} -> Object} test)`,
      'Those that pass the test, and those that do not.',
      split,
    ),
  ]
}

function loops(element: string): Declaration[] {
  const test = `{${element} -> Object} test`
  return [
    ...filters(element, `List<${element}>`),
    method(`Self each({${element} -> void} action)`, 'Runs the closure for each element.', each),
    method(
      `Self eachWithIndex({${element}, Integer -> void} action)`,
      'Runs the closure for each element and its index.',
      eachWithIndex,
    ),
    method(`List<R> collect({${element} -> R} transform)`, 'What the closure gives for each element.', collect),
    method(`List<${element}> collect()`, 'The elements in a new list.', collect),
    method(
      `Collection<R> collect(Collection<R> target, {${element} -> R} transform)`,
      'Adds what the closure gives for each element to the target.',
      (self: Value, target: Value, transform: Closure) => {
        addAllTo(target, collect(self, transform))
        return target
      },
    ),
    method(
      `${element} find(${test} = null)`,
      'The first element that passes the test, or null.',
      (self: Value, closure?: Closure) => firstWhere(elementsOf(self), testOf(closure)),
    ),
    method(
      `boolean any(${test} = null)`,
      'Whether some element passes the test, or is true.',
      (self: Value, closure?: Closure) => firstWhere(elementsOf(self), testOf(closure)) !== undefined,
    ),
    method(
      `boolean every(${test} = null)`,
      'Whether all elements pass the test, or are true.',
      (self: Value, closure?: Closure) => {
        const passes = testOf(closure)
        return firstWhere(elementsOf(self), (value) => !passes(value)) === undefined
      },
    ),
    method(`R findResult({${element} -> R} transform = null)`, 'The first result that is not null.', findResult),
    method(
      `R findResult(R fallback, {${element} -> R} transform = null)`,
      'The first result that is not null, or else the fallback.',
      (self: Value, fallback: Value, transform?: Closure) => findResult(self, transform) ?? fallback,
    ),
    method(
      `int findIndexOf(int start = 0, ${test})`,
      'The index of the first element that passes, or -1.',
      (self: Value, start: number = 0, closure: Closure) => indicesWhere(self, start, closure).next().value ?? -1,
    ),
    method(
      `int findLastIndexOf(int start = 0, ${test})`,
      'The index of the last element that passes, or -1.',
      (self: Value, start: number = 0, closure: Closure) => [...indicesWhere(self, start, closure)].at(-1) ?? -1,
    ),
    method(
      `List<Long> findIndexValues(Number start = 0, ${test})`,
      'The indices of the elements that pass.',
      (self: Value, start: GroovyNumber = 0, closure: Closure) =>
        Array.from(indicesWhere(self, toInt(start), closure), BigInt),
    ),
    method(`R inject(R initial, {R, ${element} -> R} combine)`, 'Folds the elements into one value.', inject),
    method(
      `R inject({${element}, ${element} -> R} combine)`,
      'Folds the elements into one value, starting with the first.',
      (self: Value, combine: Closure) => inject(self, undefined, combine),
    ),
  ]
}

declare(ObjectClass, () => loops('Object'))
declare(IterableClass, () => loops('T'))
declare(IteratorClass, () => loops('T'))
declare(SetClass, () => filters('T', 'Set<T>'))
