/** The tokens of a large text can take gigabytes. Its lines and marks tell so beforehand, and in every run alike. */
import { limitOn, OutOfRoom } from '../../../source/limits'

/** In bytes, as measured on texts of little else than short lines, or than emphasis and links. */
const COSTS = { line: 1600, mark: 900 }
const MARK = /[*_~`[<&\\|>]/g
const LINE = /[^\r\n]+/g

export function roomInBytes(): number {
  return limitOn('limits.megabytes') * 2 ** 20
}

export function hasRoomForTokens(source: string): boolean {
  const room = roomInBytes()
  if (source.length * COSTS.line <= room) return true
  return countOf(LINE, source) * COSTS.line + countOf(MARK, source) * COSTS.mark <= room
}

export function requireRoomForTokens(source: string): void {
  if (!hasRoomForTokens(source)) throw lackOfRoom()
}

export function lackOfRoom(): OutOfRoom {
  return new OutOfRoom('Reading so much Markdown', 'limits.megabytes')
}

function countOf(pattern: RegExp, text: string): number {
  let count = 0
  for (pattern.lastIndex = 0; pattern.test(text);) count++
  return count
}
