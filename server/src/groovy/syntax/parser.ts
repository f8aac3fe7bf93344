import type { Span } from '../../source/source-file'
import { CLOSERS } from './brackets'
import { checkDepth, neverClosed, type ProblemList } from './problem-list'
import { isCloser, isOpener, isWord, NONE, type Token } from './tokens'
import type { ClassDeclaration, Import, MethodDeclaration, MissingExpression, Name } from './tree'

/** The place in the tokens, and the means to report a mistake once and get past it. */
export class Parser {
  index = 0
  token: Token
  /** Where the node in hand ends, so far. */
  end = 0
  /** The statement in hand has a mistake, so whatever else looks wrong in it follows from that. */
  isRecovering = false
  /** What a statement that starts with `yield` is here. */
  yieldMeaning: 'call' | 'yield' | 'return' = 'call'
  /** The arrow that ends the label of a case or the parameters of a closure, and so starts no lambda. */
  reservedArrow: Token | undefined
  depth = 0
  packageName: Name | undefined
  readonly imports: Import[] = []
  readonly classes: ClassDeclaration[] = []
  readonly methods: MethodDeclaration[] = []
  /** A broken string or tag may have swallowed brackets, so those without a partner prove nothing. */
  private trustsBrackets: boolean
  private isMuted = false
  /** In a block that lacks its `}`, a line that is indented no more than this is taken to come after the block. */
  private outdent = -1

  constructor(
    readonly text: string,
    public tokens: readonly Token[],
    private readonly problems: ProblemList,
    readonly isTemplate: boolean,
  ) {
    this.token = tokens[0]
    this.trustsBrackets = !tokens.some((token) => token.isFaulty)
  }

  tokenAt(index: number): Token {
    return this.tokens[index] ?? this.tokens[this.tokens.length - 1]
  }

  peek(distance = 1): Token {
    return this.tokenAt(this.index + distance)
  }

  isAt(kind: string): boolean {
    return this.token.kind === kind
  }

  /** Whether the token is of this kind and on the line of the one before. */
  continuesWith(kind: string): boolean {
    return this.token.kind === kind && !this.token.startsLine
  }

  next(): Token {
    const { token } = this
    if (token.kind === 'end') return token
    if (token.isFaulty) this.isRecovering = true
    this.end = token.end
    this.moveTo(this.index + 1)
    return token
  }

  /** Passes tokens without making them part of the node in hand. */
  moveTo(index: number): void {
    this.index = index
    this.token = this.tokens[index]
  }

  accept(kind: string): boolean {
    if (this.token.kind !== kind) return false
    this.next()
    return true
  }

  /** For words that are keywords only in some places. */
  acceptWord(word: string): boolean {
    return this.token.text === word && this.accept('name')
  }

  expect(kind: string): boolean {
    if (this.accept(kind)) return true
    this.reportExpected(`'${kind}'`)
    return false
  }

  expectName(what = 'a name'): Name {
    if (this.isAt('name')) return this.nextName()
    if (isWord(this.token) && !this.token.startsLine) {
      this.report(this.token, `'${this.token.text}' is a reserved word and cannot be used as a name.`)
      return this.nextName()
    }
    this.reportExpected(what)
    return this.missingName()
  }

  missingName(): Name {
    return { text: '', start: this.end, end: this.end }
  }

  nextName(): Name {
    const { text, start, end } = this.next()
    return { text, start, end }
  }

  /** For what Groovy does not look for on the next line. */
  expectOnSameLine(what = 'a value'): boolean {
    if (this.token.startsLine) this.reportExpected(what)
    return !this.token.startsLine
  }

  missingExpression(): MissingExpression {
    return { kind: 'missing', start: this.end, end: this.end }
  }

  report(span: Span, message: string): void {
    if (!this.isRecovering && !this.isMuted) this.problems.add(span, message)
    this.isRecovering = true
  }

  reportExpected(what: string): void {
    const { token } = this
    const previous = this.tokens[this.index - 1] as Token | undefined
    if (token.isFaulty || isStrayCloser(token)) this.reportUnexpected()
    else if (previous && (token.startsLine || token.kind === 'end' || token.kind === '%>')) {
      this.report(previous, `Expected ${what} after ${describe(previous)}.`)
    } else this.report(token, `Expected ${what}, but found ${describe(token)}.`)
  }

  reportUnexpected(advice = ''): void {
    const { token } = this
    if (token.isFaulty || (isStrayCloser(token) && !this.trustsBrackets)) this.isRecovering = true
    else if (isStrayCloser(token)) this.report(token, `This '${token.text}' has nothing to close.`)
    else this.report(token, `Did not expect ${describe(token)} here.${advice}`)
  }

  nested<T>(parse: () => T): T {
    checkDepth(++this.depth, this.token)
    const result = parse()
    this.depth--
    return result
  }

  /** Parses what stands between the opening bracket in hand and its partner. */
  group<T>(parse: (opener: Token) => T): T {
    checkDepth(++this.depth, this.token)
    const opener = this.next()
    const closer = CLOSERS[opener.kind]
    if (opener.partner === NONE) {
      if (!this.trustsBrackets) this.isRecovering = true
      this.report(opener, neverClosed(opener.text, closer))
    }
    const { outdent } = this
    const isIndented = !this.isTemplate && this.token.indent > opener.indent
    this.outdent = opener.partner === NONE && isIndented ? opener.indent : -1
    const result = parse(opener)
    this.outdent = outdent
    if (opener.partner === NONE) {
      this.extendOverSpace(opener.kind === '{' ? ' \t\r\n' : ' \t')
    } else if (this.index <= opener.partner) {
      if (this.index < opener.partner) this.reportExpected(`'${closer}'`)
      this.moveTo(opener.partner)
      this.next()
    }
    this.depth--
    return result
  }

  /** Parses the items of a group, with commas between them and perhaps after the last. */
  commaSeparated<T>(parseItem: (isFirst: boolean) => T): T[] {
    return this.group((opener) => {
      const items: T[] = []
      while (!this.isAtEndOf(opener)) {
        const { index } = this
        items.push(parseItem(items.length === 0))
        if (this.accept(',') || this.isAtEndOf(opener)) continue
        this.reportExpected(`',' or '${CLOSERS[opener.kind]}'`)
        if (this.index === index) this.skip()
      }
      return items
    })
  }

  /** Whether the token ends the file, or a group that is being parsed. */
  isAtEndOfGroup(): boolean {
    const { token } = this
    if (token.startsLine && token.indent <= this.outdent) return true
    return token.kind === 'end' || (isCloser(token) && token.partner !== NONE)
  }

  /** Passes one token, or one whole group. */
  skip(): void {
    if (isOpener(this.token) && this.token.partner !== NONE) this.moveTo(this.token.partner)
    this.next()
  }

  /** Parses the code of an interpolation, which has tokens of its own. */
  within<T>(tokens: readonly Token[], parse: () => T): T {
    const { tokens: outerTokens, index, end, trustsBrackets, isMuted, outdent } = this
    this.tokens = tokens
    this.moveTo(0)
    this.end = tokens[0].start
    this.outdent = -1
    this.trustsBrackets = !tokens.some((token) => token.isFaulty)
    this.isMuted ||= tokens[tokens.length - 1].isFaulty
    const result = this.nested(parse)
    Object.assign(this, { tokens: outerTokens, end, trustsBrackets, isMuted, outdent })
    this.moveTo(index)
    return result
  }

  /** An unclosed list goes on for as long as its lines are indented. */
  private isAtEndOf(opener: Token): boolean {
    if (this.isAtEndOfGroup()) return true
    if (opener.partner !== NONE) return false
    const { kind, startsLine, indent } = this.token
    return kind === '%>' || kind === ';' || (startsLine && indent <= opener.indent)
  }

  /** Keeps the cursor of someone who has typed `f(a, ` inside the call. */
  private extendOverSpace(spaces: string): void {
    while (this.end < this.token.start && spaces.includes(this.text[this.end])) this.end++
  }
}

function isStrayCloser(token: Token): boolean {
  return isCloser(token) && token.partner === NONE
}

function describe({ kind, text }: Token): string {
  if (kind === 'string') return 'a string'
  if (kind === 'text') return 'template text'
  return text === '' ? 'the end of the code' : `'${text}'`
}
