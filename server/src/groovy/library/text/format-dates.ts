/** The `%t` conversions of `java.util.Formatter`. */
import { isInstance, ObjectClass } from '../../runtime/core-classes'
import { invoke, respondsTo } from '../../runtime/dispatch'
import { stringOf } from '../../runtime/display'
import { raise } from '../../runtime/exceptions'
import { instantiate } from '../../runtime/instantiation'
import { classInSignature } from '../../runtime/registry'
import type { Value } from '../../runtime/value'
import { raiseWrongValue, UnknownConversion } from './format-specifier'
import type { Locale } from './locale'

const PATTERNS: Partial<Record<string, string>> = {
  H: 'HH',
  I: 'hh',
  k: 'H',
  l: 'h',
  M: 'mm',
  S: 'ss',
  L: 'SSS',
  z: 'Z',
  Z: 'z',
  B: 'MMMM',
  b: 'MMM',
  h: 'MMM',
  A: 'EEEE',
  a: 'EEE',
  Y: 'yyyy',
  y: 'yy',
  j: 'DDD',
  m: 'MM',
  d: 'dd',
  e: 'd',
  R: 'HH:mm',
  T: 'HH:mm:ss',
  r: 'hh:mm:ss a',
  D: 'MM/dd/yy',
  F: 'yyyy-MM-dd',
  c: 'EEE MMM dd HH:mm:ss z yyyy',
}

/** The classes of dates are found by name, since they format through this folder themselves. */
export function formatDate(value: Value, letter: string, locale: Locale): string {
  const DateClass = classInSignature('java.util.Date', ObjectClass)
  const isCalendar = respondsTo(value, 'getTimeInMillis')
  const moment = typeof value === 'bigint' ? instantiate(DateClass, [value]) : value
  const isDate = isInstance(moment, DateClass)
  if (!isDate && !isCalendar && !respondsTo(moment, 'isSupported')) raiseWrongValue(letter, value)
  const write = (pattern: string): string => {
    if (isCalendar) return stringOf(invoke(moment, 'format', [pattern]))
    const formatter = isDate
      ? instantiate(classInSignature('java.text.SimpleDateFormat', ObjectClass), [pattern, locale])
      : invoke(classInSignature('java.time.format.DateTimeFormatter', ObjectClass), 'ofPattern', [pattern, locale])
    return stringOf(invoke(formatter, 'format', [moment]))
  }
  const milliseconds = (): bigint => {
    const instant = respondsTo(moment, 'toEpochMilli') ? moment : invoke(moment, 'toInstant', [])
    return invoke(instant, 'toEpochMilli', []) as bigint
  }
  switch (letter) {
    case 'p':
      return write('a').toLowerCase()
    case 'C':
      return write('yyyy').slice(0, -2)
    case 'N':
      return isDate || isCalendar ? `${write('SSS')}000000` : write('SSSSSSSSS')
    case 'Q':
      return String(milliseconds())
    case 's':
      return String(milliseconds() / 1000n)
    default:
      return write(PATTERNS[letter] ?? raise(UnknownConversion, `Conversion = 't${letter}'`))
  }
}
