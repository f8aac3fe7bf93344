import { declare, property } from '../../runtime/declare'
import { defineException, RuntimeException, Thrown } from '../../runtime/exceptions'

export const DateTimeException = defineException(
  'java.time.DateTimeException',
  RuntimeException,
  'A date or time is not valid.',
)
export const UnsupportedTemporalTypeException = defineException(
  'java.time.temporal.UnsupportedTemporalTypeException',
  DateTimeException,
  'A value lacks a field or unit, as a date lacks hours.',
)
export const ZoneRulesException = defineException(
  'java.time.zone.ZoneRulesException',
  DateTimeException,
  'A time zone is unknown.',
)
export const DateTimeParseException = defineException(
  'java.time.format.DateTimeParseException',
  DateTimeException,
  'A text does not fit the format of a date or time.',
)

/** @param reason what follows `could not be parsed` */
export function raiseParseFailure(text: string, reason: string, index = 0): never {
  const shown = text.length > 64 ? `${text.slice(0, 64)}...` : text
  const thrown = new Thrown(DateTimeParseException, `Text '${shown}' could not be parsed${reason}`)
  thrown.details.set('parsedString', text).set('errorIndex', index)
  throw thrown
}

declare(DateTimeParseException, () => [
  property('String parsedString', 'The text.', (self: Thrown) => self.details.get('parsedString') ?? null),
  property('int errorIndex', 'Where the text stops fitting.', (self: Thrown) => self.details.get('errorIndex') ?? 0),
])

export function isDateTimeFailure(error: unknown): error is Thrown {
  return error instanceof Thrown && error.groovyClass.isSubtypeOf(DateTimeException)
}
