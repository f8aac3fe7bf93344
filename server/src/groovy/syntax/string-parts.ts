import { lazy } from '../../source/lazy'
import { matchBrackets } from './brackets'
import { readCode } from './lexer'
import { checkDepth, neverClosed } from './problem-list'
import type { Scanner } from './scanner'
import { endsValue, type CodePart, type StringPart, type Token } from './tokens'

const ASCII_PATH = /\$[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*/y
const PATH_NAME = String.raw`[\p{L}\p{Nl}\p{Pc}][\p{L}\p{Nl}\p{Pc}\p{Nd}\p{Mn}\p{Mc}]*`
/** Compiling Unicode classes takes milliseconds, which most sites need not spend. */
const unicodePath = lazy(() => new RegExp(String.raw`\$${PATH_NAME}(?:\.${PATH_NAME})*`, 'uy'))
const ESCAPE = /\\(?:u[\da-fA-F]{4}|[0-3][0-7]{2}|[0-7]{1,2}|\r\n?|[\nbtnfrs"'\\$])/y
const ESCAPED: Record<string, string> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', s: ' ', '\n': '', '\r': '' }

/** Gathers the text and the interpolations of a string, or of the text of a template. */
export class StringParts {
  private readonly parts: StringPart[] = []
  private value = ''
  private valueStart: number

  constructor(private readonly scanner: Scanner) {
    this.valueStart = scanner.position
  }

  get hasInterpolation(): boolean {
    return this.parts.length > 0
  }

  /** Adds `value` for the next `length` characters. */
  take(length: number, value: string): void {
    this.value += value
    this.scanner.position += length
  }

  /** Takes what the pattern matches as it stands, or else one character. CRLF becomes LF. */
  takePlain(pattern: RegExp): void {
    const { scanner } = this
    const text = scanner.match(pattern) || scanner.text[scanner.position]
    this.take(text.length, scanner.isAt('\r\n') ? '' : text)
  }

  takeEscape(): boolean {
    const escape = this.scanner.match(ESCAPE)
    if (escape.length < 2) return false
    this.take(escape.length, valueOfEscape(escape))
    return true
  }

  takeInterpolation(): boolean {
    const { scanner } = this
    if (scanner.isAt('${')) {
      this.takePart(() => readBracedCode(scanner))
      return true
    }
    const start = scanner.position
    const end = start + pathAt(scanner).length
    if (end === start) return false
    this.takePart(() => {
      scanner.position = end
      return { kind: 'path', start, end }
    })
    return true
  }

  takePart(read: () => StringPart): void {
    this.endValue()
    this.parts.push(read())
    this.valueStart = this.scanner.position
  }

  /** Leaves the plain text from `offset` on to be read again. */
  giveBackFrom(offset: number): void {
    const length = this.scanner.position - Math.max(offset, this.valueStart)
    if (this.scanner.rewind(this.scanner.position - length)) this.value = this.value.slice(0, -length || undefined)
  }

  finish(): StringPart[] {
    this.endValue()
    return this.parts
  }

  private endValue(): void {
    if (this.value === '') return
    this.parts.push({ kind: 'string', start: this.valueStart, end: this.scanner.position, value: this.value })
    this.value = ''
  }
}

function pathAt(scanner: Scanner): string {
  const path = scanner.match(ASCII_PATH)
  const end = scanner.position + path.length
  const mayGoOn = scanner.text.charCodeAt(end) > 0x7f || scanner.text.charCodeAt(end + 1) > 0x7f
  return mayGoOn ? scanner.match(unicodePath()) : path
}

function valueOfEscape(escape: string): string {
  const letter = escape[1]
  if (letter === 'u') return String.fromCharCode(parseInt(escape.slice(2), 16))
  if (letter >= '0' && letter <= '7') return String.fromCharCode(parseInt(escape.slice(1), 8))
  return ESCAPED[letter] ?? letter
}

function readBracedCode(scanner: Scanner): CodePart {
  const start = scanner.position
  const opener = { start, end: start + 2 }
  const tokens: Token[] = []
  scanner.position = opener.end
  scanner.startsLine = false
  checkDepth(++scanner.depth, opener)
  const isClosed = readCode(scanner, tokens, true) === 'brace'
  scanner.depth--
  if (!isClosed) {
    dropTokensFrom(scanner, tokens, startsTextAgain)
    const last = tokens.at(-1)
    if (!last?.isFaulty) scanner.problems.add(opener, neverClosed('${', '}'))
  }
  return finishCode(scanner, start, tokens, isClosed ? '}' : '')
}

/** A guess at where the user meant an unclosed interpolation to end. */
function startsTextAgain(token: Token, previous: Token | undefined): boolean {
  if (token.startsLine || token.kind === '<' || token.kind === 'invalid') return true
  return token.kind === 'string' && (previous === undefined || previous.kind === '.' || endsValue(previous))
}

/** Gives back, to be read as text, all from the first token that passes the test. */
export function dropTokensFrom(
  scanner: Scanner,
  tokens: Token[],
  isText: (token: Token, previous: Token | undefined) => boolean,
): void {
  const index = tokens.findIndex((token, index) => isText(token, tokens[index - 1]))
  if (index < 0) return
  const { start, startsLine } = tokens[index]
  if (scanner.rewind(startsLine && index > 0 ? tokens[index - 1].end : start)) tokens.length = index
}

/** `closer` is empty when the code was left open. */
export function finishCode(scanner: Scanner, start: number, tokens: Token[], closer: string): CodePart {
  const closerStart = scanner.position
  scanner.position += closer.length
  const end = scanner.token('end', closerStart, closer)
  end.isFaulty = closer === ''
  tokens.push(end)
  matchBrackets(tokens)
  return { kind: 'code', start, end: scanner.position, tokens }
}
