/** The preview of saved files, for `ssg serve`. It is a bundle of its own, so that the other commands start without it. */
import { Emitter, Event } from 'vscode-languageserver'
import type { ScriptOptions } from '../../site/project'
import { resolvePath } from '../../source/paths'
import type { Problem } from '../../source/problem'
import type { WorkerSurroundings } from '../worker/site-worker'
import { SCRIPT_NAME } from '../workspace/discovery'
import type { FileChange } from '../workspace/files'
import { watchFolder } from './folder-watcher'
import { RunningPreview } from './running-preview'

export interface StandaloneSetup {
  readonly root: string
  readonly build: string
  readonly options: ScriptOptions
  onOutput(text: string): void
  onProblems(problems: readonly Problem[]): void
  warn(message: string): void
}

export interface StandalonePreview {
  readonly preview: RunningPreview
  /** Starts to follow the files, for as long as the process lives. It ends when no change can be missed any more. */
  watch(): Promise<void>
}

export function createPreview(setup: StandaloneSetup): StandalonePreview {
  const { root, options, warn } = setup
  const changed = new Emitter<readonly FileChange[]>()
  const noteDiskChanges = (paths: readonly string[]): void =>
    changed.fire(paths.map((path) => ({ path, origin: 'disk' })))
  const surroundings: WorkerSurroundings = {
    files: { onDidChange: changed.event, openPaths: [], buffer: () => undefined },
    settings: { positiveNumber: (_name, fallback) => fallback },
    trust: { require() {} },
    connection: { console: { warn } },
  }
  const project = { root, scriptPath: resolvePath(root, options.script ?? SCRIPT_NAME), onDidClose: Event.None }
  const preview = new RunningPreview({ ...setup, surroundings, project, noteDiskChanges })
  return { preview, watch: () => watchFolder(root, { onChange: noteDiskChanges, onFailure: warn }).ready }
}
