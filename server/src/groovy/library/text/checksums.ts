import { constructor, declare, method, property } from '../../runtime/declare'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'
import { bytesOf } from '../byte-arrays'

const ChecksumClass = defineClass('java.util.zip.CRC32', 'A short checksum of bytes.')
const POLYNOMIAL = 0xedb88320

class Checksum implements GroovyObject {
  readonly groovyClass = ChecksumClass
  value = 0

  update(bytes: Iterable<number>): void {
    let remainder = ~this.value
    for (const byte of bytes) {
      remainder ^= byte & 0xff
      for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? POLYNOMIAL : 0)
    }
    this.value = ~remainder >>> 0
  }
}

declare(ChecksumClass, () => [
  constructor('CRC32()', 'The checksum of nothing.', () => new Checksum()),
  method('void update(int value)', 'Adds a byte.', (self: Checksum, value: number) => self.update([value])),
  method(
    'void update(byte[] bytes, int offset = 0, int length = all)',
    'Adds bytes.',
    (self: Checksum, bytes: Value[], offset = 0, length = bytes.length) =>
      self.update(bytesOf(bytes.slice(offset, offset + length))),
  ),
  property('long value', 'The checksum of all that was added.', (self: Checksum) => BigInt(self.value)),
  method('void reset()', 'Forgets what was added.', (self: Checksum) => void (self.value = 0)),
])
