import { formatPath, formatProblem } from '../source/format-problem'
import { fromSystemPath } from '../source/paths'
import type { Problem } from '../source/problem'
import { withRepeatsFolded } from '../source/repeated-problems'
import type { Place } from '../source/source-file'
import type { Terminal } from './terminal'

type Format = (problems: readonly Problem[], terminal: Terminal) => string

function positionOf(
  { file, span }: Place,
  folder: string,
): { path: string; line: number; column: number; endLine: number; endColumn: number } {
  const end = file.lineAndColumn(span.end)
  return {
    path: formatPath(file.path, folder),
    ...file.lineAndColumn(span.start),
    endLine: end.line,
    endColumn: end.column,
  }
}

const asText: Format = (problems, { pathsFolder: folder, hasColourOnOutput: colour }) =>
  withRepeatsFolded(problems)
    .map((problem) => `${formatProblem(problem, { folder, colour })}\n`)
    .join('')

const asJson: Format = (problems, { pathsFolder }) => {
  const plain = problems.map(({ place, severity, code, message, notes = [] }) => ({
    ...positionOf(place, pathsFolder),
    severity,
    code,
    message,
    notes: notes.map((note) => ({ ...positionOf(note.place, pathsFolder), message: note.message })),
  }))
  return `${JSON.stringify(plain, undefined, 2)}\n`
}

/** The workflow commands of GitHub Actions, whose paths start at the repository. */
const asAnnotations: Format = (problems, { pathsFolder }) => {
  const folder = process.env.GITHUB_WORKSPACE ? fromSystemPath(process.env.GITHUB_WORKSPACE) : pathsFolder
  const lines = problems.map(({ place, severity, code, message, notes = [] }) => {
    const { path, line, column, endLine, endColumn } = positionOf(place, folder)
    const steps = notes.map(
      (note) => `\n${note.message} ${formatPath(note.place.file.path, folder)}:${positionOf(note.place, folder).line}`,
    )
    const where = `file=${path.replace(/[%\r\n:,]/g, encodeURIComponent)},line=${line},col=${column},endLine=${endLine},endColumn=${endColumn}`
    return `::${severity} ${where},title=${code}::${(message + steps.join('')).replace(/[%\r\n]/g, encodeURIComponent)}\n`
  })
  return lines.join('')
}

export const REPORT_FORMATS: ReadonlyMap<string, Format> = new Map([
  ['text', asText],
  ['json', asJson],
  ['github', asAnnotations],
])
