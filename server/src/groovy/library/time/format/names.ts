/** The names of months, weekdays and the like. English needs no `Intl`, which is slow to start. */
import type { Locale } from '../../text/locale'
import { MONTH_NAMES, WEEKDAY_NAMES } from '../days'

export type NamedField = 'Era' | 'QuarterOfYear' | 'MonthOfYear' | 'DayOfWeek' | 'AmPmOfDay'

interface NameStyle {
  readonly length: 'long' | 'short' | 'narrow'
  /** Some languages decline a name when it is part of a date. */
  readonly standsAlone?: boolean
}

export type Names = ReadonlyMap<number, string>

const ENGLISH: Record<NamedField, { first: number; long: string[]; short?: string[]; narrow?: string[] }> = {
  Era: { first: 0, long: ['Before Christ', 'Anno Domini'], short: ['BC', 'AD'] },
  QuarterOfYear: {
    first: 1,
    long: ['1st quarter', '2nd quarter', '3rd quarter', '4th quarter'],
    short: ['Q1', 'Q2', 'Q3', 'Q4'],
  },
  MonthOfYear: { first: 1, long: MONTH_NAMES },
  DayOfWeek: { first: 1, long: WEEKDAY_NAMES },
  AmPmOfDay: { first: 0, long: ['AM', 'PM'], narrow: ['a', 'p'] },
}

export function isNamedField(field: string): field is NamedField {
  return field in ENGLISH
}

export function isDefaultEnglish({ language, country }: Locale): boolean {
  return language === 'en' && (country === '' || country === 'US')
}

const known = new Map<string, Names>()

export function namesOf(field: NamedField, style: NameStyle, locale: Locale): Names {
  const key = `${field} ${style.length} ${style.standsAlone} ${locale.toString()}`
  let names = known.get(key)
  if (!names) {
    const isEnglish = isDefaultEnglish(locale) || locale.language === '' || field === 'QuarterOfYear'
    const texts = isEnglish ? englishNames(field, style, locale) : translatedNames(field, style, locale)
    known.set(key, (names = new Map(texts.map((text, index) => [index + ENGLISH[field].first, text]))))
  }
  return names
}

function englishNames(field: NamedField, style: NameStyle, { language }: Locale): string[] {
  // The root locale has only short names.
  const length = language === '' && style.length === 'long' ? 'short' : style.length
  return ENGLISH[field][length] ?? ENGLISH[field].long.map((name) => name.slice(0, length === 'short' ? 3 : 1))
}

export function intlFormat(locale: Locale, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale.tag, {
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
    ...options,
  })
}

function translatedNames(field: NamedField, { length, standsAlone }: NameStyle, locale: Locale): string[] {
  const partsOf = (part: string, options: Intl.DateTimeFormatOptions, moments: number[]): string[] => {
    const format = intlFormat(locale, options)
    const texts = moments.map((moment) => format.formatToParts(moment).find(({ type }) => type === part)?.value ?? '')
    return texts.map((text) => text.replaceAll('\u202f', '\u00a0'))
  }
  if (field === 'Era') return partsOf('era', { era: length, year: 'numeric' }, [Date.UTC(-1, 0), 0])
  if (field === 'AmPmOfDay') {
    return partsOf(
      'dayPeriod',
      { hour: 'numeric', hour12: true },
      [9, 15].map((hour) => hour * 3_600_000),
    )
  }
  if (field === 'DayOfWeek') {
    const week = WEEKDAY_NAMES.map((_, index) => Date.UTC(2024, 0, 1 + index))
    return partsOf('weekday', { weekday: length, ...(standsAlone ? {} : { day: 'numeric', month: 'long' }) }, week)
  }
  const months = MONTH_NAMES.map((_, index) => Date.UTC(2024, index, 1))
  const inDates = standsAlone ? [] : partsOf('month', { month: length, day: 'numeric' }, months)
  if (/\p{L}/u.test(inDates[0] ?? '')) return inDates
  const alone = intlFormat(locale, { month: length })
  return months.map((moment) => alone.format(moment))
}

/** @param name of a constant of TextStyle */
export function nameStyleOf(name: string): NameStyle {
  const standsAlone = name.endsWith('STANDALONE')
  if (name.startsWith('FULL')) return { length: 'long', standsAlone }
  return { length: name.startsWith('SHORT') ? 'short' : 'narrow', standsAlone }
}
