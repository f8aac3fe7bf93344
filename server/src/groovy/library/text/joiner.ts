import { constructor, declare, method } from '../../runtime/declare'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject } from '../../runtime/value'

const StringJoinerClass = defineClass('java.util.StringJoiner', 'Collects texts with a separator between them.')

class StringJoiner implements GroovyObject {
  readonly groovyClass = StringJoinerClass
  readonly parts: string[] = []
  emptyValue: string | undefined

  constructor(
    readonly separator: string,
    private readonly prefix = '',
    private readonly suffix = '',
  ) {}

  add(part: string | null): this {
    this.parts.push(String(part))
    return this
  }

  toString(): string {
    if (this.parts.length === 0 && this.emptyValue !== undefined) return this.emptyValue
    return this.prefix + this.parts.join(this.separator) + this.suffix
  }
}

declare(StringJoinerClass, () => [
  constructor(
    "StringJoiner(CharSequence separator, CharSequence prefix = '', CharSequence suffix = '')",
    'An empty joiner.',
    (separator: string, prefix?: string, suffix?: string) => new StringJoiner(separator, prefix, suffix),
  ),
  method('StringJoiner add(CharSequence? part)', 'Adds the part.', (self: StringJoiner, part: string | null) =>
    self.add(part),
  ),
  method(
    'StringJoiner merge(StringJoiner other)',
    'Adds the parts of the other as one.',
    (self: StringJoiner, { parts, separator }: StringJoiner) =>
      parts.length > 0 ? self.add(parts.join(separator)) : self,
  ),
  method(
    'StringJoiner setEmptyValue(CharSequence text)',
    'Sets what it gives while it has no parts.',
    (self: StringJoiner, emptyValue: string) => Object.assign(self, { emptyValue }),
  ),
  method('int length()', 'The length of the result.', (self: StringJoiner) => self.toString().length),
  method('String toString()', 'The result.', (self: StringJoiner) => self.toString()),
])
