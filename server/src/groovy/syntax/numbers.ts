import type { Span } from '../../source/source-file'
import type { Scanner } from './scanner'
import type { Token } from './tokens'
import type { NumberLiteral } from './tree'

type NumberType = NumberLiteral['type']

const DIGITS = String.raw`\d(?:[\d_]*\d)?`
const HEX_DIGITS = String.raw`[\da-f](?:[\da-f_]*[\da-f])?`
const HEX_FLOAT = String.raw`0x(?:${HEX_DIGITS})?(?:\.(?:${HEX_DIGITS})?)?p[-+]?${DIGITS}[fdg]?`
const WHOLE = String.raw`(?:0x${HEX_DIGITS}|0b[01](?:[01_]*[01])?|${DIGITS})[ilg]?`
const EXPONENT = String.raw`e[-+]?${DIGITS}`
const DECIMAL = String.raw`(?:${DIGITS})?\.${DIGITS}(?:${EXPONENT})?[fdg]?|${DIGITS}(?:${EXPONENT}[fdg]?|[fd])`
const NUMBER = new RegExp(`${HEX_FLOAT}|${DECIMAL}|${WHOLE}`, 'iy')
const WHOLE_NUMBER = new RegExp(`^${WHOLE}$`, 'i')
const OCTAL = /^0[\d_]+[ilg]?$/i

export function readNumber(scanner: Scanner): Token {
  const start = scanner.position
  const number = scanner.match(NUMBER)
  const text = number + scanner.match(/_\w*/y, start + number.length)
  scanner.position += text.length
  const token = scanner.token('number', start, text)
  if (text !== number) {
    token.isFaulty = true
    scanner.problems.add(token, "In a number, '_' can only stand between digits.")
  } else if (OCTAL.test(text) && /[89]/.test(text)) {
    token.isFaulty = true
    scanner.problems.add(token, 'A number that starts with 0 is octal and cannot hold 8 or 9. Remove the 0.')
  }
  return token
}

/** `undefined` when the value is too large for the type that its suffix asks for. */
export function numberLiteral(written: string, isNegative: boolean, { start, end }: Span): NumberLiteral | undefined {
  const text = written.replaceAll('_', '').toLowerCase()
  const value = WHOLE_NUMBER.test(text) ? wholeNumber(text, isNegative) : decimalNumber(text, isNegative)
  return value && { kind: 'number', start, end, type: value.type, digits: value.digits }
}

function wholeNumber(text: string, isNegative: boolean): { type: NumberType; digits: string } | undefined {
  const suffix = /[ilg]?$/.exec(text)?.[0]
  const body = suffix ? text.slice(0, -1) : text
  const magnitude = BigInt(OCTAL.test(body) ? `0o${body}` : body)
  const value = isNegative ? -magnitude : magnitude
  if (suffix === 'i' || suffix === 'l') {
    const wrapped = BigInt.asIntN(suffix === 'i' ? 32 : 64, value)
    if (wrapped !== value && !body.startsWith('0')) return undefined
    return { type: suffix === 'i' ? 'Integer' : 'Long', digits: String(wrapped) }
  }
  return { type: suffix === 'g' ? 'BigInteger' : smallestTypeOf(value), digits: String(value) }
}

function smallestTypeOf(value: bigint): NumberType {
  if (BigInt.asIntN(32, value) === value) return 'Integer'
  return BigInt.asIntN(64, value) === value ? 'Long' : 'BigInteger'
}

function decimalNumber(text: string, isNegative: boolean): { type: NumberType; digits: string } {
  const body = text.replace(/[fdg]$/, '')
  const isHex = body.startsWith('0x')
  const digits =
    (isNegative ? '-' : '') + (isHex ? String(hexFloatValue(body)) : body.replace(/^0*(?=\d)/, '').replace(/^\./, '0.'))
  if (text.endsWith('f')) return { type: 'Float', digits }
  if (text.endsWith('d') || isHex) return { type: 'Double', digits }
  return { type: 'BigDecimal', digits: digits.replace(/^-(?=[0.]+$)/, '') }
}

function hexFloatValue(text: string): number {
  const [mantissa, exponent] = text.slice(2).split('p')
  const [whole, fraction = ''] = mantissa.split('.')
  return parseInt(`0${whole}${fraction}`, 16) * 2 ** (Number(exponent) - 4 * fraction.length)
}
