import type { LimitName } from '../source/limits'
import type { InputWatcher } from './input-watcher'

export interface Subscription {
  dispose(): void
}

/** What running a project's code needs of the editor, or of the command that stands in its place. */
export interface Surroundings {
  readonly root: string
  readonly scriptPath: string
  /** A folder stands for all that is below it. */
  onDidChange(listener: (paths: readonly string[]) => void): Subscription
  /** What is added to it leads to `onDidChange` too. */
  readonly inputs: InputWatcher
  /** The texts that lie over saved files, by path. */
  unsavedTexts(): ReadonlyMap<string, string>
  limit(name: LimitName): number
  /** Throws where the code may not run. */
  requireTrust(): void
  warn(message: string): void
}
