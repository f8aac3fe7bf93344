/** The pattern letters of SimpleDateFormat, which differ from those of DateTimeFormatter. */
import { IllegalArgumentException, raise } from '../../../runtime/exceptions'
import type { Locale } from '../../text/locale'
import type { FieldName } from '../fields'
import { literal, named, NumberElement, sequence, type Element } from '../format/elements'
import { namesOf, type NamedField } from '../format/names'
import { MAX_DIGITS, tokensOf, unquote } from '../format/patterns'
import { offsetElement, zoneName } from '../format/zone-elements'

const NUMBERS: Partial<Record<string, FieldName>> = {
  y: 'YearOfEra',
  Y: 'WeekBasedYear',
  M: 'MonthOfYear',
  L: 'MonthOfYear',
  w: 'WeekOfWeekBasedYear',
  W: 'WeekOfMonth',
  D: 'DayOfYear',
  d: 'DayOfMonth',
  F: 'AlignedWeekOfMonth',
  u: 'DayOfWeek',
  H: 'HourOfDay',
  k: 'ClockHourOfDay',
  K: 'HourOfAmPm',
  h: 'ClockHourOfAmPm',
  m: 'MinuteOfHour',
  s: 'SecondOfMinute',
  S: 'MilliOfSecond',
}

const NAMES: Partial<Record<string, NamedField>> = {
  G: 'Era',
  M: 'MonthOfYear',
  L: 'MonthOfYear',
  E: 'DayOfWeek',
  a: 'AmPmOfDay',
}

export type Token =
  | { readonly kind: 'literal' | 'zone'; readonly text: string }
  | { readonly kind: 'number'; readonly text: string; readonly field: FieldName }
  | { readonly kind: 'name'; readonly text: string; readonly field: NamedField }

function tokenOf(text: string): Token {
  if (text === "'") raise(IllegalArgumentException, 'Unterminated quote')
  if (!/^[a-z]/i.test(text)) return { kind: 'literal', text: unquote(text) }
  if (text.startsWith('XXXX')) raise(IllegalArgumentException, `invalid ISO 8601 format: length=${text.length}`)
  if (/^[zZX]/.test(text)) return { kind: 'zone', text }
  const [number, name] = [NUMBERS[text[0]], NAMES[text[0]]]
  if (name && (!number || text.length >= 3)) return { kind: 'name', text, field: name }
  return {
    kind: 'number',
    text,
    field: number ?? raise(IllegalArgumentException, `Illegal pattern character '${text[0]}'`),
  }
}

/** @param isAlone whether the pattern has no other letter, which decides the case of a month's name */
function elementOf(token: Token, isAlone: boolean): Element {
  const { text } = token
  const length = text.length >= 4 && /^[MLEz]/.test(text) ? 'long' : 'short'
  switch (token.kind) {
    case 'literal':
      return literal(text)
    case 'name': {
      const standsAlone = text[0] === 'L' || (isAlone && text[0] === 'M')
      return named(token.field, (locale: Locale) => namesOf(token.field, { length, standsAlone }, locale))
    }
    case 'number':
      return /^yy$/i.test(text)
        ? new NumberElement(token.field, 2, 2, { base: 2000 })
        : new NumberElement(token.field, text.length, MAX_DIGITS)
    case 'zone':
      if (text[0] === 'z') return zoneName(length)
      return text[0] === 'Z'
        ? offsetElement('+HHMM', '+0000')
        : offsetElement(['+HH', '+HHMM', '+HH:MM'][text.length - 1], 'Z')
  }
}

export interface DatePattern {
  readonly text: string
  readonly tokens: readonly Token[]
  readonly element: Element
}

const MAX_KNOWN_PATTERNS = 200
const known = new Map<string, DatePattern>()

export function datePatternOf(text: string): DatePattern {
  let pattern = known.get(text)
  if (!pattern) {
    const tokens = tokensOf(text).map(tokenOf)
    const isAlone = tokens.filter(({ kind }) => kind !== 'literal').length === 1
    pattern = { text, tokens, element: sequence(tokens.map((token) => elementOf(token, isAlone))) }
    if (known.size < MAX_KNOWN_PATTERNS) known.set(text, pattern)
  }
  return pattern
}
