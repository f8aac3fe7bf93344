import { nonZero, positiveModulo } from '../../runtime/arithmetic'
import { BigInteger, greatestCommonDivisor, hashOfMagnitude, integerSquareRoot } from '../../runtime/big-integer'
import { BigIntegerClass, javaArray } from '../../runtime/core-classes'
import { constructor, declare, method, staticMethod, staticProperty, type Declaration } from '../../runtime/declare'
import { ArithmeticException, raise } from '../../runtime/exceptions'
import { signOf } from '../../runtime/rounding'
import type { Value } from '../../runtime/value'
import { byteArrayOf, bytesOf } from '../byte-arrays'
import { digitsInRadix } from './integers'
import { parseBigInteger } from './parsing'

const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n]

function divisor(value: bigint): bigint {
  return nonZero(value, 'BigInteger divide by zero')
}

function unsignedOf(bytes: Value[]): bigint {
  return bytesOf(bytes).reduce((value, byte) => (value << 8n) | BigInt(byte), 0n)
}

/** The binary digits that differ from the sign. */
function significantBits(value: bigint): string {
  return (value < 0n ? ~value : value).toString(2).replace(/^0/, '')
}

function modularPower(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = positiveModulo(1n, modulus)
  let factor = exponent < 0n ? modularInverse(base, modulus) : positiveModulo(base, modulus)
  for (let rest = exponent < 0n ? -exponent : exponent; rest > 0n; rest >>= 1n) {
    if (rest & 1n) result = (result * factor) % modulus
    factor = (factor * factor) % modulus
  }
  return result
}

function modularInverse(value: bigint, modulus: bigint): bigint {
  let [remainder, nextRemainder, factor, nextFactor] = [modulus, positiveModulo(value, modulus), 0n, 1n]
  while (nextRemainder !== 0n) {
    const quotient = remainder / nextRemainder
    ;[remainder, nextRemainder] = [nextRemainder, remainder - quotient * nextRemainder]
    ;[factor, nextFactor] = [nextFactor, factor - quotient * nextFactor]
  }
  return remainder === 1n ? positiveModulo(factor, modulus) : raise(ArithmeticException, 'BigInteger not invertible.')
}

/** The Miller-Rabin test. */
function isProbablePrime(value: bigint): boolean {
  if (value < 2n || WITNESSES.some((prime) => value % prime === 0n)) return WITNESSES.includes(value)
  return WITNESSES.every((witness) => {
    for (let exponent = value - 1n; ; exponent /= 2n) {
      const residue = modularPower(witness, exponent, value)
      if (residue !== 1n) return residue === value - 1n && exponent !== value - 1n
      if (exponent % 2n === 1n) return true
    }
  })
}

function exact({ value }: BigInteger, bits: number, type: string): bigint {
  return BigInt.asIntN(bits, value) === value ? value : raise(ArithmeticException, `BigInteger out of ${type} range`)
}

/** A method whose receiver, arguments and result are all integers. */
function operation(signature: string, documentation: string, code: (...values: bigint[]) => bigint): Declaration {
  return method(`BigInteger ${signature}`, documentation, (...operands: (BigInteger | number)[]) => {
    const values = operands.map((operand) => (operand instanceof BigInteger ? operand.value : BigInt(operand)))
    return new BigInteger(code(...values))
  })
}

declare(BigIntegerClass, () => [
  ...Object.entries({ ZERO: 0n, ONE: 1n, TWO: 2n, TEN: 10n }).map(([name, value]) =>
    staticProperty(`BigInteger ${name}`, `The number ${value}.`, () => new BigInteger(value)),
  ),
  constructor('BigInteger(String text, int radix = 10)', 'Reads the digits.', parseBigInteger),
  constructor(
    'BigInteger(byte[] bytes)',
    "The number with these bytes in two's complement.",
    (bytes: Value[]) => new BigInteger(BigInt.asIntN(bytes.length * 8, unsignedOf(bytes))),
  ),
  constructor(
    'BigInteger(int sign, byte[] magnitude)',
    'The number with this sign and these bytes.',
    (sign: number, magnitude: Value[]) => new BigInteger(BigInt(sign) * unsignedOf(magnitude)),
  ),
  staticMethod('BigInteger valueOf(long value)', 'The number itself.', (value: bigint) => new BigInteger(value)),
  operation('add(BigInteger other)', 'The sum.', (a, b) => a + b),
  operation('subtract(BigInteger other)', 'The difference.', (a, b) => a - b),
  operation('divide(BigInteger divisor)', 'The quotient without its fraction.', (a, b) => a / divisor(b)),
  operation('remainder(BigInteger divisor)', 'What is left after dividing.', (a, b) => a % divisor(b)),
  operation('gcd(BigInteger other)', 'The greatest common divisor.', greatestCommonDivisor),
  operation('min(BigInteger other)', 'The smaller of the two.', (a, b) => (a < b ? a : b)),
  operation('max(BigInteger other)', 'The larger of the two.', (a, b) => (a > b ? a : b)),
  operation('negate()', 'The number with the other sign.', (value) => -value),
  operation('not()', 'The number with every bit flipped.', (value) => ~value),
  operation('shiftLeft(int distance)', 'The bits moved to the left.', (value, distance) => value << distance),
  operation('shiftRight(int distance)', 'The bits moved to the right.', (value, distance) => value >> distance),
  operation('setBit(int index)', 'The number with that bit set.', (value, index) => value | (1n << index)),
  operation('clearBit(int index)', 'The number with that bit cleared.', (value, index) => value & ~(1n << index)),
  operation('modPow(BigInteger exponent, BigInteger modulus)', 'The remainder of the power.', modularPower),
  operation('modInverse(BigInteger modulus)', 'The factor that leaves a remainder of 1.', modularInverse),
  operation('pow(int exponent)', 'The power.', (base, exponent) =>
    exponent < 0n ? raise(ArithmeticException, 'Negative exponent') : base ** exponent,
  ),
  operation('sqrt()', 'The square root, rounded down.', (value) =>
    value < 0n ? raise(ArithmeticException, 'Negative BigInteger') : integerSquareRoot(value),
  ),
  method(
    'BigInteger[] divideAndRemainder(BigInteger divisor)',
    'The quotient and the remainder.',
    ({ value }: BigInteger, other: BigInteger) =>
      javaArray(BigIntegerClass, [new BigInteger(value / divisor(other.value)), new BigInteger(value % other.value)]),
  ),
  method('boolean isProbablePrime(int certainty)', 'Whether it is a prime.', ({ value }: BigInteger) =>
    isProbablePrime(value < 0n ? -value : value),
  ),
  method('boolean testBit(int index)', 'Whether that bit is set.', ({ value }: BigInteger, index: number) => {
    return ((value >> BigInt(index)) & 1n) === 1n
  }),
  method('int signum()', '-1, 0 or 1, by the sign.', ({ value }: BigInteger) => signOf(value)),
  method('int bitLength()', 'How many bits it needs.', ({ value }: BigInteger) => significantBits(value).length),
  method('int bitCount()', 'How many bits differ from the sign.', ({ value }: BigInteger) => {
    return significantBits(value).replaceAll('0', '').length
  }),
  method('int intValueExact()', 'The number as an int, if it fits.', (self: BigInteger) =>
    Number(exact(self, 32, 'int')),
  ),
  method('long longValueExact()', 'The number as a long, if it fits.', (self: BigInteger) => exact(self, 64, 'long')),
  method('byte[] toByteArray()', "The bytes in two's complement.", ({ value }: BigInteger) => {
    const length = (significantBits(value).length >> 3) + 1
    const byteAt = (index: number): number => Number((value >> BigInt((length - 1 - index) * 8)) & 0xffn)
    return byteArrayOf(Uint8Array.from({ length }, (_, index) => byteAt(index)))
  }),
  method('String toString(int radix)', 'The digits in that base.', ({ value }: BigInteger, radix: number) =>
    digitsInRadix(value, radix),
  ),
  method('int hashCode()', 'The hash code.', ({ value }: BigInteger) => hashOfMagnitude(value)),
])
