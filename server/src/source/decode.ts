import { isUtf8 } from 'node:buffer'

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252'

/** The characters of the bytes 0x80 to 0x9F. Some versions of Node decode Windows-1252 as Latin-1, which lacks them. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'
const UTF_8_OR_HIGH_BYTE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g
const SAMPLE_LENGTH = 512

/** The text of a file, without its byte-order mark and with its line ends as they are. */
export function decode(bytes: Uint8Array, onGuess?: () => void): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  switch (encodingOf(bytes)) {
    case 'utf-8':
      return withoutByteOrderMark(buffer.toString('utf8'))
    case 'utf-16le':
      return withoutByteOrderMark(buffer.toString('utf16le'))
    case 'utf-16be': {
      const wholeUnits = Buffer.from(buffer.subarray(0, buffer.length - (buffer.length % 2)))
      return withoutByteOrderMark(wholeUnits.swap16().toString('utf16le'))
    }
    case 'windows-1252':
      onGuess?.()
      return decodeLegacy(buffer.toString('latin1'))
  }
}

/** A file that is mostly UTF-8 has had a few bytes pasted in, and only those are Windows-1252. */
function decodeLegacy(bytes: string): string {
  const pieces = bytes.match(UTF_8_OR_HIGH_BYTE) ?? []
  const isMostlyUtf8 = 2 * pieces.filter((piece) => piece.length > 1).length >= pieces.length
  return bytes.replace(isMostlyUtf8 ? UTF_8_OR_HIGH_BYTE : /[\x80-\x9f]/g, (piece) =>
    piece.length > 1
      ? Buffer.from(piece, 'latin1').toString()
      : (WINDOWS_1252_EXTRAS[piece.charCodeAt(0) - 0x80] ?? piece),
  )
}

export function encodingOf(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8'
  return unmarkedUtf16Of(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252')
}

export function withoutByteOrderMark(text: string): string {
  return text.startsWith('\ufeff') ? text.slice(1) : text
}

/** In UTF-16 every ASCII character has a zero byte, always on the same side. No other text has many. */
function unmarkedUtf16Of(bytes: Uint8Array): Encoding | undefined {
  if (bytes.length % 2 !== 0) return undefined
  const sample = bytes.subarray(0, SAMPLE_LENGTH)
  const zeros = [0, 0]
  sample.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++
  })
  const surplus = zeros[1] - zeros[0]
  if (Math.abs(surplus) <= sample.length / 8) return undefined
  return surplus > 0 ? 'utf-16le' : 'utf-16be'
}
