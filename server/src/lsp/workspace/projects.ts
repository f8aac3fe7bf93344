import { Emitter } from 'vscode-languageserver'
import { unlessUnreadable } from '../../source/file-system'
import { isForeign } from '../../source/listing'
import { nameOf, parentOf, pathBelow } from '../../source/paths'
import { SCRIPT_NAME } from '../../source/script-name'
import { isProjectRoot, rootAbove, rootsBelow } from './discovery'
import type { FileChange, Files } from './files'
import { OpenProject } from './open-project'

/** The projects in and around the workspace's folders, and those of open files. */
export class Projects {
  private readonly byRoot = new Map<string, OpenProject>()
  private workspaceFolders: readonly string[] = []

  private readonly opened = new Emitter<OpenProject>()
  private readonly changed = new Emitter<void>()
  /** Fires for every project, since none is looked for until all features are set up. */
  readonly onDidOpen = this.opened.event
  /** A project or a folder of the workspace came or went. */
  readonly onDidChange = this.changed.event

  constructor(private readonly files: Files) {
    files.onDidChange((changes) => this.follow(changes))
    files.onDidOpenOrClose((path) => (files.buffer(path) ? this.adoptProjectOf(path) : this.closeUnwanted()))
  }

  get all(): OpenProject[] {
    return [...this.byRoot.values()].sort((a, b) => (a.root < b.root ? -1 : 1))
  }

  get folders(): readonly string[] {
    return this.workspaceFolders
  }

  /** The innermost project around a file or folder. It asks no disk, so it is cheap. */
  of(path: string): OpenProject | undefined {
    for (let folder = path; ; folder = parentOf(folder)) {
      const project = this.byRoot.get(folder)
      if (project) return isForeign(project.relativePath(path) ?? '') ? undefined : project
      if (parentOf(folder) === folder) return undefined
    }
  }

  /** As `of`, but it also finds a project that no watcher has reported. */
  adoptProjectOf(path: string): OpenProject | undefined {
    const root = rootAbove(this.files.disk, path)
    if (root !== undefined) this.open(root)
    return this.of(path)
  }

  setFolders(folders: readonly string[]): void {
    this.workspaceFolders = folders
    this.search()
    this.changed.fire()
  }

  search(): void {
    this.closeUnwanted()
    for (const folder of this.workspaceFolders) {
      this.adoptProjectOf(folder)
      for (const root of rootsBelow(this.files.disk, folder)) this.open(root)
    }
    for (const path of this.files.openPaths) this.adoptProjectOf(path)
  }

  closeAll(): void {
    for (const project of this.all) this.close(project)
  }

  private follow(changes: readonly FileChange[]): void {
    const onDisk = changes.filter(({ origin }) => origin === 'disk')
    if (onDisk.length > 0) this.closeUnwanted()
    for (const project of this.all) project.noteChanges(changes)
    for (const root of onDisk.flatMap(({ path }) => this.rootsBroughtBy(path))) {
      if (this.isWanted(root)) this.open(root)
    }
  }

  private rootsBroughtBy(path: string): string[] {
    if (nameOf(path) === SCRIPT_NAME) return [parentOf(path)]
    const { disk } = this.files
    return unlessUnreadable(() => disk.status(path))?.kind === 'folder' ? rootsBelow(disk, path) : []
  }

  private isWanted(root: string): boolean {
    const holds = (path: string): boolean => pathBelow(root, path) !== undefined
    const isInWorkspace = this.workspaceFolders.some((folder) => holds(folder) || pathBelow(folder, root) !== undefined)
    return (isInWorkspace || this.files.openPaths.some(holds)) && isProjectRoot(this.files.disk, root)
  }

  private closeUnwanted(): void {
    for (const project of this.all) if (!this.isWanted(project.root)) this.close(project)
  }

  private open(root: string): void {
    if (this.byRoot.has(root)) return
    const project = new OpenProject(root, this.files.fileSystem, this.files.watchListener)
    this.byRoot.set(root, project)
    this.opened.fire(project)
    this.changed.fire()
  }

  private close(project: OpenProject): void {
    this.byRoot.delete(project.root)
    project.close()
    this.changed.fire()
  }
}
