/** The methods of strings that work line by line. */
import type { Char } from '../../runtime/char'
import type { Closure } from '../../runtime/closure'
import { CharSequenceClass, StringClass } from '../../runtime/core-classes'
import { declare, method } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import type { Value } from '../../runtime/value'
import { isBlank, leadingWhitespaceOf, stripTrailing } from './whitespace'

const LINE_BREAK = /\r\n?|\n/g
const TAB_WIDTH = 8

export function linesOf(text: string): string[] {
  const lines = text.split(LINE_BREAK)
  if (lines.at(-1) === '') lines.pop()
  return lines
}

function mapLines(text: string, transform: (line: string) => string): string {
  return linesOf(text).map(transform).join('\n') + (text.endsWith('\n') ? '\n' : '')
}

function leastIndentOf(lines: string[]): number {
  return lines.reduce((least, line) => Math.min(least, leadingWhitespaceOf(line)), Infinity)
}

/** Java's, in which the last line counts even when it is blank or empty. */
function stripIndent(text: string): string {
  const lines = text.split(LINE_BREAK)
  const indent = leastIndentOf(lines.filter((line, index) => !isBlank(line) || index === lines.length - 1))
  return lines.map((line) => stripTrailing(line.slice(indent))).join('\n')
}

function stripColumns(text: string, count: number): string {
  return count <= 0 ? text : mapLines(text, (line) => (isBlank(line) ? '' : line.slice(count)))
}

function stripIndentAsGroovy(text: string): string {
  const filled = linesOf(text).filter((line) => !isBlank(line))
  return filled.length === 0 ? text : stripColumns(text, leastIndentOf(filled))
}

function stripMargin(text: string, margin = ''): string {
  return mapLines(text, (line) => {
    const start = line.search(/[!-\uffff]/)
    return line[start] === (margin[0] ?? '|') ? line.slice(start + 1) : line
  })
}

function indent(text: string, columns: number): string {
  const shift = (line: string): string =>
    columns >= 0 ? ' '.repeat(columns) + line : line.slice(Math.min(-columns, leadingWhitespaceOf(line)))
  return linesOf(text)
    .map((line) => `${shift(line)}\n`)
    .join('')
}

function expandLine(line: string, tabWidth: number): string {
  return line.split('\t').reduce((done, part) => done + ' '.repeat(tabWidth - (done.length % tabWidth)) + part)
}

function unexpandLine(line: string, tabWidth: number): string {
  if (tabWidth <= 0) return line
  let result = ''
  for (let start = 0; start < line.length; start += tabWidth) {
    const piece = line.slice(start, start + tabWidth)
    const isFollowed = start + tabWidth < line.length
    result += isFollowed && stripTrailing(piece) !== piece ? `${stripTrailing(piece)}\t` : piece
  }
  return result
}

function eachLine(text: string, firstNumber: number | undefined, action: Closure): Value {
  const results = linesOf(text).map((line, index) =>
    action.parameterCount === 2 ? action.call(line, (firstNumber ?? 0) + index) : action.call(line),
  )
  return results.at(-1) ?? null
}

function normalize(text: string): string {
  return text.replace(LINE_BREAK, '\n')
}

declare(CharSequenceClass, () => [
  method('List<String> readLines()', 'The lines, without their line breaks.', linesOf),
  method(
    'R eachLine(int firstNumber = 0, {String, Integer -> R} action)',
    'Calls the closure with each line and, if it takes two parameters, its number.',
    eachLine,
  ),
  method('String normalize()', 'The text with `\\n` for every kind of line break.', normalize),
  method('String denormalize()', 'The text with `\\n` for every kind of line break, on any system.', normalize),
  method(
    'String stripIndent()',
    'Removes the indentation that all lines share, an empty last one too, and spaces at their ends.',
    stripIndent,
  ),
  method(
    'String stripIndent(boolean ignoresBlankLines)',
    'With true, removes the indentation that the lines with text share.',
    (self: string, ignoresBlankLines: boolean) => (ignoresBlankLines ? stripIndentAsGroovy(self) : stripIndent(self)),
  ),
  method('String stripIndent(int count)', 'Removes so many characters from the start of each line.', stripColumns),
  method("String stripMargin(CharSequence margin = '|')", 'Removes the spaces and the `|` before lines.', stripMargin),
  method(
    'String stripMargin(char margin)',
    'Removes the spaces and that mark before lines.',
    (self: string, mark: Char) => stripMargin(self, mark.text),
  ),
  method('String expand(int tabWidth = 8)', 'Replaces tabs by spaces.', (self: string, tabWidth = TAB_WIDTH) =>
    mapLines(self, (line) => expandLine(line, tabWidth)),
  ),
  method('String unexpand(int tabWidth = 8)', 'Replaces spaces by tabs.', (self: string, tabWidth = TAB_WIDTH) =>
    mapLines(self, (line) => unexpandLine(line, tabWidth)),
  ),
  method('String expandLine(int tabWidth)', 'Replaces the tabs of one line by spaces.', expandLine),
  method('String unexpandLine(int tabWidth)', 'Replaces the spaces of one line by tabs.', unexpandLine),
])

declare(StringClass, () => [
  method('Stream<String> lines()', 'The lines, as a stream.', (self: string) => invoke(linesOf(self), 'stream', [])),
  method('String indent(int columns)', 'Moves each line to the right or left, and ends it with `\\n`.', indent),
])
