import { lazy } from '../../source/lazy'
import { readNumber } from './numbers'
import type { Scanner } from './scanner'
import { readString, slashyFormAt, quotedFormAt } from './strings'
import { endsValue, isCloser, isOpener, kindOfWord, type Token } from './tokens'

/** Why the code ended: at the limit, at the `}` of its interpolation, or where it plainly is no longer code. */
type Stop = 'limit' | 'brace' | 'lost'

const ASCII_WORD = /non-sealed\b|[A-Za-z_$][\w$]*/y
const WORD_START = String.raw`\p{L}\p{Nl}\p{Sc}\p{Pc}`
const unicodeWord = lazy(() => new RegExp(String.raw`[${WORD_START}][${WORD_START}\p{Nd}\p{Mn}\p{Mc}]*`, 'uy'))

/** `>>` and `>>>` are left apart, since they may close type arguments. */
const SYMBOL = new RegExp(
  [
    String.raw`[(){}[\],;@~]|!instanceof(?=\s)|!in(?=[\s[({])|<\.\.<?|\.\.[.<]?|\.&|\?\??\.|\?[[:=]|\*\.|::|->`,
    String.raw`<=>|==[=~]|=~|!==|>>>?=|\+\+|--|&&|\|\||(?:\*\*|<<|[-+*/%&|^<>=!])=?|[.?:]`,
  ].join('|'),
  'y',
)

const LINE_CONTINUATION = /\\(?:\r\n?|\n)/y
const HTML_END_TAG = /<\/[\w:-]*>/y
const CURLY_QUOTED = /[‘’‚][^‘’'\r\n]{0,200}[‘’']|[“”„][^“”"\r\n]{0,200}[“”"]|[‘’‚“”„]/y
const HASH_COMMENT = /#+ [^\r\n%]*/y
const STRAY_CHARACTERS = /([^])\1*/uy

export function readScript(scanner: Scanner): Token[] {
  const tokens: Token[] = []
  if (scanner.isAt('\uFEFF')) scanner.position++
  while (scanner.isAt('#!')) {
    skipLineComment(scanner)
    scanner.position += scanner.match(/\r?\n/y).length
  }
  scanner.measureIndent()
  readCode(scanner, tokens, false)
  tokens.push(scanner.token('end', scanner.position))
  return tokens
}

/** Adds the tokens from the position on to `tokens`. */
export function readCode(scanner: Scanner, tokens: Token[], endsAtBrace: boolean): Stop {
  const openers: string[] = []
  let openBraces = 0
  let isAfterValue = false
  let previous: Token | undefined
  for (;;) {
    skipSpaceAndComments(scanner)
    if (scanner.position >= scanner.limit) return 'limit'
    if (endsAtBrace && openBraces === 0 && scanner.isAt('}')) return 'brace'
    if (scanner.isTemplate && isAtMarkup(scanner, endsAtBrace)) return 'lost'

    const startsStatement = scanner.startsLine && (openers.at(-1) ?? '{') === '{'
    const token = readToken(scanner, startsStatement || !isAfterValue)
    tokens.push(token)
    if (endsAtBrace && token.isFaulty && token.kind === 'string' && !scanner.isAt('}')) return 'lost'

    if (isOpener(token)) openers.push(token.kind)
    else if (isCloser(token)) openers.pop()
    if (token.kind === '{') openBraces++
    else if (token.kind === '}') openBraces--
    isAfterValue = previous?.kind === '.' || (endsValue(token) && token.text !== 'in' && token.text !== 'yield')
    previous = token
  }
}

function isAtMarkup(scanner: Scanner, isInInterpolation: boolean): boolean {
  return scanner.isAt('<%') || (isInInterpolation && (scanner.isAt('${') || scanner.match(HTML_END_TAG) !== ''))
}

function readToken(scanner: Scanner, allowsSlashy: boolean): Token {
  const start = scanner.position
  if (scanner.isAt('/*')) return readUnclosedComment(scanner)
  const form = quotedFormAt(scanner) ?? slashyFormAt(scanner, allowsSlashy)
  if (form) return readString(scanner, form)

  const word = wordAt(scanner)
  if (word !== '') {
    scanner.position += word.length
    return scanner.token(kindOfWord(word), start, word)
  }
  if (isDigit(scanner.text[start]) || (scanner.text[start] === '.' && isDigit(scanner.text[start + 1]))) {
    return readNumber(scanner)
  }
  const symbol = scanner.match(SYMBOL)
  if (symbol === '') return readInvalid(scanner)
  scanner.position += symbol.length
  return scanner.token(symbol, start, symbol)
}

function wordAt(scanner: Scanner): string {
  const word = scanner.match(ASCII_WORD)
  return scanner.text.charCodeAt(scanner.position + word.length) > 0x7f ? scanner.match(unicodeWord()) : word
}

function isDigit(character: string): boolean {
  return character >= '0' && character <= '9'
}

function readInvalid(scanner: Scanner): Token {
  const start = scanner.position
  const quoted = scanner.match(CURLY_QUOTED)
  const hashComment = scanner.depth === 0 ? scanner.match(HASH_COMMENT) : ''
  const text = quoted || hashComment || scanner.match(STRAY_CHARACTERS) || scanner.text[start]
  scanner.position += text.length
  const token = scanner.token('invalid', start, text)
  token.isFaulty = true
  scanner.problems.add(token, quoted ? `Curly quotes cannot enclose a string. Use ' or ".` : describeStray(text))
  return token
}

function describeStray(text: string): string {
  const [character] = text
  if (character === '#') return "The character '#' cannot be used in code. A comment starts with '//'."
  if (character === '`') return `Backticks cannot enclose a string. Use ' or ".`
  if (!/[\p{C}\p{Z}]/u.test(character)) return `The character '${character}' cannot be used in code.`
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')
  return `The invisible character U+${code} cannot be used in code. Delete it, or type a plain space.`
}

function skipSpaceAndComments(scanner: Scanner): void {
  const { text } = scanner
  while (scanner.position < scanner.limit) {
    const character = text[scanner.position]
    if (character === ' ' || character === '\t' || character === '\f') {
      scanner.position++
    } else if (character === '\n' || character === '\r') {
      scanner.position++
      scanner.startsLine = true
      scanner.measureIndent()
    } else if (character === '/' && scanner.isAt('//')) {
      skipLineComment(scanner)
    } else if (character === '/' && scanner.isAt('/*')) {
      if (!skipBlockComment(scanner)) return
    } else if (character === '\\' && scanner.match(LINE_CONTINUATION) !== '') {
      scanner.position += scanner.match(LINE_CONTINUATION).length
    } else {
      return
    }
  }
}

function skipLineComment(scanner: Scanner): void {
  const start = scanner.position
  scanner.position = scanner.endOfLine(start)
  scanner.comments.push({ start, end: scanner.position })
}

function skipBlockComment(scanner: Scanner): boolean {
  const start = scanner.position
  const closer = scanner.find('*/', start + 2)
  // A comment that opens in one tag and closes in a later one hides the template text between them.
  if (closer >= scanner.limit && !scanner.extendTagOver(closer)) return false
  scanner.position = closer + 2
  const comment = { start, end: scanner.position }
  scanner.comments.push(comment)
  if (scanner.text[start + 2] === '*' && closer > start + 2) scanner.documentation = comment
  return true
}

function readUnclosedComment(scanner: Scanner): Token {
  const start = scanner.position
  scanner.problems.add({ start, end: start + 2 }, "This comment is never closed. Add '*/'.")
  scanner.position = scanner.limit
  scanner.comments.push({ start, end: scanner.limit })
  return { ...scanner.token('invalid', start), isFaulty: true }
}
