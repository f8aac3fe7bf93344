/** From any value of java.time to its fields, and from fields to a value of any class. */
import type * as Joda from '@js-joda/core'
import { constantsOf, type EnumConstant } from '../../runtime/enums'
import { raise } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'
import * as classes from './classes'
import { weekdayOf } from './days'
import { DateTimeException } from './exceptions'
import { hasDay, hasTime, type Fields } from './fields'
import { joda, requireZone } from './joda'
import { computed, LocalDate, localDateOf, toJoda, type TimeValue } from './values'
import type { Zone } from './zones'

export const ParsedClass = defineClass('java.time.format.Parsed', 'The fields that were read from a text.', {
  implements: [classes.AccessorClass],
})

export class Parsed implements GroovyObject {
  readonly groovyClass = ParsedClass

  constructor(readonly fields: Fields) {}
}

export function zoneOf({ inner }: TimeValue<Joda.ZoneId>): Zone {
  return requireZone(inner.id())
}

export function zoneIdOf({ id }: Zone): Value {
  return computed(({ ZoneId }) => ZoneId.of(id))
}

export function fieldsOf(value: GroovyObject): Fields {
  if (value instanceof LocalDate) return value
  if (value instanceof Parsed) return value.fields
  if (value.groovyClass === classes.MonthClass) return { month: (value as EnumConstant).ordinal + 1 }
  if (value.groovyClass === classes.DayOfWeekClass) return { weekday: (value as EnumConstant).ordinal + 1 }
  const { ChronoField, OffsetDateTime, OffsetTime, ZonedDateTime } = joda()
  const inner = toJoda(value) as Joda.TemporalAccessor
  const hasOffset = inner instanceof OffsetDateTime || inner instanceof OffsetTime
  const read = (field: Joda.ChronoField): number | undefined =>
    inner.isSupported(field) ? inner.getLong(field) : undefined
  return {
    year: read(ChronoField.YEAR),
    month: read(ChronoField.MONTH_OF_YEAR),
    day: read(ChronoField.DAY_OF_MONTH),
    hour: read(ChronoField.HOUR_OF_DAY),
    minute: read(ChronoField.MINUTE_OF_HOUR),
    second: read(ChronoField.SECOND_OF_MINUTE),
    nano: read(ChronoField.NANO_OF_SECOND),
    // js-joda's OffsetDateTime and OffsetTime have these fields, and deny it.
    offset: hasOffset ? inner.offset().totalSeconds() : read(ChronoField.OFFSET_SECONDS),
    epochSecond: inner instanceof OffsetDateTime ? inner.toEpochSecond() : read(ChronoField.INSTANT_SECONDS),
    zone: inner instanceof ZonedDateTime ? requireZone(inner.zone().id()) : undefined,
  }
}

function timeIn(fields: Fields): Joda.LocalTime | undefined {
  return hasTime(fields) ? joda().LocalTime.of(fields.hour, fields.minute, fields.second, fields.nano) : undefined
}

function dateTimeIn(fields: Fields): Joda.LocalDateTime | undefined {
  return hasDay(fields) ? timeIn(fields)?.atDate(localDateOf(fields).inner) : undefined
}

function instantIn({ epochSecond, nano }: Fields): Joda.Instant | undefined {
  return epochSecond === undefined ? undefined : joda().Instant.ofEpochSecond(epochSecond, nano)
}

function offsetIn({ offset }: Fields): Joda.ZoneOffset | undefined {
  return offset === undefined ? undefined : joda().ZoneOffset.ofTotalSeconds(offset)
}

function combined<A, B>(
  first: A | undefined,
  second: B | undefined,
  combine: (first: A, second: B) => unknown,
): unknown {
  return first === undefined || second === undefined ? undefined : combine(first, second)
}

/** `undefined` when a field is missing. */
function jodaValueOf(type: GroovyClass, fields: Fields): unknown {
  const { MonthDay, OffsetTime, Year, YearMonth, ZoneId } = joda()
  switch (type) {
    case classes.LocalTimeClass:
      return timeIn(fields)
    case classes.LocalDateTimeClass:
      return dateTimeIn(fields)
    case classes.InstantClass:
      return instantIn(fields)
    case classes.OffsetTimeClass:
      return combined(timeIn(fields), offsetIn(fields), (time, offset) => OffsetTime.of(time, offset))
    case classes.OffsetDateTimeClass:
      return combined(dateTimeIn(fields), offsetIn(fields), (dateTime, offset) => dateTime.atOffset(offset))
    case classes.ZonedDateTimeClass:
      return combined(instantIn(fields), fields.zone ? ZoneId.of(fields.zone.id) : offsetIn(fields), (instant, zone) =>
        instant.atZone(zone),
      )
    case classes.YearMonthClass:
      return combined(fields.year, fields.month, (year, month) => YearMonth.of(year, month))
    case classes.MonthDayClass:
      return combined(fields.month, fields.day, (month, day) => MonthDay.of(month, day))
    default:
      return fields.year === undefined ? undefined : Year.of(fields.year)
  }
}

export function monthOf(value: number): EnumConstant {
  return (
    constantsOf(classes.MonthClass)[value - 1] ?? raise(DateTimeException, `Invalid value for MonthOfYear: ${value}`)
  )
}

export function dayOfWeekOf(value: number): EnumConstant {
  return (
    constantsOf(classes.DayOfWeekClass)[value - 1] ?? raise(DateTimeException, `Invalid value for DayOfWeek: ${value}`)
  )
}

function possibleValueOf(type: GroovyClass, fields: Fields): Value | undefined {
  if (type === classes.LocalDateClass) return hasDay(fields) ? localDateOf(fields) : undefined
  if (type === classes.MonthClass) return fields.month === undefined ? undefined : monthOf(fields.month)
  if (type !== classes.DayOfWeekClass) return computed(() => jodaValueOf(type, fields))
  const weekday = hasDay(fields) ? weekdayOf(fields) : fields.weekday
  return weekday === undefined ? undefined : dayOfWeekOf(weekday)
}

export function valueOfFields(type: GroovyClass, fields: Fields): Value {
  const value = possibleValueOf(type, fields)
  if (value !== undefined) return value
  const present = ['year', 'month', 'day', 'hour', 'offset', 'zone'] as const
  const names = present.filter((name) => fields[name] !== undefined).join(', ')
  return raise(
    DateTimeException,
    `Unable to obtain ${type.simpleName} from TemporalAccessor: it has only these fields: ${names}`,
  )
}
