import {
  constructor,
  declare,
  method,
  property,
  staticMethod,
  staticProperty,
  type Declaration,
} from '../../../runtime/declare'
import type { Value } from '../../../runtime/value'
import { defaultLocale, type Locale } from '../../text/locale'
import { currentMillis } from '../clock'
import { isLeapYear, lengthOfMonth, MONTH_NAMES, WEEKDAY_NAMES, weekOfMonthOf, weekOfYearOf, weekRuleOf } from '../days'
import { FIELD_READERS } from '../fields'
import { namesOf, type NamedField } from '../format/names'
import {
  CALENDAR_FIELDS,
  CalendarClass,
  calendarFieldOf,
  GregorianCalendarClass,
  Moment,
  type CalendarField,
} from './moment'
import { momentMembers } from './moment-methods'
import { defaultTimeZone, type TimeZone } from './time-zone'

const STANDALONE = 0x8000
const STYLES = {
  SHORT: 1,
  LONG: 2,
  SHORT_FORMAT: 1,
  LONG_FORMAT: 2,
  NARROW_FORMAT: 4,
  SHORT_STANDALONE: STANDALONE + 1,
  LONG_STANDALONE: STANDALONE + 2,
}
const NAMED_FIELDS: Partial<Record<CalendarField, NamedField>> = {
  ERA: 'Era',
  MONTH: 'MonthOfYear',
  DAY_OF_WEEK: 'DayOfWeek',
  AM_PM: 'AmPmOfDay',
}

function constants(documentation: string, entries: (readonly [string, number])[]): Declaration[] {
  return entries.map(([name, value]) => staticProperty(`int ${name.toUpperCase()}`, documentation, () => value))
}

function now(timeZone = defaultTimeZone(), locale = defaultLocale()): Moment {
  return Object.assign(new Moment(currentMillis(), GregorianCalendarClass, timeZone), { weekRule: weekRuleOf(locale) })
}

function setDay(
  self: Moment,
  year: number,
  month: number,
  day: number,
  hour?: number,
  minute?: number,
  second?: number,
): Moment {
  const time = Object.entries({ hour, minute, second }).filter(([, value]) => value !== undefined)
  return self.change({ year, month: month + 1, day, ...Object.fromEntries(time) })
}

function nameLengthOf(style: number): 'long' | 'short' | 'narrow' {
  if (style & STYLES.LONG) return 'long'
  return style & STYLES.SHORT ? 'short' : 'narrow'
}

function displayNameOf(self: Moment, index: number, style: number, locale: Locale): Value {
  const field = NAMED_FIELDS[calendarFieldOf(index)]
  if (!field) return null
  const length = nameLengthOf(style)
  return (
    namesOf(field, { length, standsAlone: style >= STANDALONE }, locale).get(
      FIELD_READERS[field](self.fields, locale) ?? 0,
    ) ?? null
  )
}

function actualMaximumOf({ fields: { year, month }, weekRule }: Moment, field: CalendarField): number {
  const day = lengthOfMonth(year, month)
  const maxima: Record<CalendarField, number> = {
    ERA: 1,
    YEAR: 292_278_994,
    MONTH: 11,
    WEEK_OF_YEAR: Math.max(...[24, 31].map((last) => weekOfYearOf({ year, month: 12, day: last }, weekRule).week)),
    WEEK_OF_MONTH: weekOfMonthOf({ year, month, day }, weekRule),
    DAY_OF_MONTH: day,
    DAY_OF_YEAR: isLeapYear(year) ? 366 : 365,
    DAY_OF_WEEK: 7,
    DAY_OF_WEEK_IN_MONTH: Math.ceil(day / 7),
    AM_PM: 1,
    HOUR: 11,
    HOUR_OF_DAY: 23,
    MINUTE: 59,
    SECOND: 59,
    MILLISECOND: 999,
    ZONE_OFFSET: 50_400_000,
    DST_OFFSET: 7_200_000,
  }
  return maxima[field]
}

declare(CalendarClass, () => [
  ...momentMembers(CalendarClass),
  ...constants('A field.', [
    ...CALENDAR_FIELDS.map((name, index) => [name, index] as const),
    ['DATE', CALENDAR_FIELDS.indexOf('DAY_OF_MONTH')],
  ]),
  ...constants(
    'A month; they count from 0.',
    MONTH_NAMES.map((name, index) => [name, index]),
  ),
  ...constants(
    'A day of the week; Sunday is 1.',
    WEEKDAY_NAMES.map((name, index) => [name, ((index + 1) % 7) + 1]),
  ),
  ...constants('A half of the day.', Object.entries({ AM: 0, PM: 1 })),
  ...constants('A style of names.', Object.entries(STYLES)),
  staticMethod(
    'Calendar getInstance(TimeZone zone = TimeZone.default, Locale locale = Locale.default)',
    'Now. A page that asks is rendered on every build.',
    now,
  ),
  staticMethod('Calendar getInstance(Locale locale)', 'Now, with the weeks of a country.', (locale: Locale) =>
    now(undefined, locale),
  ),
  method('int get(int field)', 'A field, such as `Calendar.YEAR`.', (self: Moment, field: number) =>
    self.get(calendarFieldOf(field)),
  ),
  method('void set(int field, int value)', 'Sets a field.', (self: Moment, field: number, value: number) =>
    self.set(calendarFieldOf(field), value),
  ),
  method(
    'void set(int year, int month, int day, int hour = same, int minute = same, int second = same)',
    'Sets the day; months count from 0.',
    (...args: Parameters<typeof setDay>) => void setDay(...args),
  ),
  method(
    'void add(int field, int count)',
    'Moves it by so many of a field.',
    (self: Moment, field: number, count: number) => void self.add(calendarFieldOf(field), count),
  ),
  method('void clear()', 'Sets it to the start of 1970.', (self: Moment) => void setDay(self, 1970, 0, 1).clearTime()),
  method(
    'int getActualMaximum(int field)',
    'The greatest value that a field has in this month or year.',
    (self: Moment, field: number) => actualMaximumOf(self, calendarFieldOf(field)),
  ),
  method(
    'String getDisplayName(int field, int style, Locale locale)',
    'The name of its month or day in a language.',
    displayNameOf,
  ),
  property(
    'Date time',
    'Its moment.',
    (self: Moment) => new Moment(self.millis),
    (self: Moment, date: Moment) => void (self.millis = date.millis),
  ),
  property(
    'long timeInMillis',
    'The milliseconds since 1970.',
    (self: Moment) => BigInt(self.millis),
    (self: Moment, millis: bigint) => void (self.millis = Number(millis)),
  ),
  property(
    'TimeZone timeZone',
    'The zone of its fields.',
    (self: Moment) => self.timeZone,
    (self: Moment, zone: TimeZone) => void (self.timeZone = zone),
  ),
  property(
    'int weekYear',
    'The year that its week belongs to.',
    (self: Moment) => weekOfYearOf(self.fields, self.weekRule).year,
  ),
  property(
    'int firstDayOfWeek',
    'The day on which its weeks start.',
    (self: Moment) => (self.weekRule.firstWeekday % 7) + 1,
    (self: Moment, day: number) => void (self.weekRule = { ...self.weekRule, firstWeekday: day - 1 || 7 }),
  ),
  property(
    'int minimalDaysInFirstWeek',
    'How many days the first week of a year has at least.',
    (self: Moment) => self.weekRule.minimalDays,
    (self: Moment, minimalDays: number) => void (self.weekRule = { ...self.weekRule, minimalDays }),
  ),
])

declare(GregorianCalendarClass, () => [
  constructor(
    'GregorianCalendar(TimeZone zone = TimeZone.default, Locale locale = Locale.default)',
    'Now. A page that asks is rendered on every build.',
    now,
  ),
  constructor('GregorianCalendar(Locale locale)', 'Now, with the weeks of a country.', (locale: Locale) =>
    now(undefined, locale),
  ),
  constructor(
    'GregorianCalendar(int year, int month, int day, int hour = 0, int minute = 0, int second = 0)',
    'That time; months count from 0.',
    (year: number, month: number, day: number, hour: number = 0, minute: number = 0, second: number = 0) =>
      setDay(new Moment(0, GregorianCalendarClass), year, month, day, hour, minute, second),
  ),
  method('boolean isLeapYear(int year)', 'Whether that year has 366 days.', (_self: Value, year: number) =>
    isLeapYear(year),
  ),
])
