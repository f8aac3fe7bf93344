import { CloneableClass, SerializableClass } from '../../runtime/core-classes'
import { constructor, declare, method, property, staticMethod, staticProperty } from '../../runtime/declare'
import type { Declaration } from '../../runtime/declare'
import { hashOf } from '../../runtime/equality'
import { NullPointerException, raise } from '../../runtime/exceptions'
import { changeRegion, currentRegion } from '../../runtime/host'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'

export const LocaleClass = defineClass('java.util.Locale', 'A language and a country.', {
  implements: [CloneableClass, SerializableClass],
})

export class Locale implements GroovyObject {
  readonly groovyClass = LocaleClass
  readonly language: string
  readonly country: string

  constructor(
    language: string,
    country = '',
    readonly variant = '',
    readonly script = '',
  ) {
    this.language = language.toLowerCase()
    this.country = country.toUpperCase()
  }

  /** A tag that `Intl` accepts and knows, so that it never falls back on the locale of the machine. */
  get tag(): string {
    if (this.language === 'en' && this.country === 'US') return 'en-US'
    if (!/^[a-z]{2,3}$/.test(this.language)) return 'en'
    const tag = [this.language, this.script, isRegion(this.country) ? this.country : ''].filter(Boolean).join('-')
    return this.language === 'en' || Intl.NumberFormat.supportedLocalesOf(tag).length > 0 ? tag : 'en'
  }

  toString(): string {
    const suffix = [this.variant, this.script && `#${this.script}`].filter(Boolean).join('_')
    return [this.language, this.country, suffix].join('_').replace(/_+$/, '')
  }
}

/** Never the machine's, so that a site is the same everywhere. */
export const US = new Locale('en', 'US')

export function defaultLocale(): Locale {
  return (currentRegion()?.locale as Locale | undefined) ?? US
}

const CONSTANTS: Record<string, string> = {
  ROOT: '',
  ENGLISH: 'en',
  FRENCH: 'fr',
  GERMAN: 'de',
  ITALIAN: 'it',
  JAPANESE: 'ja',
  KOREAN: 'ko',
  CHINESE: 'zh',
  SIMPLIFIED_CHINESE: 'zh-CN',
  TRADITIONAL_CHINESE: 'zh-TW',
  US: 'en-US',
  UK: 'en-GB',
  CANADA: 'en-CA',
  CANADA_FRENCH: 'fr-CA',
  FRANCE: 'fr-FR',
  GERMANY: 'de-DE',
  ITALY: 'it-IT',
  JAPAN: 'ja-JP',
  KOREA: 'ko-KR',
  CHINA: 'zh-CN',
  TAIWAN: 'zh-TW',
}

function isRegion(code: string): boolean {
  return /^([A-Z]{2}|\d{3})$/.test(code)
}

function fromLanguageTag(tag: string): Locale {
  const parts = /^([a-z]{2,8})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?(?:-(\w{5,8}))?(?:-|$)/i.exec(tag) ?? []
  const [, language = '', script = '', country, variant] = parts
  const scriptName = script.charAt(0).toUpperCase() + script.slice(1).toLowerCase()
  return new Locale(language === 'und' ? '' : language, country, variant, scriptName)
}

function displayLanguageOf({ language }: Locale, reader: Locale): string {
  if (!/^[a-z]{2,3}$/.test(language)) return language
  return new Intl.DisplayNames(reader.tag, { type: 'language' }).of(language) ?? language
}

function displayCountryOf({ country }: Locale, reader: Locale): string {
  return isRegion(country) ? (new Intl.DisplayNames(reader.tag, { type: 'region' }).of(country) ?? country) : country
}

function displayNameOf(locale: Locale, reader: Locale): string {
  const [language, country] = [displayLanguageOf(locale, reader), displayCountryOf(locale, reader)]
  return language && country ? `${language} (${country})` : language || country
}

function displayMethod(name: string, documentation: string, show: typeof displayNameOf): Declaration {
  return method(
    `String ${name}(Locale reader = Locale.default)`,
    documentation,
    (self: Locale, reader = defaultLocale()) => show(self, reader),
  )
}

declare(LocaleClass, () => [
  constructor(
    "Locale(String language, String country = '', String variant = '')",
    "The locale with these codes, such as `new Locale('pt', 'BR')`.",
    (language: string, country?: string, variant?: string) => new Locale(language, country, variant),
  ),
  ...Object.entries(CONSTANTS).map(([name, tag]) => {
    const locale = fromLanguageTag(tag)
    return staticProperty(`Locale ${name}`, tag ? `The locale ${tag}.` : 'No language in particular.', () => locale)
  }),
  staticMethod('Locale getDefault()', 'en_US on every machine, until code sets another.', defaultLocale),
  staticMethod(
    'void setDefault(Locale locale)',
    'For the rest of this page. What the script sets holds for its builds.',
    (locale: Locale | null) =>
      changeRegion({ locale: locale ?? raise(NullPointerException, "Can't set default locale to NULL") }),
  ),
  staticMethod('Locale forLanguageTag(String tag)', 'The locale of a tag such as `pt-BR`.', fromLanguageTag),
  property('String language', 'The code of the language, such as `pt`.', (self: Locale) => self.language),
  property('String country', 'The code of the country, such as `BR`.', (self: Locale) => self.country),
  property('String variant', 'The variant, if any.', (self: Locale) => self.variant),
  property('String script', 'The code of the script, such as `Hant`.', (self: Locale) => self.script),
  displayMethod('getDisplayLanguage', 'The name of the language.', displayLanguageOf),
  displayMethod('getDisplayCountry', 'The name of the country.', displayCountryOf),
  displayMethod('getDisplayName', 'The names of the language and the country.', displayNameOf),
  method('String toLanguageTag()', 'The tag, such as `pt-BR`.', ({ language, script, country, variant }: Locale) =>
    [language || 'und', script, country, variant].filter(Boolean).join('-'),
  ),
  method('String toString()', 'The codes, such as `pt_BR`.', (self: Locale) => self.toString()),
  method('boolean equals(Object other)', 'Whether the codes are the same.', (self: Locale, other: Value) => {
    return other instanceof Locale && self.toString() === other.toString()
  }),
  method('int hashCode()', 'The hash code.', ({ language, script, country, variant }: Locale) =>
    [language, script, country, variant].reduce((hash, code) => (Math.imul(hash, 31) + hashOf(code)) | 0, 0),
  ),
])
