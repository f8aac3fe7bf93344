import { painter, type Paint, type Style } from './colours'
import { pathBelow } from './paths'
import type { Problem } from './problem'
import type { Place } from './source-file'

interface ProblemFormat {
  /** Paths below this folder are shown relative to it. */
  readonly folder: string
  readonly colour?: boolean
}

const MAX_LINE_LENGTH = 100
const LENGTH_BEFORE_MARKER = 40
const TAB = '    '
/** East Asian scripts and emoji, which take two cells of a terminal. */
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]|\p{Emoji_Presentation}/gu

/** Several lines, with no line end after the last. Tools match the first, so a message's further lines follow it. */
export function formatProblem(problem: Problem, { folder, colour = false }: ProblemFormat): string {
  const { severity, message, code, place, notes = [] } = problem
  const paint = painter(colour)
  const style = severity === 'error' ? 'red' : 'yellow'
  const [headline, ...details] = message.trimEnd().split(/\r?\n/).map(printable)
  const location = paint('bold', `${formatPlace(place, folder)}:`)
  return [
    `${location} ${paint(style, `${severity}:`)} ${headline} ${paint('dim', `[${code}]`)}`,
    ...details.map((line) => `  ${line}`.trimEnd()),
    ...sourceLines(place, paint, style),
    ...notes.map((note) => `  ${printable(note.message)} ${formatPlace(note.place, folder)}`),
  ].join('\n')
}

/** A path as users know it: relative to `folder` where it lies below that. */
export function formatPath(path: string, folder: string): string {
  return printable(pathBelow(folder, path) ?? path) || '.'
}

function formatPlace({ file, span }: Place, folder: string): string {
  const { line, column } = file.lineAndColumn(span.start)
  return `${formatPath(file.path, folder)}:${line}:${column}`
}

function sourceLines({ file, span }: Place, paint: Paint, style: Style): string[] {
  const { line } = file.lineAndColumn(span.start)
  const lineSpan = file.lineSpan(line)
  const isAboutWholeFile = span.end === 0
  if (isAboutWholeFile || lineSpan.start === lineSpan.end) return []
  const markerStart = Math.min(span.start, lineSpan.end)
  const latestStart = Math.min(markerStart - LENGTH_BEFORE_MARKER, lineSpan.end - MAX_LINE_LENGTH)
  const start = Math.max(lineSpan.start, latestStart)
  const end = Math.min(lineSpan.end, start + MAX_LINE_LENGTH)
  const shown = (from: number, to: number): string => printable(file.text.slice(from, to))
  const before = (start > lineSpan.start ? '…' : '') + shown(start, markerStart)
  const text = before + shown(markerStart, end) + (end < lineSpan.end ? '…' : '')
  const marker = '^'.repeat(Math.max(1, widthOf(shown(markerStart, Math.min(span.end, end)))))
  return [
    `${paint('dim', `  ${line} |`)} ${text}`,
    `${paint('dim', `  ${' '.repeat(String(line).length)} |`)} ${' '.repeat(widthOf(before))}${paint(style, marker)}`,
  ]
}

/** Keeps the control characters of users' files from steering the terminal. */
function printable(text: string): string {
  return text.replaceAll('\t', TAB).replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd')
}

function widthOf(text: string): number {
  return [...text.replace(/[\p{Mn}\p{Cf}]/gu, '').replace(WIDE, '  ')].length
}
