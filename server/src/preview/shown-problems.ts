import { pathBelow } from '../source/paths'
import type { Problem } from '../source/problem'
import type { Place } from '../source/source-file'
import type { ExcerptLine, ShownProblem, SourcePosition } from './protocol'

const MAX_PROBLEMS = 20
const CONTEXT_LINES = 2
const MAX_LENGTH_AROUND_MARK = 200

export function positionOf({ file, span }: Place, projectFolder: string): SourcePosition {
  return { file: pathBelow(projectFolder, file.path) ?? file.path, ...file.lineAndColumn(span.start) }
}

/** The errors among the problems, as plain data. */
export function showProblems(problems: readonly Problem[], projectFolder: string): ShownProblem[] {
  const errors = problems.filter(({ severity }) => severity === 'error').slice(0, MAX_PROBLEMS)
  return errors.map(({ message, code, place, notes = [] }) => ({
    message,
    code,
    position: positionOf(place, projectFolder),
    excerpt: excerptAround(place),
    notes: notes.map((note) => ({ message: note.message, position: positionOf(note.place, projectFolder) })),
  }))
}

function excerptAround({ file, span }: Place): ExcerptLine[] {
  if (span.end === 0) return []
  const markedLine = file.lineAndColumn(span.start).line
  const lastLine = Math.max(markedLine, file.lineAndColumn(file.text.trimEnd().length).line)
  const lines: ExcerptLine[] = []
  const from = Math.max(1, markedLine - CONTEXT_LINES)
  const to = Math.min(lastLine, markedLine + CONTEXT_LINES)
  for (let line = from; line <= to; line++) {
    const { start, end } = file.lineSpan(line)
    const markStart = line === markedLine ? Math.min(span.start, end) : start
    const markEnd = line === markedLine ? Math.min(Math.max(span.end, markStart + 1), end) : start
    lines.push({
      line,
      before: file.text.slice(Math.max(start, markStart - MAX_LENGTH_AROUND_MARK), markStart),
      marked: file.text.slice(markStart, markEnd),
      after: file.text.slice(markEnd, Math.min(end, markEnd + MAX_LENGTH_AROUND_MARK)),
    })
  }
  return lines
}
