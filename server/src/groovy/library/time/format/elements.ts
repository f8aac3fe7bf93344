/** The pieces that a format is made of. Each writes itself and reads itself. */
import { raise } from '../../../runtime/exceptions'
import type { Locale } from '../../text/locale'
import { DateTimeException, isDateTimeFailure, UnsupportedTemporalTypeException } from '../exceptions'
import { FIELD_READERS, type FieldName, type Fields } from '../fields'
import type { Zone } from '../zones'
import type { Names } from './names'

export interface Element {
  print(fields: Fields, locale: Locale): string
  /** Whether the text fits. If not, the position is where it stops fitting. */
  parse(parsing: Parsing): boolean
}

export class Parsing {
  position = 0
  values = new Map<FieldName, number>()
  zone: Zone | undefined
  isCaseSensitive = true
  isStrict = true

  constructor(
    readonly text: string,
    readonly locale: Locale,
  ) {}

  accept(expected: string): boolean {
    const found = this.text.slice(this.position, this.position + expected.length)
    const fits = found === expected || (!this.isCaseSensitive && found.toLowerCase() === expected.toLowerCase())
    if (fits) this.position += expected.length
    return fits
  }

  /** What a pattern that starts with `^` matches here, without moving on. */
  peek(pattern: RegExp): string {
    return pattern.exec(this.text.slice(this.position))?.[0] ?? ''
  }

  /** Moves past the text of a field. False when an earlier part of the text gave it another value. */
  take(field: FieldName, value: number, length = 0): boolean {
    if ((this.values.get(field) ?? value) !== value) return false
    this.values.set(field, value)
    this.position += length
    return true
  }
}

export function fieldValue(fields: Fields, field: FieldName, locale: Locale): number {
  return FIELD_READERS[field](fields, locale) ?? raise(UnsupportedTemporalTypeException, `Unsupported field: ${field}`)
}

export function literal(text: string): Element {
  return { print: () => text, parse: (parsing) => parsing.accept(text) }
}

/** Changes how the rest is read, and writes nothing. */
export function setting(change: (parsing: Parsing) => unknown): Element {
  const parse = (parsing: Parsing): boolean => {
    change(parsing)
    return true
  }
  return { print: () => '', parse }
}

export class NumberElement implements Element {
  /** The digits that numbers right after this one need, as in `yyyyMMdd`. */
  reservedDigits = 0

  /** @param options `base` makes it the last digits of a year; `marksExcess` puts `+` before a longer number */
  constructor(
    private readonly field: FieldName,
    readonly minWidth: number,
    readonly maxWidth: number,
    private readonly options: { readonly base?: number; readonly marksExcess?: boolean } = {},
  ) {}

  print(fields: Fields, locale: Locale): string {
    const whole = fieldValue(fields, this.field, locale)
    const value = this.options.base === undefined ? whole : Math.abs(whole) % 10 ** this.maxWidth
    const digits = String(Math.abs(value)).padStart(this.minWidth, '0')
    if (digits.length > this.maxWidth) {
      const reason = `the value ${value} exceeds the maximum print width of ${this.maxWidth}`
      raise(DateTimeException, `Field ${this.field} cannot be printed as ${reason}`)
    }
    if (value < 0) return `-${digits}`
    return this.options.marksExcess && digits.length > this.minWidth ? `+${digits}` : digits
  }

  parse(parsing: Parsing): boolean {
    const { base, marksExcess } = this.options
    const isFixed = this.minWidth === this.maxWidth
    const signed = marksExcess ? /^[+-]?\d+/ : /^-?\d+/
    const found = parsing.peek(isFixed ? /^\d+/ : signed)
    const signLength = /^[+-]/.test(found) ? 1 : 0
    const available = found.length - signLength
    const least = parsing.isStrict ? this.minWidth : 1
    const width = Math.min(this.maxWidth, Math.max(least, available - this.reservedDigits))
    if (available < width || (marksExcess && parsing.isStrict && signLength === 0 && width > least)) return false
    const value = Number(found.slice(0, signLength + width))
    const span = 10 ** width
    const whole = base === undefined ? value : base + ((value - (base % span) + span) % span)
    return parsing.take(this.field, whole, signLength + width)
  }
}

export function fraction(minWidth: number, maxWidth: number, hasPoint: boolean): Element {
  const point = hasPoint ? '.' : ''
  return {
    print(fields, locale) {
      const all = String(fieldValue(fields, 'NanoOfSecond', locale)).padStart(9, '0')
      const digits = all.replace(/0+$/, '').padEnd(minWidth, '0').slice(0, maxWidth)
      return digits && point + digits
    },
    parse(parsing) {
      if (!parsing.accept(point)) return minWidth === 0
      const digits = parsing.peek(/^\d+/).slice(0, maxWidth)
      return digits.length >= minWidth && parsing.take('NanoOfSecond', Number(digits.padEnd(9, '0')), digits.length)
    },
  }
}

export function named(field: FieldName, namesIn: (locale: Locale) => Names): Element {
  return {
    print(fields, locale) {
      const value = fieldValue(fields, field, locale)
      return namesIn(locale).get(value) ?? String(value)
    },
    parse(parsing) {
      const longestFirst = [...namesIn(parsing.locale)].sort(([, a], [, b]) => b.length - a.length)
      const found = longestFirst.find(([, name]) => parsing.accept(name))
      return found !== undefined && parsing.take(field, found[0])
    },
  }
}

export function sequence(elements: readonly Element[]): Element {
  return {
    print(fields, locale) {
      let text = ''
      for (const element of elements) text += element.print(fields, locale)
      return text
    },
    parse: (parsing) => elements.every((element) => element.parse(parsing)),
  }
}

export function padded(element: Element, width: number): Element {
  return {
    print: (fields, locale) => element.print(fields, locale).padStart(width),
    parse: (parsing) => parsing.accept(parsing.peek(/^ +/).slice(0, width - 1)) && element.parse(parsing),
  }
}

/** Left out where a value lacks one of its fields, or a text does not have it. */
export function optional(element: Element): Element {
  return {
    print(fields, locale) {
      try {
        return element.print(fields, locale)
      } catch (error) {
        if (isDateTimeFailure(error)) return ''
        throw error
      }
    },
    parse(parsing) {
      const before = { position: parsing.position, values: new Map(parsing.values), zone: parsing.zone }
      if (!element.parse(parsing)) Object.assign(parsing, before)
      return true
    },
  }
}
