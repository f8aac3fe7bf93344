import { isAbsolutePath, normalizePath } from '../source/paths'
import { errorAt, type Problem } from '../source/problem'
import type { Place } from '../source/source-file'

/** Why something was not written. The caller knows the source to blame, and reports it with `problemAt`. */
export class OutputFailure {
  constructor(
    readonly code: 'target-outside-output' | 'write-failed',
    readonly message: string,
    /** The system's code for a fault that fails any number of files alike. */
    readonly commonCause?: string,
  ) {}

  problemAt(place: Place): Problem {
    return errorAt(place, this.code, this.message)
  }
}

/** Gathers the failures of a build, and gives one problem for all that have a common cause. */
export class FailureList {
  private readonly groups = new Map<string | OutputFailure, { readonly first: Problem; readonly count: number }>()

  add(failure: OutputFailure, place: Place): void {
    const key = failure.commonCause ?? failure
    const { first = failure.problemAt(place), count = 0 } = this.groups.get(key) ?? {}
    this.groups.set(key, { first, count: count + 1 })
  }

  toProblems(): Problem[] {
    return Array.from(this.groups.values(), ({ first, count }) =>
      count === 1 ? first : { ...first, message: `${first.message}\n${count} files have this problem.` },
    )
  }
}

/** Each list holds targets. */
export interface OutputReport {
  readonly written: readonly string[]
  readonly unchanged: readonly string[]
  readonly removed: readonly string[]
  /** What users' code has deleted, and the folders that it has made. */
  readonly handled: readonly string[]
  readonly problems: readonly Problem[]
}

/** A page's file with a stamp that differs once anyone has touched it, if the output has such stamps. */
export type PageOutcome = OutputFailure | { readonly stamp?: string }

export interface PageWriter {
  /** @param onDone is called by this or a later call, at the latest by `close` */
  write(target: string, html: string, onDone: (outcome: PageOutcome) => void): void
  close(): void
}

/**
 * The one way to write: what one run of one build puts into its output folder. A target is a path relative to that
 * folder. No method throws, and `undefined` means success.
 */
export interface Output {
  /** Absolute. */
  readonly folder: string
  /** @param isEdit whether the content was made from the file's own, so that a file of someone else stays theirs */
  write(target: string, content: string | Uint8Array, isEdit?: boolean): OutputFailure | undefined
  /**
   * For the pages of a build, which are many.
   * @param jobs how many threads to use in all, in place of what the cores and the work suggest
   */
  openPages(pageCount: number, jobs?: number): PageWriter
  /** @param source the absolute path of a file of any size */
  copy(target: string, source: string): OutputFailure | undefined
  /** For a file that is known to be right as it is. False when this output does not know it, and it must be written. */
  reuse(target: string): boolean
  /** For a page that failed: its previous file stays, and still counts as this build's. */
  keep(target: string): void
  /** These two serve users' code. `delete` takes a file or an empty folder. */
  makeFolder(target: string): OutputFailure | undefined
  delete(target: string): OutputFailure | undefined
  /**
   * Ends the run, and removes what earlier runs wrote and this one did not.
   * @param isComplete false when the run may have missed some of its targets, so that nothing may be removed
   */
  finish(isComplete: boolean): OutputReport
}

/** Has no empty, `.` or `..` step and nothing of a Windows path, as nearly every target. */
const PLAIN_TARGET = /^[^./\\:][^/\\:]*(?:\/[^./\\:][^/\\:]*)*$/

/** The one spelling of a target, or `undefined` when it leads out of the output folder. `.` is the folder itself. */
export function normalizeTarget(target: string): string | undefined {
  if (PLAIN_TARGET.test(target)) return target
  const path = process.platform === 'win32' ? target.replaceAll('\\', '/') : target
  if (isAbsolutePath(path)) return undefined
  const normal = normalizePath(path)
  return normal === '..' || normal.startsWith('../') ? undefined : normal
}

export function outsideFailure(target: string): OutputFailure {
  return new OutputFailure('target-outside-output', `The target '${target}' lies outside the output folder.`)
}
