import { BigIntegerClass } from './core-classes'
import { magnitudeOf, signOf } from './rounding'
import type { GroovyObject } from './value'

export class BigInteger implements GroovyObject {
  readonly groovyClass = BigIntegerClass

  constructor(readonly value: bigint) {}

  toString(): string {
    return this.value.toString()
  }
}

/** `BigInteger.hashCode`, which goes through the 32-bit words from the top. */
export function hashOfMagnitude(value: bigint): number {
  const words: number[] = []
  for (let rest = magnitudeOf(value); rest > 0n; rest >>= 32n) words.push(Number(BigInt.asIntN(32, rest)))
  const hash = words.reduceRight((sum, word) => (Math.imul(sum, 31) + word) | 0, 0)
  return Math.imul(hash, signOf(value))
}

export function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  let [larger, smaller] = [magnitudeOf(first), magnitudeOf(second)]
  while (smaller !== 0n) [larger, smaller] = [smaller, larger % smaller]
  return larger
}

/** Rounded down. */
export function integerSquareRoot(value: bigint): bigint {
  if (value < 2n) return value
  let root = 1n << BigInt(Math.ceil(value.toString(2).length / 2))
  for (let next = (root + value / root) >> 1n; next < root; next = (root + value / root) >> 1n) root = next
  return root
}
