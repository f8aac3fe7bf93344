/** java.util.Date, and the way to it from java.time. */
import { constructor, declare, method, property, staticMethod, type Declaration } from '../../../runtime/declare'
import { IllegalArgumentException, raise, Thrown } from '../../../runtime/exceptions'
import type { GroovyObject } from '../../../runtime/value'
import { US } from '../../text/locale'
import * as classes from '../classes'
import { currentMillis } from '../clock'
import { fieldsOf } from '../conversions'
import { fieldsAtMillis, hasDay } from '../fields'
import { offsetZone } from '../zones'
import { DateFormat, localizedFormat, MEDIUM, SHORT } from './date-format'
import { DateClass, GregorianCalendarClass, Moment, type CalendarField } from './moment'
import { momentMembers } from './moment-methods'
import { defaultTimeZone, timeZoneOf, UTC_TIME_ZONE, type TimeZone } from './time-zone'

const TO_STRING_PATTERN = 'EEE MMM dd HH:mm:ss zzz yyyy'
const YEAR_BASE = 1900

/** What `new Date(text)` understands: each day, with or without a time and a zone. */
const FREE_FORMS = ['yyyy/M/d', 'M/d/y', 'MMM d, y', 'MMM d y', 'd MMM y', 'EEE, d MMM y', 'EEE, MMM d, y']

function parseFreely(text: string): Moment {
  const forms = FREE_FORMS.slice(/^\d{3}/.test(text) ? 0 : 1)
  const patterns = forms.flatMap((day) =>
    [' h:mm:ss a', ' h:mm a', ' H:mm:ss z', ' H:mm:ss', ' H:mm', ''].map((time) => day + time),
  )
  for (const pattern of [TO_STRING_PATTERN, ...patterns]) {
    try {
      return new DateFormat(pattern, US).parse(text)
    } catch (error) {
      if (!(error instanceof Thrown)) throw error
    }
  }
  return raise(
    IllegalArgumentException,
    `'${text}' is no date. Give its pattern, as in Date.parse('yyyy-MM-dd', text).`,
  )
}

function dateOf(year: number, month: number, day: number, hour = 0, minute = 0, second = 0): Moment {
  return new Moment(0).change({ year: year + YEAR_BASE, month: month + 1, day, hour, minute, second })
}

function part(name: string, documentation: string, field: CalendarField, base = 0): Declaration {
  return property(
    `int ${name}`,
    documentation,
    (self: Moment) => self.get(field) - base,
    (self: Moment, value: number) => self.set(field, value + base),
  )
}

function calendarOf(value: GroovyObject): Moment {
  const fields = fieldsOf(value)
  const isLocal = [fields.zone, fields.offset, fields.epochSecond].every((field) => field === undefined)
  const timeZone = isLocal ? defaultTimeZone() : timeZoneOf((fields.zone ?? offsetZone(fields.offset ?? 0)).id)
  const calendar = new Moment(0, GregorianCalendarClass, timeZone)
  const { epochSecond, hour = 0, minute = 0, second = 0, nano = 0 } = fields
  if (epochSecond !== undefined) {
    return Object.assign(calendar, { millis: epochSecond * 1000 + Math.floor(nano / 1_000_000) })
  }
  const { year, month, day } = hasDay(fields) ? fields : fieldsAtMillis(currentMillis(), timeZone.zone)
  return calendar.change({ year, month, day, hour, minute, second, nano })
}

const toDate = (value: GroovyObject): Moment => new Moment(calendarOf(value).millis)

declare(DateClass, () => [
  ...momentMembers(DateClass),
  constructor('Date()', 'Now. A page that asks is rendered on every build.', () => new Moment(currentMillis())),
  constructor('Date(long millis)', 'So many milliseconds after 1970.', (millis: bigint) => new Moment(Number(millis))),
  constructor(
    'Date(int year, int month, int day, int hour = 0, int minute = 0, int second = 0)',
    'That time; years count from 1900 and months from 0.',
    dateOf,
  ),
  constructor('Date(String text)', 'Reads a date such as `3/9/2024` or `9 Mar 2024`.', parseFreely),
  staticMethod('long parse(String text)', 'The milliseconds of a date such as `3/9/2024`.', (text: string) =>
    BigInt(parseFreely(text).millis),
  ),
  staticMethod(
    'Date parse(String pattern, String text, TimeZone zone = TimeZone.default)',
    'Reads a text by a pattern such as `yyyy-MM-dd`.',
    (pattern: string, text: string, zone?: TimeZone) => new DateFormat(pattern, undefined, zone).parse(text),
  ),
  staticMethod('Date parseToStringDate(String text)', 'Reads what `toString()` wrote.', (text: string) =>
    new DateFormat(TO_STRING_PATTERN, US).parse(text),
  ),
  staticMethod('Date from(Instant instant)', 'The same moment.', toDate),
  property(
    'long time',
    'The milliseconds since 1970.',
    (self: Moment) => BigInt(self.millis),
    (self: Moment, millis: bigint) => void (self.millis = Number(millis)),
  ),
  part('year', 'The year, less 1900.', 'YEAR', YEAR_BASE),
  part('month', 'The month, from 0 to 11.', 'MONTH'),
  part('date', 'The day of the month.', 'DAY_OF_MONTH'),
  part('hours', 'The hour, from 0 to 23.', 'HOUR_OF_DAY'),
  part('minutes', 'The minute.', 'MINUTE'),
  part('seconds', 'The second.', 'SECOND'),
  property('int day', 'The day of the week, where Sunday is 0.', (self: Moment) => self.get('DAY_OF_WEEK') - 1),
  property(
    'int timezoneOffset',
    'The minutes that the default zone is behind UTC.',
    (self: Moment) => (-self.fields.offset / 60) | 0,
  ),
  property('String dateString', 'Such as `3/9/24`.', (self: Moment) =>
    localizedFormat(SHORT, undefined).format(self.millis),
  ),
  property('String timeString', 'Such as `2:05:30 PM`.', (self: Moment) =>
    localizedFormat(undefined, MEDIUM).format(self.millis),
  ),
  property('String dateTimeString', 'Such as `3/9/24, 2:05:30 PM`.', (self: Moment) =>
    localizedFormat(SHORT, MEDIUM).format(self.millis),
  ),
  method('String toString()', 'Such as `Sat Mar 09 14:05:30 UTC 2024`.', (self: Moment) =>
    new DateFormat(TO_STRING_PATTERN, US).format(self.millis),
  ),
  method('String toGMTString()', 'Such as `9 Mar 2024 14:05:30 GMT`.', (self: Moment) =>
    new DateFormat("d MMM yyyy HH:mm:ss 'GMT'", US, UTC_TIME_ZONE).format(self.millis),
  ),
  method('String toLocaleString()', 'Such as `Mar 9, 2024, 2:05:30 PM`.', (self: Moment) =>
    localizedFormat(MEDIUM, MEDIUM).format(self.millis),
  ),
  method(
    'String format(String pattern, TimeZone zone)',
    'As text, on the clock of a zone.',
    (self: Moment, pattern: string, zone: TimeZone) => new DateFormat(pattern, undefined, zone).format(self.millis),
  ),
  method(
    'Calendar toCalendar()',
    'The same moment.',
    (self: Moment) => new Moment(self.millis, GregorianCalendarClass),
  ),
])

for (const type of [
  classes.LocalDateClass,
  classes.LocalTimeClass,
  classes.LocalDateTimeClass,
  classes.OffsetTimeClass,
  classes.OffsetDateTimeClass,
  classes.ZonedDateTimeClass,
  classes.InstantClass,
]) {
  declare(type, () => [
    method('Date toDate()', 'As a Date.', toDate),
    method('Calendar toCalendar()', 'As a Calendar.', calendarOf),
  ])
}

declare(GregorianCalendarClass, () => [
  staticMethod('GregorianCalendar from(ZonedDateTime time)', 'The same moment in the same zone.', calendarOf),
])
