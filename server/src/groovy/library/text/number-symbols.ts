/** How a locale writes numbers. */
import type { Locale } from './locale'

export interface NumberSymbols {
  decimalSeparator: string
  groupingSeparator: string
  minusSign: string
}

const ENGLISH: NumberSymbols = { decimalSeparator: '.', groupingSeparator: ',', minusSign: '-' }

export function numberSymbolsOf(locale: Locale): NumberSymbols {
  if (locale.tag === 'en-US') return { ...ENGLISH }
  const parts = new Intl.NumberFormat(locale.tag, { numberingSystem: 'latn' }).formatToParts(-1234567.5)
  const symbol = (type: string): string | undefined => parts.find((part) => part.type === type)?.value
  return {
    decimalSeparator: symbol('decimal') ?? ENGLISH.decimalSeparator,
    groupingSeparator: symbol('group') ?? ENGLISH.groupingSeparator,
    minusSign: symbol('minusSign') ?? ENGLISH.minusSign,
  }
}

export function grouped(digits: string, separator: string, size = 3): string {
  let result = digits
  for (let index = digits.length - size; index > 0 && size > 0; index -= size) {
    result = result.slice(0, index) + separator + result.slice(index)
  }
  return result
}
