import { isInstance, ObjectClass } from '../../runtime/core-classes'
import { constructor, declare, method, staticMethod } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { javaStringOf, stringOf } from '../../runtime/display'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import { instantiate } from '../../runtime/instantiation'
import { isNumber, toDouble } from '../../runtime/number'
import { classInSignature, defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'
import { DecimalFormat, numberFormatOf, Symbols } from './decimal-format'
import { defaultLocale, type Locale } from './locale'
import { formatNumber } from './number-formats'

const MessageFormatClass = defineClass('java.text.MessageFormat', 'Fills in `{0}`, `{1,number,#.0}` and the like.')

const DATE_STYLES = ['full', 'long', 'medium', 'short']

class MessageFormat implements GroovyObject {
  readonly groovyClass = MessageFormatClass

  constructor(
    readonly pattern: string,
    private readonly locale = defaultLocale(),
  ) {}

  format(values: Value[]): string {
    let [result, placeholder, depth] = ['', '', 0]
    for (const [token] of this.pattern.matchAll(/''|'(?:[^']|'')*'?|[^]/g)) {
      if (depth === 0 && token !== '{') {
        result += unquoted(token)
        continue
      }
      placeholder += token
      if (token === '{') depth++
      if (token === '}') depth--
      if (depth > 0) continue
      result += this.fill(placeholder.slice(1, -1), values)
      placeholder = ''
    }
    return depth === 0 ? result : raise(IllegalArgumentException, 'Unmatched braces in the pattern.')
  }

  private fill(placeholder: string, values: Value[]): string {
    const [index, typeText = '', ...rest] = placeholder.split(',')
    if (!/^\d+$/.test(index)) raise(IllegalArgumentException, `can't parse argument number: ${index}`)
    const [value, type, style] = [values[Number(index)], typeText.trim().toLowerCase(), rest.join(',')]
    if (value === undefined) return `{${index}}`
    if (value === null) return 'null'
    if (type === 'number' || (type === '' && isNumber(value))) return formatNumber(this.numberFormat(style), value)
    if (type === 'date' || type === 'time') return this.formatDate(value, type, style)
    if (type === 'choice') return this.choose(value, style, values)
    if (type !== '') raise(IllegalArgumentException, `unknown format type: ${typeText}`)
    const isDate = isInstance(value, classInSignature('java.util.Date', ObjectClass))
    return isDate ? this.formatDate(value, 'both', 'short') : javaStringOf(value)
  }

  private numberFormat(style: string): DecimalFormat {
    const name = style.trim().toLowerCase() || 'number'
    const isNamed = name === 'number' || name === 'integer' || name === 'percent' || name === 'currency'
    return isNamed ? numberFormatOf(name, this.locale) : new DecimalFormat(style, new Symbols(this.locale))
  }

  private formatDate(value: Value, type: 'date' | 'time' | 'both', style: string): string {
    const length = DATE_STYLES.indexOf(style.trim().toLowerCase() || 'medium')
    const factory = { date: 'getDateInstance', time: 'getTimeInstance', both: 'getDateTimeInstance' }[type]
    const lengths = type === 'both' ? [length, length] : [length]
    const format =
      length < 0
        ? instantiate(classInSignature('java.text.SimpleDateFormat', ObjectClass), [style, this.locale])
        : invoke(classInSignature('java.text.DateFormat', ObjectClass), factory, [...lengths, this.locale])
    return stringOf(invoke(format, 'format', [value]))
  }

  /** @param choices such as `0#no files|1#one file|1<{0} files` */
  private choose(value: Value, choices: string, values: Value[]): string {
    if (!isNumber(value)) return raise(IllegalArgumentException, 'Cannot format given Object as a Number')
    const options = Array.from(choices.matchAll(/([^#<≤|]+)([#<≤])((?:'[^']*'|[^|])*)/g))
    const chosen = options.findLast(([, limitText, relation]) => {
      const limit = Number(limitText.replace('∞', 'Infinity'))
      return relation === '<' ? toDouble(value) > limit : toDouble(value) >= limit
    })
    const [, , , text] =
      chosen ?? options.at(0) ?? raise(IllegalArgumentException, `Choice Pattern incorrect: ${choices}`)
    return text.includes('{') ? new MessageFormat(unquoted(text), this.locale).format(values) : unquoted(text)
  }
}

function unquoted(text: string): string {
  return text.replace(/'('?)/g, '$1')
}

declare(MessageFormatClass, () => [
  constructor(
    'MessageFormat(String pattern, Locale locale = Locale.default)',
    'A message with places for values.',
    (pattern: string, locale?: Locale) => new MessageFormat(pattern, locale),
  ),
  staticMethod(
    'String format(String pattern, Object... values)',
    'Fills them in.',
    (pattern: string, values: Value[]) => new MessageFormat(pattern).format(values),
  ),
  method('String format(Object[] values)', 'Fills them in.', (self: MessageFormat, values: Value[]) =>
    self.format(values),
  ),
  method('String toPattern()', 'The pattern.', (self: MessageFormat) => self.pattern),
])
