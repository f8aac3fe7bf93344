import { declare, method, staticMethod, staticProperty } from '../../runtime/declare'
import { hashOf } from '../../runtime/equality'
import { defineException, IllegalArgumentException, IOException, raise } from '../../runtime/exceptions'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject } from '../../runtime/value'

const CharsetClass = defineClass('java.nio.charset.Charset', 'A way to write text as bytes.')
const StandardCharsetsClass = defineClass('java.nio.charset.StandardCharsets', 'The common charsets.')
const UnsupportedEncodingException = defineException(
  'java.io.UnsupportedEncodingException',
  IOException,
  'No charset has this name.',
)
const UnsupportedCharsetException = defineException(
  'java.nio.charset.UnsupportedCharsetException',
  IllegalArgumentException,
  'No charset has this name.',
)

export class Charset implements GroovyObject {
  readonly groovyClass = CharsetClass

  constructor(
    readonly name: string,
    readonly spellings: RegExp,
    readonly encode: (text: string) => Uint8Array,
    readonly decode: (bytes: Buffer) => string,
  ) {}
}

/** Java writes `?` for half a surrogate pair. */
function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '?')
}

/** @param upperHalf the character of each byte from 128 up */
function singleByteCharset(name: string, spellings: RegExp, upperHalf: (byte: number) => string): Charset {
  const characterOf = (byte: number): string => (byte < 128 ? String.fromCharCode(byte) : upperHalf(byte))
  const encode = (text: string): Uint8Array => {
    const alphabet = Array.from({ length: 256 }, (_, byte) => characterOf(byte))
    const byteOf = (character: string): number =>
      alphabet.indexOf(character !== '\ufffd' && alphabet.includes(character) ? character : '?')
    return Uint8Array.from([...text], byteOf)
  }
  return new Charset(name, spellings, encode, (bytes) => Array.from(bytes, characterOf).join(''))
}

function encodeBigEndian(text: string): Buffer {
  return Buffer.from(text, 'utf16le').swap16()
}

function decodeBigEndian(bytes: Buffer): string {
  return Buffer.from(bytes.subarray(0, bytes.length & ~1))
    .swap16()
    .toString('utf16le')
}

const WINDOWS_1252 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ'

const UTF_8 = new Charset(
  'UTF-8',
  /^utf-?8$/i,
  (text) => Buffer.from(wellFormed(text)),
  (bytes) => bytes.toString(),
)

const STANDARD_CHARSETS = [
  UTF_8,
  singleByteCharset('US-ASCII', /^(us-)?ascii$/i, () => '\ufffd'),
  singleByteCharset('ISO-8859-1', /^(iso[-_]?8859[-_]1|latin1)$/i, (byte) => String.fromCharCode(byte)),
  new Charset('UTF-16BE', /^utf[-_]16be$/i, encodeBigEndian, decodeBigEndian),
  new Charset(
    'UTF-16LE',
    /^utf[-_]16le$/i,
    (text) => Buffer.from(text, 'utf16le'),
    (bytes) => bytes.toString('utf16le'),
  ),
  new Charset(
    'UTF-16',
    /^utf[-_]?16$/i,
    (text) => encodeBigEndian(text && `\ufeff${text}`),
    (bytes) => {
      const isLittleEndian = bytes[0] === 0xff && bytes[1] === 0xfe
      return (isLittleEndian ? bytes.toString('utf16le') : decodeBigEndian(bytes)).replace(/^\ufeff/, '')
    },
  ),
]

const CHARSETS = [
  ...STANDARD_CHARSETS,
  singleByteCharset('windows-1252', /^(windows-|cp)1252$/i, (byte) => {
    return WINDOWS_1252[byte - 128] ?? String.fromCharCode(byte)
  }),
]

function findCharset(name: string): Charset | undefined {
  return CHARSETS.find(({ spellings }) => spellings.test(name))
}

function charsetOf(charset: string | Charset): Charset {
  return charset instanceof Charset ? charset : (findCharset(charset) ?? raise(UnsupportedEncodingException, charset))
}

export function encodeText(text: string, charset: string | Charset = UTF_8): Uint8Array {
  return charsetOf(charset).encode(text)
}

export function decodeText(bytes: Uint8Array, charset: string | Charset = UTF_8): string {
  return charsetOf(charset).decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))
}

declare(CharsetClass, () => [
  staticMethod('Charset forName(String name)', 'The charset of that name.', (name: string) => {
    return findCharset(name) ?? raise(UnsupportedCharsetException, name)
  }),
  staticMethod('boolean isSupported(String name)', 'Whether there is such a charset.', (name: string) => {
    return findCharset(name) !== undefined
  }),
  staticMethod('Charset defaultCharset()', 'UTF-8.', () => UTF_8),
  ...['name', 'displayName', 'toString'].map((name) =>
    method(`String ${name}()`, 'The name, such as `UTF-8`.', (self: Charset) => self.name),
  ),
  method('int hashCode()', 'The hash code.', (self: Charset) => hashOf(self.name)),
])

declare(StandardCharsetsClass, () =>
  STANDARD_CHARSETS.map((charset) =>
    staticProperty(`Charset ${charset.name.replaceAll('-', '_')}`, `The charset ${charset.name}.`, () => charset),
  ),
)
