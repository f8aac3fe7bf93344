/** The constants of DateTimeFormatter. */
import { lazy } from '../../../../source/lazy'
import { US, Locale } from '../../text/locale'
import { fieldsAt } from '../fields'
import { UTC } from '../zones'
import {
  fieldValue,
  fraction,
  literal,
  NumberElement,
  optional,
  Parsing,
  sequence,
  setting,
  type Element,
} from './elements'
import { Formatter } from './formatter'
import { Layout } from './layout'
import { addPattern, patternElement } from './patterns'
import { resolve } from './resolving'
import { offsetElement, zoneId } from './zone-elements'

const anyCase = setting((parsing) => (parsing.isCaseSensitive = false))

function lenient(element: Element): Element {
  return sequence([
    setting((parsing) => (parsing.isStrict = false)),
    element,
    setting((parsing) => (parsing.isStrict = true)),
  ])
}

function inLocale(element: Element, locale: Locale): Element {
  return { ...element, print: (fields) => element.print(fields, locale) }
}

const date = (): Element => patternElement('uuuu-MM-dd')
const time = (): Element =>
  addPattern(new Layout(), 'HH:mm[:ss[')
    .add(fraction(0, 9, true))
    .finish()
const dateTime = (): Element => sequence([anyCase, date(), literal('T'), time()])
const offset = (): Element => patternElement('XXXXX')
const offsetDateTime = (): Element => sequence([dateTime(), lenient(offset())])
const region = (): Element => optional(sequence([literal('['), zoneId('region'), literal(']')]))

export function instantElement(): Element {
  const [written, read] = [
    patternElement("uuuu-MM-dd'T'HH:mm:ss"),
    sequence([anyCase, date(), patternElement("'T'HH:mm:ss"), fraction(0, 9, true), offset()]),
  ]
  return {
    print(fields, locale) {
      const nano = fields.nano ?? 0
      const decimals = `.${String(nano).padStart(9, '0')}`.replace(/(000)+$/, '').replace(/\.$/, '')
      return `${written.print(fieldsAt(fieldValue(fields, 'InstantSeconds', locale), nano, UTC), locale)}${decimals}Z`
    },
    parse(parsing) {
      const own = Object.assign(new Parsing(parsing.text, parsing.locale), { position: parsing.position })
      const fits = read.parse(own)
      parsing.position = own.position
      if (!fits) return false
      const { epochSecond = 0, nano = 0 } = resolve(own, 'STRICT', undefined)
      return parsing.take('InstantSeconds', epochSecond) && parsing.take('NanoOfSecond', nano)
    },
  }
}

function rfc1123(): Element {
  const layout = addPattern(new Layout().add(anyCase), '[EEE, ]d MMM ').add(new NumberElement('Year', 4, 4))
  const element = addPattern(layout, ' HH:mm[:ss] ').add(offsetElement('+HHMM', 'GMT')).finish()
  return inLocale(lenient(element), US)
}

function standard(example: string, element: () => Element): { example: string; formatter: () => Formatter } {
  return { example, formatter: lazy(() => new Formatter(element(), US, 'STRICT')) }
}

export const STANDARD_FORMATS = {
  ISO_LOCAL_DATE: standard('2024-03-09', date),
  ISO_OFFSET_DATE: standard('2024-03-09+01:00', () => sequence([date(), offset()])),
  ISO_DATE: standard('2024-03-09', () => sequence([date(), optional(offset())])),
  ISO_LOCAL_TIME: standard('14:05:30', time),
  ISO_OFFSET_TIME: standard('14:05:30+01:00', () => sequence([time(), offset()])),
  ISO_TIME: standard('14:05:30', () => sequence([time(), optional(offset())])),
  ISO_LOCAL_DATE_TIME: standard('2024-03-09T14:05:30', dateTime),
  ISO_OFFSET_DATE_TIME: standard('2024-03-09T14:05:30+01:00', offsetDateTime),
  ISO_ZONED_DATE_TIME: standard('2024-03-09T14:05:30+01:00[Europe/Paris]', () =>
    sequence([offsetDateTime(), region()]),
  ),
  ISO_DATE_TIME: standard('2024-03-09T14:05:30', () =>
    sequence([dateTime(), optional(sequence([offset(), region()]))]),
  ),
  ISO_ORDINAL_DATE: standard('2024-069', () => patternElement('uuuu-DDD[XXXXX]')),
  ISO_WEEK_DATE: standard('2024-W10-6', () => inLocale(patternElement("YYYY-'W'ww-e[XXXXX]"), new Locale('en', 'GB'))),
  ISO_INSTANT: standard('2024-03-09T13:05:30Z', instantElement),
  BASIC_ISO_DATE: standard('20240309', () => patternElement('uuuuMMdd[XXXX]')),
  RFC_1123_DATE_TIME: standard('Sat, 9 Mar 2024 14:05:30 GMT', rfc1123),
}
