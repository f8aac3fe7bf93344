/** StringBuilder and StringBuffer. What only reads the text comes from CharSequence. */
import { Char } from '../../runtime/char'
import { CharSequenceClass, ComparableClass, SerializableClass } from '../../runtime/core-classes'
import { constructor, declare, method } from '../../runtime/declare'
import { javaStringOf, stringOf } from '../../runtime/display'
import { raise } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import { compareStrings } from '../../runtime/ordering'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'
import { AppendableClass } from '../../runtime/writer'
import { sliceBounds, type Range } from '../collections/range'
import { reverse, StringIndexOutOfBoundsException, substring } from './bounds'

const AbstractBuilderClass = defineClass('java.lang.AbstractStringBuilder', 'A text that can change.', {
  isAbstract: true,
  implements: [CharSequenceClass, AppendableClass, ComparableClass, SerializableClass],
})
const builder = { extends: AbstractBuilderClass }
const StringBuilderClass = defineClass('java.lang.StringBuilder', 'A text that can change.', builder)
export const StringBufferClass = defineClass('java.lang.StringBuffer', 'A text that can change.', builder)

export class TextBuilder implements GroovyObject, Iterable<string> {
  constructor(
    readonly groovyClass: GroovyClass,
    public text = '',
  ) {}

  append(value: Value): this {
    this.text += javaStringOf(value)
    return this
  }

  /** `end` may lie past the end. */
  replace(start: number, end: number, replacement: string): this {
    const removed = substring(this.text, start, Math.min(end, this.text.length), 'start')
    this.text = this.text.slice(0, start) + replacement + this.text.slice(start + removed.length)
    return this
  }

  checkIndex(index: number, name: 'index' | 'offset' = 'index'): number {
    const { length } = this.text
    const isInside = index >= 0 && (index < length || (name === 'offset' && index === length))
    return isInside ? index : raise(StringIndexOutOfBoundsException, `${name} ${index}, length ${length}`)
  }

  [Symbol.iterator](): Iterator<string> {
    return this.text.split('').values()
  }
}

function append(self: TextBuilder, value: Value): TextBuilder {
  return self.append(value)
}

for (const type of [StringBuilderClass, StringBufferClass]) {
  const name = type.simpleName
  declare(type, () => [
    constructor(`${name}(CharSequence text = '')`, 'Starts with the text.', (text?: string) => {
      return new TextBuilder(type, text)
    }),
    constructor(`${name}(int capacity)`, 'Starts empty.', () => new TextBuilder(type)),
  ])
}

declare(AbstractBuilderClass, () => [
  method('Self append(Object value)', 'Adds the value at the end.', append),
  method('Self leftShift(Object value)', 'Adds the value at the end: `a << b`.', append),
  method(
    'Self append(CharSequence text, int start, int end)',
    'Adds a part of the text at the end.',
    (self: TextBuilder, text: string, start: number, end: number) => self.append(substring(text, start, end, 'start')),
  ),
  method('Self appendCodePoint(int codePoint)', 'Adds that character at the end.', (self: TextBuilder, code: number) =>
    self.append(String.fromCodePoint(code)),
  ),
  method(
    'Self insert(int offset, Object value)',
    'Puts the value in at the offset.',
    (self: TextBuilder, offset: number, value: Value) =>
      self.replace(self.checkIndex(offset, 'offset'), offset, javaStringOf(value)),
  ),
  method(
    'Self replace(int start, int end, String replacement)',
    'Replaces the part from `start` to just before `end`.',
    (self: TextBuilder, start: number, end: number, replacement: string) => self.replace(start, end, replacement),
  ),
  method(
    'void putAt(Range range, Object value)',
    'Replaces the characters in the range: `a[1..2] = b`.',
    (self: TextBuilder, range: Range, value: Value) => {
      const { start, end } = sliceBounds(range, self.text.length)
      self.replace(start, end, stringOf(value))
    },
  ),
  method(
    'Self delete(int start, int end)',
    'Removes the part from `start` to just before `end`.',
    (self: TextBuilder, start: number, end: number) => self.replace(start, end, ''),
  ),
  method('Self deleteCharAt(int index)', 'Removes one character.', (self: TextBuilder, index: number) =>
    self.replace(self.checkIndex(index), index + 1, ''),
  ),
  method('char charAt(int index)', 'The character at the index.', (self: TextBuilder, index: number) =>
    Char.of(self.text.charCodeAt(self.checkIndex(index))),
  ),
  method(
    'void setCharAt(int index, char character)',
    'Replaces one character.',
    (self: TextBuilder, index: number, character: Char) => {
      self.replace(self.checkIndex(index), index + 1, character.text)
    },
  ),
  method('void setLength(int length)', 'Cuts the text off at that length.', (self: TextBuilder, length: number) => {
    if (length < 0) raise(StringIndexOutOfBoundsException, `String index out of range: ${length}`)
    self.text = self.text.slice(0, length).padEnd(length, '\0')
  }),
  method('Self reverse()', 'Turns the text around.', (self: TextBuilder) =>
    Object.assign(self, { text: reverse(self.text) }),
  ),
  method('int length()', 'The number of characters.', (self: TextBuilder) => self.text.length),
  method(
    'int compareTo(AbstractStringBuilder other)',
    'Negative, zero or positive, by the codes of the characters.',
    (self: TextBuilder, other: TextBuilder) => compareStrings(self.text, other.text),
  ),
  method('String toString()', 'The text as it is now.', (self: TextBuilder) => self.text),
])
