import { ComparableClass, SerializableClass } from '../../runtime/core-classes'
import { constructor, declare, method, property, staticMethod } from '../../runtime/declare'
import { hashOf } from '../../runtime/equality'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import { currentHost } from '../../runtime/host'
import { compareNumbers } from '../../runtime/number'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'
import { bytesOf } from '../byte-arrays'
import { digestOf } from './digests'

const UuidClass = defineClass('java.util.UUID', 'An identifier of 128 bits.', {
  implements: [ComparableClass, SerializableClass],
})

const GROUP_LENGTHS = [8, 4, 4, 4, 12]

class Uuid implements GroovyObject {
  readonly groovyClass = UuidClass

  constructor(
    readonly high: bigint,
    readonly low: bigint,
  ) {}

  toString(): string {
    const digits = [this.high, this.low].map((half) => BigInt.asUintN(64, half).toString(16).padStart(16, '0'))
    return digits.join('').replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
  }
}

function fromBytes(bytes: Buffer): Uuid {
  return new Uuid(bytes.readBigInt64BE(0), bytes.readBigInt64BE(8))
}

function fromString(text: string): Uuid {
  if (!/^[\da-f]+(-[\da-f]+){4}$/i.test(text)) raise(IllegalArgumentException, `Invalid UUID string: ${text}`)
  const groups = text.split('-').map((group, index) => group.padStart(12, '0').slice(-GROUP_LENGTHS[index]))
  return fromBytes(Buffer.from(groups.join(''), 'hex'))
}

function fromName(name: Value[]): Uuid {
  const bytes = digestOf('MD5', bytesOf(name))
  // The version, 3, and the variant of RFC 4122.
  bytes[6] = (bytes[6] & 0x0f) | 0x30
  bytes[8] = (bytes[8] & 0x3f) | 0x80
  return fromBytes(bytes)
}

declare(UuidClass, () => [
  constructor('UUID(long high, long low)', 'From its two halves.', (high: bigint, low: bigint) => new Uuid(high, low)),
  staticMethod('UUID randomUUID()', 'A new one, which differs on every build.', () => {
    currentHost().noteUnrepeatable()
    return fromString(crypto.randomUUID())
  }),
  staticMethod('UUID nameUUIDFromBytes(byte[] name)', 'The same one for the same bytes.', fromName),
  staticMethod('UUID fromString(String text)', 'Reads the five groups of digits.', fromString),
  property('long mostSignificantBits', 'The first half.', (self: Uuid) => self.high),
  property('long leastSignificantBits', 'The second half.', (self: Uuid) => self.low),
  method('int version()', '4 for a random one, 3 for one from a name.', (self: Uuid) =>
    Number((self.high >> 12n) & 15n),
  ),
  method('int compareTo(UUID other)', '-1, 0 or 1.', (self: Uuid, other: Uuid) => {
    return compareNumbers(self.high, other.high) || compareNumbers(self.low, other.low)
  }),
  method('boolean equals(Object other)', 'Whether the bits are the same.', (self: Uuid, other: Value) => {
    return other instanceof Uuid && self.high === other.high && self.low === other.low
  }),
  method('int hashCode()', 'The hash code.', (self: Uuid) => hashOf(self.high ^ self.low)),
  method('String toString()', 'The five groups of digits.', (self: Uuid) => self.toString()),
])
