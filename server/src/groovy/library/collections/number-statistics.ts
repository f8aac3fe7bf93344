/** Sums, averages and summaries of the numbers of a stream. */
import { add } from '../../runtime/arithmetic'
import { castTo } from '../../runtime/conversion'
import { Primitive } from '../../runtime/core-classes'
import { declare, method, property } from '../../runtime/declare'
import { stringOf } from '../../runtime/display'
import { Floating } from '../../runtime/floating'
import type { GroovyClass } from '../../runtime/groovy-class'
import { double, MAX_INT, MAX_LONG, MIN_INT, MIN_LONG, toDouble, type GroovyNumber } from '../../runtime/number'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'
import { OptionalDoubleClass, OptionalIntClass, OptionalLongClass } from './optional'
import { extreme } from './sorting'
import { DoubleStreamClass, IntStreamClass, LongStreamClass } from './stream'

export interface NumberKind {
  readonly name: string
  readonly primitive: GroovyClass
  readonly stream: GroovyClass
  readonly optional: GroovyClass
  readonly statistics: GroovyClass
}

interface Statistics extends GroovyObject {
  readonly numbers: GroovyNumber[]
}

/** @param limits what Java gives as the minimum and the maximum of no numbers */
function defineKind(
  name: string,
  primitive: GroovyClass,
  stream: GroovyClass,
  optional: GroovyClass,
  limits: [Value, Value],
): NumberKind {
  const statistics = defineClass(
    `java.util.${name}SummaryStatistics`,
    'The count, sum, extremes and average of numbers.',
  )
  const sumType = primitive === Primitive.double ? primitive : Primitive.long
  const sum = (self: Statistics): Value => sumOf(self.numbers, sumType)
  const min = (self: Statistics): Value => extreme(self.numbers, -1) ?? limits[0]
  const max = (self: Statistics): Value => extreme(self.numbers, 1) ?? limits[1]
  const average = (self: Statistics): Value => averageOf(self.numbers) ?? double(0)
  const show = (number: Value): string => (number instanceof Floating ? number.value.toFixed(6) : stringOf(number))
  declare(statistics, () => [
    property('long count', 'How many there are.', (self: Statistics) => BigInt(self.numbers.length)),
    property(`${sumType.name} sum`, 'Their sum.', sum),
    property(`${primitive.name} min`, 'The least.', min),
    property(`${primitive.name} max`, 'The greatest.', max),
    property('double average', 'Their average, or zero.', average),
    method('String toString()', 'All five figures.', (self: Statistics) => {
      const figures = Object.entries({ sum, min, average, max }).map(
        ([label, figure]) => `${label}=${show(figure(self))}`,
      )
      return `${statistics.simpleName}{count=${self.numbers.length}, ${figures.join(', ')}}`
    }),
  ])
  return { name, primitive, stream, optional, statistics }
}

export const NUMBER_KINDS = [
  defineKind('Int', Primitive.int, IntStreamClass, OptionalIntClass, [MAX_INT, MIN_INT]),
  defineKind('Long', Primitive.long, LongStreamClass, OptionalLongClass, [MAX_LONG, MIN_LONG]),
  defineKind('Double', Primitive.double, DoubleStreamClass, OptionalDoubleClass, [double(Infinity), double(-Infinity)]),
]

export function statisticsOf(numbers: Iterable<Value>, kind: NumberKind): Statistics {
  return { groovyClass: kind.statistics, numbers: [...numbers] as GroovyNumber[] }
}

export function sumOf(numbers: Iterable<Value>, type: GroovyClass): GroovyNumber {
  const terms = [...numbers] as GroovyNumber[]
  if (type === Primitive.double) return double(compensatedSum(terms.map(toDouble)))
  return terms.reduce((total, term) => add(total, term), castTo(0, type) as GroovyNumber)
}

/** Null for no numbers. */
export function averageOf(numbers: Iterable<Value>): Value {
  const terms = Array.from(numbers as Iterable<GroovyNumber>, toDouble)
  return terms.length === 0 ? null : double(compensatedSum(terms) / terms.length)
}

/** Kahan's summation, which Java's streams use, so that the last digits agree. */
function compensatedSum(terms: readonly number[]): number {
  let [sum, error] = [0, 0]
  for (const term of terms) {
    const corrected = term - error
    const total = sum + corrected
    error = total - sum - corrected
    sum = total
  }
  return Number.isFinite(sum) ? sum - error : terms.reduce((total, term) => total + term)
}
