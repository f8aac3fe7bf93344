import type { ScriptOptions } from '../site/running/project-options'
import { limitFromEnvironment } from '../source/limits'
import { resolvePath } from '../source/paths'
import { SCRIPT_NAME } from '../source/script-name'
import { FolderWatcher } from './folder-watcher'
import type { Subscription, Surroundings } from './surroundings'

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
  private readonly listeners = new Set<(paths: readonly string[]) => void>()
  private readonly watcher: FolderWatcher

  constructor({ root, options, warn }: SavedProjectSetup) {
    this.root = root
    this.scriptPath = resolvePath(root, options.script ?? SCRIPT_NAME)
    this.warn = warn
    this.watcher = new FolderWatcher(root, { onChange: (paths) => this.noteChanges(paths), onFailure: warn })
  }

  onDidChange(listener: (paths: readonly string[]) => void): Subscription {
    this.listeners.add(listener)
    return { dispose: () => this.listeners.delete(listener) }
  }

  noteChanges(paths: readonly string[]): void {
    for (const listener of this.listeners) listener(paths)
  }

  unsavedTexts(): ReadonlyMap<string, string> {
    return new Map()
  }

  requireTrust(): void {}

  dispose(): void {
    this.watcher.dispose()
  }
}
