export const START_OF_FILE: Range = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } }

/** Both sides count UTF-16 units, so only lines need converting. */
import type { Position, Range } from 'vscode-languageserver'
import type { Place, SourceFile, Span } from '../source/source-file'

export function positionAt(file: SourceFile, offset: number): Position {
  const { line, column } = file.lineAndColumn(Math.min(Math.max(offset, 0), file.text.length))
  return { line: line - 1, character: column - 1 }
}

/** A position past the end of its line means that end. */
export function offsetAt(file: SourceFile, { line, character }: Position): number {
  if (line < 0) return 0
  const { start, end } = file.lineSpan(line + 1)
  return Math.min(start + Math.max(character, 0), end)
}

export function rangeOf({ file, span }: Place): Range {
  return { start: positionAt(file, span.start), end: positionAt(file, span.end) }
}

export function spanOf(file: SourceFile, range: Range): Span {
  return { start: offsetAt(file, range.start), end: offsetAt(file, range.end) }
}
