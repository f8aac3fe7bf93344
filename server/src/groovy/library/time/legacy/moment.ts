/** The JavaScript form of Date and of Calendar. The calendar is Gregorian for all time, also before 1582. */
import { CloneableClass, ComparableClass, SerializableClass } from '../../../runtime/core-classes'
import { IllegalArgumentException, raise } from '../../../runtime/exceptions'
import type { GroovyClass } from '../../../runtime/groovy-class'
import { defineClass } from '../../../runtime/registry'
import type { GroovyObject } from '../../../runtime/value'
import { defaultLocale } from '../../text/locale'
import {
  floorModulo,
  lengthOfMonth,
  weekRuleOf,
  dayOfYearOf,
  weekdayOf,
  weekOfMonthOf,
  weekOfYearOf,
  type Day,
} from '../days'
import { fieldsAtMillis, localSecondOf, type AllFields } from '../fields'
import { standardOffsetAt } from '../zones'
import { defaultTimeZone, type TimeZone } from './time-zone'

const interfaces = { implements: [ComparableClass, CloneableClass, SerializableClass] }
export const DateClass = defineClass('java.util.Date', 'A moment, to the millisecond.', interfaces)
export const CalendarClass = defineClass('java.util.Calendar', 'A moment with its fields in a time zone.', {
  ...interfaces,
  isAbstract: true,
})
export const GregorianCalendarClass = defineClass('java.util.GregorianCalendar', 'The usual Calendar.', {
  extends: CalendarClass,
})

/** A field's number in Java is its index here. */
export const CALENDAR_FIELDS = [
  'ERA',
  'YEAR',
  'MONTH',
  'WEEK_OF_YEAR',
  'WEEK_OF_MONTH',
  'DAY_OF_MONTH',
  'DAY_OF_YEAR',
  'DAY_OF_WEEK',
  'DAY_OF_WEEK_IN_MONTH',
  'AM_PM',
  'HOUR',
  'HOUR_OF_DAY',
  'MINUTE',
  'SECOND',
  'MILLISECOND',
  'ZONE_OFFSET',
  'DST_OFFSET',
] as const

export type CalendarField = (typeof CALENDAR_FIELDS)[number]

export function calendarFieldOf(index: number): CalendarField {
  return (
    CALENDAR_FIELDS[index] ?? raise(IllegalArgumentException, `There is no Calendar field with the number ${index}.`)
  )
}

/** What a clock shows. Any part may be out of its range. */
export type Reading = { -readonly [Key in keyof Day | 'hour' | 'minute' | 'second' | 'nano']: number }

/** The part of a reading that a field counts in, and how many of that part make one. */
const STEPS: Partial<Record<CalendarField, readonly [keyof Reading, number]>> = {
  YEAR: ['year', 1],
  MONTH: ['month', 1],
  WEEK_OF_YEAR: ['day', 7],
  WEEK_OF_MONTH: ['day', 7],
  DAY_OF_MONTH: ['day', 1],
  DAY_OF_YEAR: ['day', 1],
  DAY_OF_WEEK: ['day', 1],
  DAY_OF_WEEK_IN_MONTH: ['day', 7],
  AM_PM: ['hour', 12],
  HOUR: ['hour', 1],
  HOUR_OF_DAY: ['hour', 1],
  MINUTE: ['minute', 1],
  SECOND: ['second', 1],
  MILLISECOND: ['nano', 1_000_000],
}

const EXACT_MILLIS: Partial<Record<CalendarField, number>> = {
  HOUR: 3_600_000,
  HOUR_OF_DAY: 3_600_000,
  MINUTE: 60_000,
  SECOND: 1000,
  MILLISECOND: 1,
}

function stepOf(field: CalendarField): readonly [keyof Reading, number] {
  return STEPS[field] ?? raise(IllegalArgumentException, `The Calendar field ${field} cannot be changed here.`)
}

export function localMillisOf(reading: Reading): number {
  return localSecondOf(reading) * 1000 + Math.floor(reading.nano / 1_000_000)
}

export class Moment implements GroovyObject {
  weekRule = weekRuleOf(defaultLocale())
  /** Fields that were set run over only when the moment is next read, so that they can be set in any order. */
  private pending: Reading | undefined

  /** @param ownZone a Date has none, and is read in the zone that is the default then */
  constructor(
    private settledMillis: number,
    readonly groovyClass: GroovyClass = DateClass,
    private ownZone = groovyClass === DateClass ? undefined : defaultTimeZone(),
  ) {}

  get timeZone(): TimeZone {
    return this.ownZone ?? defaultTimeZone()
  }

  set timeZone(zone: TimeZone) {
    this.ownZone = zone
  }

  get millis(): number {
    if (this.pending) this.millis = this.timeZone.millisOf(localMillisOf(this.pending))
    return this.settledMillis
  }

  set millis(millis: number) {
    this.settledMillis = millis
    this.pending = undefined
  }

  get fields(): AllFields {
    return fieldsAtMillis(this.millis, this.timeZone.zone)
  }

  copy(): Moment {
    return Object.assign(new Moment(this.millis, this.groovyClass, this.ownZone), { weekRule: this.weekRule })
  }

  change(parts: Partial<Reading>): this {
    this.pending = { ...(this.pending ?? this.fields), ...parts }
    return this
  }

  get(field: CalendarField): number {
    const { fields, weekRule } = this
    const standardOffset = (): number => standardOffsetAt(fields.zone, fields.epochSecond)
    const readers: Record<CalendarField, () => number> = {
      ERA: () => (fields.year >= 1 ? 1 : 0),
      YEAR: () => (fields.year >= 1 ? fields.year : 1 - fields.year),
      MONTH: () => fields.month - 1,
      WEEK_OF_YEAR: () => weekOfYearOf(fields, weekRule).week,
      WEEK_OF_MONTH: () => weekOfMonthOf(fields, weekRule),
      DAY_OF_MONTH: () => fields.day,
      DAY_OF_YEAR: () => dayOfYearOf(fields),
      DAY_OF_WEEK: () => (weekdayOf(fields) % 7) + 1,
      DAY_OF_WEEK_IN_MONTH: () => Math.ceil(fields.day / 7),
      AM_PM: () => Math.floor(fields.hour / 12),
      HOUR: () => fields.hour % 12,
      HOUR_OF_DAY: () => fields.hour,
      MINUTE: () => fields.minute,
      SECOND: () => fields.second,
      MILLISECOND: () => fields.nano / 1_000_000,
      ZONE_OFFSET: () => standardOffset() * 1000,
      DST_OFFSET: () => (fields.offset - standardOffset()) * 1000,
    }
    return readers[field]()
  }

  set(field: CalendarField, value: number): void {
    const [part, size] = stepOf(field)
    if (field === 'MONTH') this.change({ month: value + 1 })
    else if (field === 'DAY_OF_YEAR') this.change({ month: 1, day: value })
    else if (field === 'DAY_OF_WEEK') this.add(field, this.placeInWeek(value) - this.placeInWeek(this.get(field)))
    else if (/WEEK|AM_PM|^HOUR$/.test(field)) {
      this.change({ [part]: this.fields[part] + (value - this.get(field)) * size })
    } else this.change({ [part]: value * size })
  }

  add(field: CalendarField, count: number): this {
    const [part, size] = stepOf(field)
    const exactMillis = EXACT_MILLIS[field]
    if (exactMillis !== undefined) this.millis += count * exactMillis
    else if (count !== 0) {
      const reading = { ...this.fields, [part]: this.fields[part] + count * size }
      if (part === 'year' || part === 'month') {
        reading.day = Math.min(reading.day, lengthOfMonth(reading.year, reading.month))
      }
      this.millis = this.timeZone.millisOf(localMillisOf(reading))
    }
    return this
  }

  clearTime(): this {
    return this.change({ hour: 0, minute: 0, second: 0, nano: 0 })
  }

  /** @param dayOfWeek 1 for Sunday */
  private placeInWeek(dayOfWeek: number): number {
    return floorModulo(dayOfWeek - 1 - this.weekRule.firstWeekday, 7)
  }
}
