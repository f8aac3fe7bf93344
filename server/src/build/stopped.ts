import { adviceOn } from '../source/limits'
import { errorAt, type Problem } from '../source/problem'
import { SourceFile } from '../source/source-file'
import type { BuildReport } from './report'

/** Work did not come to its end, and what it had loaded is of no more use. */
export class Stopped extends Error {
  /** @param problem says why, at the file of the step that was running; `undefined` when the job was cancelled */
  constructor(readonly problem: Problem | undefined) {
    super(problem?.message ?? 'The work was cancelled.')
  }
}

/** Why work passed a limit. Any other error, a cancellation too, is thrown again. */
export function problemOfStop(error: unknown): Problem {
  if (error instanceof Stopped && error.problem) return error.problem
  throw error
}

export function tookTooLong(path: string, seconds: number): Stopped {
  const advice = `Look for an endless loop in it and in what it uses. ${adviceOn('limits.seconds')}.`
  return stoppedAt(path, 'time-limit', `This file was stopped after running for ${seconds} s. ${advice}`)
}

export function ranOutOfMemory(path: string, megabytes: number): Stopped {
  const advice = `Look for a loop that keeps adding to a list or a text. ${adviceOn('limits.megabytes')}.`
  return stoppedAt(path, 'memory-limit', `This file was stopped when ${megabytes} MB of memory were used up. ${advice}`)
}

export function endedEarly(path: string): Stopped {
  return stoppedAt(path, 'worker-ended', 'The process that was running this file ended before it was done.')
}

export function reportOfStop(problem: Problem): BuildReport {
  return { builds: [], notRun: [], problems: [problem], wasStopped: true }
}

function stoppedAt(path: string, code: string, message: string): Stopped {
  return new Stopped(errorAt(new SourceFile(path, '').at(), code, message))
}
