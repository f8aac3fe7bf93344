/**
 * Watches folders, and not each of their files, so that a large site costs few of the system's watches and a change
 * is told at once.
 */
import { lstatSync, watch, type FSWatcher } from 'node:fs'
import { DiskFileSystem } from '../source/disk-file-system'
import { unlessUnreadable } from '../source/file-system'
import { isForeign } from '../source/listing'
import { fromSystemPath, pathBelow, resolvePath } from '../source/paths'
import { errorCodeOf, reasonOf } from '../source/system-errors'

/** In milliseconds. Saving a file takes several steps. */
const SETTLING_TIME = 4
/** Windows and macOS watch a whole tree at once, and Windows cannot rename a folder below which another is watched. */
const WATCHES_TREES = process.platform === 'win32' || process.platform === 'darwin'

interface FolderListener {
  /** A folder stands for all that is below it. */
  onChange(paths: readonly string[]): void
  onFailure(message: string): void
}

export class FolderWatcher {
  private readonly disk = new DiskFileSystem()
  private readonly watchers = new Map<string, FSWatcher>()
  private readonly unsettled = new Set<string>()
  private timer: NodeJS.Timeout | undefined
  private hasFailed = false

  /**
   * No change after this has returned is missed.
   * @param depth how many levels of folders below it are watched
   */
  constructor(
    private readonly root: string,
    private readonly listener: FolderListener,
    private readonly depth = Infinity,
  ) {
    this.add(root)
  }

  dispose(): void {
    clearTimeout(this.timer)
    this.remove(this.root)
  }

  private add(path: string, realAncestors: readonly string[] = []): void {
    const relative = pathBelow(this.root, path) ?? ''
    const kind = unlessUnreadable(() => this.disk.status(path))?.kind
    const isTooDeep = relative !== '' && relative.split('/').length > this.depth
    if (!kind || isForeign(relative) || isTooDeep || this.watchers.has(path)) return
    // What a link leads to lies in a folder that may not be watched.
    const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() === true
    if (kind === 'file') return void (isLink && this.start(path, false))
    const realPath = this.disk.realPath(path)
    if (realAncestors.some((ancestor) => pathBelow(realPath, ancestor) !== undefined)) return
    if (!WATCHES_TREES || relative === '' || isLink) this.start(path, true)
    for (const { name } of unlessUnreadable(() => this.disk.list(path)) ?? []) {
      this.add(resolvePath(path, name), [...realAncestors, realPath])
    }
  }

  private start(path: string, isFolder: boolean): void {
    try {
      const watcher = watch(path, { recursive: isFolder && WATCHES_TREES }, (_event, name) =>
        this.note(isFolder && name ? resolvePath(path, fromSystemPath(name)) : path),
      )
      this.watchers.set(
        path,
        watcher.on('error', () => this.note(path)),
      )
    } catch (error) {
      if (this.hasFailed || ['ENOENT', 'EACCES', 'EPERM'].includes(errorCodeOf(error))) return
      this.hasFailed = true
      this.listener.onFailure(`Cannot watch ${path}: ${reasonOf(error)}.`)
    }
  }

  private remove(top: string): void {
    for (const [path, watcher] of this.watchers) {
      if (pathBelow(top, path) === undefined) continue
      watcher.close()
      this.watchers.delete(path)
    }
  }

  private note(path: string): void {
    if (isForeign(pathBelow(this.root, path) ?? '')) return
    this.unsettled.add(path)
    this.timer ??= setTimeout(() => this.settle(), SETTLING_TIME)
  }

  /** A folder of the same name may be another one by now. */
  private settle(): void {
    const paths = [...this.unsettled]
    this.unsettled.clear()
    this.timer = undefined
    for (const path of paths) {
      if (this.watchers.has(path)) this.remove(path)
      this.add(path, path === this.root ? [] : [this.disk.realPath(resolvePath(path, '..'))])
    }
    this.listener.onChange(paths)
  }
}
