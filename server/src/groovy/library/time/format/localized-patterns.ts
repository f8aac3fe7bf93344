/** The patterns in which a locale writes dates and times. */
import type { Locale } from '../../text/locale'
import { intlFormat, isDefaultEnglish, namesOf } from './names'

/** A style is an index here, as in FormatStyle and the constants of DateFormat. */
export const STYLES = ['full', 'long', 'medium', 'short'] as const

const ENGLISH_DATES = ['EEEE, MMMM d, y', 'MMMM d, y', 'MMM d, y', 'M/d/yy']
const ENGLISH_TIMES = ['h:mm:ss a zzzz', 'h:mm:ss a z', 'h:mm:ss a', 'h:mm a']

/** Each of its numbers has one digit, so that padding shows. */
const SAMPLE = Date.UTC(2003, 1, 4, 5, 6, 7)

const known = new Map<string, string>()

/** A style is `undefined` for the part that is left out. */
export function localizedPattern(dateStyle: number | undefined, timeStyle: number | undefined, locale: Locale): string {
  if (isDefaultEnglish(locale)) {
    const parts = [ENGLISH_DATES[dateStyle ?? -1], ENGLISH_TIMES[timeStyle ?? -1]].filter(Boolean)
    return parts.join((dateStyle ?? 0) <= 1 ? " 'at' " : ', ')
  }
  const key = `${dateStyle} ${timeStyle} ${locale.toString()}`
  const pattern = known.get(key) ?? patternFromIntl(dateStyle, timeStyle, locale)
  known.set(key, pattern)
  return pattern
}

function patternFromIntl(dateStyle: number | undefined, timeStyle: number | undefined, locale: Locale): string {
  const format = intlFormat(locale, { dateStyle: STYLES[dateStyle ?? -1], timeStyle: STYLES[timeStyle ?? -1] })
  const longMonth = namesOf('MonthOfYear', { length: 'long' }, locale).get(2)
  const letters = ({ type, value }: Intl.DateTimeFormatPart): string | undefined => {
    const namedMonth = value === longMonth ? 'MMMM' : 'MMM'
    const byType: Partial<Record<typeof type, string>> = {
      year: value.length === 2 ? 'yy' : 'y',
      month: /^\d+$/.test(value) ? 'M'.repeat(value.length) : namedMonth,
      day: 'd'.repeat(value.length),
      weekday: 'EEEE',
      era: 'G',
      hour: (format.resolvedOptions().hour12 ? 'h' : 'H').repeat(value.length),
      minute: 'mm',
      second: 'ss',
      dayPeriod: 'a',
      timeZoneName: timeStyle === 0 ? 'zzzz' : 'z',
    }
    return byType[type]
  }
  return format
    .formatToParts(SAMPLE)
    .map((part) => letters(part) ?? quoted(part.value))
    .join('')
}

function quoted(literal: string): string {
  return literal
    .replaceAll('\u202f', ' ')
    .replaceAll("'", "''")
    .replace(/[a-z]+|[[\]]/gi, "'$&'")
}
