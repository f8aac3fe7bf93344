import { declare, property } from '../../../runtime/declare'
import { defineException, IllegalArgumentException, Thrown } from '../../../runtime/exceptions'
import { complementOf, intersectionOf, rangeOf, unionOf, type CharacterSet } from './character-sets'
import { Flag } from './flags'
import { propertySet, shorthandSet } from './named-sets'

const PatternSyntaxException = defineException(
  'java.util.regex.PatternSyntaxException',
  IllegalArgumentException,
  'A regular expression is malformed.',
)

declare(PatternSyntaxException, () =>
  [
    ['String', 'description', 'What is wrong.'],
    ['String', 'pattern', 'The regular expression.'],
    ['int', 'index', 'Where in it the fault is.'],
  ].map(([type, name, documentation]) =>
    property(`${type} ${name}`, documentation, (self: Thrown) => self.details.get(name) ?? null),
  ),
)

const CONTROL_ESCAPES: Partial<Record<string, number>> = { t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 }

function withoutQuoting(pattern: string): string {
  return pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (escape, quoted?: string) =>
    quoted === undefined ? escape : quoted.replace(/[^a-zA-Z\x80-\uffff]/g, (char) => `\\x{${hexOf(char)}}`),
  )
}

function hexOf(character: string): string {
  return character.charCodeAt(0).toString(16)
}

/** Reads the parts of a Java pattern that stand for one character: literals, escapes and classes. */
export class PatternScanner {
  private readonly text: string
  private index = 0

  constructor(
    private readonly pattern: string,
    public flags: number,
  ) {
    this.text = withoutQuoting(pattern)
  }

  /** The next character, which is empty at the end. */
  peek(): string {
    if (this.flags & Flag.COMMENTS) this.match(/(?:[ \t-\r]|#[^\n\r]*)*/y)
    return this.text.charAt(this.index)
  }

  accept(expected: string): boolean {
    if (this.peek() !== expected) return false
    this.index++
    return true
  }

  /** Moves past what the sticky expression matches here. */
  match(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.index
    const found = expression.exec(this.text)
    if (found) this.index = expression.lastIndex
    return found
  }

  /** @param offset from the next character */
  fail(description: string, offset = -1): never {
    const { pattern } = this
    const index = Math.min(this.index + offset, pattern.length)
    const place = index >= 0 ? ` near index ${index}` : ''
    const pointer = index >= 0 && index < pattern.length ? `\n${' '.repeat(index)}^` : ''
    const thrown = new Thrown(PatternSyntaxException, `${description}${place}\n${pattern}${pointer}`)
    thrown.details.set('description', description).set('pattern', pattern).set('index', index)
    throw thrown
  }

  characterSet(): CharacterSet {
    if (this.accept('[')) return this.characterClass()
    const member = this.member()
    return typeof member === 'number' ? rangeOf(member, member, this.flags) : member
  }

  private characterClass(): CharacterSet {
    const isNegated = this.match(/\^/y) !== null
    const operands: CharacterSet[][] = [[]]
    for (let isFirst = true; isFirst || !this.accept(']'); isFirst = false) {
      if (this.peek() === '') this.fail('Unclosed character class')
      if (this.match(/&&/y)) operands.push([])
      else operands[operands.length - 1].push(this.accept('[') ? this.characterClass() : this.range())
    }
    const set = intersectionOf(operands.filter((operand) => operand.length > 0).map(unionOf))
    return isNegated ? complementOf(set) : set
  }

  private range(): CharacterSet {
    const first = this.member()
    if (typeof first !== 'number') return first
    if (this.peek() !== '-' || !this.match(/-(?![[\]])/y)) return rangeOf(first, first, this.flags)
    if (this.peek() === '') this.fail('Illegal character range', 0)
    const last = this.member()
    if (typeof last !== 'number' || last < first) this.fail('Illegal character range')
    return rangeOf(first, last, this.flags)
  }

  private member(): number | CharacterSet {
    const character = this.nextCharacter()
    return character === '\\' ? this.escape() : (character.codePointAt(0) ?? 0)
  }

  private nextCharacter(): string {
    return this.match(/./suy)?.[0] ?? this.fail('Unexpected internal error', 0)
  }

  private escape(): number | CharacterSet {
    const letter = this.nextCharacter()
    switch (letter) {
      case 'p':
        return this.property()
      case 'P':
        return complementOf(this.property())
      case '0':
        return parseInt(
          this.match(/[0-3][0-7]{2}|[0-7]{1,2}/y)?.[0] ?? this.fail('Illegal octal escape sequence', 0),
          8,
        )
      case 'x':
        return this.hexadecimalEscape()
      case 'u':
        return this.unicodeEscape()
      case 'c':
        return this.nextCharacter().charCodeAt(0) ^ 64
    }
    if (!/[a-zA-Z\d]/.test(letter)) return letter.codePointAt(0) ?? 0
    return (
      CONTROL_ESCAPES[letter] ?? shorthandSet(letter, this.flags) ?? this.fail('Illegal/unsupported escape sequence')
    )
  }

  private hexadecimalEscape(): number {
    const digits = this.match(/([\da-f]{2})|\{([\da-f]+)\}/iy) ?? this.fail('Illegal hexadecimal escape sequence', 0)
    const code = parseInt(digits[1] ?? digits[2], 16)
    return code <= 0x10ffff ? code : this.fail('Hexadecimal codepoint is too big', -2)
  }

  private unicodeEscape(): number {
    const [digits] =
      this.match(/d[89ab][\da-f]{2}\\ud[c-f][\da-f]{2}|[\da-f]{4}/iy) ?? this.fail('Illegal Unicode escape sequence', 0)
    return String.fromCharCode(...digits.split('\\u').map((unit) => parseInt(unit, 16))).codePointAt(0) ?? 0
  }

  private property(): CharacterSet {
    const found = this.match(/\{([^}]*)\}|([^{])/y) ?? this.fail('Unclosed character family', Infinity)
    const name = found[1] ?? found[2]
    return propertySet(name, this.flags) ?? this.fail(`Unknown character property name {${name}}`)
  }
}
