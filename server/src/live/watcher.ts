/**
 * Watches paths, and not what lies at them now: every folder and link on the way to a path is watched for the one name
 * that leads on. So a change is told also where a link's target, or any folder above, is removed and made again.
 * Only folders are given to the system, so that a large site costs few of its watches.
 */
import { lstatSync, readdirSync, readlinkSync, watch, type FSWatcher } from 'node:fs'
import { isForeign } from '../source/listing'
import { coveredBy, fromSystemPath, isAbsolutePath, nameOf, parentOf, pathBelow, resolvePath } from '../source/paths'
import { errorCodeOf, quietly, reasonOf } from '../source/system-errors'

/** In milliseconds. Saving a file takes several steps. */
const SETTLING_TIME = 4
const MAX_LINKS_IN_A_ROW = 40
/** Windows and macOS watch a whole tree at once, and Windows cannot rename a folder below which another is watched. */
const WATCHES_TREES = process.platform === 'win32' || process.platform === 'darwin'

export interface WatchListener {
  /** A folder stands for all that is below it. */
  onChange(paths: readonly string[]): void
  onFailure(message: string): void
}

/** A real folder, and the paths that a change in it bears on. */
interface Folder {
  readonly handle: FSWatcher | undefined
  /** By the name that they lead through. */
  readonly passing: Map<string, Set<string>>
  /** Those that are this folder, and whose entries are watched. */
  readonly listing: Set<string>
}

export class Watcher {
  /** With how many levels below each. */
  private readonly wanted = new Map<string, number>()
  private readonly folders = new Map<string, Folder>()
  /** Of the paths that have been followed; `undefined` for one that leads nowhere. */
  private readonly realPaths = new Map<string, string | undefined>()
  private readonly unsettled = new Set<string>()
  private timer: NodeJS.Timeout | undefined
  private hasFailed = false

  constructor(private readonly listener: WatchListener) {}

  /**
   * No change after this has returned is missed. Nothing needs to be at the path yet.
   * @param depth 0 for the path alone, 1 for its entries too, and so on
   */
  watch(path: string, depth: number): void {
    if ((this.wanted.get(path) ?? -1) >= depth) return
    this.wanted.set(path, depth)
    this.add(path, depth)
  }

  dispose(): void {
    clearTimeout(this.timer)
    for (const { handle } of this.folders.values()) handle?.close()
  }

  private add(path: string, depth: number, realAncestors: readonly string[] = []): void {
    const realPath = this.follow(path)
    if (depth < 1 || realPath === undefined || !quietly(() => lstatSync(realPath).isDirectory())) return
    if (realAncestors.some((ancestor) => pathBelow(realPath, ancestor) !== undefined)) return
    this.folderAt(realPath, WATCHES_TREES && depth > 1).listing.add(path)
    if (WATCHES_TREES || depth === 1) return
    for (const entry of quietly(() => readdirSync(realPath, { withFileTypes: true })) ?? []) {
      if (entry.isFile() || isForeign(entry.name)) continue
      this.add(resolvePath(path, entry.name), depth - 1, [...realAncestors, realPath])
    }
  }

  /** Gives the real path, and watches each step to it. */
  private follow(path: string): string | undefined {
    if (this.realPaths.has(path)) return this.realPaths.get(path)
    const parent = parentOf(path)
    if (parent === path) return path
    const realPath = this.step(this.follow(parent), nameOf(path), path, 0)
    this.realPaths.set(path, realPath)
    return realPath
  }

  private step(folder: string | undefined, name: string, path: string, linkCount: number): string | undefined {
    if (folder === undefined || linkCount > MAX_LINKS_IN_A_ROW) return undefined
    const next = resolvePath(folder, name)
    if (name === '' || name === '.' || name === '..') return next
    const { passing } = this.folderAt(folder, false)
    passing.set(name, (passing.get(name) ?? new Set<string>()).add(path))
    const status = quietly(() => lstatSync(next))
    if (!status?.isSymbolicLink()) return status && next
    const target = fromSystemPath(quietly(() => readlinkSync(next)) ?? '.')
    const start = isAbsolutePath(target) ? rootOf(target) : folder
    const names = (isAbsolutePath(target) ? target.slice(start.length) : target).split('/')
    return names.reduce<string | undefined>((at, each) => this.step(at, each, path, linkCount + 1), start)
  }

  private folderAt(realPath: string, isTree: boolean): Folder {
    const key = isTree ? `${realPath}/**` : realPath
    const known = this.folders.get(key)
    if (known) return known
    const handle = this.open(realPath, isTree, (event, name) => this.take(folder, event, name))
    const folder: Folder = { handle, passing: new Map(), listing: new Set() }
    this.folders.set(key, folder)
    return folder
  }

  private open(
    path: string,
    recursive: boolean,
    take: (event: string, name: string | null) => void,
  ): FSWatcher | undefined {
    try {
      return watch(path, { recursive }, take).on('error', () => take('rename', null))
    } catch (error) {
      if (this.hasFailed || ['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM'].includes(errorCodeOf(error))) return undefined
      this.hasFailed = true
      this.listener.onFailure(`Cannot watch ${path}: ${reasonOf(error)}.`)
      return undefined
    }
  }

  /** @param name `null` where the system has lost track, as Windows does when too much happens at once */
  private take({ passing, listing }: Folder, event: string, name: string | null): void {
    if (!name) return this.note(this.wanted.keys())
    const below = fromSystemPath(name)
    const entries = isForeign(below) ? [] : Array.from(listing, (path) => resolvePath(path, below))
    const paths = [...(passing.get(below) ?? []), ...entries]
    // Windows tells of a folder whenever anything in it is written.
    const isOfFolder = (path: string): boolean => quietly(() => lstatSync(path).isDirectory()) === true
    this.note(WATCHES_TREES && event === 'change' ? paths.filter((path) => !isOfFolder(path)) : paths)
  }

  private note(paths: Iterable<string>): void {
    for (const path of paths) this.unsettled.add(path)
    if (this.unsettled.size > 0) this.timer ??= setTimeout(() => this.settle(), SETTLING_TIME)
  }

  /** A folder or link of the same name may be another one by now, so the ways through it are followed anew. */
  private settle(): void {
    const changed = [...this.unsettled]
    this.unsettled.clear()
    this.timer = undefined
    const followed = changed.filter((path) => this.realPaths.has(path))
    const isAffected = coveredBy(followed)
    if (followed.length > 0) this.drop(isAffected)
    const affected = followed.length > 0 ? [...this.wanted.keys()].filter(isAffected) : []
    const told = changed.filter((path) => this.depthAt(path) >= 0)
    for (const path of [...affected, ...told]) {
      const isPlainFile = !isAffected(path) && quietly(() => lstatSync(path).isFile()) !== false
      const realParent = this.realPaths.get(parentOf(path))
      if (!isPlainFile) this.add(path, this.depthAt(path), realParent && !this.wanted.has(path) ? [realParent] : [])
    }
    this.listener.onChange([...new Set([...told, ...affected])])
  }

  /** How many levels below the path are watched; negative where not even it is. */
  private depthAt(path: string): number {
    let depth = -1
    for (let top = path, distance = 0; ; top = parentOf(top), distance++) {
      depth = Math.max(depth, (this.wanted.get(top) ?? -1) - distance)
      if (parentOf(top) === top || isForeign(nameOf(top))) return depth
    }
  }

  private drop(isAffected: (path: string) => boolean): void {
    const keepOthers = (paths: Set<string> | Map<string, unknown>): void => {
      for (const path of paths.keys()) if (isAffected(path)) paths.delete(path)
    }
    keepOthers(this.realPaths)
    for (const [key, { handle, passing, listing }] of this.folders) {
      keepOthers(listing)
      for (const [name, paths] of passing) {
        keepOthers(paths)
        if (paths.size === 0) passing.delete(name)
      }
      if (passing.size > 0 || listing.size > 0) continue
      handle?.close()
      this.folders.delete(key)
    }
  }
}

function rootOf(path: string): string {
  return parentOf(path) === path ? path : rootOf(parentOf(path))
}
