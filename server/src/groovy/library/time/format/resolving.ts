/** Turns the numbers that were read from a text into a date and a time, and checks them. */
import { raise } from '../../../runtime/exceptions'
import { checkDay, checkRange, dayAt, epochDayOf, isLeapYear, lengthOfMonth, weekdayOf, type Day } from '../days'
import { DateTimeException } from '../exceptions'
import { fieldsAt, hasDay, hasTime, localSecondOf, type FieldName, type Fields, type Time } from '../fields'
import { offsetsAround, offsetZone, twoDigits, UTC, type Zone } from '../zones'
import type { Parsing } from './elements'

export const RESOLVER_STYLES = ['STRICT', 'SMART', 'LENIENT'] as const

export type ResolverStyle = (typeof RESOLVER_STYLES)[number]

type Values = ReadonlyMap<FieldName, number>

export function isoDateText({ year, month, day }: Day): string {
  let sign = year < 0 ? '-' : ''
  if (year > 9999) sign = '+'
  return `${sign}${String(Math.abs(year)).padStart(4, '0')}-${twoDigits(month)}-${twoDigits(day)}`
}

function yearIn(values: Values, style: ResolverStyle): number | undefined {
  const [yearOfEra, era] = [values.get('YearOfEra'), values.get('Era')]
  if (yearOfEra === undefined || (era === undefined && style === 'STRICT')) return values.get('Year')
  return era === 0 ? 1 - yearOfEra : yearOfEra
}

function dayIn(values: Values, style: ResolverStyle): Partial<Day> {
  const [epochDay, dayOfYear] = [values.get('EpochDay'), values.get('DayOfYear')]
  const parts = { year: yearIn(values, style), month: values.get('MonthOfYear'), day: values.get('DayOfMonth') }
  if (epochDay !== undefined) return dayAt(epochDay)
  if (!hasDay(parts)) {
    if (parts.year === undefined || dayOfYear === undefined) return parts
    const day = checkRange('DayOfYear', dayOfYear, 1, isLeapYear(parts.year) ? 366 : 365, '1 - 365/366')
    return dayAt(epochDayOf({ year: parts.year, month: 1, day }))
  }
  if (style === 'LENIENT') return dayAt(epochDayOf(parts))
  const isClamped = style === 'SMART' && parts.day <= 31
  const day = isClamped ? { ...parts, day: Math.min(parts.day, lengthOfMonth(parts.year, parts.month)) } : parts
  checkDay(day)
  return day
}

function hourIn(values: Values): number | undefined {
  const [clockHour, half] = [values.get('ClockHourOfAmPm'), values.get('AmPmOfDay')]
  const hourOfHalf =
    clockHour === undefined ? values.get('HourOfAmPm') : checkRange('ClockHourOfAmPm', clockHour, 0, 12, '1 - 12') % 12
  if (hourOfHalf !== undefined && half !== undefined) return half * 12 + hourOfHalf
  return values.get('ClockHourOfDay') === 24 ? 0 : (values.get('HourOfDay') ?? values.get('ClockHourOfDay'))
}

function timeIn(values: Values, style: ResolverStyle): Time | undefined {
  const hour = hourIn(values)
  if (hour === undefined) return undefined
  const nano =
    values.get('NanoOfSecond') ?? (values.get('MicroOfSecond') ?? (values.get('MilliOfSecond') ?? 0) * 1000) * 1000
  const time = { hour, minute: values.get('MinuteOfHour') ?? 0, second: values.get('SecondOfMinute') ?? 0, nano }
  if (style === 'LENIENT' || (style === 'SMART' && hour === 24 && time.minute + time.second + nano === 0)) return time
  checkRange('MinuteOfHour', time.minute, 0, 59)
  checkRange('HourOfDay', hour, 0, 23)
  checkRange('SecondOfMinute', time.second, 0, 59)
  return time
}

function checkWeekday(day: Day, weekday: number | undefined): void {
  if (weekday === undefined || weekday === weekdayOf(day)) return
  const difference = `Field DayOfWeek ${weekdayOf(day)} differs from DayOfWeek ${weekday}`
  raise(DateTimeException, `Conflict found: ${difference} derived from ${isoDateText(day)}`)
}

/** @param fallbackZone counts where the text names no zone */
export function resolve(parsing: Parsing, style: ResolverStyle, fallbackZone: Zone | undefined): Fields {
  const { values } = parsing
  const [zone, offset, instant] = [
    parsing.zone ?? fallbackZone,
    values.get('OffsetSeconds'),
    values.get('InstantSeconds'),
  ]
  if (instant !== undefined) {
    const moment = { epochSecond: instant, nano: values.get('NanoOfSecond') ?? 0 }
    const where = zone ?? (offset === undefined ? undefined : offsetZone(offset))
    return where ? fieldsAt(instant, moment.nano, where) : moment
  }
  const fields = { ...dayIn(values, style), ...timeIn(values, style), weekday: values.get('DayOfWeek'), offset, zone }
  if (hasDay(fields)) checkWeekday(fields, fields.weekday)
  if (!hasDay(fields) || !hasTime(fields)) return hasTime(fields) ? { ...fields, hour: fields.hour % 24 } : fields
  const localSecond = localSecondOf(fields)
  const around = zone && offsetsAround(zone, localSecond)
  const actualOffset = offset ?? around?.valid[0] ?? around?.before
  const epochSecond = actualOffset === undefined ? undefined : localSecond - actualOffset
  return { ...fieldsAt(localSecond, fields.nano, UTC), offset, zone, epochSecond }
}
