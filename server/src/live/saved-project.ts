import { scriptPathOf, type ScriptOptions } from '../site/running/project-options'
import { limitFromEnvironment } from '../source/limits'
import { InputWatcher } from './input-watcher'
import type { Subscription, Surroundings } from './surroundings'
import { Watcher, type WatchListener } from './watcher'

export interface SavedProjectSetup {
  readonly root: string
  readonly options: ScriptOptions
  warn(message: string): void
}

/** The surroundings where there is no editor: the saved files of one project, watched. */
export class SavedProject implements Surroundings {
  readonly root: string
  readonly scriptPath: string
  readonly limit = limitFromEnvironment
  readonly warn: (message: string) => void
  readonly inputs: InputWatcher
  private readonly listeners = new Set<(paths: readonly string[]) => void>()
  private readonly watcher: Watcher

  constructor({ root, options, warn }: SavedProjectSetup) {
    this.root = root
    this.scriptPath = scriptPathOf({ ...options, root })
    this.warn = warn
    const listener: WatchListener = {
      onChange: (paths) => this.listeners.forEach((tell) => tell(paths)),
      onFailure: warn,
    }
    this.inputs = new InputWatcher(root, listener)
    // All of the folder, since a run that had to be stopped has not told what it would have read.
    this.watcher = new Watcher(listener)
    this.watcher.watch(root, Infinity)
  }

  onDidChange(listener: (paths: readonly string[]) => void): Subscription {
    this.listeners.add(listener)
    return { dispose: () => this.listeners.delete(listener) }
  }

  unsavedTexts(): ReadonlyMap<string, string> {
    return new Map()
  }

  requireTrust(): void {}

  dispose(): void {
    this.watcher.dispose()
    this.inputs.dispose()
  }
}
