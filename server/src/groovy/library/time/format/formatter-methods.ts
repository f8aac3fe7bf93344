/** The members of DateTimeFormatter and of its builder. */
import type * as Joda from '@js-joda/core'
import type { Char } from '../../../runtime/char'
import type { Closure } from '../../../runtime/closure'
import type { GroovyMap } from '../../../runtime/collections'
import {
  constructor,
  declare,
  method,
  property,
  staticMethod,
  staticProperty,
  type Declaration,
} from '../../../runtime/declare'
import { stringOf } from '../../../runtime/display'
import { defineEnum, type EnumConstant } from '../../../runtime/enums'
import { IllegalArgumentException, raise } from '../../../runtime/exceptions'
import { defineClass } from '../../../runtime/registry'
import type { GroovyObject, Value } from '../../../runtime/value'
import { US, type Locale } from '../../text/locale'
import { fieldsOf, Parsed, ParsedClass, zoneIdOf, zoneOf } from '../conversions'
import { isDateTimeFailure } from '../exceptions'
import { FIELD_READERS, type FieldName } from '../fields'
import type { TimeValue } from '../values'
import { fieldValue, fraction, literal, named, NumberElement, optional, setting, type Element } from './elements'
import { Formatter, FormatterClass, formatterOfPattern, localizedElement } from './formatter'
import { Layout } from './layout'
import { isNamedField, namesOf, nameStyleOf } from './names'
import { addPattern, MAX_DIGITS } from './patterns'
import { RESOLVER_STYLES } from './resolving'
import { instantElement, STANDARD_FORMATS } from './standard-formats'
import { offsetElement, zoneId } from './zone-elements'

defineEnum('java.time.format.ResolverStyle', 'How strictly the numbers of a text are checked.', RESOLVER_STYLES)
const BuilderClass = defineClass('java.time.format.DateTimeFormatterBuilder', 'Puts a DateTimeFormatter together.')

function fieldNameOf({ name }: EnumConstant): FieldName {
  const names = Object.keys(FIELD_READERS) as FieldName[]
  const found = names.find((each) => each.toUpperCase() === name.replaceAll('_', ''))
  return found ?? raise(IllegalArgumentException, `The field ${name} cannot be part of a format here.`)
}

function parseBest(self: Formatter, text: string, queries: Closure[]): Value {
  return self.parse(text, (fields) => {
    for (const query of queries.slice(0, -1)) {
      try {
        return query.call(new Parsed(fields))
      } catch (error) {
        if (!isDateTimeFailure(error)) throw error
      }
    }
    return queries.at(-1)?.call(new Parsed(fields)) ?? new Parsed(fields)
  })
}

declare(FormatterClass, () => [
  ...Object.entries(STANDARD_FORMATS).map(([name, { example, formatter }]) =>
    staticProperty(`DateTimeFormatter ${name}`, `Such as \`${example}\`.`, formatter),
  ),
  staticMethod(
    'DateTimeFormatter ofPattern(String pattern, Locale locale = Locale.default)',
    'The format of a pattern such as `d MMMM yyyy`.',
    formatterOfPattern,
  ),
  staticMethod(
    'DateTimeFormatter ofLocalizedDate(FormatStyle style)',
    'Writes a day as its locale does.',
    (style: EnumConstant) => new Formatter(localizedElement(style.ordinal, undefined)),
  ),
  staticMethod(
    'DateTimeFormatter ofLocalizedTime(FormatStyle style)',
    'Writes a time as its locale does.',
    (style: EnumConstant) => new Formatter(localizedElement(undefined, style.ordinal)),
  ),
  staticMethod(
    'DateTimeFormatter ofLocalizedDateTime(FormatStyle dateStyle, FormatStyle timeStyle = dateStyle)',
    'Writes a day and a time as its locale does.',
    (dateStyle: EnumConstant, timeStyle = dateStyle) =>
      new Formatter(localizedElement(dateStyle.ordinal, timeStyle.ordinal)),
  ),
  ...['withLocale', 'localizedBy'].map((name) =>
    method(
      `DateTimeFormatter ${name}(Locale locale)`,
      'A copy for another language.',
      ({ element, style, zone }: Formatter, locale: Locale) => new Formatter(element, locale, style, zone),
    ),
  ),
  method(
    'DateTimeFormatter withZone(ZoneId? zone)',
    'A copy that shows moments in a zone.',
    ({ element, locale, style }: Formatter, zone: TimeValue<Joda.ZoneId> | null) =>
      new Formatter(element, locale, style, zone ? zoneOf(zone) : undefined),
  ),
  method(
    'DateTimeFormatter withResolverStyle(ResolverStyle style)',
    'A copy that checks more or less strictly.',
    ({ element, locale, zone }: Formatter, style: EnumConstant) =>
      new Formatter(element, locale, RESOLVER_STYLES[style.ordinal], zone),
  ),
  property('Locale locale', 'Its language.', (self: Formatter) => self.locale),
  property('ZoneId zone', 'The zone that it shows moments in, or null.', ({ zone }: Formatter) =>
    zone ? zoneIdOf(zone) : null,
  ),
  method('String format(TemporalAccessor value)', 'The date or time as text.', (self: Formatter, value: GroovyObject) =>
    self.format(fieldsOf(value)),
  ),
  method(
    'TemporalAccessor parse(CharSequence text)',
    'The fields in the text, for `LocalDate.from` and the like.',
    (self: Formatter, text: string) => parseBest(self, text, []),
  ),
  method(
    'R parse(CharSequence text, {TemporalAccessor -> R} query)',
    'What a query such as `LocalDate::from` makes of the text.',
    (self: Formatter, text: string, query: Closure) => parseBest(self, text, [query]),
  ),
  method(
    'TemporalAccessor parseBest(CharSequence text, Closure... queries)',
    'The result of the first query that the text has the fields for.',
    parseBest,
  ),
])

declare(ParsedClass, () => [
  method('int get(ChronoField field)', 'The value of a field.', (self: Parsed, field: EnumConstant) =>
    fieldValue(self.fields, fieldNameOf(field), US),
  ),
  method(
    'boolean isSupported(ChronoField field)',
    'Whether the text gave the field.',
    (self: Parsed, field: EnumConstant) => FIELD_READERS[fieldNameOf(field)](self.fields, US) !== undefined,
  ),
])

class Builder extends Layout implements GroovyObject {
  readonly groovyClass = BuilderClass
}

function appending(signature: string, documentation: string, elementOf: (...args: never[]) => Element): Declaration {
  return method(`Self ${signature}`, documentation, (self: Builder, ...args: never[]) => self.add(elementOf(...args)))
}

function textElement(constant: EnumConstant, style?: EnumConstant): Element {
  const field = fieldNameOf(constant)
  if (!isNamedField(field)) return new NumberElement(field, 1, MAX_DIGITS)
  return named(field, (locale) => namesOf(field, nameStyleOf(style?.name ?? 'FULL'), locale))
}

function ownTextElement(field: EnumConstant, texts: GroovyMap): Element {
  const names = new Map(Array.from(texts, ([value, text]) => [Number(value), stringOf(text)]))
  return named(fieldNameOf(field), () => names)
}

declare(BuilderClass, () => [
  constructor('DateTimeFormatterBuilder()', 'An empty format.', () => new Builder()),
  method(
    'Self appendPattern(String pattern)',
    'Adds a pattern.',
    (self: Builder, pattern: string) => addPattern(self, pattern) as Builder,
  ),
  method('Self optionalStart()', 'Starts a part that may be missing.', (self: Builder) => self.startOptional()),
  method('Self optionalEnd()', 'Ends a part that may be missing.', (self: Builder) => self.endOptional()),
  appending('append(DateTimeFormatter formatter)', 'Adds another format.', (formatter: Formatter) => formatter.element),
  appending(
    'appendOptional(DateTimeFormatter formatter)',
    'Adds a format that may be missing.',
    (formatter: Formatter) => optional(formatter.element),
  ),
  appending('appendLiteral(String text)', 'Adds a fixed text.', literal),
  appending('appendLiteral(char character)', 'Adds a fixed character.', (character: Char) => literal(character.text)),
  appending(
    'appendValue(ChronoField field, int width = 1)',
    'Adds a number.',
    (field: EnumConstant, width?: number) => new NumberElement(fieldNameOf(field), width ?? 1, width ?? MAX_DIGITS),
  ),
  appending(
    'appendValueReduced(ChronoField field, int width, int maxWidth, int base)',
    'Adds the last digits of a year from `base` on.',
    (field: EnumConstant, width: number, maxWidth: number, base: number) =>
      new NumberElement(fieldNameOf(field), width, maxWidth, { base }),
  ),
  appending(
    'appendFraction(ChronoField field, int minWidth, int maxWidth, boolean hasPoint)',
    'Adds the fraction of the second.',
    (_field: Value, minWidth: number, maxWidth: number, hasPoint: boolean) => fraction(minWidth, maxWidth, hasPoint),
  ),
  appending(
    'appendText(ChronoField field, TextStyle style = FULL)',
    'Adds a name, such as that of the month.',
    textElement,
  ),
  appending(
    'appendText(ChronoField field, Map<Long, String> texts)',
    'Adds one of these texts, such as `1st`.',
    ownTextElement,
  ),
  appending(
    'appendLocalized(FormatStyle? dateStyle, FormatStyle? timeStyle)',
    'Adds a day or time as the locale writes it.',
    (dateStyle: EnumConstant | null, timeStyle: EnumConstant | null) =>
      localizedElement(dateStyle?.ordinal, timeStyle?.ordinal),
  ),
  appending(
    'appendOffset(String shape, String zeroText)',
    'Adds the offset, in a shape such as `+HH:MM`.',
    offsetElement,
  ),
  appending('appendOffsetId()', 'Adds the offset, as `+02:00` or `Z`.', () => offsetElement('+HH:MM:ss', 'Z')),
  appending('appendZoneId()', 'Adds the name of the zone.', () => zoneId('zone')),
  appending('appendZoneOrOffsetId()', 'Adds the name of the zone, or else the offset.', () => zoneId('any')),
  appending('appendInstant()', 'Adds the moment in UTC.', instantElement),
  appending('parseCaseInsensitive()', 'Reads the rest in any case.', () =>
    setting((parsing) => (parsing.isCaseSensitive = false)),
  ),
  appending('parseCaseSensitive()', 'Reads the rest only in its own case.', () =>
    setting((parsing) => (parsing.isCaseSensitive = true)),
  ),
  appending('parseLenient()', 'Reads the rest with numbers that are not padded.', () =>
    setting((parsing) => (parsing.isStrict = false)),
  ),
  appending('parseStrict()', 'Reads the rest only with numbers of the right width.', () =>
    setting((parsing) => (parsing.isStrict = true)),
  ),
  appending(
    'parseDefaulting(ChronoField field, long value)',
    'Gives a field a value where the text has none.',
    (field: EnumConstant, value: bigint) => setting((parsing) => parsing.take(fieldNameOf(field), Number(value))),
  ),
  method(
    'DateTimeFormatter toFormatter(Locale locale = Locale.default)',
    'The finished format.',
    (self: Builder, locale?: Locale) => new Formatter(self.finish(), locale),
  ),
])
