/** The classes that have a time of day, and Instant. */
import type * as Joda from '@js-joda/core'
import { declare, method, type Declaration } from '../../runtime/declare'
import type { GroovyClass } from '../../runtime/groovy-class'
import { arithmetic, bridged, bridgedConstant, bridgedProperty, bridgedStatic, equality } from './bridge'
import {
  InstantClass,
  LocalDateTimeClass,
  LocalTimeClass,
  OffsetDateTimeClass,
  OffsetTimeClass,
  ZonedDateTimeClass,
} from './classes'
import { STANDARD_FORMATS } from './format/standard-formats'
import { dateMembers } from './local-dates'
import { comparisons, operators, styleMember, textAndClockMembers, textProperty } from './temporals'
import { computed, type TimeValue } from './values'

type FormatName = keyof typeof STANDARD_FORMATS

const TIME = 'int hour, int minute, int second, int nano'
const DAY = 'int year, int month, int day'

function commonMembers(type: GroovyClass, format: FormatName): Declaration[] {
  return [
    ...textAndClockMembers(type, STANDARD_FORMATS[format].formatter),
    ...equality(),
    ...comparisons(type),
    ...operators(type, 'SECONDS'),
    ...arithmetic('Seconds', 'Nanos'),
    bridgedProperty('int nano', 'The nanoseconds after the whole second.'),
    bridged('Self truncatedTo(TemporalUnit unit)', 'A copy without what is smaller than the unit.'),
  ]
}

function timeMembers(format: FormatName): Declaration[] {
  return [
    ...arithmetic('Hours', 'Minutes'),
    bridgedProperty('int hour', 'The hour, from 0 to 23.'),
    bridgedProperty('int minute', 'The minute, from 0 to 59.'),
    bridgedProperty('int second', 'The second, from 0 to 59.'),
    ...['Hour', 'Minute', 'Second', 'Nano'].map((field) =>
      bridged(`Self with${field}(int value)`, `A copy with another ${field.toLowerCase()}.`),
    ),
    textProperty('timeString', STANDARD_FORMATS[format].formatter),
  ]
}

function dateTimeMembers(type: GroovyClass, format: FormatName): Declaration[] {
  const isLocal = type === LocalDateTimeClass
  return [
    ...commonMembers(type, format),
    ...dateMembers(),
    ...timeMembers(isLocal ? 'ISO_LOCAL_TIME' : 'ISO_OFFSET_TIME'),
    styleMember('both'),
    textProperty('dateString', STANDARD_FORMATS[isLocal ? 'ISO_LOCAL_DATE' : 'ISO_OFFSET_DATE'].formatter),
    textProperty('dateTimeString', STANDARD_FORMATS[format].formatter),
    bridgedStatic(`${type.simpleName} ofInstant(Instant instant, ZoneId zone)`, 'That moment on the clock of a zone.'),
    bridged(`boolean isEqual(${type.simpleName} other)`, 'Whether it is the same moment.'),
    bridged('LocalDate toLocalDate()', 'The day.'),
    bridged('LocalTime toLocalTime()', 'The time of day.'),
    method('Self clearTime()', 'A copy at midnight.', ({ inner }: TimeValue<Joda.LocalDateTime>) =>
      computed(({ ChronoUnit }) => inner.truncatedTo(ChronoUnit.DAYS)),
    ),
  ]
}

function momentMembers(): Declaration[] {
  return [
    bridgedProperty('ZoneOffset offset', 'The difference from UTC.'),
    bridged('LocalDateTime toLocalDateTime()', 'The day and the time.'),
    bridged('Instant toInstant()', 'The moment.'),
    bridged('long toEpochSecond()', 'The seconds since 1970.'),
  ]
}

function offsetMembers(): Declaration[] {
  return [
    bridged('Self withOffsetSameInstant(ZoneOffset offset)', 'The same moment on another clock.'),
    bridged('Self withOffsetSameLocal(ZoneOffset offset)', 'The same time of day with another offset.'),
  ]
}

/** A method, and Groovy's `<<` for it. */
function combining(result: string, name: string, parameter: string, documentation: string): Declaration[] {
  return [name, 'leftShift'].map((each) => bridged(`${result} ${each}(${parameter})`, documentation, name))
}

const limits = (): Declaration[] => [
  bridgedConstant('MIN', 'The earliest value.'),
  bridgedConstant('MAX', 'The latest value.'),
]

declare(LocalTimeClass, () => [
  ...commonMembers(LocalTimeClass, 'ISO_LOCAL_TIME'),
  ...timeMembers('ISO_LOCAL_TIME'),
  ...limits(),
  styleMember('time'),
  bridgedConstant('MIDNIGHT', '00:00.'),
  bridgedConstant('NOON', '12:00.'),
  bridgedStatic('LocalTime of(int hour, int minute, int second = 0, int nano = 0)', 'That time.'),
  bridgedStatic('LocalTime ofSecondOfDay(long seconds)', 'So many seconds after midnight.'),
  bridgedStatic('LocalTime ofNanoOfDay(long nanos)', 'So many nanoseconds after midnight.'),
  bridgedStatic('LocalTime ofInstant(Instant instant, ZoneId zone)', 'That moment on the clock of a zone.'),
  bridged('int toSecondOfDay()', 'The seconds since midnight.'),
  bridged('long toNanoOfDay()', 'The nanoseconds since midnight.'),
  ...combining('LocalDateTime', 'atDate', 'LocalDate date', 'This time on that day.'),
  ...combining('OffsetTime', 'atOffset', 'ZoneOffset offset', 'This time with an offset.'),
])

declare(OffsetTimeClass, () => [
  ...commonMembers(OffsetTimeClass, 'ISO_OFFSET_TIME'),
  ...timeMembers('ISO_OFFSET_TIME'),
  ...offsetMembers(),
  styleMember('time'),
  bridgedStatic('OffsetTime of(LocalTime time, ZoneOffset offset)', 'That time with an offset.'),
  bridgedStatic(`OffsetTime of(${TIME}, ZoneOffset offset)`, 'That time with an offset.'),
  bridgedProperty('ZoneOffset offset', 'The difference from UTC.'),
  bridged('LocalTime toLocalTime()', 'The time without its offset.'),
  ...combining('OffsetDateTime', 'atDate', 'LocalDate date', 'This time on that day.'),
])

declare(LocalDateTimeClass, () => [
  ...dateTimeMembers(LocalDateTimeClass, 'ISO_LOCAL_DATE_TIME'),
  ...limits(),
  ...['int', 'Month'].map((month) =>
    bridgedStatic(
      `LocalDateTime of(int year, ${month} month, int day, int hour, int minute, int second = 0, int nano = 0)`,
      'That day and time.',
    ),
  ),
  bridgedStatic('LocalDateTime of(LocalDate date, LocalTime time)', 'That day and time.'),
  bridgedStatic(
    'LocalDateTime ofEpochSecond(long seconds, int nano, ZoneOffset offset)',
    'So many seconds after 1970.',
  ),
  bridged('Instant toInstant(ZoneOffset offset)', 'The moment that it is at an offset.'),
  bridged('long toEpochSecond(ZoneOffset offset)', 'The seconds since 1970, at an offset.'),
  ...combining('OffsetDateTime', 'atOffset', 'ZoneOffset offset', 'This day and time with an offset.'),
  ...combining('ZonedDateTime', 'atZone', 'ZoneId zone', 'This day and time in a zone.'),
])

declare(OffsetDateTimeClass, () => [
  ...dateTimeMembers(OffsetDateTimeClass, 'ISO_OFFSET_DATE_TIME'),
  ...momentMembers(),
  ...offsetMembers(),
  ...[`${DAY}, ${TIME}`, 'LocalDate date, LocalTime time', 'LocalDateTime dateTime'].map((parameters) =>
    bridgedStatic(`OffsetDateTime of(${parameters}, ZoneOffset offset)`, 'That day and time with an offset.'),
  ),
  bridged('ZonedDateTime atZoneSameInstant(ZoneId zone)', 'The same moment in a zone.'),
  bridged('ZonedDateTime atZoneSimilarLocal(ZoneId zone)', 'The same day and time in a zone.'),
  bridged('ZonedDateTime toZonedDateTime()', 'With its offset as the zone.'),
  bridged('OffsetTime toOffsetTime()', 'The time of day with its offset.'),
])

declare(ZonedDateTimeClass, () => [
  ...dateTimeMembers(ZonedDateTimeClass, 'ISO_ZONED_DATE_TIME'),
  ...momentMembers(),
  ...[`${DAY}, ${TIME}`, 'LocalDate date, LocalTime time', 'LocalDateTime dateTime'].map((parameters) =>
    bridgedStatic(`ZonedDateTime of(${parameters}, ZoneId zone)`, 'That day and time in a zone.'),
  ),
  bridgedProperty('ZoneId zone', 'The time zone.'),
  bridged('ZonedDateTime withZoneSameInstant(ZoneId zone)', 'The same moment in another zone.'),
  bridged('ZonedDateTime withZoneSameLocal(ZoneId zone)', 'The same day and time in another zone.'),
  bridged('ZonedDateTime withFixedOffsetZone()', 'With its offset as the zone.'),
  bridged('ZonedDateTime withEarlierOffsetAtOverlap()', 'The first of two moments that the clock shows alike.'),
  bridged('ZonedDateTime withLaterOffsetAtOverlap()', 'The second of two moments that the clock shows alike.'),
  bridged('OffsetDateTime toOffsetDateTime()', 'With its offset but without its zone.'),
])

declare(InstantClass, () => [
  ...commonMembers(InstantClass, 'ISO_INSTANT'),
  ...arithmetic('Millis'),
  ...limits(),
  bridgedConstant('EPOCH', 'The start of 1970 in UTC.'),
  bridgedStatic('Instant ofEpochSecond(long seconds, long nanos = 0)', 'So many seconds after 1970.'),
  bridgedStatic('Instant ofEpochMilli(long millis)', 'So many milliseconds after 1970.'),
  bridgedProperty('long epochSecond', 'The seconds since 1970.'),
  bridged('long toEpochMilli()', 'The milliseconds since 1970.'),
  bridged('ZonedDateTime atZone(ZoneId zone)', 'The moment on the clock of a zone.'),
  bridged('OffsetDateTime atOffset(ZoneOffset offset)', 'The moment on a clock with that offset.'),
])
