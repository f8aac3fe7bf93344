/** Turns a Java regular expression into a JavaScript one for the `u` flag, with no other flag to rely on. */
import { rangeOf, sourceOf } from './character-sets'
import { Flag, INLINE_FLAGS } from './flags'
import { PatternScanner } from './scanner'

export interface Translation {
  /** May hold LAST_MATCH_END. */
  readonly source: string
  readonly flags: string
  /** For each of Java's groups, from 0, its number in `source`, where atomic groups take numbers too. */
  readonly groups: readonly number[]
  readonly groupsByName: ReadonlyMap<string, number>
}

/** Stands for `\G`, which depends on the search. */
export const LAST_MATCH_END = '%'

const LINE_END = '\\n\\r\\x85\\u2028\\u2029'
const NOT_WITHIN_CRLF = '(?!(?<=\\r)\\n)'
const LINE_BREAK = '(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])'
const WORD = '[\\p{L}\\p{Nd}\\p{Mn}_]'
const EXTENDER = '[\\p{M}\\p{Emoji_Modifier}]'
const GRAPHEME = `(?:\\r\\n|\\p{RI}{2}|[^]${EXTENDER}*(?:\\u200d\\p{Extended_Pictographic}${EXTENDER}*)*)`

export function translate(pattern: string, flags: number): Translation {
  if (!(flags & Flag.LITERAL)) return new Translator(new PatternScanner(pattern, flags)).translate()
  const codes = Array.from(pattern, (character) => character.codePointAt(0) ?? 0)
  const source = codes.map((code) => sourceOf(rangeOf(code, code, flags))).join('')
  return { source, flags: 'u', groups: [0], groupsByName: new Map() }
}

/**
 * Groups are numbered at the end, since a possessive quantifier puts one around what was read before it. Until then
 * `#label#` follows the parenthesis of a group and `@label@` refers to it. Literal punctuation is always escaped.
 */
class Translator {
  private readonly groupsByName = new Map<string, number>()
  private groupCount = 0
  private atomicCount = 0
  private isLookingBehind = false
  private foldsBackreference = false

  constructor(private readonly scanner: PatternScanner) {}

  translate(): Translation {
    const labelled = this.alternatives()
    if (this.scanner.peek() === ')') this.scanner.fail("Unmatched closing ')'")
    const labels = ['0']
    const source = labelled
      .replace(/#(\w+)#/g, (_, label: string) => {
        labels.push(label)
        return ''
      })
      .replace(/@(\w+)@/g, (_, label: string) => (labels.includes(label) ? `(?:\\${labels.indexOf(label)})` : '[]'))
    const groups = Array.from({ length: this.groupCount + 1 }, (_, group) => labels.indexOf(String(group)))
    return { source, flags: this.foldsBackreference ? 'iu' : 'u', groups, groupsByName: this.groupsByName }
  }

  private has(flag: number): boolean {
    return (this.scanner.flags & flag) !== 0
  }

  private alternatives(): string {
    const { scanner } = this
    let source = ''
    while (scanner.peek() !== '' && scanner.peek() !== ')') {
      source += scanner.accept('|') ? '|' : this.quantified(this.atom())
    }
    return source
  }

  private quantified(atom: string): string {
    const { scanner } = this
    const quantifier = scanner.peek() === '{' ? this.repetition() : scanner.match(/[*+?]/y)?.[0]
    if (quantifier === undefined) return atom
    const repeated = `(?:${atom})${quantifier}`
    if (scanner.accept('+')) return this.atomic(repeated)
    return scanner.accept('?') ? `${repeated}?` : repeated
  }

  private repetition(): string {
    const { scanner } = this
    const [opening, least, most] = scanner.match(/\{(\d+)(?:,(\d*))?/y) ?? scanner.fail('Illegal repetition', 1)
    if (!scanner.accept('}')) scanner.fail('Unclosed counted closure', 0)
    if (most && Number(most) < Number(least)) scanner.fail('Illegal repetition range')
    return `${opening}}`
  }

  private atomic(source: string): string {
    // A lookbehind is matched from its end, where the reference would come before its group.
    if (this.isLookingBehind) return `(?:${source})`
    const label = `atomic${this.atomicCount++}`
    return `(?=(#${label}#${source}))@${label}@`
  }

  private atom(): string {
    const { scanner } = this
    const next = scanner.peek()
    if ('*+?'.includes(next)) scanner.fail(`Dangling meta character '${next}'`, 0)
    if (next === '{') return ''
    if (scanner.accept('(')) return this.group()
    if (scanner.accept('.')) return this.has(Flag.DOTALL) ? '[^]' : `[^${this.lineEnd()}]`
    if (scanner.accept('^')) return this.has(Flag.MULTILINE) ? this.startOfLine() : '^'
    if (scanner.accept('$')) return this.has(Flag.MULTILINE) ? this.endOfLine() : this.endOfLastLine()
    const escape = scanner.match(/\\([AzZbBGRXk1-9])/y)
    return escape ? this.escape(escape[1]) : sourceOf(scanner.characterSet())
  }

  private lineEnd(): string {
    return this.has(Flag.UNIX_LINES) ? '\\n' : LINE_END
  }

  private startOfLine(): string {
    return `(?<![^${this.lineEnd()}])(?!$)${this.has(Flag.UNIX_LINES) ? '' : NOT_WITHIN_CRLF}`
  }

  private endOfLine(): string {
    return this.has(Flag.UNIX_LINES) ? '(?=\\n|$)' : `(?=[${LINE_END}]|$)${NOT_WITHIN_CRLF}`
  }

  private endOfLastLine(): string {
    return this.has(Flag.UNIX_LINES) ? '(?=\\n?$)' : `(?=(?:\\r\\n|[${LINE_END}])?$)${NOT_WITHIN_CRLF}`
  }

  private escape(letter: string): string {
    switch (letter) {
      case 'A':
        return '^'
      case 'z':
        return '$'
      case 'Z':
        return this.endOfLastLine()
      case 'b':
        return `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`
      case 'B':
        return `(?!${this.escape('b')})`
      case 'G':
        return LAST_MATCH_END
      case 'R':
        return LINE_BREAK
      case 'X':
        return this.atomic(GRAPHEME)
      default:
        this.foldsBackreference ||= this.has(Flag.CASE_INSENSITIVE)
        return `@${letter === 'k' ? this.namedReference() : this.numberedReference(Number(letter))}@`
    }
  }

  private namedReference(): number {
    const { scanner } = this
    if (!scanner.accept('<')) scanner.fail("\\k is not followed by '<' for named capturing group", 0)
    const name = this.groupName()
    return this.groupsByName.get(name) ?? scanner.fail(`named capturing group <${name}> does not exist`)
  }

  /** A further digit belongs to the number only while there is such a group. */
  private numberedReference(group: number): number {
    const digit = this.scanner.peek()
    const longer = group * 10 + Number(digit)
    const continues = /\d/.test(digit) && longer <= this.groupCount && this.scanner.accept(digit)
    return continues ? this.numberedReference(longer) : group
  }

  private groupName(): string {
    const { scanner } = this
    const [name] =
      scanner.match(/[a-z][a-z\d]*/iy) ?? scanner.fail('capturing group name does not start with a Latin letter', 0)
    return scanner.accept('>') ? name : scanner.fail("named capturing group is missing trailing '>'", 0)
  }

  private group(): string {
    const { scanner } = this
    const outerFlags = scanner.flags
    const body = (isLookingBehind = this.isLookingBehind): string => this.groupBody(outerFlags, isLookingBehind)
    if (!scanner.accept('?')) return `(#${++this.groupCount}#${body()})`
    const lookaround = scanner.match(/<?[=!]/y)?.[0]
    if (lookaround) return `(?${lookaround}${body(lookaround.startsWith('<'))})`
    if (scanner.accept('>')) return this.atomic(body())
    if (scanner.accept('<')) {
      const name = this.groupName()
      if (this.groupsByName.has(name)) scanner.fail(`Named capturing group <${name}> is already defined`)
      this.groupsByName.set(name, ++this.groupCount)
      return `(#${this.groupCount}#${body()})`
    }
    const [, added = '', removed = ''] = scanner.match(/([dixmsuU]*)(?:-([dixmsuU]*))?/y) ?? []
    scanner.flags = (scanner.flags | flagsOf(added)) & ~flagsOf(removed)
    if (scanner.accept(')')) return ''
    return scanner.accept(':') ? `(?:${body()})` : scanner.fail('Unknown inline modifier', 0)
  }

  private groupBody(outerFlags: number, isLookingBehind: boolean): string {
    const wasLookingBehind = this.isLookingBehind
    this.isLookingBehind = isLookingBehind
    const source = this.alternatives()
    if (!this.scanner.accept(')')) this.scanner.fail('Unclosed group', 0)
    this.scanner.flags = outerFlags
    this.isLookingBehind = wasLookingBehind
    return source
  }
}

function flagsOf(letters: string): number {
  return [...letters].reduce((flags, letter) => flags | (INLINE_FLAGS[letter] ?? 0), 0)
}
