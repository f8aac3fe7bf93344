import { lazy } from '../../../source/lazy'
import { arrayClassOf, CharSequenceClass, Primitive } from '../../runtime/core-classes'
import { declare, method, property, staticMethod, type Declaration } from '../../runtime/declare'
import { defineException, ExceptionClass, raise } from '../../runtime/exceptions'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'
import { byteArrayOf, bytesOf } from '../byte-arrays'
import { encodeText } from './charsets'

const nodeCrypto = lazy(() => require('node:crypto') as typeof import('node:crypto'))

const MessageDigestClass = defineClass('java.security.MessageDigest', 'Computes a hash, such as SHA-256, of bytes.')
const NoSuchAlgorithmException = defineException(
  'java.security.NoSuchAlgorithmException',
  ExceptionClass,
  'No algorithm has this name.',
)

/** Node's name for the algorithm. */
function hashNameOf(algorithm: string): string {
  const spelling = algorithm.toLowerCase()
  const name = spelling === 'sha' ? 'sha1' : spelling.replace(/^sha-/, 'sha').replace('/', '-')
  const isKnown = /^(md5|sha(1|224|256|384|512)|sha512-(224|256)|sha3-(224|256|384|512))$/.test(name)
  return isKnown ? name : raise(NoSuchAlgorithmException, `${algorithm} MessageDigest not available`)
}

export function digestOf(algorithm: string, bytes: Uint8Array): Buffer {
  return nodeCrypto().createHash(hashNameOf(algorithm)).update(bytes).digest()
}

class MessageDigest implements GroovyObject {
  readonly groovyClass = MessageDigestClass
  readonly pending: Uint8Array[] = []

  constructor(readonly algorithm: string) {
    hashNameOf(algorithm)
  }

  update(bytes: Value[], offset = 0, length = bytes.length): void {
    this.pending.push(bytesOf(bytes.slice(offset, offset + length)))
  }
}

function digestMethods(): Declaration[] {
  const hexDigest = (self: string | Value[], algorithm: string): string =>
    digestOf(algorithm, typeof self === 'string' ? encodeText(self) : bytesOf(self)).toString('hex')
  return [
    method('String md5()', 'The MD5 hash, in hexadecimal digits.', (self: string) => hexDigest(self, 'MD5')),
    method('String sha256()', 'The SHA-256 hash, in hexadecimal digits.', (self: string) => hexDigest(self, 'SHA-256')),
    method('String digest(String algorithm)', 'The hash by that algorithm, in hexadecimal digits.', hexDigest),
  ]
}

declare(CharSequenceClass, digestMethods)
declare(arrayClassOf(Primitive.byte), digestMethods)

declare(MessageDigestClass, () => [
  staticMethod(
    'MessageDigest getInstance(String algorithm)',
    'For `MD5`, `SHA-256` and so on.',
    (algorithm: string) => {
      return new MessageDigest(algorithm)
    },
  ),
  staticMethod('boolean isEqual(byte[] a, byte[] b)', 'Whether the bytes are the same.', (a: Value[], b: Value[]) =>
    Buffer.from(bytesOf(a)).equals(bytesOf(b)),
  ),
  method('void update(byte value)', 'Adds a byte.', (self: MessageDigest, value: number) => self.update([value])),
  method(
    'void update(byte[] bytes, int offset = 0, int length = all)',
    'Adds bytes.',
    (self: MessageDigest, bytes: Value[], offset?: number, length?: number) => self.update(bytes, offset, length),
  ),
  method(
    'byte[] digest(byte[] last = none)',
    'The hash of all that was added. It then starts again.',
    (self: MessageDigest, last: Value[] = []) => {
      self.update(last)
      return byteArrayOf(digestOf(self.algorithm, Buffer.concat(self.pending.splice(0))))
    },
  ),
  method('void reset()', 'Forgets what was added.', (self: MessageDigest) => void self.pending.splice(0)),
  property('String algorithm', 'The name of the algorithm.', (self: MessageDigest) => self.algorithm),
  property('int digestLength', 'The number of bytes in a hash.', (self: MessageDigest) => {
    return digestOf(self.algorithm, new Uint8Array()).length
  }),
])
