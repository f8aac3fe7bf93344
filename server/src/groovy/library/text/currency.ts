import { declare, method, property, staticMethod } from '../../runtime/declare'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject } from '../../runtime/value'
import { defaultLocale, US, type Locale } from './locale'

const CurrencyClass = defineClass('java.util.Currency', 'A kind of money, such as EUR.')

const EURO_COUNTRIES = 'AD AT BE CY DE EE ES FI FR GR HR IE IT LT LU LV MC ME MT NL PT SI SK SM VA'

/** Any other currency starts with the code of its country. */
function currencyCodeOf(country: string): string | undefined {
  if (country.length !== 2) return undefined
  if (EURO_COUNTRIES.includes(country)) return 'EUR'
  const codes = 'BRL CHF CNY CLP COP ILS ISK MXN PEN PLN RON RUB TRY UAH VND ZAR ARS BGN RSD BYN UYU VES'.split(' ')
  return [...codes, ...Intl.supportedValuesOf('currency')].find((code) => code.startsWith(country))
}

export class Currency implements GroovyObject {
  private static readonly known = new Map<string, Currency>()
  readonly groovyClass = CurrencyClass

  private constructor(readonly code: string) {}

  static of(code: string): Currency {
    if (!/^[A-Z]{3}$/.test(code)) raise(IllegalArgumentException)
    const currency = Currency.known.get(code) ?? new Currency(code)
    Currency.known.set(code, currency)
    return currency
  }

  /** XXX for a locale without a country. */
  static ofLocale({ country }: Locale): Currency {
    return Currency.of(currencyCodeOf(country) ?? 'XXX')
  }

  formatIn(locale: Locale): Intl.NumberFormat {
    return new Intl.NumberFormat(locale.tag, { style: 'currency', currency: this.code })
  }

  symbolIn(locale = defaultLocale()): string {
    const parts = this.formatIn(locale).formatToParts(1)
    return parts.find(({ type }) => type === 'currency')?.value ?? this.code
  }

  get fractionDigits(): number {
    return this.formatIn(US).resolvedOptions().maximumFractionDigits ?? 0
  }
}

declare(CurrencyClass, () => [
  staticMethod('Currency getInstance(String code)', 'The currency with that code.', Currency.of),
  staticMethod('Currency getInstance(Locale locale)', 'The currency of that country.', Currency.ofLocale),
  property('String currencyCode', 'The three letters.', (self: Currency) => self.code),
  property('int defaultFractionDigits', 'The usual number of decimals.', (self: Currency) => self.fractionDigits),
  method(
    'String getSymbol(Locale locale = Locale.default)',
    'The sign, such as `€`.',
    (self: Currency, locale?: Locale) => self.symbolIn(locale),
  ),
  method(
    'String getDisplayName(Locale locale = Locale.default)',
    'The name.',
    ({ code }: Currency, locale = defaultLocale()) => {
      return new Intl.DisplayNames(locale.tag, { type: 'currency' }).of(code) ?? code
    },
  ),
  method('String toString()', 'The three letters.', (self: Currency) => self.code),
])
