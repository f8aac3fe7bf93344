import { Emitter, Event } from 'vscode-languageserver/node'
import type { ScriptOptions } from '../../site/project'
import { limitFromEnvironment } from '../../source/limits'
import { resolvePath } from '../../source/paths'
import { SCRIPT_NAME } from '../../source/script-name'
import type { WorkerProject, WorkerSurroundings } from '../worker/site-worker'
import type { FileChange } from '../workspace/files'
import { FolderWatcher } from '../workspace/folder-watcher'

export interface SavedProjectSetup {
  readonly root: string
  readonly options: ScriptOptions
  warn(message: string): void
}

/** What a worker needs of an editor, where there is none: the saved files of one project, watched. */
export class SavedProject implements WorkerSurroundings {
  private readonly changed = new Emitter<readonly FileChange[]>()
  private readonly watcher: FolderWatcher
  readonly files = { onDidChange: this.changed.event, openPaths: [], overlayOf: (): undefined => undefined }
  readonly settings = { limit: limitFromEnvironment }
  readonly trust = { require(): void {} }
  readonly connection: WorkerSurroundings['connection']
  readonly project: WorkerProject

  constructor({ root, options, warn }: SavedProjectSetup) {
    this.connection = { console: { warn } }
    this.project = { root, scriptPath: resolvePath(root, options.script ?? SCRIPT_NAME), onDidClose: Event.None }
    this.watcher = new FolderWatcher(root, { onChange: (paths) => this.noteChanges(paths), onFailure: warn })
  }

  noteChanges(paths: readonly string[]): void {
    this.changed.fire(paths.map((path) => ({ path, origin: 'disk' })))
  }

  dispose(): void {
    this.watcher.dispose()
  }
}
