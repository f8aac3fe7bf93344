/** The arithmetic of the Gregorian calendar. Months count from 1, and weekdays from 1 for Monday. */
import { raise } from '../../runtime/exceptions'
import type { Locale } from '../text/locale'
import { DateTimeException } from './exceptions'

export const DAY_MILLIS = 86_400_000
export const DAY_SECONDS = 86_400

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ')
export const WEEKDAY_NAMES = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ')

export interface Day {
  readonly year: number
  readonly month: number
  readonly day: number
}

/** The calendar repeats every 400 years, which brings any year into the range of JavaScript's Date. */
const CYCLE_YEARS = 400
const CYCLE_DAYS = 146_097

export function floorModulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor
}

/** The days since 1970-01-01. A month or day that is too large runs over into the next. */
export function epochDayOf({ year, month, day }: Day): number {
  const cycles = Math.floor((year - 2000) / CYCLE_YEARS)
  return Date.UTC(year - cycles * CYCLE_YEARS, month - 1, 1) / DAY_MILLIS + day - 1 + cycles * CYCLE_DAYS
}

export function dayAt(epochDay: number): Day {
  const cycles = Math.floor(epochDay / CYCLE_DAYS)
  const date = new Date((epochDay - cycles * CYCLE_DAYS) * DAY_MILLIS)
  return { year: date.getUTCFullYear() + cycles * CYCLE_YEARS, month: date.getUTCMonth() + 1, day: date.getUTCDate() }
}

export function weekdayOf(day: Day): number {
  return floorModulo(epochDayOf(day) + 3, 7) + 1
}

export function dayOfYearOf(day: Day): number {
  return epochDayOf(day) - epochDayOf({ year: day.year, month: 1, day: 0 })
}

export function lengthOfMonth(year: number, month: number): number {
  return dayAt(epochDayOf({ year, month: month + 1, day: 0 })).day
}

export function isLeapYear(year: number): boolean {
  return lengthOfMonth(year, 2) === 29
}

export function checkRange(
  field: string,
  value: number,
  least: number,
  most: number,
  range = `${least} - ${most}`,
): number {
  if (value >= least && value <= most) return value
  return raise(DateTimeException, `Invalid value for ${field} (valid values ${range}): ${value}`)
}

export function checkDay({ year, month, day }: Day): void {
  checkRange('Year', year, -999_999_999, 999_999_999)
  checkRange('MonthOfYear', month, 1, 12)
  checkRange('DayOfMonth', day, 1, 31, '1 - 28/31')
  if (day <= 28 || day <= lengthOfMonth(year, month)) return
  const date =
    day === 29 ? `'February 29' as '${year}' is not a leap year` : `'${MONTH_NAMES[month - 1].toUpperCase()} ${day}'`
  raise(DateTimeException, `Invalid date ${date}`)
}

export interface WeekRule {
  readonly firstWeekday: number
  /** How many days of a year or month its first week has at least. */
  readonly minimalDays: number
}

const ISO_WEEK_COUNTRIES = /AT|BE|BG|CH|CZ|DE|DK|EE|ES|FI|FR|GB|GR|HU|IE|IS|IT|LI|LT|LU|NL|NO|PL|RU|SE|SK/
const SUNDAY_COUNTRIES = /^$|AU|BR|CA|CN|CO|HK|ID|IL|IN|JP|KR|MX|PE|PH|PK|PT|SA|SG|TH|TW|US|VE|ZA/

export function weekRuleOf({ country }: Locale): WeekRule {
  return { firstWeekday: SUNDAY_COUNTRIES.test(country) ? 7 : 1, minimalDays: ISO_WEEK_COUNTRIES.test(country) ? 4 : 1 }
}

/** The epoch day on which week 1 of a month begins. */
function firstWeekStart(year: number, month: number, { firstWeekday, minimalDays }: WeekRule): number {
  const anchor = { year, month, day: minimalDays }
  return epochDayOf(anchor) - floorModulo(weekdayOf(anchor) - firstWeekday, 7)
}

/** The week of a day, where 1 is the first week of a month of its year. */
export function weeksSince(month: number, day: Day, rule: WeekRule): number {
  return Math.floor((epochDayOf(day) - firstWeekStart(day.year, month, rule)) / 7) + 1
}

export function weekOfMonthOf(day: Day, rule: WeekRule): number {
  return weeksSince(day.month, day, rule)
}

/** Around New Year, a week can belong to the year before or after. */
export function weekOfYearOf(day: Day, rule: WeekRule): { year: number; week: number } {
  const epochDay = epochDayOf(day)
  const year = [day.year + 1, day.year].find((each) => firstWeekStart(each, 1, rule) <= epochDay) ?? day.year - 1
  return { year, week: Math.floor((epochDay - firstWeekStart(year, 1, rule)) / 7) + 1 }
}
