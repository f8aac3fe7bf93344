import { renameSync, rmSync } from 'node:fs'
import { errorCodeOf } from '../source/system-errors'

/** Threads share a process id, so a random part keeps theirs apart. */
const TEMPORARY_NAME = `.ssg-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`

/**
 * Has `create` make a file beside `path`, and then moves it there in one step. So nobody ever sees half of it, and a
 * link at `path` is replaced rather than written through.
 */
export function replaceFile(path: string, create: (temporaryPath: string) => void): void {
  const temporaryPath = path.slice(0, path.lastIndexOf('/') + 1) + TEMPORARY_NAME
  try {
    create(temporaryPath)
    renameSync(temporaryPath, path)
  } catch (error) {
    discard(temporaryPath)
    throw error
  }
}

/** Removes the temporary files that killed builds left among `names`. */
export function sweepTemporaryFiles(folder: string, names: Iterable<string>): void {
  for (const name of names) {
    const owner = /^\.ssg-(\d+)-[a-z\d]*\.tmp$/.exec(name)?.[1]
    if (owner && (name === TEMPORARY_NAME || !isRunning(Number(owner)))) discard(`${folder}/${name}`)
  }
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0)
  } catch (error) {
    return errorCodeOf(error) === 'EPERM'
  }
}

function discard(temporaryPath: string): void {
  try {
    rmSync(temporaryPath, { force: true })
  } catch {
    // The next build tries again, and the failure that matters is the caller's.
  }
}
