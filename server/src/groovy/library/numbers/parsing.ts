/** Numbers from text. */
import { BigInteger } from '../../runtime/big-integer'
import {
  BigDecimalClass,
  BigIntegerClass,
  ByteClass,
  CharSequenceClass,
  DoubleClass,
  FloatClass,
  IntegerClass,
  isInstance,
  LongClass,
  ShortClass,
} from '../../runtime/core-classes'
import { declare, method, type Declaration } from '../../runtime/declare'
import { stringOf } from '../../runtime/display'
import { NumberFormatException, raise, Thrown } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import { decimal, double, float, type GroovyNumber } from '../../runtime/number'
import type { Value } from '../../runtime/value'
import { trim } from '../trim'

const FLOATING = /^[+-]?(?:NaN|Infinity|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[fFdD]?)$/

function raiseMalformed(text: string, radix = 10): never {
  return raise(NumberFormatException, `For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`)
}

function readDigits(text: string, radix: number): bigint {
  if (radix < 2) raise(NumberFormatException, `radix ${radix} less than Character.MIN_RADIX`)
  if (radix > 36) raise(NumberFormatException, `radix ${radix} greater than Character.MAX_RADIX`)
  const digits = text.replace(/^[+-]/, '')
  if (digits === '') raiseMalformed(text, radix)
  let value = 0n
  for (const character of digits) {
    const digit = parseInt(character, radix)
    value = value * BigInt(radix) + BigInt(Number.isNaN(digit) ? raiseMalformed(text, radix) : digit)
  }
  return text.startsWith('-') ? -value : value
}

/** A Long for 64 bits, and otherwise an Integer. */
export function parseInteger(text: string | null, bits: number, radix = 10): number | bigint {
  if (text === null) return raise(NumberFormatException, 'Cannot parse null string')
  const value = readDigits(text, radix)
  if (BigInt.asIntN(Math.max(bits, 32), value) !== value) raiseMalformed(text, radix)
  if (BigInt.asIntN(bits, value) !== value) {
    raise(NumberFormatException, `Value out of range. Value:"${text}" Radix:${radix}`)
  }
  return bits === 64 ? value : Number(value)
}

export function parseBigInteger(text: string, radix = 10): BigInteger {
  if (text === '') raise(NumberFormatException, 'Zero length BigInteger')
  return new BigInteger(readDigits(text, radix))
}

export function parseFloating(text: string): number {
  const trimmed = trim(text)
  if (trimmed === '') raise(NumberFormatException, 'empty String')
  if (/^[+-]?\d*\.\d*\./.test(trimmed)) raise(NumberFormatException, 'multiple points')
  return FLOATING.test(trimmed) ? parseFloat(trimmed) : raiseMalformed(trimmed)
}

type Parser = (text: string) => GroovyNumber

const PARSERS = new Map<GroovyClass, Parser>([
  [ByteClass, (text) => parseInteger(text, 8)],
  [ShortClass, (text) => parseInteger(text, 16)],
  [IntegerClass, (text) => parseInteger(text, 32)],
  [LongClass, (text) => parseInteger(text, 64)],
  [FloatClass, (text) => float(parseFloating(text))],
  [DoubleClass, (text) => double(parseFloating(text))],
  [BigIntegerClass, parseBigInteger],
  [BigDecimalClass, decimal],
])

for (const [type, parse] of PARSERS) {
  // `0.1f as double` goes by the digits that the float prints, where a cast goes by its bits.
  const goesByText = (value: Value): boolean =>
    isInstance(value, CharSequenceClass) || (type === DoubleClass && isInstance(value, FloatClass))
  type.convert = (value, isExplicit) => (isExplicit && goesByText(value) ? parse(trim(stringOf(value))) : undefined)
}

function parsingTest(name: string, parse: Parser): Declaration {
  return method(`boolean is${name}()`, `Whether the text can be read as a value of type ${name}.`, (self: string) => {
    try {
      parse(trim(self))
      return true
    } catch (error) {
      if (error instanceof Thrown) return false
      throw error
    }
  })
}

declare(CharSequenceClass, () => [
  parsingTest('Number', decimal),
  ...[...PARSERS].flatMap(([type, parse]) => {
    if (type === ByteClass) return []
    const name = type.simpleName
    const conversion = method(`${name} to${name}()`, `Reads the text as a value of type ${name}.`, (self: string) =>
      parse(trim(self)),
    )
    return type === ShortClass ? [conversion] : [conversion, parsingTest(name, parse)]
  }),
])
