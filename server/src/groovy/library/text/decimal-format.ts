/** Writes and reads numbers by patterns such as `#,##0.00`. */
import { BigDecimal } from '../../runtime/big-decimal'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import { Floating } from '../../runtime/floating'
import type { GroovyClass } from '../../runtime/groovy-class'
import { compareNumbers, decimal, double, toDecimal, type GroovyNumber } from '../../runtime/number'
import { defineClass } from '../../runtime/registry'
import type { Rounding } from '../../runtime/rounding'
import type { GroovyObject } from '../../runtime/value'
import { Currency } from './currency'
import { defaultLocale, type Locale } from './locale'
import { grouped, numberSymbolsOf, type NumberSymbols } from './number-symbols'

export const NumberFormatClass = defineClass('java.text.NumberFormat', 'Writes and reads numbers.', {
  isAbstract: true,
})
export const DecimalFormatClass = defineClass('java.text.DecimalFormat', 'Writes numbers by a pattern.', {
  extends: NumberFormatClass,
})
export const SymbolsClass = defineClass('java.text.DecimalFormatSymbols', 'The signs that a DecimalFormat writes.')

export class Symbols implements GroovyObject, NumberSymbols {
  readonly groovyClass = SymbolsClass
  decimalSeparator: string
  groupingSeparator: string
  minusSign: string
  /** Where these are not set, they follow from the locale. */
  chosenCurrency: Currency | undefined
  chosenCurrencySymbol: string | undefined

  constructor(readonly locale: Locale = defaultLocale()) {
    const symbols = numberSymbolsOf(locale)
    this.decimalSeparator = symbols.decimalSeparator
    this.groupingSeparator = symbols.groupingSeparator
    this.minusSign = symbols.minusSign
  }

  get currency(): Currency {
    return this.chosenCurrency ?? Currency.ofLocale(this.locale)
  }

  get currencySymbol(): string {
    return this.chosenCurrencySymbol ?? this.currency.symbolIn(this.locale)
  }

  copy(): Symbols {
    return Object.assign(new Symbols(), this)
  }
}

const AFFIX = "(?:'[^']*'|[^'#0,.;])*"
const SUBPATTERN = `(${AFFIX})([#0,.]*)(?:E(0+))?((?:'[^']*'|[^';])*)`
const PATTERN = new RegExp(`^${SUBPATTERN}(?:;${SUBPATTERN})?$`)
const UNLIMITED = 0x7fffffff

function multiplierFor(marks: string): number {
  if (marks.includes('%')) return 100
  return marks.includes('‰') ? 1000 : 1
}

export class DecimalFormat implements GroovyObject {
  readonly groovyClass: GroovyClass = DecimalFormatClass
  /** The four affixes are in the notation of patterns. */
  positivePrefix = ''
  positiveSuffix = ''
  negativePrefix = '-'
  negativeSuffix = ''
  minimumIntegerDigits = 1
  maximumIntegerDigits = UNLIMITED
  minimumFractionDigits = 0
  maximumFractionDigits = 0
  groupingSize = 0
  multiplier = 1
  groupingUsed = false
  decimalSeparatorAlwaysShown = false
  parseIntegerOnly = false
  parseBigDecimal = false
  rounding: Rounding = 'HALF_EVEN'
  private exponentDigits = 0

  constructor(
    pattern = '#,##0.###',
    public symbols = new Symbols(),
  ) {
    this.applyPattern(pattern)
  }

  applyPattern(pattern: string): void {
    const fail = (fault: string): never => raise(IllegalArgumentException, `${fault} "${pattern}"`)
    const [, prefix, digits, exponent = '', rest, ...negative] = PATTERN.exec(pattern) ?? fail('Malformed pattern')
    const suffix = rest.replace(/('[^']*')|[#0,.]/g, '$1')
    const [whole, fraction = '', surplus] = digits.split('.')
    if (surplus !== undefined) fail('Multiple decimal separators in pattern')
    if (/0[#,.]*#[#,.]*0/.test(digits)) fail("Unexpected '0' in pattern")
    if (/0,?#|,$/.test(whole) || /#0|,/.test(fraction)) fail('Malformed pattern')
    const count = (text: string, marks: string): number => [...text].filter((mark) => marks.includes(mark)).length
    // Without any `0`, Java takes the `#` next to the point for one.
    const impliesZero = digits.includes('.') && !digits.includes('0')
    this.minimumIntegerDigits = impliesZero && whole !== '' ? 1 : count(whole, '0')
    this.maximumIntegerDigits = exponent ? count(whole, '#0') : UNLIMITED
    this.minimumFractionDigits = impliesZero && whole === '' ? Math.min(1, fraction.length) : count(fraction, '0')
    this.maximumFractionDigits = pattern === '' ? UNLIMITED : fraction.length
    this.groupingUsed = whole.includes(',')
    this.groupingSize = this.groupingUsed ? whole.length - whole.lastIndexOf(',') - 1 : 0
    this.decimalSeparatorAlwaysShown = digits.startsWith('.') || digits.endsWith('.')
    this.exponentDigits = exponent.length
    const marks = (prefix + suffix).replace(/'[^']*'/g, '')
    this.multiplier = multiplierFor(marks)
    const [negativePrefix = prefix, , , negativeSuffix = suffix] = negative[1] ? negative : []
    this.positivePrefix = prefix
    this.positiveSuffix = suffix
    this.negativePrefix = negativePrefix === prefix && negativeSuffix === suffix ? `-${prefix}` : negativePrefix
    this.negativeSuffix = negativeSuffix
  }

  toPattern(): string {
    const groupedWidth = this.groupingUsed ? this.groupingSize : 0
    const width = this.exponentDigits
      ? this.maximumIntegerDigits
      : Math.max(groupedWidth, this.minimumIntegerDigits) + 1
    const whole = grouped('0'.repeat(this.minimumIntegerDigits).padStart(width, '#'), ',', groupedWidth)
    const fraction = '0'.repeat(this.minimumFractionDigits).padEnd(Math.min(this.maximumFractionDigits, 340), '#')
    const point = fraction || this.decimalSeparatorAlwaysShown ? '.' : ''
    const digits = whole + point + fraction + (this.exponentDigits ? `E${'0'.repeat(this.exponentDigits)}` : '')
    const positive = this.positivePrefix + digits + this.positiveSuffix
    const negative = this.negativePrefix + digits + this.negativeSuffix
    return negative === `-${positive}` ? positive : `${positive};${negative}`
  }

  expand(affix: string): string {
    const { symbols } = this
    return affix.replace(/''|'((?:[^']|'')*)'|¤¤?|-/g, (mark, quoted?: string) => {
      if (mark.startsWith("'")) return quoted?.replaceAll("''", "'") ?? "'"
      if (mark === '-') return symbols.minusSign
      return mark === '¤' ? symbols.currencySymbol : symbols.currency.code
    })
  }

  format(number: GroovyNumber): string {
    if (number instanceof Floating && Number.isNaN(number.value)) return 'NaN'
    const [prefix, suffix] = this.affixes(compareNumbers(number, 0) < 0)
    if (!(number instanceof Floating)) {
      return prefix + this.digitsOf(toDecimal(number).multiply(toDecimal(this.multiplier))) + suffix
    }
    const scaled = double(number.value * this.multiplier)
    if (!Number.isFinite(scaled.value)) return `${prefix}∞${suffix}`
    // A double that has to be rounded goes by its exact value: 0.15 is just under, and gives 0.1.
    const printed = toDecimal(scaled).withoutTrailingZeros()
    const isRounded = printed.scale > this.maximumFractionDigits && this.rounding.startsWith('HALF')
    return prefix + this.digitsOf(isRounded ? BigDecimal.exactly(scaled.value) : printed) + suffix
  }

  /** Reads as much of the start of the text as is a number. */
  parse(text: string): GroovyNumber | undefined {
    const readings = [false, true].flatMap((isNegative) => {
      const [prefix, suffix] = this.affixes(isNegative)
      const [digits, rest] = text.startsWith(prefix) ? this.readDigits(text.slice(prefix.length)) : []
      return digits && rest?.startsWith(suffix) ? [{ digits, isNegative, length: (prefix + suffix).length }] : []
    })
    const [reading] = readings.sort((a, b) => b.length - a.length)
    if (!reading) return undefined
    const magnitude = reading.digits.divideToPrecision(toDecimal(this.multiplier), text.length + 20, this.rounding)
    const value = reading.isNegative ? magnitude.negate() : magnitude
    if (this.parseBigDecimal) return value
    const isLong = value.withoutTrailingZeros().scale <= 0 && BigInt.asIntN(64, value.toBigInt()) === value.toBigInt()
    return isLong ? value.toBigInt() : double(value.toDouble())
  }

  private readDigits(text: string): [digits?: BigDecimal, rest?: string] {
    const { decimalSeparator, groupingSeparator } = this.symbols
    const marked = text.replace(/\D/g, (mark) => {
      if (mark === decimalSeparator) return this.parseIntegerOnly ? ' ' : '.'
      return mark === groupingSeparator && this.groupingUsed ? ',' : mark.replace(/[.,]/, ' ')
    })
    const [digits] = /^(?:[\d,]*\d(?:\.\d*)?|\.\d+)(?:E-?\d+)?/.exec(marked) ?? []
    return digits ? [decimal(digits.replaceAll(',', '')), text.slice(digits.length)] : []
  }

  private affixes(isNegative: boolean): string[] {
    const affixes = isNegative ? [this.negativePrefix, this.negativeSuffix] : [this.positivePrefix, this.positiveSuffix]
    return affixes.map((affix) => this.expand(affix))
  }

  private digitsOf(number: BigDecimal): string {
    if (this.exponentDigits > 0) return this.scientific(number)
    const rounded = number.withScale(Math.min(number.scale, this.maximumFractionDigits), this.rounding)
    return this.plain(rounded, this.minimumIntegerDigits, this.groupingUsed ? this.groupingSize : 0)
  }

  private scientific(number: BigDecimal): string {
    const { minimumIntegerDigits: least, maximumIntegerDigits: most } = this
    const rounded = number.withPrecision(most + this.maximumFractionDigits, this.rounding)
    const isEngineering = most > 1 && most > least
    const shift = isEngineering ? Math.floor(rounded.exponent / most) * most : rounded.exponent + 1 - least
    const exponent = rounded.sign === 0 ? 0 : shift
    const mantissa = this.plain(rounded.shiftPoint(-exponent), isEngineering ? 1 : least, 0)
    const sign = exponent < 0 ? this.symbols.minusSign : ''
    return `${mantissa}E${sign}${String(Math.abs(exponent)).padStart(this.exponentDigits, '0')}`
  }

  private plain(number: BigDecimal, leastWholeDigits: number, groupingSize: number): string {
    const [wholeDigits, fractionDigits = ''] = number.abs().withoutTrailingZeros().toPlainString().split('.')
    const padded = wholeDigits.replace(/^0/, '').padStart(leastWholeDigits, '0')
    const whole = padded.slice(Math.max(0, padded.length - this.maximumIntegerDigits))
    const fraction = fractionDigits.padEnd(this.minimumFractionDigits, '0')
    const point = fraction || this.decimalSeparatorAlwaysShown ? this.symbols.decimalSeparator : ''
    return grouped(whole || (fraction ? '' : '0'), this.symbols.groupingSeparator, groupingSize) + point + fraction
  }
}

export type NumberStyle = 'number' | 'integer' | 'percent' | 'currency'

export function numberFormatOf(style: NumberStyle, locale = defaultLocale()): DecimalFormat {
  const symbols = new Symbols(locale)
  if (style === 'number') return new DecimalFormat(undefined, symbols)
  if (style === 'integer') return Object.assign(new DecimalFormat('#,##0', symbols), { parseIntegerOnly: true })
  // The dollar has a sign everywhere, and so shows the layout without the space that letters are given.
  const model = new Intl.NumberFormat(locale.tag, { style, currency: 'USD', currencyDisplay: 'narrowSymbol' })
  const decimals = style === 'currency' ? symbols.currency.fractionDigits : 0
  const marks: Partial<Record<string, string>> = {
    integer: decimals > 0 ? `#,##0.${'0'.repeat(decimals)}` : '#,##0',
    currency: '¤',
    percentSign: '%',
    minusSign: '-',
  }
  const patternOf = (sample: number): string =>
    model
      .formatToParts(sample)
      .map(({ type, value }) => marks[type] ?? (type === 'literal' ? value : ''))
      .join('')
  return new DecimalFormat(`${patternOf(1)};${patternOf(-1)}`, symbols)
}
