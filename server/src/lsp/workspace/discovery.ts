import { unlessUnreadable, type FileSystem } from '../../source/file-system'
import { isForeign } from '../../source/listing'
import { parentOf, resolvePath } from '../../source/paths'
import { SCRIPT_NAME } from '../../source/script-name'

/** A workspace may be a whole home folder. A project beyond these limits is found when one of its files is opened. */
const SEARCH_DEPTH = 6
const MAX_SEARCHED_FOLDERS = 5000

export function isProjectRoot(disk: FileSystem, folder: string): boolean {
  return unlessUnreadable(() => disk.status(resolvePath(folder, SCRIPT_NAME)))?.kind === 'file'
}

/** The nearest folder with a script: `path` itself or one above it. */
export function rootAbove(disk: FileSystem, path: string): string | undefined {
  for (let folder = path; ; folder = parentOf(folder)) {
    if (isProjectRoot(disk, folder)) return folder
    if (parentOf(folder) === folder) return undefined
  }
}

/** The shallowest first. A project that links lead to as well is given once. */
export function rootsBelow(disk: FileSystem, top: string): string[] {
  const roots = new Map<string, string>()
  const queue = [{ folder: top, depth: 0 }]
  for (const { folder, depth } of queue) {
    for (const { name, kind } of unlessUnreadable(() => disk.list(folder)) ?? []) {
      if (kind === 'file' && name === SCRIPT_NAME) {
        const realPath = disk.realPath(folder)
        if (!roots.has(realPath)) roots.set(realPath, folder)
      }
      const isWithinLimits = depth < SEARCH_DEPTH && queue.length < MAX_SEARCHED_FOLDERS
      if (kind !== 'folder' || !isWithinLimits || name.startsWith('.') || isForeign(name)) continue
      queue.push({ folder: resolvePath(folder, name), depth: depth + 1 })
    }
  }
  return [...roots.values()]
}
