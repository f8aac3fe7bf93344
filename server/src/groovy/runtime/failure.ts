/** Turns whatever was thrown while users' code ran into a Groovy exception, and that into problems. */
import { ReadError } from '../../source/file-system'
import { OutOfRoom } from '../../source/limits'
import type { Note, Problem } from '../../source/problem'
import type { Place } from '../../source/source-file'
import { invoke } from './dispatch'
import {
  IOException,
  NullPointerException,
  OutOfMemoryError,
  RuntimeException,
  StackOverflowError,
  Thrown,
} from './exceptions'
import { memoryFailure } from './memory-watch'

const MAX_NOTES = 12

export function asThrown(error: unknown): Thrown {
  if (error instanceof Thrown) return error
  const message = error instanceof Error ? error.message : String(error)
  if (error instanceof ReadError) return new Thrown(IOException, message)
  if (error instanceof OutOfRoom) return memoryFailure(message)
  if (/call stack size/.test(message)) return new Thrown(StackOverflowError)
  if (/^Invalid (string|array) length/.test(message)) return new Thrown(OutOfMemoryError, 'A value grew too large.')
  if (error instanceof TypeError && / null\b/.test(message)) return new Thrown(NullPointerException)
  return new Thrown(RuntimeException, message)
}

/** @param fallback where to report a failure that passed through no code of the user */
export function problemsOf(error: unknown, fallback: Place): readonly Problem[] {
  const thrown = asThrown(error)
  if (thrown.problems) return thrown.problems
  const [place = fallback] = thrown.trace
  return [{ ...(thrown.report?.() ?? describe(thrown)), severity: 'error', place, notes: callersOf(thrown) }]
}

function describe(thrown: Thrown): Pick<Problem, 'code' | 'message'> {
  if (thrown.groovyClass === StackOverflowError) {
    return { code: 'exception', message: 'Calls nest too deeply. Does something call itself without end?' }
  }
  const message = messageOf(thrown)
  return { code: 'exception', message: thrown.groovyClass.simpleName + (message === null ? '' : `: ${message}`) }
}

function messageOf(thrown: Thrown): string | null {
  try {
    const message = invoke(thrown, 'getMessage', [])
    return typeof message === 'string' ? message : null
  } catch {
    // A user's own getMessage failed, and the first failure is the one to report.
    return thrown.message
  }
}

/** One note for each time that the trace passes into another file. */
function callersOf({ trace }: Thrown): Note[] {
  const entries = trace.filter((place, index) => index > 0 && place.file.path !== trace[index - 1].file.path)
  return [...new Set(entries)]
    .slice(0, MAX_NOTES)
    .map(({ file, span }) => ({ message: 'called from', place: { file, span } }))
}
