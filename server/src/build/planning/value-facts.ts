import { GroovyMap } from '../../groovy/runtime/collections'
import { classOf, CollectionClass, isInstance, ObjectClass } from '../../groovy/runtime/core-classes'
import { inspect } from '../../groovy/runtime/display'
import { readField } from '../../groovy/runtime/properties'
import type { Value } from '../../groovy/runtime/value'
import { briefly } from '../../groovy/types/literals'
import { isImmutable } from '../../site/running/immutable'
import type { ValueFacts } from '../facts'

const MAX_DEPTH = 7
const MAX_KEYS = 200
const MAX_SAMPLES = 3
const SHOWN_ELEMENTS = 6
/** Of all the values that one call looks at. What is beyond it is unknown, and so never called missing. */
const MAX_VALUES = 50_000
const NOT_KNOWN: ValueFacts = { className: ObjectClass.name, samples: [] }

/** Runs none of the user's code: it reads fields, and calls no getter and no `toString`. */
export function factsOfValues(values: readonly Value[], depth = 0, budget = { left: MAX_VALUES }): ValueFacts {
  const present = values.filter((value) => value !== null)
  budget.left -= values.length
  if (present.length === 0) return { samples: values.length > 0 ? ['null'] : [] }
  if (depth > MAX_DEPTH || budget.left < 0) return NOT_KNOWN
  const type = classOf(present[0]).publicClass
  const candidates = present.slice(0, 4 * MAX_SAMPLES).map((value) => briefly(sampleOf(value)))
  const samples = [...new Set(candidates)].slice(0, MAX_SAMPLES)
  if (present.some((value) => classOf(value).publicClass !== type)) return { ...NOT_KNOWN, samples }
  const inner = (all: readonly Value[]): ValueFacts => factsOfValues(all, depth + 1, budget)
  const facts = { className: type.name, samples }
  // The models of many pages may hold the same long list.
  const distinct = [...new Set(present)]
  if (distinct.every(isPlainCollection)) return { ...facts, element: inner(distinct.flatMap((each) => [...each])) }
  const byKey = new Map<string, Value[]>()
  let isCut = false
  for (const [key, value] of distinct.flatMap(entriesOf)) {
    if (typeof key !== 'string' || (byKey.size >= MAX_KEYS && !byKey.has(key))) isCut = true
    else if (byKey.has(key)) byKey.get(key)?.push(value)
    else byKey.set(key, [value])
  }
  const keys = new Map(Array.from(byKey, ([key, all]) => [key, inner(all)]))
  return present[0] instanceof GroovyMap || keys.size > 0 ? { ...facts, keys, isCut } : facts
}

function isPlainCollection(value: Value): value is Value & Iterable<Value> {
  return Array.isArray(value) || (value instanceof Set && isInstance(value, CollectionClass))
}

function entriesOf(value: Value): [Value, Value][] {
  if (value instanceof GroovyMap) return Array.from(value.keys(), (key) => [key, unlessBroken(value, key)])
  const fields = classOf(value).ancestors.flatMap((ancestor) => [...ancestor.fields.values()])
  return fields.filter(({ isStatic }) => !isStatic).map((field) => [field.name, readField(value, field)])
}

/** A data file is parsed when it is first read, and its mistake is reported with the pages that use it. */
function unlessBroken(map: GroovyMap, key: Value): Value {
  try {
    return map.get(key) ?? null
  } catch {
    return null
  }
}

function sampleOf(value: Value, depth = 0): string {
  if (isImmutable(value)) return inspect(value)
  const isList = isPlainCollection(value)
  if (!isList && !(value instanceof GroovyMap)) return classOf(value).simpleName
  if (depth > 1) return '[…]'
  const all = isList
    ? [...value].slice(0, SHOWN_ELEMENTS + 1).map((element) => sampleOf(element, depth + 1))
    : entriesOf(value)
        .slice(0, SHOWN_ELEMENTS + 1)
        .map(([key, entry]) => `${typeof key === 'string' ? key : sampleOf(key, 2)}: ${sampleOf(entry, depth + 1)}`)
  if (all.length === 0) return isList ? '[]' : '[:]'
  return `[${all.map((text, index) => (index < SHOWN_ELEMENTS ? text : '…')).join(', ')}]`
}
