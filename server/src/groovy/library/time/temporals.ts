/** What the dates and times of java.time share, with what Groovy adds to all of them. */
import type * as Joda from '@js-joda/core'
import type { Closure } from '../../runtime/closure'
import { declare, method, property, staticMethod, type Declaration } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { stringOf } from '../../runtime/display'
import { constantsOf, type EnumConstant } from '../../runtime/enums'
import { GroovyRuntimeException, raise } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import { compare } from '../../runtime/ordering'
import type { GroovyObject, Value } from '../../runtime/value'
import { bridged, bridgedProperty } from './bridge'
import * as classes from './classes'
import { currentMillis } from './clock'
import { fieldsOf, valueOfFields, zoneOf } from './conversions'
import { fieldsAtMillis } from './fields'
import { Formatter, formatterOfPattern, localizedElement } from './format/formatter'
import { defaultTimeZone } from './legacy/time-zone'
import { computed, toJoda, type TimeValue } from './values'

declare(classes.AccessorClass, () => [
  bridged('int get(TemporalField field)', 'The value of a field.'),
  bridged('long getLong(TemporalField field)', 'The value of a field.'),
  bridged('long getAt(TemporalField field)', 'The value of a field.', 'getLong'),
  bridged('boolean isSupported(TemporalField field)', 'Whether it has the field.'),
  bridged('ValueRange range(TemporalField field)', 'The values that the field can have here.'),
  method('R query({Self -> R} query)', 'What the closure makes of it.', (self: Value, query: Closure) =>
    query.call(self),
  ),
])

declare(classes.TemporalClass, () => [
  bridged('boolean isSupported(TemporalUnit unit)', 'Whether the unit can be added to it.'),
  bridged('Self plus(TemporalAmount amount)', 'A copy that is later by a Period or a Duration.'),
  bridged('Self minus(TemporalAmount amount)', 'A copy that is earlier by a Period or a Duration.'),
  bridged('Self plus(long count, TemporalUnit unit)', 'A copy that is so many units later.'),
  bridged('Self minus(long count, TemporalUnit unit)', 'A copy that is so many units earlier.'),
  bridged('Self with(TemporalAdjuster adjuster)', 'A copy that the adjuster has changed.'),
  bridged('Self with(TemporalField field, long value)', 'A copy with another value in a field.'),
  bridged('long until(Temporal end, TemporalUnit unit)', 'The whole units from here to the end.'),
])

declare(classes.ValueRangeClass, () => [
  bridgedProperty('long minimum', 'The least value.'),
  bridgedProperty('long maximum', 'The greatest value.'),
  bridged('String toString()', 'The least and the greatest value.'),
])

/** `now`, `from`, `parse` and `format`. */
export function textAndClockMembers(type: GroovyClass, standardFormat: () => Formatter): Declaration[] {
  const name = type.simpleName
  const parse = (text: string, formatter: Formatter): Value =>
    formatter.parse(text, (fields) => valueOfFields(type, fields))
  return [
    staticMethod(
      `${name} now(ZoneId zone = systemDefault)`,
      'What the clock says. A page that asks is rendered on every build.',
      (zone?: TimeValue<Joda.ZoneId>) =>
        valueOfFields(type, fieldsAtMillis(currentMillis(), zone ? zoneOf(zone) : defaultTimeZone().zone)),
    ),
    staticMethod(
      `${name} from(TemporalAccessor value)`,
      `The ${name} that is part of another value.`,
      (value: GroovyObject) => valueOfFields(type, fieldsOf(value)),
    ),
    staticMethod(`${name} parse(CharSequence text)`, 'Reads a text in ISO 8601.', (text: string) =>
      parse(text, standardFormat()),
    ),
    staticMethod(
      `${name} parse(CharSequence text, DateTimeFormatter formatter)`,
      'Reads a text in that format.',
      parse,
    ),
    staticMethod(
      `${name} parse(CharSequence text, String pattern)`,
      'Reads a text by a pattern such as `d MMMM yyyy`.',
      (text: string, pattern: string) => parse(text, formatterOfPattern(pattern)),
    ),
    ...(type === classes.InstantClass ? [] : formatMembers()),
  ]
}

function formatMembers(): Declaration[] {
  return [
    method(
      'String format(DateTimeFormatter formatter)',
      'The value as text.',
      (self: GroovyObject, formatter: Formatter) => formatter.format(fieldsOf(self)),
    ),
    method(
      'String format(String pattern)',
      'The value as text, by a pattern such as `d MMMM yyyy`.',
      (self: GroovyObject, pattern: string) => formatterOfPattern(pattern).format(fieldsOf(self)),
    ),
  ]
}

export function styleMember(parts: 'date' | 'time' | 'both'): Declaration {
  return method(
    'String format(FormatStyle style)',
    'The value as English writes it.',
    (self: GroovyObject, { ordinal }: EnumConstant) => {
      const element = localizedElement(parts === 'time' ? undefined : ordinal, parts === 'date' ? undefined : ordinal)
      return new Formatter(element).format(fieldsOf(self))
    },
  )
}

export function textProperty(name: string, formatter: () => Formatter): Declaration {
  return property(`String ${name}`, 'That part of the value, in ISO 8601.', (self: GroovyObject) =>
    formatter().format(fieldsOf(self)),
  )
}

export function comparisons({ simpleName }: GroovyClass): Declaration[] {
  return [
    bridged(`int compareTo(${simpleName} other)`, 'Orders from early to late.'),
    bridged(`boolean isBefore(${simpleName} other)`, 'Whether it is earlier than the other.'),
    bridged(`boolean isAfter(${simpleName} other)`, 'Whether it is later than the other.'),
  ]
}

function walk(start: Value, end: Value, direction: 1 | -1, unit: Value, action: Closure): void {
  if (compare(start, end) * direction > 0) {
    const [name, order] = direction > 0 ? ['upto', 'earlier'] : ['downto', 'later']
    const value = `the value (${stringOf(start)}) it's called on`
    raise(GroovyRuntimeException, `The argument (${stringOf(end)}) to ${name}() cannot be ${order} than ${value}.`)
  }
  for (let each = start; compare(each, end) * direction <= 0; each = invoke(each, 'plus', [direction, unit])) {
    action.call(each)
  }
}

/** Groovy's operators, which count in the unit that suits the class. */
export function operators(
  { simpleName }: GroovyClass,
  unitName: 'SECONDS' | 'DAYS' | 'MONTHS' | 'YEARS',
): Declaration[] {
  const units = unitName.toLowerCase()
  const unit = constantsOf(classes.ChronoUnitClass).find(({ name }) => name === unitName) ?? null
  const shifted = (self: Value, count: bigint): Value => invoke(self, 'plus', [count, unit])
  const amountBetween = (start: Value, end: Value): Value =>
    computed(({ Duration, Period }) => {
      const [first, last] = [start, end].map(toJoda) as Joda.LocalDate[]
      if (unitName === 'SECONDS') return Duration.between(first, last)
      if (unitName === 'DAYS') return Period.between(first, last)
      return Period.ofMonths(
        first.until(last, toJoda(unit) as Joda.ChronoUnit) * (unitName === 'YEARS' ? 12 : 1),
      ).normalized()
    })
  const walking = (name: string, direction: 1 | -1): Declaration =>
    method(
      `void ${name}(${simpleName} end, TemporalUnit unit = ${unitName}, {Self -> void} action)`,
      'Calls the closure with each value from here to the end.',
      (self: Value, end: Value, step: Value | undefined, action: Closure) =>
        walk(self, end, direction, step ?? unit, action),
    )
  return [
    method(`Self plus(long ${units})`, `So many ${units} later: \`a + 3\`.`, shifted),
    method(`Self minus(long ${units})`, `So many ${units} earlier: \`a - 3\`.`, (self: Value, count: bigint) =>
      shifted(self, -count),
    ),
    method('Self next()', `Later by one of its ${units}.`, (self: Value) => shifted(self, 1n)),
    method('Self previous()', `Earlier by one of its ${units}.`, (self: Value) => shifted(self, -1n)),
    method(
      `${unitName === 'SECONDS' ? 'Duration' : 'Period'} rightShift(${simpleName} end)`,
      'The time from here to the end: `a >> b`.',
      amountBetween,
    ),
    walking('upto', 1),
    walking('downto', -1),
  ]
}
