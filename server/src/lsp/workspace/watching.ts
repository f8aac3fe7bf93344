import { watch, type ChokidarOptions, type FSWatcher } from 'chokidar'
import { DidChangeWatchedFilesNotification } from 'vscode-languageserver'
import { fromSystemPath, nameOf, pathBelow } from '../../source/paths'
import { reasonOf } from '../../source/system-errors'
import type { Server } from '../server'
import { pathOf } from '../uris'
import { isForeign, SCRIPT_NAME } from './discovery'

/** In milliseconds. Chokidar drops a file's second change within 50, so nothing may be read sooner. */
const SETTLING_TIME = 60
/** Each watched folder costs the system something, and a workspace may be a whole home folder. */
const WATCHED_DEPTH_OUTSIDE_PROJECTS = 2

/** Tells `Files` of changes on disk: through the client where it can watch, else with watchers of our own. */
export class Watching {
  private readonly watchers = new Map<string, FSWatcher>()
  private readonly unsettled = new Set<string>()
  private timer: NodeJS.Timeout | undefined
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
    const wanted = this.wantedWatchers()
    for (const [key, watcher] of this.watchers) {
      if (wanted.has(key)) continue
      this.watchers.delete(key)
      void watcher.close()
    }
    for (const [key, start] of wanted) if (!this.watchers.has(key)) this.watchers.set(key, start())
  }

  private wantedWatchers(): Map<string, () => FSWatcher> {
    const { folders, all } = this.server.projects
    const wanted = new Map<string, () => FSWatcher>()
    for (const { root } of all) {
      const isCovered = this.isClientWatching && folders.some((folder) => pathBelow(folder, root) !== undefined)
      if (!isCovered) wanted.set(`project ${root}`, () => this.watchProject(root))
    }
    for (const folder of this.isClientWatching ? [] : folders) {
      wanted.set(`scripts ${folder}`, () => this.watchForScripts(folder))
    }
    return wanted
  }

  private watchProject(root: string): FSWatcher {
    return this.start(root, { ignored: (path) => isForeign(pathBelow(root, fromSystemPath(path)) ?? '') })
  }

  private watchForScripts(folder: string): FSWatcher {
    return this.start(folder, {
      depth: WATCHED_DEPTH_OUTSIDE_PROJECTS,
      ignored(path, status) {
        const relative = pathBelow(folder, fromSystemPath(path)) ?? ''
        const name = nameOf(relative)
        return isForeign(relative) || name.startsWith('.') || (status?.isFile() === true && name !== SCRIPT_NAME)
      },
    })
  }

  private start(folder: string, options: ChokidarOptions): FSWatcher {
    const watcher = watch(folder, { ...options, ignoreInitial: true, ignorePermissionErrors: true })
    watcher.on('all', (_event, path) => this.reportWhenSettled(fromSystemPath(path)))
    // What changed while the watcher was still listing the folder has gone unseen.
    watcher.on('ready', () => this.reportWhenSettled(folder))
    watcher.on('error', (error) => this.server.connection.console.warn(`Cannot watch ${folder}: ${reasonOf(error)}.`))
    return watcher
  }

  private reportWhenSettled(path: string): void {
    this.unsettled.add(path)
    clearTimeout(this.timer)
    this.timer = setTimeout(() => {
      const paths = [...this.unsettled]
      this.unsettled.clear()
      this.report(paths)
    }, SETTLING_TIME)
  }
}
