/** How users silence a problem, or change its severity. */
import type { Problem, Severity } from '../../source/problem'
import { lineOf, type Place, type SourceFile } from '../../source/source-file'

type Level = Severity | 'off'

const COMMENT = /\bssg-ignore(-file)?\b((?:[ \t,]+[a-z]+(?:-[a-z]+)*\b)*)/g

export function isLevel(value: unknown): value is Level {
  return value === 'error' || value === 'warning' || value === 'off'
}

interface Silence {
  /** `undefined` for the whole file. */
  readonly line: number | undefined
  /** None stands for all. */
  readonly codes: readonly string[]
}

const silencesByFile = new WeakMap<SourceFile, readonly Silence[]>()

function silencesIn(file: SourceFile): readonly Silence[] {
  let silences = silencesByFile.get(file)
  silences ??= Array.from(file.text.matchAll(COMMENT), ({ 1: isForFile, 2: codes, index }) => ({
    line: isForFile ? undefined : file.lineAndColumn(index).line,
    codes: codes.split(/[\s,]+/).filter(Boolean),
  }))
  silencesByFile.set(file, silences)
  return silences
}

/** These stand at a value, and their first note at the code that uses it. A comment counts at either. */
const OF_VALUES = /^(?:dead-link|dead-anchor|missing-date)$/

function isSilenced({ code, place, notes }: Problem): boolean {
  const use = OF_VALUES.test(code) ? notes?.at(0)?.place : undefined
  return isSilencedAt(place, code) || (use !== undefined && isSilencedAt(use, code))
}

function isSilencedAt(place: Place, code: string): boolean {
  const line = lineOf(place)
  return silencesIn(place.file).some(
    (each) => [undefined, line, line - 1].includes(each.line) && (each.codes.length === 0 || each.codes.includes(code)),
  )
}

/** @param levelOf gives what the user has set for a code, which may be anything */
export function asUserWants<P extends Problem>(problems: readonly P[], levelOf: (code: string) => unknown): P[] {
  return problems.flatMap((problem) => {
    const level = levelOf(problem.code)
    if (level === 'off' || isSilenced(problem)) return []
    return [isLevel(level) ? { ...problem, severity: level } : problem]
  })
}
