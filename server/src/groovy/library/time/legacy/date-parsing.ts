/** Reads a date as SimpleDateFormat does: with numbers of any width, names in any case, and anything after it. */
import type { Locale } from '../../text/locale'
import { raiseUnparseable } from '../../text/parse-exception'
import { currentMillis } from '../clock'
import { DAY_MILLIS, floorModulo, weekdayOf, weekRuleOf } from '../days'
import { fieldsAtMillis, type FieldName } from '../fields'
import { named, Parsing } from '../format/elements'
import { namesOf } from '../format/names'
import { ZONES_BY_ABBREVIATION } from '../zone-names'
import { offsetIn, UTC } from '../zones'
import type { DatePattern, Token } from './date-patterns'
import { localMillisOf, type Reading } from './moment'
import type { TimeZone } from './time-zone'

export interface DateSyntax {
  readonly pattern: DatePattern
  readonly locale: Locale
  readonly timeZone: TimeZone
  /** Whether the 32nd of January is the 1st of February. */
  readonly isLenient: boolean
}

/** A year of two digits is at most 80 years back and 20 ahead. */
function fullYearOf(lastDigits: number): number {
  const first = new Date(currentMillis()).getUTCFullYear() - 80
  return first + floorModulo(lastDigits - first, 100)
}

function readNumber(parsing: Parsing, field: FieldName, width: number, abutsNumber: boolean): boolean {
  const digits = parsing.peek(/^-?\d+/).slice(0, abutsNumber ? width : undefined)
  const isShortYear = /^(YearOfEra|WeekBasedYear)$/.test(field) && width <= 2 && /^\d\d$/.test(digits)
  parsing.values.set(field, isShortYear ? fullYearOf(Number(digits)) : Number(digits))
  return /\d/.test(digits) && parsing.accept(digits)
}

const ISO_OFFSETS = [/^(?:Z|[+-]\d\d)/, /^(?:Z|[+-]\d{4})/, /^(?:Z|[+-]\d\d:\d\d)/]

function readZone(parsing: Parsing, letters: string): boolean {
  const found = parsing.peek(
    letters[0] === 'X' ? ISO_OFFSETS[letters.length - 1] : /^(?:[+-]\d{4}|GMT[+-]\d\d?:\d\d|[A-Z]{3,4})/,
  )
  const hours = /^(?:Z|GMT|UTC)$/.test(found) ? 0 : ZONES_BY_ABBREVIATION.get(found)?.[1]
  const offset = hours === undefined ? offsetIn(found.replace('GMT', '')) : hours * 3600
  return offset !== undefined && parsing.take('OffsetSeconds', offset, found.length)
}

function readToken(parsing: Parsing, token: Token, next: Token | undefined): boolean {
  parsing.isCaseSensitive = token.kind === 'literal'
  if (token.kind === 'literal') return parsing.accept(token.text)
  parsing.accept(parsing.peek(/^[ \t]+/))
  if (token.kind === 'number') return readNumber(parsing, token.field, token.text.length, next?.kind === 'number')
  if (token.kind !== 'name') return readZone(parsing, token.text)
  parsing.values.delete(token.field)
  return (['long', 'short'] as const).some((length) =>
    [false, true].some((standsAlone) =>
      named(token.field, (locale) => namesOf(token.field, { length, standsAlone }, locale)).parse(parsing),
    ),
  )
}

function readingOf(values: ReadonlyMap<FieldName, number>): Reading {
  const value = (field: FieldName, fallback = 0): number => values.get(field) ?? fallback
  const hourOfHalf = value('ClockHourOfAmPm') === 12 ? 0 : value('ClockHourOfAmPm', value('HourOfAmPm'))
  const year = value('YearOfEra', value('WeekBasedYear', 1970))
  return {
    year: values.get('Era') === 0 ? 1 - year : year,
    month: value('MonthOfYear', 1),
    day: value('DayOfMonth', value('DayOfYear', 1)),
    hour: value('HourOfDay', value('ClockHourOfDay', hourOfHalf + 12 * value('AmPmOfDay')) % 24),
    minute: value('MinuteOfHour'),
    second: value('SecondOfMinute'),
    nano: value('MilliOfSecond') * 1_000_000,
  }
}

function runsOver(reading: Reading): boolean {
  const settled = fieldsAtMillis(localMillisOf(reading), UTC)
  return (Object.keys(reading) as (keyof Reading)[]).some((part) => settled[part] !== reading[part])
}

/** With `Y` in its pattern, Java goes by week and weekday alone, whatever month and day the text has. */
function weekDateMillis(reading: Reading, { values, locale }: Parsing): number {
  const { firstWeekday, minimalDays } = weekRuleOf(locale)
  const anchor = { ...reading, month: 1, day: minimalDays }
  const weeks = (values.get('WeekOfWeekBasedYear') ?? 1) - 1
  const days =
    floorModulo((values.get('DayOfWeek') ?? firstWeekday) - firstWeekday, 7) -
    floorModulo(weekdayOf(anchor) - firstWeekday, 7)
  return localMillisOf(anchor) + (weeks * 7 + days) * DAY_MILLIS
}

export function parseDateMillis(
  text: string,
  { pattern: { tokens }, locale, timeZone, isLenient }: DateSyntax,
): number {
  const parsing = new Parsing(text, locale)
  const fits = tokens.every((token, index) => readToken(parsing, token, tokens[index + 1]))
  const { values } = parsing
  const reading = readingOf(values)
  if (!fits || (!isLenient && !values.has('DayOfYear') && runsOver(reading))) {
    raiseUnparseable('date', text, parsing.position)
  }
  const localMillis = values.has('WeekBasedYear') ? weekDateMillis(reading, parsing) : localMillisOf(reading)
  const offset = values.get('OffsetSeconds')
  return offset === undefined ? timeZone.millisOf(localMillis) : localMillis - offset * 1000
}
