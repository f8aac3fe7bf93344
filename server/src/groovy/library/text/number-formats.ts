/** The members of NumberFormat, DecimalFormat and DecimalFormatSymbols. */
import { Char } from '../../runtime/char'
import { constructor, declare, method, property, staticMethod, type Declaration } from '../../runtime/declare'
import type { EnumConstant } from '../../runtime/enums'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import { isNumber } from '../../runtime/number'
import type { Value } from '../../runtime/value'
import { roundingModeOf, roundingOf } from '../numbers/math-context'
import type { Currency } from './currency'
import {
  DecimalFormat,
  DecimalFormatClass,
  NumberFormatClass,
  numberFormatOf,
  Symbols,
  SymbolsClass,
  type NumberStyle,
} from './decimal-format'
import type { Locale } from './locale'
import type { NumberSymbols } from './number-symbols'
import { raiseUnparseable } from './parse-exception'

type KeyOf<T> = { [K in keyof DecimalFormat]: DecimalFormat[K] extends T ? K : never }[keyof DecimalFormat]

function setting(type: string, name: KeyOf<number | boolean>, documentation: string): Declaration {
  return property(
    `${type} ${name}`,
    documentation,
    (self: DecimalFormat) => self[name],
    (self: DecimalFormat, value: Value) => void Object.assign(self, { [name]: value }),
  )
}

/** Setting one limit past the other moves that too. */
function digitLimits(part: 'Integer' | 'Fraction', place: string): Declaration[] {
  const [least, most] = [`minimum${part}Digits`, `maximum${part}Digits`] as const
  const limit = (own: typeof least | typeof most, documentation: string): Declaration =>
    property(
      `int ${own}`,
      documentation,
      (self: DecimalFormat) => self[own],
      (self: DecimalFormat, digits: number) => {
        self[own] = Math.max(0, digits)
        if (self[least] > self[most]) self[least] = self[most] = self[own]
      },
    )
  return [limit(least, `The fewest digits ${place} the point.`), limit(most, `The most digits ${place} the point.`)]
}

function affix(name: `${'positive' | 'negative'}${'Prefix' | 'Suffix'}`, documentation: string): Declaration {
  return property(
    `String ${name}`,
    documentation,
    (self: DecimalFormat) => self.expand(self[name]),
    (self: DecimalFormat, text: string) => {
      self[name] = text.replace(/'|[-¤]+/g, (marks) => (marks === "'" ? "''" : `'${marks}'`))
    },
  )
}

function factory(name: string, style: NumberStyle, documentation: string): Declaration {
  return staticMethod(`NumberFormat ${name}(Locale locale = Locale.default)`, documentation, (locale?: Locale) =>
    numberFormatOf(style, locale),
  )
}

function symbol(name: string, key: keyof NumberSymbols, documentation: string): Declaration {
  return property(
    `char ${name}`,
    documentation,
    (self: Symbols) => Char.of(self[key].charCodeAt(0)),
    (self: Symbols, character: Char) => void (self[key] = character.text),
  )
}

export function formatNumber(format: DecimalFormat, value: Value): string {
  return isNumber(value)
    ? format.format(value)
    : raise(IllegalArgumentException, 'Cannot format given Object as a Number')
}

declare(NumberFormatClass, () => [
  factory('getInstance', 'number', 'Writes up to three decimals.'),
  factory('getNumberInstance', 'number', 'Writes up to three decimals.'),
  factory('getIntegerInstance', 'integer', 'Writes no decimals.'),
  factory('getPercentInstance', 'percent', 'Writes 0.5 as 50%.'),
  factory('getCurrencyInstance', 'currency', 'Writes amounts in the money of the country.'),
  method('String format(Object number)', 'The number as text.', formatNumber),
  method('Number parse(String text)', 'The number at the start of the text.', (self: DecimalFormat, text: string) => {
    return self.parse(text) ?? raiseUnparseable('number', text, 0)
  }),
  ...digitLimits('Integer', 'before'),
  ...digitLimits('Fraction', 'after'),
  setting('boolean', 'groupingUsed', 'Whether thousands are set apart.'),
  setting('boolean', 'parseIntegerOnly', 'Whether reading stops at the point.'),
  property(
    'RoundingMode roundingMode',
    'The way to round, at first HALF_EVEN.',
    (self: DecimalFormat) => roundingModeOf(self.rounding),
    (self: DecimalFormat, mode: EnumConstant) => void (self.rounding = roundingOf(mode)),
  ),
  property(
    'Currency currency',
    'The money whose sign is written.',
    (self: DecimalFormat) => self.symbols.currency,
    (self: DecimalFormat, currency: Currency) => void (self.symbols.chosenCurrency = currency),
  ),
])

declare(DecimalFormatClass, () => [
  constructor(
    "DecimalFormat(String pattern = '#,##0.###', DecimalFormatSymbols symbols = instance)",
    'In the pattern `0` is a digit, and `#` a digit that is left out when it is zero.',
    (pattern?: string, symbols?: Symbols) => new DecimalFormat(pattern, symbols?.copy()),
  ),
  method('void applyPattern(String pattern)', 'Changes the pattern.', (self: DecimalFormat, pattern: string) =>
    self.applyPattern(pattern),
  ),
  method('String toPattern()', 'The pattern that it follows.', (self: DecimalFormat) => self.toPattern()),
  setting('int', 'groupingSize', 'How many digits stand together.'),
  setting('int', 'multiplier', 'What numbers are multiplied by, such as 100 for percent.'),
  setting('boolean', 'decimalSeparatorAlwaysShown', 'Whether whole numbers get a point.'),
  setting('boolean', 'parseBigDecimal', 'Whether reading gives a BigDecimal.'),
  affix('positivePrefix', 'What precedes a positive number.'),
  affix('positiveSuffix', 'What follows a positive number.'),
  affix('negativePrefix', 'What precedes a negative number.'),
  affix('negativeSuffix', 'What follows a negative number.'),
  property(
    'DecimalFormatSymbols decimalFormatSymbols',
    'A copy of the signs that it writes.',
    (self: DecimalFormat) => self.symbols.copy(),
    (self: DecimalFormat, symbols: Symbols) => void (self.symbols = symbols.copy()),
  ),
])

declare(SymbolsClass, () => [
  constructor('DecimalFormatSymbols(Locale locale = Locale.default)', 'The signs of the locale.', (locale?: Locale) => {
    return new Symbols(locale)
  }),
  staticMethod(
    'DecimalFormatSymbols getInstance(Locale locale = Locale.default)',
    'The signs of the locale.',
    (locale?: Locale) => {
      return new Symbols(locale)
    },
  ),
  symbol('decimalSeparator', 'decimalSeparator', 'The point.'),
  symbol('monetaryDecimalSeparator', 'decimalSeparator', 'The point.'),
  symbol('groupingSeparator', 'groupingSeparator', 'What sets thousands apart.'),
  symbol('minusSign', 'minusSign', 'The sign of negative numbers.'),
  property(
    'String currencySymbol',
    'The sign of the money.',
    (self: Symbols) => self.currencySymbol,
    (self: Symbols, text: string) => void (self.chosenCurrencySymbol = text),
  ),
])
