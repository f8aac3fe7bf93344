import type { Ledger } from '../../site/inputs/ledger'
import type { SiteConsole } from '../../site/running/project-options'
import type { FileSystem } from '../../source/file-system'

/** The same object for all jobs of a worker, until that is stopped. What jobs keep between calls goes with it. */
export interface WorkerProject {
  readonly root: string
  /** With the unsaved buffers as they were when the job began. Its questions go into the ledger. */
  readonly fileSystem: FileSystem
  readonly disk: FileSystem
  /** What it comes to know is watched. */
  readonly ledger: Ledger
  /** Leads to the `onPrint` of the running job. */
  readonly console: SiteConsole
  /**
   * The listener is called before a job begins, with what has changed since the last one began.
   * A folder stands for all that is below it.
   */
  onDidChange(listener: (paths: readonly string[]) => void): void
}

export interface JobContext<Event = never> {
  readonly project: WorkerProject
  /** Starts the time limit afresh, and names the file that is to blame if the worker has to be stopped. */
  beginStep(path: string): void
  /** Reaches the caller's `onEvent` while the job goes on. */
  emit(event: Event): void
}

/** Input, result and events are copied between processes, so they are plain data, with `Problem`s and `Place`s. */
export type Job<Input, Result, Event = never> = (input: Input, context: JobContext<Event>) => Result | Promise<Result>
