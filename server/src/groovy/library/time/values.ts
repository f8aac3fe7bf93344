/** The JavaScript forms of java.time's values, and the way to js-joda and back. */
import type * as Joda from '@js-joda/core'
import { lazy } from '../../../source/lazy'
import { constantsOf, type EnumConstant } from '../../runtime/enums'
import { ArithmeticException, IllegalArgumentException, raise } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import type { GroovyObject, Value } from '../../runtime/value'
import * as classes from './classes'
import { checkDay, type Day } from './days'
import { DateTimeException, DateTimeParseException, UnsupportedTemporalTypeException } from './exceptions'
import { joda } from './joda'

/** A value of js-joda. */
export class TimeValue<Inner = unknown> implements GroovyObject {
  constructor(
    readonly groovyClass: GroovyClass,
    readonly inner: Inner,
  ) {}
}

/** It has a form of its own so that reading, sorting and formatting dates does not load js-joda. */
export class LocalDate implements GroovyObject, Day {
  readonly groovyClass = classes.LocalDateClass

  constructor(
    readonly year: number,
    readonly month: number,
    readonly day: number,
  ) {
    checkDay(this)
  }

  get inner(): Joda.LocalDate {
    return joda().LocalDate.of(this.year, this.month, this.day)
  }
}

export function localDateOf({ year, month, day }: Day): LocalDate {
  return new LocalDate(year, month, day)
}

/** The class of js-joda that has the same name. */
export function counterpartOf(type: GroovyClass): Record<string, unknown> {
  return (joda() as unknown as Record<string, Record<string, unknown>>)[type.simpleName]
}

export function toJoda(value: Value): unknown {
  if (typeof value === 'bigint') return Number(value)
  if (value instanceof TimeValue || value instanceof LocalDate) return value.inner
  if (typeof value !== 'object' || value === null) return value
  const { enumClass, name } = value as Partial<EnumConstant>
  return enumClass && name
    ? counterpartOf(enumClass)[name]
    : raise(DateTimeException, 'A value of java.time is needed here.')
}

const classesByConstructor = lazy(
  () => new Map<unknown, GroovyClass>(Object.values(classes).map((type) => [counterpartOf(type), type])),
)

/** A number becomes an Integer. */
export function fromJoda(result: unknown): Value {
  if (typeof result === 'number') return result | 0
  if (typeof result !== 'object' || result === null) return result as Value
  if (result instanceof joda().LocalDate) return new LocalDate(result.year(), result.monthValue(), result.dayOfMonth())
  const type = classesByConstructor().get(result.constructor)
  if (type?.form === 'enum') return constantsOf(type)[(result as Joda.Month).ordinal()]
  // js-joda's adjusters are of classes without a name.
  return new TimeValue(type ?? classes.AdjusterClass, result)
}

const EXCEPTIONS = [
  DateTimeException,
  DateTimeParseException,
  UnsupportedTemporalTypeException,
  ArithmeticException,
  IllegalArgumentException,
]

/** Gives the errors of js-joda as the exceptions of Java. */
export function inJoda<T>(action: (library: typeof Joda) => T): T {
  try {
    return action(joda())
  } catch (error) {
    const type = error instanceof Error && EXCEPTIONS.find(({ simpleName }) => simpleName === error.name)
    if (type) raise(type, error.message.split('\n')[0])
    throw error
  }
}

export function computed(action: (library: typeof Joda) => unknown): Value {
  return fromJoda(inJoda(action))
}
