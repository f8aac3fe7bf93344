/** LocalDate, and the members that other classes have for their date. */
import { declare, method, property, staticMethod, staticProperty, type Declaration } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import type { EnumConstant } from '../../runtime/enums'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import type { GroovyObject, Value } from '../../runtime/value'
import { arithmetic, bridged, bridgedConstant, bridgedStatic } from './bridge'
import { LocalDateClass } from './classes'
import { dayOfWeekOf, fieldsOf, monthOf } from './conversions'
import { dayAt, dayOfYearOf, epochDayOf, isLeapYear, lengthOfMonth, weekdayOf, type Day } from './days'
import { isoDateText } from './format/resolving'
import { STANDARD_FORMATS } from './format/standard-formats'
import { operators, styleMember, textAndClockMembers, textProperty } from './temporals'
import { LocalDate, localDateOf } from './values'

function dayProperty(signature: string, documentation: string, read: (day: Day) => Value): Declaration {
  return property(signature, documentation, (self: GroovyObject) => read(fieldsOf(self) as Day))
}

export function yearMembers(): Declaration[] {
  return [
    dayProperty('int year', 'The year.', ({ year }) => year),
    bridged('Self withYear(int year)', 'A copy in another year.'),
  ]
}

export function monthMembers(): Declaration[] {
  return [
    dayProperty('Month month', 'The month, such as MARCH.', ({ month }) => monthOf(month)),
    dayProperty('int monthValue', 'The month, from 1 to 12.', ({ month }) => month),
    bridged('Self withMonth(int month)', 'A copy in another month, from 1 to 12.'),
  ]
}

export function dayOfMonthMembers(): Declaration[] {
  return [
    dayProperty('int dayOfMonth', 'The day, from 1 to 31.', ({ day }) => day),
    bridged('Self withDayOfMonth(int day)', 'A copy on another day of the month.'),
  ]
}

export function dateMembers(): Declaration[] {
  return [
    ...yearMembers(),
    ...monthMembers(),
    ...dayOfMonthMembers(),
    dayProperty('int dayOfYear', 'The day, from 1 to 366.', dayOfYearOf),
    dayProperty('DayOfWeek dayOfWeek', 'The day of the week, such as FRIDAY.', (day) => dayOfWeekOf(weekdayOf(day))),
    bridged('Self withDayOfYear(int day)', 'A copy on another day of the year.'),
    ...arithmetic('Years', 'Months', 'Weeks', 'Days'),
  ]
}

function compareDates(left: Day, right: Day): number {
  return left.year - right.year || left.month - right.month || left.day - right.day
}

function datesUntil(start: LocalDate, end: LocalDate): Value {
  if (compareDates(end, start) < 0) raise(IllegalArgumentException, `${isoDateText(end)} < ${isoDateText(start)}`)
  const first = epochDayOf(start)
  const dates = Array.from({ length: epochDayOf(end) - first }, (_, index) => localDateOf(dayAt(first + index)))
  return invoke(dates, 'stream', [])
}

function datesUntilBy(start: LocalDate, end: LocalDate, step: Value): Value {
  const dateAt = (index: number): LocalDate =>
    invoke(start, 'plus', [invoke(step, 'multipliedBy', [index])]) as LocalDate
  const direction = Math.sign(compareDates(dateAt(1), start)) || raise(IllegalArgumentException, 'step is zero')
  if (compareDates(end, start) * direction < 0) {
    raise(IllegalArgumentException, `${isoDateText(end)} ${direction > 0 ? '<' : '>'} ${isoDateText(start)}`)
  }
  const dates: Value[] = []
  for (let date = start; compareDates(date, end) * direction < 0; date = dateAt(dates.length)) dates.push(date)
  return invoke(dates, 'stream', [])
}

function comparison(name: string, documentation: string, test: (order: number) => boolean): Declaration {
  return method(`boolean ${name}(LocalDate other)`, documentation, (self: Day, other: Day) =>
    test(compareDates(self, other)),
  )
}

declare(LocalDateClass, () => [
  ...textAndClockMembers(LocalDateClass, STANDARD_FORMATS.ISO_LOCAL_DATE.formatter),
  ...dateMembers(),
  ...operators(LocalDateClass, 'DAYS'),
  styleMember('date'),
  textProperty('dateString', STANDARD_FORMATS.ISO_LOCAL_DATE.formatter),
  staticMethod(
    'LocalDate of(int year, int month, int day)',
    'That day; months count from 1.',
    (year: number, month: number, day: number) => new LocalDate(year, month, day),
  ),
  staticMethod(
    'LocalDate of(int year, Month month, int day)',
    'That day.',
    (year: number, month: EnumConstant, day: number) => new LocalDate(year, month.ordinal + 1, day),
  ),
  staticMethod('LocalDate ofEpochDay(long day)', 'So many days after 1970-01-01.', (day: bigint) =>
    localDateOf(dayAt(Number(day))),
  ),
  bridgedStatic('LocalDate ofYearDay(int year, int day)', 'That day of the year.'),
  bridgedStatic('LocalDate ofInstant(Instant instant, ZoneId zone)', 'The day that it is in a zone at that moment.'),
  bridgedConstant('MIN', 'A day before all others.'),
  bridgedConstant('MAX', 'A day after all others.'),
  staticProperty('LocalDate EPOCH', '1970-01-01.', () => new LocalDate(1970, 1, 1)),
  method('String toString()', 'The day as `2024-03-09`.', isoDateText),
  method('int compareTo(LocalDate other)', 'Orders from early to late.', compareDates),
  comparison('isBefore', 'Whether it is earlier than the other.', (order) => order < 0),
  comparison('isAfter', 'Whether it is later than the other.', (order) => order > 0),
  comparison('isEqual', 'Whether it is the same day.', (order) => order === 0),
  method(
    'boolean equals(Object other)',
    'Whether it is the same day.',
    (self: Day, other: Value) => other instanceof LocalDate && compareDates(self, other) === 0,
  ),
  method(
    'int hashCode()',
    'A number that equal days share.',
    ({ year, month, day }: Day) => (year & ~0x7ff) ^ ((year << 11) + (month << 6) + day),
  ),
  property('boolean leapYear', 'Whether its year has 366 days.', ({ year }: Day) => isLeapYear(year)),
  method('int lengthOfMonth()', 'The days in its month.', ({ year, month }: Day) => lengthOfMonth(year, month)),
  method('int lengthOfYear()', 'The days in its year.', ({ year }: Day) => (isLeapYear(year) ? 366 : 365)),
  method('long toEpochDay()', 'The days since 1970-01-01.', (self: Day) => BigInt(epochDayOf(self))),
  method('long minus(LocalDate earlier)', 'The days between the two: `a - b`.', (self: Day, earlier: Day) =>
    BigInt(epochDayOf(self) - epochDayOf(earlier)),
  ),
  method('Stream<LocalDate> datesUntil(LocalDate end)', 'The days from this to before the end.', datesUntil),
  method(
    'Stream<LocalDate> datesUntil(LocalDate end, Period step)',
    'The days from this to before the end, a step apart.',
    datesUntilBy,
  ),
  bridged('Period until(LocalDate end)', 'The years, months and days from here to the end.'),
  bridged('LocalDateTime atStartOfDay()', 'The day at midnight.'),
  bridged('ZonedDateTime atStartOfDay(ZoneId zone)', 'The first moment of the day in a zone.'),
  bridged('LocalDateTime atTime(int hour, int minute, int second = 0, int nano = 0)', 'The day at that time.'),
  ...['atTime', 'leftShift'].flatMap((name) => [
    bridged(`LocalDateTime ${name}(LocalTime time)`, 'The day at that time.', 'atTime'),
    bridged(`OffsetDateTime ${name}(OffsetTime time)`, 'The day at that time.', 'atTime'),
  ]),
])
