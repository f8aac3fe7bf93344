import { Emitter } from 'vscode-languageserver'
import { Analysis } from '../../analysis/analysis'
import type { BuildFacts } from '../../build/facts'
import { InputWatcher } from '../../live/input-watcher'
import type { WatchListener } from '../../live/watcher'
import type { FileSystem } from '../../source/file-system'
import { nameOf, pathBelow, resolvePath } from '../../source/paths'
import { SCRIPT_NAME } from '../../source/script-name'
import { uriOf } from '../uris'
import type { FileChange } from './files'
import { Reports } from './reports'
import { Runs } from './runs'

/** A project that the editor knows, for as long as its script exists. A feature keeps its state with `perProject`. */
export class OpenProject {
  readonly uri: string
  readonly name: string
  readonly scriptPath: string
  readonly analysis: Analysis
  /** What the runs of its code have read. */
  readonly inputs: InputWatcher
  readonly runs = new Runs()
  readonly reports = new Reports()

  private readonly changed = new Emitter<readonly FileChange[]>()
  private readonly learnt = new Emitter<void>()
  private readonly closed = new Emitter<void>()
  /** Changes below the root, those in output folders included, and of what its code has read elsewhere. */
  readonly onDidChange = this.changed.event
  /** A run of the script has told the analysis something new. */
  readonly onDidLearn = this.learnt.event
  readonly onDidClose = this.closed.event

  /** @param fileSystem has the unsaved buffers */
  constructor(
    readonly root: string,
    readonly fileSystem: FileSystem,
    listener: WatchListener,
  ) {
    this.inputs = new InputWatcher(root, listener)
    this.uri = uriOf(root)
    this.name = nameOf(root)
    this.scriptPath = resolvePath(root, SCRIPT_NAME)
    this.analysis = new Analysis(root, fileSystem)
  }

  /** `undefined` for a path outside the project. */
  relativePath(path: string): string | undefined {
    return pathBelow(this.root, path)
  }

  noteChanges(changes: readonly FileChange[]): void {
    const own = changes.flatMap((change) => {
      if (this.relativePath(change.path) !== undefined) return [change]
      if (pathBelow(change.path, this.root) !== undefined) return [{ ...change, path: this.root }]
      return this.inputs.isAffectedBy(change.path) ? [change] : []
    })
    this.analysis.changed(own.map(({ path }) => path))
    if (own.length > 0) this.changed.fire(own)
  }

  learn(facts: readonly BuildFacts[]): void {
    this.analysis.learn(facts)
    this.learnt.fire()
  }

  close(): void {
    this.closed.fire()
    this.inputs.dispose()
    this.changed.dispose()
    this.learnt.dispose()
    this.closed.dispose()
  }
}

/** Makes a value for each project, when it is first asked for. */
export function perProject<T>(create: (project: OpenProject) => T): (project: OpenProject) => T {
  const values = new WeakMap<OpenProject, { value: T }>()
  return (project) => {
    const entry = values.get(project) ?? { value: create(project) }
    values.set(project, entry)
    return entry.value
  }
}
