/** The dates of front matter as Groovy's values. */
import { invoke } from '../../groovy/runtime/dispatch'
import { Thrown } from '../../groovy/runtime/exceptions'
import { builtInClass } from '../../groovy/runtime/registry'
import type { Value } from '../../groovy/runtime/value'
import { parseDay, type DateTime } from '../../texts/front-matter/dates'
import { withoutComment } from '../../texts/front-matter/front-matter-value'

/** A LocalDate, or `undefined` when the text is none. A faulty pattern throws. */
export function parseDate(typed: string, pattern?: string): Value | undefined {
  if (pattern === undefined) {
    const found = parseDay(typed)
    return found && callStatic('java.time.LocalDate', 'of', [found.year, found.month, found.day])
  }
  const formatter = callStatic('java.time.format.DateTimeFormatter', 'ofPattern', [pattern])
  try {
    return callStatic('java.time.LocalDate', 'parse', [
      pattern.includes('#') ? typed : withoutComment(typed),
      formatter,
    ])
  } catch (error) {
    const isRefusal = error instanceof Thrown && error.groovyClass.name.startsWith('java.time.')
    if (isRefusal) return undefined
    throw error
  }
}

export function offsetDateTimeOf({ year, month, day, hour, minute, second, nano, offsetMinutes }: DateTime): Value {
  const offset = callStatic('java.time.ZoneOffset', 'ofTotalSeconds', [offsetMinutes * 60])
  return callStatic('java.time.OffsetDateTime', 'of', [year, month, day, hour, minute, second, nano, offset])
}

/** Why a value cannot be read as a date. */
export function faultOfDate(typed: string): string {
  if (/^\d\d?[/.-]\d\d?[/.-]\d+$/.test(typed)) return `'${typed}' does not say which number is the month.`
  return parseDay(typed) ? `'${typed}' has a time or a zone that cannot be read.` : `'${typed}' is no date.`
}

export const DATE_ADVICE = 'Write it as 2023-12-31 or 2023-12-31T18:30+01:00.'

function callStatic(className: string, name: string, args: Value[]): Value {
  return invoke(builtInClass(className) ?? null, name, args)
}
