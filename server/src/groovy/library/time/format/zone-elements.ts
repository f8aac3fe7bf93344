/** The pieces of a format that give an offset or a zone. */
import { raise } from '../../../runtime/exceptions'
import { DateTimeException } from '../exceptions'
import type { Fields } from '../fields'
import { zoneNameOf, ZONES_BY_ABBREVIATION } from '../zone-names'
import { offsetIn, offsetText, offsetZone, zoneNamed, type Zone } from '../zones'
import { fieldValue, type Element, type Parsing } from './elements'

/** @param shape as Java has it: `+HH`, `+HHmm`, `+HH:MM`, `+HH:MM:ss`; a part in lower case is left out when zero */
export function offsetElement(shape: string, zeroText: string): Element {
  const separator = shape.includes(':') ? ':' : ''
  const [minutes = '', seconds = ''] = shape.match(/mm|ss/gi) ?? []
  const partPattern = (part: string): string => (part ? `(?:${separator}[0-5]\\d)${/[ms]/.test(part) ? '?' : ''}` : '')
  const pattern = new RegExp(`^[+-]\\d\\d${partPattern(minutes)}${partPattern(seconds)}`)
  return {
    print(fields, locale) {
      const offset = fieldValue(fields, 'OffsetSeconds', locale)
      if (offset === 0) return zeroText
      const [hour, minute, second = '00'] = offsetText(offset).split(':')
      const hasSeconds = seconds === 'SS' || (seconds === 'ss' && second !== '00')
      if (hasSeconds) return [hour, minute, second].join(separator)
      const hasMinutes = minutes === 'MM' || (minutes === 'mm' && minute !== '00')
      return hasMinutes ? hour + separator + minute : hour
    },
    parse(parsing) {
      const found = parsing.peek(parsing.isStrict ? pattern : /^[+-]\d\d(?::?[0-5]\d){0,2}/)
      if (found) return parsing.take('OffsetSeconds', offsetIn(found) ?? 0, found.length)
      return parsing.accept(zeroText) && parsing.take('OffsetSeconds', 0)
    },
  }
}

/** `GMT+8` or, in full, `GMT+08:00`. */
export function localizedOffset(isFull: boolean): Element {
  return {
    print(fields, locale) {
      const offset = fieldValue(fields, 'OffsetSeconds', locale)
      const text = offset === 0 ? '' : offsetText(offset)
      return `GMT${isFull ? text : text.replace(/(?<=^.)0|:00$/g, '')}`
    },
    parse(parsing) {
      if (!parsing.accept('GMT')) return false
      const found = parsing.peek(/^[+-]\d\d?(?::\d\d){0,2}/)
      return parsing.take('OffsetSeconds', offsetIn(found) ?? 0, found.length)
    },
  }
}

function requireZone(zone: Zone | undefined): Zone {
  return zone ?? raise(DateTimeException, 'Unable to extract ZoneId from temporal: the value has no time zone')
}

function parseZone(parsing: Parsing, idOf = (name: string): string => name): boolean {
  const found = parsing.peek(/^(?:(?:UTC?|GMT)?[+-]\d\d:\d\d(?::\d\d)?|[A-Za-z][\w/+-]*)/)
  parsing.zone = zoneNamed(idOf(found))
  return parsing.zone !== undefined && parsing.accept(found)
}

/** @param kind `region` refuses a zone that is only an offset, and `any` takes the offset of a value without a zone */
export function zoneId(kind: 'region' | 'zone' | 'any'): Element {
  const zoneIn = ({ zone, offset }: Fields): Zone | undefined => {
    if (kind === 'any' && offset !== undefined) return zone ?? offsetZone(offset)
    return kind === 'region' && zone && /^(Z$|[+-])/.test(zone.id) ? undefined : zone
  }
  return { print: (fields) => requireZone(zoneIn(fields)).id, parse: (parsing) => parseZone(parsing) }
}

export function zoneName(length: 'long' | 'short'): Element {
  return {
    print: ({ zone, epochSecond = 0 }, locale) => zoneNameOf(requireZone(zone), epochSecond, length, locale),
    parse: (parsing) => parseZone(parsing, (name) => ZONES_BY_ABBREVIATION.get(name)?.[0] ?? name),
  }
}
