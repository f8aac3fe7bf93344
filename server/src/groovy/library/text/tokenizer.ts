import { constructor, declare, method } from '../../runtime/declare'
import { NoSuchElementException, raise } from '../../runtime/exceptions'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject } from '../../runtime/value'

const StringTokenizerClass = defineClass('java.util.StringTokenizer', 'Gives the parts of a text one at a time.')

export function tokensOf(text: string, separators = ' \t\n\r\f', keepsSeparators = false): string[] {
  const tokens: string[] = []
  let [start, index] = [0, 0]
  for (const character of text) {
    if (separators.includes(character)) {
      if (index > start) tokens.push(text.slice(start, index))
      if (keepsSeparators) tokens.push(character)
      start = index + character.length
    }
    index += character.length
  }
  if (index > start) tokens.push(text.slice(start))
  return tokens
}

class StringTokenizer implements GroovyObject, Iterable<string> {
  readonly groovyClass = StringTokenizerClass

  constructor(readonly remaining: string[]) {}

  next(): string {
    return this.remaining.shift() ?? raise(NoSuchElementException)
  }

  *[Symbol.iterator](): Iterator<string> {
    while (this.remaining.length > 0) yield this.next()
  }
}

declare(StringTokenizerClass, () => [
  constructor(
    "StringTokenizer(String text, String separators = ' \\t\\n\\r\\f', boolean keepsSeparators = false)",
    'Cuts the text at any of these characters.',
    (text: string, separators?: string, keeps?: boolean) => new StringTokenizer(tokensOf(text, separators, keeps)),
  ),
  ...['Token', 'Element'].flatMap((noun) => [
    method(`String next${noun}()`, 'The next part.', (self: StringTokenizer) => self.next()),
    method(
      `boolean hasMore${noun}s()`,
      'Whether a part is left.',
      (self: StringTokenizer) => self.remaining.length > 0,
    ),
  ]),
  method('int countTokens()', 'How many parts are left.', (self: StringTokenizer) => self.remaining.length),
])
