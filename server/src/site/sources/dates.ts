/** Dates in front matter. A time and a zone are ignored, so the day is the one that the author wrote. */
import { invoke } from '../../groovy/runtime/dispatch'
import { Thrown } from '../../groovy/runtime/exceptions'
import { builtInClass } from '../../groovy/runtime/registry'
import type { Value } from '../../groovy/runtime/value'

const MONTHS = 'january february march april may june july august september october november december'.split(' ')
const TIME = String.raw`(?:(?:T|,? +)\d\d?:\d\d.*)?`
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +)?`
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`
const MONTH_NAME = String.raw`(?<month>[a-z]{3,})\.?`
const FORMS = [
  String.raw`(?<year>\d{4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)`,
  String.raw`${DAY}\.? +${MONTH_NAME},? +(?<year>\d{4})`,
  String.raw`${MONTH_NAME} +${DAY},? +(?<year>\d{4})`,
].map((form) => new RegExp(`^${WEEKDAY}${form}${TIME}(?: +#.*)?$`, 'i'))

/** A LocalDate, or `undefined` when the text is none. A faulty pattern throws. */
export function parseDate(typed: string, pattern?: string): Value | undefined {
  if (pattern !== undefined) {
    return localDate('parse', [typed, callStatic('java.time.format.DateTimeFormatter', 'ofPattern', [pattern])])
  }
  for (const form of FORMS) {
    const found = form.exec(typed)?.groups
    if (found) return localDate('of', [Number(found.year), monthOf(found.month), Number(found.day)])
  }
  return undefined
}

/** 0 for a word that names no month. */
function monthOf(typed: string): number {
  return /\d/.test(typed) ? Number(typed) : MONTHS.findIndex((month) => month.startsWith(typed.toLowerCase())) + 1
}

function localDate(factory: string, args: Value[]): Value | undefined {
  try {
    return callStatic('java.time.LocalDate', factory, args)
  } catch (error) {
    const isRefusal = error instanceof Thrown && error.groovyClass.name.startsWith('java.time.')
    if (isRefusal) return undefined
    throw error
  }
}

function callStatic(className: string, name: string, args: Value[]): Value {
  return invoke(builtInClass(className) ?? null, name, args)
}
