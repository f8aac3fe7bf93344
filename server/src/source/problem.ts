import type { Place } from './source-file'

export type Severity = 'error' | 'warning'

/** A step on the way to a problem, such as the call of the part that failed. */
export interface Note {
  readonly message: string
  readonly place: Place
}

export interface Problem {
  /** Stable, in kebab case: users search for it and configure it. */
  readonly code: string
  readonly severity: Severity
  /** Whole sentences, including any "Did you mean". */
  readonly message: string
  readonly place: Place
  /** Innermost first. */
  readonly notes?: readonly Note[]
}

export function errorAt(place: Place, code: string, message: string): Problem {
  return { code, severity: 'error', message, place }
}

export function warningAt(place: Place, code: string, message: string): Problem {
  return { code, severity: 'warning', message, place }
}

export function hasErrors(problems: readonly Problem[]): boolean {
  return problems.some((problem) => problem.severity === 'error')
}
