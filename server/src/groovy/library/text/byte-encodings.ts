/** Bytes as Base64 and as hexadecimal digits. */
import { arrayClassOf, CharSequenceClass, Primitive } from '../../runtime/core-classes'
import { declare, method, staticMethod, type Declaration } from '../../runtime/declare'
import { IllegalArgumentException, NumberFormatException, raise, RuntimeException } from '../../runtime/exceptions'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'
import { byteArrayOf, bytesOf } from '../byte-arrays'
import { parseInteger } from '../numbers/parsing'
import { decodeText, encodeText } from './charsets'

const Base64Class = defineClass('java.util.Base64', 'Gives encoders and decoders for Base64.')
const EncoderClass = defineClass('java.util.Base64$Encoder', 'Writes bytes as Base64.')
const DecoderClass = defineClass('java.util.Base64$Decoder', 'Reads bytes from Base64.')
const HexFormatClass = defineClass('java.util.HexFormat', 'Writes bytes as hexadecimal digits.')

interface Base64Style {
  readonly isForUrls?: boolean
  readonly omitsPadding?: boolean
  /** After every 76 characters. */
  readonly lineBreak?: string
}

interface HexFormat extends GroovyObject {
  readonly separator: string
  readonly isUpperCase?: boolean
}

function encodeBase64(bytes: Value[], { isForUrls, omitsPadding, lineBreak }: Base64Style): string {
  let text = Buffer.from(bytesOf(bytes)).toString('base64')
  if (isForUrls) text = text.replaceAll('+', '-').replaceAll('/', '_')
  if (omitsPadding) text = text.replace(/=+$/, '')
  return lineBreak ? text.replace(/.{76}(?!$)/g, `$&${lineBreak}`) : text
}

function strayCharacterIn(text: string, isForUrls: boolean | undefined): string | undefined {
  return (isForUrls ? /[^\w=-]/ : /[^a-zA-Z\d+/=]/).exec(text)?.[0]
}

function decodeAsGroovy(text: string, isForUrls: boolean): Value[] {
  if (strayCharacterIn(text.replace(/\s/g, ''), isForUrls)) raise(RuntimeException, 'bad character in base64 value')
  return byteArrayOf(Buffer.from(text, 'base64'))
}

function decodeAsJava({ isForUrls, lineBreak }: Base64Style, text: string): Value[] {
  const stray = lineBreak ? undefined : strayCharacterIn(text, isForUrls)
  if (stray) raise(IllegalArgumentException, `Illegal base64 character ${stray.charCodeAt(0).toString(16)}`)
  return byteArrayOf(Buffer.from(text, 'base64'))
}

function decodeHex(text: string): Value[] {
  if (text.length % 2 !== 0) raise(NumberFormatException, 'odd number of characters in hex string')
  return byteArrayOf(Uint8Array.from(text.match(/../gs) ?? [], (digits) => Number(parseInteger(digits, 32, 16))))
}

function encodeHex(bytes: Value[], separator = ''): string {
  return Array.from(bytesOf(bytes), (byte) => byte.toString(16).padStart(2, '0')).join(separator)
}

function codecs(kind: string, documentation: string, style: Base64Style): Declaration[] {
  return [EncoderClass, DecoderClass].map((groovyClass) => {
    const { simpleName } = groovyClass
    return staticMethod(`Base64.${simpleName} get${kind}${simpleName}()`, documentation, () => ({
      groovyClass,
      ...style,
    }))
  })
}

declare(arrayClassOf(Primitive.byte), () => [
  method('String encodeBase64(boolean inLines = false)', 'The bytes as Base64.', (self: Value[], inLines?: boolean) => {
    const text = encodeBase64(self, { lineBreak: inLines ? '\r\n' : undefined })
    return inLines && self.length > 0 && self.length % 57 === 0 ? `${text}\r\n` : text
  }),
  method(
    'String encodeBase64Url(boolean pads = false)',
    'The bytes as Base64 for URLs.',
    (self: Value[], pads = false) => encodeBase64(self, { isForUrls: true, omitsPadding: !pads }),
  ),
  method('String encodeHex()', 'The bytes as hexadecimal digits.', encodeHex),
])

declare(CharSequenceClass, () => [
  method('byte[] decodeBase64()', 'The bytes that the Base64 stands for.', (self: string) =>
    decodeAsGroovy(self, false),
  ),
  method('byte[] decodeBase64Url()', 'As `decodeBase64`, for URLs.', (self: string) => decodeAsGroovy(self, true)),
  method('byte[] decodeHex()', 'The bytes that the hexadecimal digits stand for.', decodeHex),
])

declare(Base64Class, () => [
  ...codecs('', 'For plain Base64.', {}),
  ...codecs('Url', 'For Base64 with `-` and `_`.', { isForUrls: true }),
  ...codecs('Mime', 'For Base64 in lines.', { lineBreak: '\r\n' }),
])

declare(EncoderClass, () => [
  method('String encodeToString(byte[] bytes)', 'The bytes as Base64.', (self: Base64Style, bytes: Value[]) =>
    encodeBase64(bytes, self),
  ),
  method('byte[] encode(byte[] bytes)', 'The bytes as Base64.', (self: Base64Style, bytes: Value[]) =>
    byteArrayOf(encodeText(encodeBase64(bytes, self))),
  ),
  method('Base64.Encoder withoutPadding()', 'An encoder that writes no `=`.', (self: GroovyObject) => ({
    ...self,
    omitsPadding: true,
  })),
])

declare(DecoderClass, () => [
  method('byte[] decode(String text)', 'The bytes that the Base64 stands for.', decodeAsJava),
  method('byte[] decode(byte[] text)', 'The bytes that the Base64 stands for.', (self: Base64Style, text: Value[]) =>
    decodeAsJava(self, decodeText(bytesOf(text))),
  ),
])

function hexFormatOf(separator = ''): HexFormat {
  return { groovyClass: HexFormatClass, separator }
}

declare(HexFormatClass, () => [
  staticMethod('HexFormat of()', 'Writes small letters, with nothing between bytes.', hexFormatOf),
  staticMethod('HexFormat ofDelimiter(String separator)', 'Writes that between bytes.', hexFormatOf),
  method('HexFormat withUpperCase()', 'Writes capitals.', (self: HexFormat) => ({ ...self, isUpperCase: true })),
  method('String formatHex(byte[] bytes)', 'The bytes as digits.', (self: HexFormat, bytes: Value[]) => {
    const text = encodeHex(bytes, self.separator)
    return self.isUpperCase ? text.toUpperCase() : text
  }),
  method('byte[] parseHex(CharSequence text)', 'The bytes of the digits.', (self: HexFormat, text: string) =>
    decodeHex(text.replaceAll(self.separator, '')),
  ),
])
