/** What Groovy adds to strings, but for operators, lines, numbers and regular expressions. */
import { Char } from '../../runtime/char'
import type { Closure } from '../../runtime/closure'
import type { GroovyMap } from '../../runtime/collections'
import { coerceTo } from '../../runtime/conversion'
import { CharSequenceClass, HashSetClass, javaArray, StringClass } from '../../runtime/core-classes'
import { declare, method, type Declaration } from '../../runtime/declare'
import { stringOf } from '../../runtime/display'
import { toInt, type GroovyNumber } from '../../runtime/number'
import { isTruthy } from '../../runtime/truth'
import type { Value } from '../../runtime/value'
import { trim } from '../trim'
import { codeAt, reverse } from './bounds'
import { foldCase, lowerCaseOf, upperCaseOf } from './letter-case'
import { tokensOf } from './tokenizer'
import { isBlank } from './whitespace'

function center(text: string, width: GroovyNumber, padding = ' '): string {
  const missing = Math.max(0, toInt(width) - text.length)
  return ''.padEnd(Math.floor(missing / 2), padding) + text + ''.padEnd(Math.ceil(missing / 2), padding)
}

function countOf(text: string, part: string): number {
  if (part === '') return text.length + 1
  let count = 0
  for (let index = text.indexOf(part); index >= 0; index = text.indexOf(part, index + 1)) count++
  return count
}

function lengthWhile(text: string, test: Closure): number {
  let length = 0
  while (length < text.length && isTruthy(test.call(text[length]))) length++
  return length
}

function takeBetween(text: string, opening: string, closing = opening, occurrence = 0): string {
  if (opening === '' || closing === '' || occurrence < 0) return ''
  for (let [from, skipped] = [0, 0]; ; skipped++) {
    const start = text.indexOf(opening, from)
    const end = start < 0 ? -1 : text.indexOf(closing, start + opening.length)
    if (end < 0) return ''
    if (skipped === occurrence) return text.slice(start + opening.length, end)
    from = end + closing.length
  }
}

function withRangesSpelledOut(characters: string): string {
  return characters.replace(/(.)-(.)/g, (_, first: string, last: string) => {
    const [from, to] = [first.charCodeAt(0), last.charCodeAt(0)]
    const characterAt = (step: number): string => String.fromCharCode(from + step * Math.sign(to - from))
    return Array.from({ length: Math.abs(to - from) + 1 }, (_, step) => characterAt(step)).join('')
  })
}

function translate(text: string, sourceSet: string, replacementSet: string): string {
  const [sources, replacements] = [withRangesSpelledOut(sourceSet), withRangesSpelledOut(replacementSet)]
  const replacementOf = (index: number): number => codeAt(replacements, Math.min(index, replacements.length - 1))
  return text.replace(/[^]/g, (character) =>
    sources.includes(character) ? String.fromCharCode(replacementOf(sources.lastIndexOf(character))) : character,
  )
}

/** In one pass, so that no replacement is itself replaced. */
function replaceEach(text: string, replacements: GroovyMap): string {
  const pairs = Array.from(replacements, (pair) => pair.map(stringOf)).filter(([target]) => target !== '')
  let result = ''
  for (let index = 0; index < text.length;) {
    const [target, replacement] = pairs.find(([key]) => text.startsWith(key, index)) ?? [text[index], text[index]]
    result += replacement
    index += target.length
  }
  return result
}

function collectReplacements(text: string, transforms: Closure[]): string {
  return text.replace(/[^]/g, (character) => {
    for (const transform of transforms) {
      const replacement = transform.call(character)
      if (replacement !== null) return stringOf(replacement)
    }
    return character
  })
}

function ignoringCase(name: 'startsWith' | 'endsWith' | 'contains', documentation: string): Declaration {
  const test = name === 'contains' ? 'includes' : name
  return method(`boolean ${name}IgnoreCase(CharSequence? part)`, documentation, (self: string, part: string | null) =>
    part ? foldCase(self)[test](foldCase(part)) : false,
  )
}

declare(CharSequenceClass, () => [
  method('int size()', 'The number of characters.', (self: string) => self.length),
  method('String capitalize()', 'With a capital first.', (self: string) => upperCaseOf(self.charAt(0)) + self.slice(1)),
  method('String uncapitalize()', 'With a small letter first.', (self: string) => {
    return lowerCaseOf(self.charAt(0)) + self.slice(1)
  }),
  method('String reverse()', 'The text backwards.', reverse),
  method(
    "String padLeft(Number width, CharSequence padding = ' ')",
    'Filled up to the width at its start.',
    (self: string, width: GroovyNumber, padding?: string) => self.padStart(toInt(width), padding),
  ),
  method(
    "String padRight(Number width, CharSequence padding = ' ')",
    'Filled up to the width at its end.',
    (self: string, width: GroovyNumber, padding?: string) => self.padEnd(toInt(width), padding),
  ),
  method("String center(Number width, CharSequence padding = ' ')", 'Filled up to the width on both sides.', center),
  method('int count(CharSequence part)', 'How often the part occurs.', countOf),
  method('boolean isAllWhitespace()', 'Whether it has nothing but white space.', isBlank),
  ignoringCase('startsWith', 'Whether it starts with the part, without regard to case.'),
  ignoringCase('endsWith', 'Whether it ends with the part, without regard to case.'),
  ignoringCase('contains', 'Whether the part occurs in it, without regard to case.'),
  method(
    'boolean startsWithAny(CharSequence... prefixes)',
    'Whether it starts with one of the prefixes.',
    (self: string, prefixes: Value[]) => prefixes.some((prefix) => self.startsWith(stringOf(prefix))),
  ),
  method(
    'boolean endsWithAny(CharSequence... suffixes)',
    'Whether it ends with one of the suffixes.',
    (self: string, suffixes: Value[]) => suffixes.some((suffix) => self.endsWith(stringOf(suffix))),
  ),
  method('String take(int count)', 'The first characters, or all if there are fewer.', (self: string, count: number) =>
    self.substring(0, count),
  ),
  method('String drop(int count)', 'Without the first characters.', (self: string, count: number) =>
    self.substring(count),
  ),
  method('String takeRight(int count)', 'The last characters.', (self: string, count: number) =>
    self.substring(self.length - count),
  ),
  method('String dropRight(int count)', 'Without the last characters.', (self: string, count: number) =>
    self.substring(0, self.length - count),
  ),
  method(
    'String takeWhile({String -> Object} test)',
    'The first characters that pass.',
    (self: string, test: Closure) => self.slice(0, lengthWhile(self, test)),
  ),
  method('String dropWhile({String -> Object} test)', 'From the first that fails on.', (self: string, test: Closure) =>
    self.slice(lengthWhile(self, test)),
  ),
  method(
    'String takeBefore(CharSequence? mark)',
    'What precedes the mark, or nothing.',
    (self: string, mark: string) => (mark ? self.substring(0, self.indexOf(mark)) : ''),
  ),
  method('String takeAfter(CharSequence? mark)', 'What follows the mark, or nothing.', (self: string, mark: string) =>
    mark && self.includes(mark) ? self.slice(self.indexOf(mark) + mark.length) : '',
  ),
  method(
    'String takeBetween(CharSequence opening, CharSequence closing, int occurrence = 0)',
    'What stands between the two marks, or nothing.',
    takeBetween,
  ),
  method(
    'String takeBetween(CharSequence mark, int occurrence = 0)',
    'What stands between two of these marks, or nothing.',
    (self: string, mark: string, occurrence?: number) => takeBetween(self, mark, mark, occurrence),
  ),
  method(
    "List<String> tokenize(CharSequence separators = ' \\t\\n\\r\\f')",
    'The parts between any of these characters, without empty ones.',
    tokensOf,
  ),
  method('List<String> tokenize(Character separator)', 'The parts, without empty ones.', (self: string, mark: Char) =>
    tokensOf(self, mark.text),
  ),
  method('String[] split()', 'The parts between white space.', (self: string) =>
    javaArray(StringClass, tokensOf(self)),
  ),
  method('String tr(CharSequence from, CharSequence to)', "Swaps characters, as in `tr('a-c', 'A-C')`.", translate),
  method(
    'String replace(Map<CharSequence, CharSequence> replacements)',
    'Replaces each key by its value.',
    replaceEach,
  ),
  method(
    'String collectReplacements({String -> String} transform)',
    'Replaces each character for which the closure does not give null.',
    (self: string, transform: Closure) => collectReplacements(self, [transform]),
  ),
  method(
    'String collectReplacements(List<Closure> transforms)',
    'Replaces each character by the first result that is not null.',
    collectReplacements,
  ),
  method('List<String> toList()', 'The characters, each as a string.', (self: string) => self.split('')),
  method('Set<String> toSet()', 'The different characters, each as a string.', (self: string) =>
    coerceTo(self.split(''), HashSetClass),
  ),
  method('Boolean toBoolean()', 'Whether it is `true`, `y` or `1`.', (self: string) =>
    /^(true|y|1)$/i.test(trim(self)),
  ),
  method('Character toCharacter()', 'The first character.', (self: string) => Char.of(codeAt(self, 0))),
])
