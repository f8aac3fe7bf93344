/** The plain form in which every kind of date and time is formatted, parsed and converted into another kind. */
import type { Locale } from '../text/locale'
import {
  DAY_SECONDS,
  dayAt,
  dayOfYearOf,
  epochDayOf,
  floorModulo,
  weekdayOf,
  weekOfMonthOf,
  weekOfYearOf,
  weekRuleOf,
  type Day,
} from './days'
import type { Zone } from './zones'

export interface Time {
  readonly hour: number
  readonly minute: number
  readonly second: number
  readonly nano: number
}

/** What a value does not have is `undefined`. */
export interface Fields extends Partial<Day>, Partial<Time> {
  readonly weekday?: number
  /** Seconds ahead of UTC. */
  readonly offset?: number
  readonly zone?: Zone
  readonly epochSecond?: number
}

export type AllFields = Required<Omit<Fields, 'weekday'>>

export function hasDay<T extends Fields>(fields: T): fields is T & Day {
  return fields.year !== undefined && fields.month !== undefined && fields.day !== undefined
}

export function hasTime<T extends Fields>(fields: T): fields is T & Time {
  return fields.hour !== undefined
}

export function fieldsAt(epochSecond: number, nano: number, zone: Zone): AllFields {
  const offset = zone.offsetAt(epochSecond)
  const seconds = floorModulo(epochSecond + offset, DAY_SECONDS)
  const time = { hour: Math.floor(seconds / 3600), minute: Math.floor(seconds / 60) % 60, second: seconds % 60, nano }
  return { ...dayAt(Math.floor((epochSecond + offset) / DAY_SECONDS)), ...time, offset, zone, epochSecond }
}

export function fieldsAtMillis(millis: number, zone: Zone): AllFields {
  return fieldsAt(Math.floor(millis / 1000), floorModulo(millis, 1000) * 1_000_000, zone)
}

function secondOfDayOf({ hour, minute, second }: Time): number {
  return hour * 3600 + minute * 60 + second
}

/** The seconds since 1970 if the clock were that of UTC. */
export function localSecondOf(fields: Day & Time): number {
  return epochDayOf(fields) * DAY_SECONDS + secondOfDayOf(fields)
}

type Reader = (fields: Fields, locale: Locale) => number | undefined

function from(key: Exclude<keyof Fields, 'zone'>, compute = (value: number): number => value): Reader {
  return (fields) => (fields[key] === undefined ? undefined : compute(fields[key]))
}

function fromDay(compute: (day: Day, locale: Locale) => number): Reader {
  return (fields, locale) => (hasDay(fields) ? compute(fields, locale) : undefined)
}

function fromTime(compute: (time: Time) => number): Reader {
  return (fields) => (hasTime(fields) ? compute(fields) : undefined)
}

/** By the names that Java's messages use. */
export const FIELD_READERS = {
  Era: from('year', (year) => (year >= 1 ? 1 : 0)),
  Year: from('year'),
  YearOfEra: from('year', (year) => (year >= 1 ? year : 1 - year)),
  QuarterOfYear: from('month', (month) => Math.ceil(month / 3)),
  MonthOfYear: from('month'),
  DayOfMonth: from('day'),
  DayOfYear: fromDay(dayOfYearOf),
  DayOfWeek: (fields) => (hasDay(fields) ? weekdayOf(fields) : fields.weekday),
  LocalDayOfWeek: fromDay((day, locale) => floorModulo(weekdayOf(day) - weekRuleOf(locale).firstWeekday, 7) + 1),
  AlignedDayOfWeekInMonth: fromDay(({ day }) => ((day - 1) % 7) + 1),
  AlignedWeekOfMonth: fromDay(({ day }) => Math.ceil(day / 7)),
  AlignedWeekOfYear: fromDay((day) => Math.ceil(dayOfYearOf(day) / 7)),
  WeekOfMonth: fromDay((day, locale) => weekOfMonthOf(day, weekRuleOf(locale))),
  WeekBasedYear: fromDay((day, locale) => weekOfYearOf(day, weekRuleOf(locale)).year),
  WeekOfWeekBasedYear: fromDay((day, locale) => weekOfYearOf(day, weekRuleOf(locale)).week),
  EpochDay: fromDay(epochDayOf),
  AmPmOfDay: from('hour', (hour) => Math.floor(hour / 12)),
  HourOfDay: from('hour'),
  ClockHourOfDay: from('hour', (hour) => hour || 24),
  HourOfAmPm: from('hour', (hour) => hour % 12),
  ClockHourOfAmPm: from('hour', (hour) => hour % 12 || 12),
  MinuteOfHour: from('minute'),
  SecondOfMinute: from('second'),
  MilliOfSecond: from('nano', (nano) => Math.floor(nano / 1_000_000)),
  MicroOfSecond: from('nano', (nano) => Math.floor(nano / 1000)),
  NanoOfSecond: from('nano'),
  MilliOfDay: fromTime((time) => secondOfDayOf(time) * 1000 + Math.floor(time.nano / 1_000_000)),
  NanoOfDay: fromTime((time) => secondOfDayOf(time) * 1_000_000_000 + time.nano),
  OffsetSeconds: from('offset'),
  InstantSeconds: from('epochSecond'),
} satisfies Record<string, Reader>

export type FieldName = keyof typeof FIELD_READERS
