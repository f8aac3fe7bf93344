import { Char } from '../../runtime/char'
import { Closure } from '../../runtime/closure'
import { GroovyMap } from '../../runtime/collections'
import { classOf, EnumClass, isInstance, IterableClass, IteratorClass } from '../../runtime/core-classes'
import { invoke } from '../../runtime/dispatch'
import { stringOf } from '../../runtime/display'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import { Floating } from '../../runtime/floating'
import type { GroovyClass } from '../../runtime/groovy-class'
import { arrayOf } from '../../runtime/iteration'
import { accessorName } from '../../runtime/members'
import { tableOf } from '../../runtime/method-table'
import { isNumber } from '../../runtime/number'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'
import { US } from '../text/locale'
import { DateFormat } from '../time/legacy/date-format'
import { Moment } from '../time/legacy/moment'
import { timeZoneOf } from '../time/legacy/time-zone'
import { contentOfBlock } from './block-content'
import { JsonException } from './slurper'

const UnescapedClass = defineClass('groovy.json.JsonOutput$JsonUnescaped', 'Text that is JSON already.')

export class Unescaped implements GroovyObject {
  readonly groovyClass = UnescapedClass

  constructor(readonly text: string) {}
}

export interface JsonStyle {
  readonly excludesNulls: boolean
  readonly escapesUnicode: boolean
  readonly datePattern: string
  readonly timeZone: string
  readonly excludedTypes: readonly GroovyClass[]
  readonly excludedNames: readonly string[]
  readonly converters: readonly { readonly type: GroovyClass; readonly convert: Closure }[]
}

export const DEFAULT_STYLE: JsonStyle = {
  excludesNulls: false,
  escapesUnicode: true,
  datePattern: "yyyy-MM-dd'T'HH:mm:ssZ",
  timeZone: 'GMT',
  excludedTypes: [],
  excludedNames: [],
  converters: [],
}

const WRITTEN_AS_TEXT = new Set(['java.net.URL', 'java.util.UUID'])

function quoted(text: string, escapesUnicode: boolean): string {
  const json = JSON.stringify(text)
  if (!escapesUnicode) return json
  return json.replace(/[\x7f-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

export function toJson(given: Value, style = DEFAULT_STYLE): string {
  const converter = style.converters.find(({ type }) => isInstance(given, type))
  const value = converter ? converter.convert.call(given) : given
  if (value === null || typeof value === 'boolean') return String(value)
  if (value instanceof Floating && !Number.isFinite(value.value)) {
    const reason = `${Number.isNaN(value.value) ? 'NaN' : 'infinite'} are not allowed in JSON`
    raise(JsonException, `Number ${stringOf(value)} can't be serialized as JSON: ${reason}.`)
  }
  if (isNumber(value)) return stringOf(value)
  if (value instanceof Unescaped) return value.text
  if (value instanceof Moment) return quoted(dateText(value, style), style.escapesUnicode)
  if (isText(value)) return quoted(stringOf(value), style.escapesUnicode)
  if (value instanceof GroovyMap) return objectJson(value, style)
  if (value instanceof Closure) return objectJson(contentOfBlock(value), style)
  if (Array.isArray(value) || isInstance(value, IterableClass) || isInstance(value, IteratorClass)) {
    const elements = arrayOf(value).filter((element) => !isExcluded(element, style))
    return `[${elements.map((element) => toJson(element, style)).join(',')}]`
  }
  return objectJson(visiblePropertiesOf(value), style)
}

function isExcluded(value: Value, { excludesNulls, excludedTypes }: JsonStyle): boolean {
  return value === null ? excludesNulls : excludedTypes.some((type) => isInstance(value, type))
}

function isText(value: Value): boolean {
  const type = classOf(value)
  const isCharSequence = type.ancestors.some(({ name }) => name === 'java.lang.CharSequence')
  return isCharSequence || value instanceof Char || type.isSubtypeOf(EnumClass) || WRITTEN_AS_TEXT.has(type.name)
}

function dateText({ millis }: Moment, { datePattern, timeZone }: JsonStyle): string {
  return new DateFormat(datePattern, US, timeZoneOf(timeZone)).format(millis)
}

/** Those that have a getter of the instance, so no private field shows. */
function visiblePropertiesOf(value: Value): GroovyMap {
  const table = tableOf(value)
  const properties = invoke(value, 'getProperties', []) as GroovyMap
  if (table.dynamic) return properties
  const hasGetter = (name: string): boolean =>
    (['get', 'is'] as const).some((prefix) =>
      table.overloads(accessorName(prefix, name)).some(({ method }) => !method.isStatic),
    )
  return new GroovyMap([...properties].filter(([name]) => name !== 'class' && hasGetter(stringOf(name))))
}

function objectJson(map: GroovyMap, style: JsonStyle): string {
  const members: string[] = []
  for (const [key, value] of map) {
    if (key === null) raise(IllegalArgumentException, "Maps with null keys can't be converted to JSON")
    if (isExcluded(value, style) || style.excludedNames.includes(stringOf(key))) continue
    members.push(`${quoted(stringOf(key), style.escapesUnicode)}:${toJson(value, style)}`)
  }
  return `{${members.join(',')}}`
}

/** As Groovy does it: an empty list or object has a line of spaces inside. */
export function prettyPrint(json: string, keepsUnicode = false): string {
  let depth = 0
  const newLine = (): string => `\n${'    '.repeat(Math.max(0, depth))}`
  const tokens = json.match(/"(?:[^"\\]|\\.)*"|[{}[\],:]|[^\s{}[\],:]+/g) ?? []
  const pieces = tokens.map((token) => {
    if ('{['.includes(token)) depth++
    if ('}]'.includes(token)) depth--
    if ('{[,'.includes(token)) return token + newLine()
    if ('}]'.includes(token)) return newLine() + token
    if (token === ':') return ': '
    return token.startsWith('"') ? quoted(JSON.parse(token) as string, !keepsUnicode) : token
  })
  return pieces.join('')
}
