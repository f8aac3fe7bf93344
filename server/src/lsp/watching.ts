import { DidChangeWatchedFilesNotification } from 'vscode-languageserver/node'
import { Watcher } from '../live/watcher'
import { isForeign } from '../source/listing'
import { pathBelow } from '../source/paths'
import type { Server } from './server'
import { pathOf } from './uris'

/** Each watched folder costs the system something, and a workspace may be a whole home folder. */
const WATCHED_DEPTH_OUTSIDE_PROJECTS = 3

/** Tells `Files` of changes on disk: through the client where it can watch, else with watchers of our own. */
export class Watching {
  private readonly watchers = new Map<string, Watcher>()
  private isClientWatching: boolean

  constructor(private readonly server: Server) {
    const { connection, capabilities, projects } = server
    this.isClientWatching = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true
    connection.onDidChangeWatchedFiles(({ changes }) => this.report(changes.flatMap(({ uri }) => pathOf(uri) ?? [])))
    projects.onDidChange(() => this.updateWatchers())
    if (!this.isClientWatching) return
    const watchers = [{ globPattern: '**/*' }]
    connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => {
      this.isClientWatching = false
      this.updateWatchers()
    })
  }

  private report(paths: readonly string[]): void {
    const { projects, files } = this.server
    const tops = [...projects.folders, ...projects.all.map(({ root }) => root)]
    const isOurs = (path: string): boolean => tops.some((top) => !isForeign(pathBelow(top, path) ?? path))
    files.noteDiskChanges(paths.filter(isOurs))
  }

  private updateWatchers(): void {
    const wanted = this.wantedDepths()
    for (const [key, watcher] of this.watchers) {
      if (wanted.has(key)) continue
      this.watchers.delete(key)
      watcher.dispose()
    }
    for (const [key, { folder, depth }] of wanted) {
      if (this.watchers.has(key)) continue
      const watcher = new Watcher(this.server.files.watchListener)
      this.watchers.set(key, watcher)
      watcher.watch(folder, depth)
    }
  }

  private wantedDepths(): Map<string, { folder: string; depth: number }> {
    const { folders, all } = this.server.projects
    const isCovered = (root: string): boolean =>
      this.isClientWatching && folders.some((folder) => pathBelow(folder, root) !== undefined)
    const roots = all.map(({ root }) => root).filter((root) => !isCovered(root))
    const others = this.isClientWatching ? [] : folders.filter((folder) => !roots.includes(folder))
    const wanted = [
      ...roots.map((folder) => ({ folder, depth: Infinity })),
      ...others.map((folder) => ({ folder, depth: WATCHED_DEPTH_OUTSIDE_PROJECTS })),
    ]
    return new Map(wanted.map((each) => [`${each.depth} ${each.folder}`, each]))
  }
}
