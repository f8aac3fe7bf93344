/** The pattern letters of DateTimeFormatter. */
import { IllegalArgumentException, raise } from '../../../runtime/exceptions'
import type { FieldName } from '../fields'
import { fraction, literal, named, NumberElement, padded, type Element } from './elements'
import { Layout } from './layout'
import { namesOf, type NamedField } from './names'
import { localizedOffset, offsetElement, zoneId, zoneName } from './zone-elements'

export const MAX_DIGITS = 19

/** A run of one letter, a quoted text, or any other character. */
export function tokensOf(pattern: string): string[] {
  return pattern.match(/([a-zA-Z])\1*|'(?:[^']|'')*'(?!')|[^]/g) ?? []
}

export function unquote(token: string): string {
  return token === "''" ? "'" : token.replace(/^'|'$/g, '').replaceAll("''", "'")
}

/** Gives `undefined` for a number of letters that means nothing. */
type Letter = (count: number) => Element | undefined

function number(field: FieldName, maxCount = 2): Letter {
  return (count) =>
    count > maxCount ? undefined : new NumberElement(field, count, count === 1 ? MAX_DIGITS : maxCount)
}

function wideNumber(field: FieldName): Letter {
  return (count) => new NumberElement(field, count, MAX_DIGITS)
}

function year(field: FieldName): Letter {
  return (count) =>
    count === 2
      ? new NumberElement(field, 2, 2, { base: 2000 })
      : new NumberElement(field, count, MAX_DIGITS, { marksExcess: count >= 4 })
}

function nameLengthFor(letterCount: number): 'short' | 'long' | 'narrow' {
  if (letterCount <= 3) return 'short'
  return letterCount === 4 ? 'long' : 'narrow'
}

function text(field: NamedField, standsAlone = false): Letter {
  return (count) => {
    const length = nameLengthFor(count)
    return count > 5 ? undefined : named(field, (locale) => namesOf(field, { length, standsAlone }, locale))
  }
}

function numberOrText(field: NamedField, standsAlone: boolean, numberField: FieldName = field): Letter {
  return (count) => (count <= 2 ? number(numberField) : text(field, standsAlone))(count)
}

const OFFSET_SHAPES = ['+HHmm', '+HHMM', '+HH:MM', '+HHMMss', '+HH:MM:ss']
const ZERO_OFFSETS = ['+00', '+0000', '+00:00', '+0000', '+00:00']

const LETTERS: Partial<Record<string, Letter>> = {
  G: text('Era'),
  u: year('Year'),
  y: year('YearOfEra'),
  Y: year('WeekBasedYear'),
  Q: numberOrText('QuarterOfYear', false),
  q: numberOrText('QuarterOfYear', true),
  M: numberOrText('MonthOfYear', false),
  L: numberOrText('MonthOfYear', true),
  w: number('WeekOfWeekBasedYear'),
  W: number('WeekOfMonth', 1),
  d: number('DayOfMonth'),
  D: number('DayOfYear', 3),
  F: number('AlignedDayOfWeekInMonth', 1),
  E: text('DayOfWeek'),
  e: numberOrText('DayOfWeek', false, 'LocalDayOfWeek'),
  c: numberOrText('DayOfWeek', true, 'LocalDayOfWeek'),
  a: (count) => (count === 1 ? text('AmPmOfDay')(count) : undefined),
  H: number('HourOfDay'),
  k: number('ClockHourOfDay'),
  K: number('HourOfAmPm'),
  h: number('ClockHourOfAmPm'),
  m: number('MinuteOfHour'),
  s: number('SecondOfMinute'),
  S: (count) => (count > 9 ? undefined : fraction(count, count, false)),
  A: wideNumber('MilliOfDay'),
  n: wideNumber('NanoOfSecond'),
  N: wideNumber('NanoOfDay'),
  V: (count) => (count === 2 ? zoneId('zone') : undefined),
  z: (count) => (count > 4 ? undefined : zoneName(count === 4 ? 'long' : 'short')),
  O: (count) => (count === 1 || count === 4 ? localizedOffset(count === 4) : undefined),
  X: (count) => (count > 5 ? undefined : offsetElement(OFFSET_SHAPES[count - 1], 'Z')),
  x: (count) => (count > 5 ? undefined : offsetElement(OFFSET_SHAPES[count - 1], ZERO_OFFSETS[count - 1])),
  Z(count) {
    if (count <= 3) return offsetElement('+HHMM', '+0000')
    return count === 4 ? localizedOffset(true) : LETTERS.X?.(count)
  },
}

function elementOf(token: string, pattern: string): Element {
  if (token === "'") raise(IllegalArgumentException, `Pattern ends with an incomplete string literal: ${pattern}`)
  if (/^[{}#]/.test(token)) raise(IllegalArgumentException, `Pattern includes reserved character: '${token}'`)
  if (!/^[a-z]/i.test(token)) return literal(unquote(token))
  const letter = LETTERS[token[0]] ?? raise(IllegalArgumentException, `Unknown pattern letter: ${token[0]}`)
  return letter(token.length) ?? raise(IllegalArgumentException, `Too many pattern letters: ${token[0]}`)
}

export function addPattern(layout: Layout, pattern: string): Layout {
  let padding = 0
  for (const token of tokensOf(pattern)) {
    if (token === ']' && !layout.isInOptional) {
      raise(IllegalArgumentException, 'Pattern invalid as it contains ] without previous [')
    }
    if (token[0] === 'S') layout.reserveDigits(token.length)
    if (token === '[') layout.startOptional()
    else if (token === ']') layout.endOptional()
    else if (token[0] !== 'p') {
      layout.add(padding > 0 ? padded(elementOf(token, pattern), padding) : elementOf(token, pattern))
    }
    padding = token[0] === 'p' ? token.length : 0
  }
  return layout
}

const MAX_KNOWN_PATTERNS = 200
const known = new Map<string, Element>()

/** Templates name the same few patterns on every page. */
export function patternElement(pattern: string): Element {
  const element = known.get(pattern) ?? addPattern(new Layout(), pattern).finish()
  if (known.size < MAX_KNOWN_PATTERNS) known.set(pattern, element)
  return element
}
