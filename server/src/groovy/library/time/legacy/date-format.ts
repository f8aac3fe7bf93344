import { javaArray, StringClass } from '../../../runtime/core-classes'
import { constructor, declare, method, property, staticMethod, staticProperty } from '../../../runtime/declare'
import { IllegalArgumentException, raise } from '../../../runtime/exceptions'
import { isNumber, toDouble } from '../../../runtime/number'
import { defineClass } from '../../../runtime/registry'
import type { GroovyObject, Value } from '../../../runtime/value'
import { defaultLocale, type Locale } from '../../text/locale'
import { fieldsAtMillis } from '../fields'
import { localizedPattern, STYLES } from '../format/localized-patterns'
import { namesOf, type NamedField } from '../format/names'
import { parseDateMillis, type DateSyntax } from './date-parsing'
import { datePatternOf, type DatePattern } from './date-patterns'
import { DateClass, Moment } from './moment'
import { defaultTimeZone, type TimeZone } from './time-zone'

const DateFormatClass = defineClass('java.text.DateFormat', 'Writes and reads a Date.', { isAbstract: true })
const SimpleDateFormatClass = defineClass('java.text.SimpleDateFormat', 'Writes and reads a Date by a pattern.', {
  extends: DateFormatClass,
})
const SymbolsClass = defineClass('java.text.DateFormatSymbols', 'The names of months and days in a language.')

export const MEDIUM = STYLES.indexOf('medium')
export const SHORT = STYLES.indexOf('short')

export class DateFormat implements GroovyObject, DateSyntax {
  readonly groovyClass = SimpleDateFormatClass
  pattern: DatePattern
  isLenient = true

  constructor(
    pattern: string,
    readonly locale = defaultLocale(),
    public timeZone = defaultTimeZone(),
  ) {
    this.pattern = datePatternOf(pattern)
  }

  format(millis: number): string {
    return this.pattern.element.print(fieldsAtMillis(millis, this.timeZone.zone), this.locale)
  }

  parse(text: string): Moment {
    return new Moment(parseDateMillis(text, this))
  }
}

export function localizedFormat(
  dateStyle: number | undefined,
  timeStyle: number | undefined,
  locale = defaultLocale(),
): DateFormat {
  for (const style of [dateStyle, timeStyle]) {
    if (style !== undefined && !STYLES[style]) raise(IllegalArgumentException, `Illegal date style ${style}`)
  }
  return new DateFormat(localizedPattern(dateStyle, timeStyle, locale), locale)
}

function millisOf(value: Value): number {
  if (value instanceof Moment && value.groovyClass.isSubtypeOf(DateClass)) return value.millis
  return isNumber(value) ? toDouble(value) : raise(IllegalArgumentException, 'Cannot format given Object as a Date')
}

declare(DateFormatClass, () => [
  ...STYLES.map((name, style) => staticProperty(`int ${name.toUpperCase()}`, `The ${name} style.`, () => style)),
  staticProperty('int DEFAULT', 'The medium style.', () => MEDIUM),
  staticMethod('DateFormat getInstance()', 'Writes a day and a time briefly.', () => localizedFormat(SHORT, SHORT)),
  staticMethod(
    'DateFormat getDateInstance(int style = MEDIUM, Locale locale = Locale.default)',
    'Writes a day as the locale does.',
    (style = MEDIUM, locale?: Locale) => localizedFormat(style, undefined, locale),
  ),
  staticMethod(
    'DateFormat getTimeInstance(int style = MEDIUM, Locale locale = Locale.default)',
    'Writes a time as the locale does.',
    (style = MEDIUM, locale?: Locale) => localizedFormat(undefined, style, locale),
  ),
  staticMethod('DateFormat getDateTimeInstance()', 'Writes a day and a time.', () => localizedFormat(MEDIUM, MEDIUM)),
  staticMethod(
    'DateFormat getDateTimeInstance(int dateStyle, int timeStyle, Locale locale = Locale.default)',
    'Writes a day and a time as the locale does.',
    localizedFormat,
  ),
  method(
    'String format(Object date)',
    'A Date, or milliseconds since 1970, as text.',
    (self: DateFormat, date: Value) => self.format(millisOf(date)),
  ),
  method('Date parse(String text)', 'The date at the start of the text.', (self: DateFormat, text: string) =>
    self.parse(text),
  ),
  property(
    'TimeZone timeZone',
    'The zone that it writes and reads in.',
    (self: DateFormat) => self.timeZone,
    (self: DateFormat, zone: TimeZone) => void (self.timeZone = zone),
  ),
  property(
    'boolean lenient',
    'Whether the 32nd of January is read as the 1st of February.',
    (self: DateFormat) => self.isLenient,
    (self: DateFormat, isLenient: boolean) => void (self.isLenient = isLenient),
  ),
])

declare(SimpleDateFormatClass, () => [
  constructor('SimpleDateFormat()', 'Writes a day and a time briefly.', () => localizedFormat(SHORT, SHORT)),
  constructor(
    'SimpleDateFormat(String pattern, Locale locale = Locale.default)',
    'The format of a pattern such as `d MMMM yyyy`.',
    (pattern: string, locale?: Locale) => new DateFormat(pattern, locale),
  ),
  method('String toPattern()', 'Its pattern.', (self: DateFormat) => self.pattern.text),
  method(
    'void applyPattern(String pattern)',
    'Changes its pattern.',
    (self: DateFormat, pattern: string) => void (self.pattern = datePatternOf(pattern)),
  ),
])

interface Symbols extends GroovyObject {
  readonly locale: Locale
}

declare(SymbolsClass, () => {
  const symbolsOf = (locale = defaultLocale()): Symbols => ({ groovyClass: SymbolsClass, locale })
  const names =
    (field: NamedField, length: 'long' | 'short') =>
    ({ locale }: Symbols): Value => {
      const texts = [...namesOf(field, { length }, locale).values()]
      return javaArray(StringClass, field === 'DayOfWeek' ? ['', texts[6], ...texts.slice(0, 6)] : [...texts, ''])
    }
  return [
    constructor('DateFormatSymbols(Locale locale = Locale.default)', 'The names in a language.', symbolsOf),
    staticMethod(
      'DateFormatSymbols getInstance(Locale locale = Locale.default)',
      'The names in a language.',
      symbolsOf,
    ),
    property('String[] months', 'The months, from index 0.', names('MonthOfYear', 'long')),
    property('String[] shortMonths', 'The months in short, from index 0.', names('MonthOfYear', 'short')),
    property('String[] weekdays', 'The days, with Sunday at index 1.', names('DayOfWeek', 'long')),
    property('String[] shortWeekdays', 'The days in short, with Sunday at index 1.', names('DayOfWeek', 'short')),
  ]
})
