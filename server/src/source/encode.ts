import { encodingOf } from './decode'

const UTF_8_MARK = '\xef\xbb\xbf'

/**
 * The bytes of a text in the encoding of the file that it was decoded from, with that file's byte-order mark.
 * @param text differs from that of `original` in spaces and tabs alone
 */
export function encodeLike(original: Uint8Array, text: string): Buffer {
  const encoding = encodingOf(original)
  const bytes = Buffer.from(original).toString('latin1')
  if (encoding === 'utf-16le' || encoding === 'utf-16be') {
    const units = Buffer.from((/^(?:\xff\xfe|\xfe\xff)/.test(bytes) ? '\ufeff' : '') + text, 'utf16le')
    return encoding === 'utf-16be' ? units.swap16() : units
  }
  // A file may mix encodings, so all that is not ASCII gets the very bytes that it had.
  const mark = bytes.startsWith(UTF_8_MARK) ? UTF_8_MARK : ''
  const runs = bytes.slice(mark.length).match(/[\x80-\xff]+/g) ?? []
  let count = 0
  return Buffer.from(mark + text.replace(/[\x80-\uffff]+/g, () => runs[count++]), 'latin1')
}
