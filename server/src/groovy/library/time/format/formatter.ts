import { defineClass } from '../../../runtime/registry'
import type { GroovyObject } from '../../../runtime/value'
import { defaultLocale, type Locale } from '../../text/locale'
import { isDateTimeFailure, raiseParseFailure } from '../exceptions'
import { fieldsAt, type Fields } from '../fields'
import type { Zone } from '../zones'
import { Parsing, type Element } from './elements'
import { localizedPattern } from './localized-patterns'
import { patternElement } from './patterns'
import { resolve, type ResolverStyle } from './resolving'

export const FormatterClass = defineClass('java.time.format.DateTimeFormatter', 'Writes and reads dates and times.')

export class Formatter implements GroovyObject {
  readonly groovyClass = FormatterClass

  /** @param zone the zone that moments are shown in, and that a text without one is taken to mean */
  constructor(
    readonly element: Element,
    readonly locale: Locale = defaultLocale(),
    readonly style: ResolverStyle = 'SMART',
    readonly zone?: Zone,
  ) {}

  format(fields: Fields): string {
    const { zone } = this
    if (!zone) return this.element.print(fields, this.locale)
    const shown =
      fields.epochSecond === undefined ? { ...fields, zone } : fieldsAt(fields.epochSecond, fields.nano ?? 0, zone)
    return this.element.print(shown, this.locale)
  }

  /** @param make turns what was read into a value; where it fails, the text counts as not parsed */
  parse<T>(text: string, make: (fields: Fields) => T): T {
    const parsing = new Parsing(text, this.locale)
    const fits = this.element.parse(parsing)
    const { position } = parsing
    if (!fits) raiseParseFailure(text, ` at index ${position}`, position)
    if (position < text.length) raiseParseFailure(text, `, unparsed text found at index ${position}`, position)
    try {
      return make(resolve(parsing, this.style, this.zone))
    } catch (error) {
      if (isDateTimeFailure(error)) raiseParseFailure(text, `: ${error.message}`)
      throw error
    }
  }
}

export function formatterOfPattern(pattern: string, locale?: Locale): Formatter {
  return new Formatter(patternElement(pattern), locale)
}

/** A style is `undefined` for the part that is left out. */
export function localizedElement(dateStyle: number | undefined, timeStyle: number | undefined): Element {
  const elementFor = (locale: Locale): Element => patternElement(localizedPattern(dateStyle, timeStyle, locale))
  return {
    print: (fields, locale) => elementFor(locale).print(fields, locale),
    parse: (parsing) => elementFor(parsing.locale).parse(parsing),
  }
}
