import { lazy } from '../../../source/lazy'
import { Char } from '../../runtime/char'
import { CharacterClass, javaArray, Primitive } from '../../runtime/core-classes'
import { constructor, declare, method, staticMethod, staticProperty, type Declaration } from '../../runtime/declare'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import { lowerCaseOf, upperCaseOf } from './letter-case'
import { CHARACTER_TESTS } from './regex/named-sets'

const MAX_CODE_POINT = 0x10ffff

/** A character, or a code point. */
type Unit = Char | number

const GROOVY_TESTS = ['Digit', 'Letter', 'LetterOrDigit', 'LowerCase', 'UpperCase', 'Whitespace']

/** The general categories, by the number that `getType` gives them. */
const CATEGORIES = (
  'Cn:UNASSIGNED Lu:UPPERCASE_LETTER Ll:LOWERCASE_LETTER Lt:TITLECASE_LETTER Lm:MODIFIER_LETTER Lo:OTHER_LETTER ' +
  'Mn:NON_SPACING_MARK Me:ENCLOSING_MARK Mc:COMBINING_SPACING_MARK Nd:DECIMAL_DIGIT_NUMBER Nl:LETTER_NUMBER ' +
  'No:OTHER_NUMBER Zs:SPACE_SEPARATOR Zl:LINE_SEPARATOR Zp:PARAGRAPH_SEPARATOR Cc:CONTROL Cf:FORMAT : ' +
  'Co:PRIVATE_USE Cs:SURROGATE Pd:DASH_PUNCTUATION Ps:START_PUNCTUATION Pe:END_PUNCTUATION ' +
  'Pc:CONNECTOR_PUNCTUATION Po:OTHER_PUNCTUATION Sm:MATH_SYMBOL Sc:CURRENCY_SYMBOL Sk:MODIFIER_SYMBOL ' +
  'So:OTHER_SYMBOL Pi:INITIAL_QUOTE_PUNCTUATION Pf:FINAL_QUOTE_PUNCTUATION'
)
  .split(' ')
  .map((entry) => entry.split(':'))

function textOf(unit: Unit): string {
  if (unit instanceof Char) return unit.text
  if (unit >= 0 && unit <= MAX_CODE_POINT) return String.fromCodePoint(unit)
  return raise(IllegalArgumentException, `Not a valid Unicode code point: 0x${(unit >>> 0).toString(16).toUpperCase()}`)
}

function inCase(unit: Unit, change: (character: string) => string): Unit {
  const code = change(textOf(unit)).codePointAt(0) ?? 0
  return unit instanceof Char ? Char.of(code) : code
}

function digitOf(unit: Unit, radix = 36): number {
  const digit = parseInt(textOf(unit).normalize('NFKC'), radix)
  return Number.isNaN(digit) || radix === 0 ? -1 : digit
}

function categoryOf(unit: Unit): number {
  return CATEGORIES.findIndex(([category]) => category && new RegExp(`\\p{${category}}`, 'u').test(textOf(unit)))
}

function tests(): Declaration[] {
  const surrogates = { Surrogate: '\\p{Cs}', HighSurrogate: '\\ud800-\\udbff', LowSurrogate: '\\udc00-\\udfff' }
  return Object.entries({ ...CHARACTER_TESTS, ...surrogates }).flatMap(([name, members]) => {
    const expression = lazy(() => new RegExp(`[${members}]`, 'u'))
    const test = (unit: Unit): boolean => expression().test(textOf(unit))
    const documentation = `Whether it is of the kind "${name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase()}".`
    return [
      staticMethod(`boolean is${name}(char character)`, documentation, test),
      staticMethod(`boolean is${name}(int codePoint)`, documentation, test),
      ...(GROOVY_TESTS.includes(name) ? [method(`boolean is${name}()`, documentation, test)] : []),
    ]
  })
}

function functionsOf(type: string, name: string): Declaration[] {
  const parameter = `${type} ${name}`
  const toUpperCase = (unit: Unit): Unit => inCase(unit, upperCaseOf)
  return [
    staticMethod(`${type} toUpperCase(${parameter})`, 'The capital.', toUpperCase),
    staticMethod(`${type} toTitleCase(${parameter})`, 'The capital.', toUpperCase),
    staticMethod(`${type} toLowerCase(${parameter})`, 'The small letter.', (unit: Unit) => inCase(unit, lowerCaseOf)),
    staticMethod(`String toString(${parameter})`, 'The character as a string.', textOf),
    staticMethod(`int digit(${parameter}, int radix)`, 'Its value as a digit in that base, or -1.', digitOf),
    staticMethod(`int getNumericValue(${parameter})`, 'Its value as a digit, where `a` is 10, or -1.', digitOf),
    staticMethod(`int getType(${parameter})`, 'Its category, such as `UPPERCASE_LETTER`.', categoryOf),
  ]
}

declare(CharacterClass, () => [
  ...tests(),
  ...functionsOf('char', 'character'),
  ...functionsOf('int', 'codePoint'),
  ...CATEGORIES.flatMap(([category, name], index) =>
    name ? [staticProperty(`byte ${name}`, `The category ${category}.`, () => index)] : [],
  ),
  staticProperty('char MIN_VALUE', 'The character with the code 0.', () => Char.of(0)),
  staticProperty('char MAX_VALUE', 'The character with the highest code.', () => Char.of(-1)),
  staticProperty('int MIN_RADIX', 'The lowest base for digits.', () => 2),
  staticProperty('int MAX_RADIX', 'The highest base for digits.', () => 36),
  staticProperty('int MAX_CODE_POINT', 'The highest Unicode number.', () => MAX_CODE_POINT),
  staticProperty('Class TYPE', 'The primitive class.', () => Primitive.char),
  constructor('Character(char character)', 'The character itself.', (character: Char) => character),
  staticMethod('Character valueOf(char character)', 'The character itself.', (character: Char) => character),
  staticMethod('int compare(char a, char b)', 'The difference of their codes.', (a: Char, b: Char) => a.code - b.code),
  staticMethod('int charCount(int codePoint)', 'How many chars it takes.', (code: number) => (code > 0xffff ? 2 : 1)),
  staticMethod('char[] toChars(int codePoint)', 'The one or two chars of it.', (code: number) =>
    charArrayOf(textOf(code)),
  ),
  staticMethod('char forDigit(int digit, int radix)', 'The digit of that value.', (digit: number, radix: number) =>
    Char.of(digit >= 0 && digit < Math.min(radix, 36) ? digit.toString(36).charCodeAt(0) : 0),
  ),
  method('char toUpperCase()', 'The capital.', (self: Char) => inCase(self, upperCaseOf)),
  method('char toLowerCase()', 'The small letter.', (self: Char) => inCase(self, lowerCaseOf)),
  method('char charValue()', 'The character itself.', (self: Char) => self),
  method('Character next()', 'The character with the next code: `++a`.', (self: Char) => Char.of(self.code + 1)),
  method('Character previous()', 'The character before it: `--a`.', (self: Char) => Char.of(self.code - 1)),
  method('boolean asBoolean()', 'Whether its code is not 0.', (self: Char) => self.code !== 0),
  method('String toString()', 'The character as a string.', textOf),
  method('int hashCode()', 'Its code.', (self: Char) => self.code),
])

export function charArrayOf(text: string): Char[] {
  const characters = Array.from({ length: text.length }, (_, index) => Char.of(text.charCodeAt(index)))
  return javaArray(Primitive.char, characters)
}
