import type { Place, SourceFile } from '../../source/source-file'

/** A line of a file, without its line end. */
export interface SourceLine {
  readonly file: SourceFile
  readonly start: number
  readonly text: string
}

export function linesOf(file: SourceFile, from = 0): SourceLine[] {
  const lines: SourceLine[] = []
  for (const { 0: whole, 1: text, index } of file.text.slice(from).matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    if (whole !== '') lines.push({ file, start: from + index, text })
  }
  return lines
}

/** Without the white space around it. */
export function placeOfLine({ file, start, text }: SourceLine): Place {
  const end = start + text.trimEnd().length
  return file.at({ start: Math.min(end, start + text.length - text.trimStart().length), end })
}
