/** What Java gives strings. */
import { Char } from '../../runtime/char'
import { nativeClosure } from '../../runtime/closure'
import { coerceTo } from '../../runtime/conversion'
import { CharSequenceClass, StringClass } from '../../runtime/core-classes'
import { constructor, declare, method, staticMethod, staticProperty, type Declaration } from '../../runtime/declare'
import { javaStringOf, stringOf } from '../../runtime/display'
import { hashOf } from '../../runtime/equality'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import { arrayOf } from '../../runtime/iteration'
import { compareStrings } from '../../runtime/ordering'
import { functionOf } from '../../runtime/proxies'
import { classInSignature } from '../../runtime/registry'
import type { Value } from '../../runtime/value'
import { byteArrayOf, bytesOf } from '../byte-arrays'
import { intStreamOf } from '../collections/stream'
import { trim } from '../trim'
import { codeAt, substring } from './bounds'
import { charArrayOf } from './characters'
import { decodeText, encodeText, type Charset } from './charsets'
import { translateEscapes } from './escapes'
import { formatString } from './format'
import { compareIgnoringCase, foldCase } from './letter-case'
import { defaultLocale, US, type Locale } from './locale'
import { isBlank, stripLeading, stripTrailing } from './whitespace'

function textOfChars(characters: Char[], offset = 0, count = characters.length): string {
  return substring(characters.map(({ text }) => text).join(''), offset, offset + count)
}

function codePointsOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) ?? 0)
}

function join(separator: string, elements: Value): string {
  return arrayOf(elements).map(stringOf).join(separator)
}

function replace(text: string, target: string, replacement: string): string {
  return text.replaceAll(target, replacement.replaceAll('$', '$$$$'))
}

function lastIndexOf(text: string, part: string, from = text.length): number {
  return from < 0 ? -1 : text.lastIndexOf(part, from)
}

function regionMatches(
  text: string,
  ignoresCase: boolean | undefined,
  offset: number,
  other: string,
  otherOffset: number,
  length: number,
): boolean {
  if (offset < 0 || otherOffset < 0 || offset + length > text.length || otherOffset + length > other.length) {
    return false
  }
  const [own, others] = [text.slice(offset, offset + length), other.slice(otherOffset, otherOffset + length)]
  return ignoresCase ? foldCase(own) === foldCase(others) : own === others
}

function charsetMembers(charset: string): Declaration[] {
  return [
    method(`byte[] getBytes(${charset})`, 'The text as bytes.', (self: string, name?: string | Charset) =>
      byteArrayOf(encodeText(self, name)),
    ),
    constructor(
      `String(byte[] bytes, ${charset})`,
      'The text of the bytes.',
      (bytes: Value[], name?: string | Charset) => decodeText(bytesOf(bytes), name),
    ),
    constructor(
      `String(byte[] bytes, int offset, int length, ${charset})`,
      'The text of some of the bytes.',
      (bytes: Value[], offset: number, length: number, name?: string | Charset) =>
        decodeText(bytesOf(bytes.slice(offset, offset + length)), name),
    ),
  ]
}

declare(CharSequenceClass, () => [
  method('int length()', 'The number of characters.', (self: string) => self.length),
  method('boolean isEmpty()', 'Whether it has no characters.', (self: string) => self === ''),
  method('char charAt(int index)', 'The character at the index.', (self: string, index: number) =>
    Char.of(codeAt(self, index)),
  ),
  method('int codePointAt(int index)', 'The Unicode number at the index.', (self: string, index: number) => {
    return self.codePointAt(index) ?? codeAt(self, index)
  }),
  method('int codePointCount(int start, int end)', 'How many code points it has.', (self: string, start, end) => {
    return codePointsOf(substring(self, start, end)).length
  }),
  method('String subSequence(int start, int end)', 'The part from `start` to just before `end`.', substring),
  method('String substring(int start, int end = length)', 'The part from `start` to just before `end`.', substring),
  method(
    'int indexOf(String part, int from = 0)',
    'Where the part first occurs, or -1.',
    (self: string, part: string, from?: number) => self.indexOf(part, from),
  ),
  method('int lastIndexOf(String part, int from = length)', 'Where the part last occurs, or -1.', lastIndexOf),
  method('boolean contains(CharSequence part)', 'Whether the part occurs in it.', (self: string, part: string) =>
    self.includes(part),
  ),
  method('IntStream chars()', 'The codes of the characters.', (self: string) =>
    intStreamOf(self.split('').map((unit) => unit.charCodeAt(0))),
  ),
  method('IntStream codePoints()', 'The Unicode numbers.', (self: string) => intStreamOf(codePointsOf(self))),
  method('char[] getChars()', 'The characters, as an array.', charArrayOf),
])

declare(StringClass, () => [
  constructor("String(CharSequence text = '')", 'The same text.', (text = '') => text),
  constructor('String(char[] characters)', 'The text of the characters.', textOfChars),
  constructor('String(char[] characters, int offset, int count)', 'The text of some characters.', textOfChars),
  constructor(
    'String(int[] codePoints, int offset, int count)',
    'The text of some Unicode numbers.',
    (codePoints: number[], offset: number, count: number) =>
      String.fromCodePoint(...codePoints.slice(offset, offset + count)),
  ),
  ...charsetMembers("String charset = 'UTF-8'"),
  ...charsetMembers('Charset charset'),
  staticMethod('String valueOf(Object value)', 'The value as text.', javaStringOf),
  staticMethod('String copyValueOf(char[] characters)', 'The text of the characters.', textOfChars),
  staticMethod('String join(CharSequence separator, CharSequence... parts)', 'The parts with it between.', join),
  staticMethod('String join(CharSequence separator, Iterable<CharSequence> parts)', 'The parts with it between.', join),
  staticMethod('String format(String pattern, Object...? values)', 'Fills in `%s`, `%d` and the like.', formatString),
  staticMethod(
    'String format(Locale locale, String pattern, Object... values)',
    'Fills in `%s`, `%d` and the like, as the locale writes them.',
    (locale: Locale, pattern: string, values: Value[]) => formatString(pattern, values, locale),
  ),
  staticProperty('Comparator<String> CASE_INSENSITIVE_ORDER', 'Orders strings without regard to case.', () =>
    coerceTo(
      nativeClosure(2, (left, right) => compareIgnoringCase(stringOf(left), stringOf(right))),
      classInSignature('java.util.Comparator', StringClass),
    ),
  ),
  method('String formatted(Object... values)', 'Fills in `%s`, `%d` and the like.', formatString),
  method('String toString()', 'The text itself.', (self: string) => self),
  method('String intern()', 'The text itself.', (self: string) => self),
  method('int hashCode()', 'The hash code.', hashOf),
  method(
    'boolean equals(Object other)',
    'Whether it is the same text.',
    (self: string, other: Value) => self === other,
  ),
  method(
    'boolean equalsIgnoreCase(String? other)',
    'Whether it is the same text but for case.',
    (self: string, other: string | null) => other !== null && foldCase(self) === foldCase(other),
  ),
  method('boolean contentEquals(CharSequence other)', 'Whether it is the same text.', (self: string, other: string) => {
    return self === other
  }),
  method('int compareTo(String other)', 'Negative, zero or positive, by the codes of the characters.', compareStrings),
  method('int compareToIgnoreCase(String other)', 'As `compareTo`, without regard to case.', compareIgnoringCase),
  method(
    'boolean regionMatches(boolean ignoresCase = false, int offset, String other, int otherOffset, int length)',
    'Whether a part of it is the same as a part of the other.',
    regionMatches,
  ),
  method(
    'boolean startsWith(String prefix, int offset = 0)',
    'Whether it starts with the prefix.',
    (self: string, prefix: string, offset = 0) =>
      offset >= 0 && offset <= self.length && self.startsWith(prefix, offset),
  ),
  method('boolean endsWith(String suffix)', 'Whether it ends with the suffix.', (self: string, suffix: string) =>
    self.endsWith(suffix),
  ),
  method(
    'int indexOf(int codePoint, int from = 0)',
    'Where the character first occurs, or -1.',
    (self: string, code: number, from?: number) => (code < 0 ? -1 : self.indexOf(String.fromCodePoint(code), from)),
  ),
  method(
    'int lastIndexOf(int codePoint, int from = length)',
    'Where the character last occurs, or -1.',
    (self: string, code: number, from?: number) =>
      code < 0 ? -1 : lastIndexOf(self, String.fromCodePoint(code), from),
  ),
  method(
    'int offsetByCodePoints(int index, int count)',
    'The index that lies so many code points further.',
    (self: string, index: number, count: number) =>
      count >= 0
        ? index + [...self.slice(index)].slice(0, count).join('').length
        : index - [...self.slice(0, index)].slice(count).join('').length,
  ),
  method('boolean isBlank()', 'Whether it has nothing but white space.', isBlank),
  method('String trim()', 'Without spaces and control characters at either end.', trim),
  method('String strip()', 'Without white space at either end.', (self: string) => stripLeading(stripTrailing(self))),
  method('String stripLeading()', 'Without white space at the start.', stripLeading),
  method('String stripTrailing()', 'Without white space at the end.', stripTrailing),
  method(
    'String toLowerCase(Locale locale = Locale.default)',
    'In small letters.',
    (self: string, locale = defaultLocale()) =>
      locale === US ? self.toLowerCase() : self.toLocaleLowerCase(locale.tag),
  ),
  method(
    'String toUpperCase(Locale locale = Locale.default)',
    'In capitals.',
    (self: string, locale = defaultLocale()) =>
      // Unlike Java, JavaScript drops the accents of Greek.
      locale === US || locale.language === 'el' ? self.toUpperCase() : self.toLocaleUpperCase(locale.tag),
  ),
  method('String concat(String other)', 'This text, then the other.', (self: string, other: string) => self + other),
  method('String repeat(int count)', 'The text so many times.', (self: string, count: number) =>
    count < 0 ? raise(IllegalArgumentException, `count is negative: ${count}`) : self.repeat(count),
  ),
  method('String replace(CharSequence target, CharSequence replacement)', 'Replaces each occurrence.', replace),
  method(
    'String replace(char target, char replacement)',
    'Replaces each occurrence.',
    (self: string, target: Char, replacement: Char) => replace(self, target.text, replacement.text),
  ),
  method('String translateEscapes()', 'With `\\n` and the like made into their characters.', translateEscapes),
  method('R transform({String -> R} function)', 'What the closure makes of it.', (self: string, transform: Value) =>
    functionOf(transform)(self),
  ),
  method('char[] toCharArray()', 'The characters, as an array.', charArrayOf),
])
