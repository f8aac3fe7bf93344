import {
  closeSync,
  existsSync,
  fstatSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
  type Dirent,
} from 'node:fs'
import { decode, withoutByteOrderMark } from './decode'
import { byName, ReadError, type EntryKind, type FileStatus, type FileSystem, type FolderEntry } from './file-system'
import { adviceOn, limitOn } from './limits'
import { fromSystemPath, parentOf, resolvePath } from './paths'
import { errorCodeOf, reasonOf } from './system-errors'

/** The last one is Node's answer to a path with a zero byte. */
const NOTHING_THERE = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'])

export class DiskFileSystem implements FileSystem {
  readBytes(path: string): Uint8Array | undefined {
    return attempt(path, () => readFileSync(path))
  }

  readText(path: string, onGuess?: () => void): string | undefined {
    const bytes = attempt(path, () => readSource(path))
    if (!bytes) return undefined
    // Other encodings give themselves away in the result, so most files need no look at their bytes.
    const text = bytes.toString('utf8')
    return text.includes('\ufffd') || bytes.includes(0) ? decode(bytes, onGuess) : withoutByteOrderMark(text)
  }

  list(folder: string, onBrokenLink?: (path: string) => void): readonly FolderEntry[] | undefined {
    const found = attempt(folder, () => readdirSync(folder, { withFileTypes: true }))
    const link = !found && onBrokenLink ? brokenLinkTo(folder) : undefined
    if (link !== undefined) onBrokenLink?.(link)
    if (!found) return undefined
    const entries: FolderEntry[] = []
    for (const entry of found) {
      const kind = entry.isSymbolicLink() ? this.kindBehindLink(resolvePath(folder, entry.name)) : kindOf(entry)
      if (kind) entries.push({ name: entry.name, kind })
      else if (entry.isSymbolicLink() && !existsSync(`${folder}/${entry.name}`))
        onBrokenLink?.(resolvePath(folder, entry.name))
    }
    return entries.sort(byName)
  }

  status(path: string): FileStatus | undefined {
    const status = attempt(path, () => statSync(path, { throwIfNoEntry: false }))
    const kind = status && kindOf(status)
    return kind && { kind, size: status.size, modified: status.mtimeMs }
  }

  realPath(path: string): string {
    return attempt(path, () => fromSystemPath(realpathSync.native(path))) ?? path
  }

  private kindBehindLink(path: string): EntryKind | undefined {
    try {
      return this.status(path)?.kind
    } catch {
      // Listed as a file, the link is named by whoever reads it, and the rest of its folder stays usable.
      return 'file'
    }
  }
}

/** `undefined` where the path is there, or is plainly not. */
function brokenLinkTo(path: string): string | undefined {
  if (existsSync(path) || parentOf(path) === path) return undefined
  return attempt(path, () => lstatSync(path, { throwIfNoEntry: false })) ? path : brokenLinkTo(parentOf(path))
}

const scratch = Buffer.allocUnsafe(128 * 1024)

/** Most sources fit into one read, and the result holds only until the next. */
function readSource(path: string): Buffer {
  const descriptor = openSync(path, 'r')
  try {
    const length = readSync(descriptor, scratch, 0, scratch.length, 0)
    if (length < scratch.length) return scratch.subarray(0, length)
    const megabytes = limitOn('limits.sourceMegabytes')
    if (fstatSync(descriptor).size <= megabytes * 2 ** 20) return readFileSync(descriptor)
    throw new ReadError(path, `it has more than ${megabytes} MB. ${adviceOn('limits.sourceMegabytes')}`)
  } finally {
    closeSync(descriptor)
  }
}

/** Pipes and devices count as nothing, since reading one may never end. */
function kindOf(entry: Pick<Dirent, 'isFile' | 'isDirectory'>): EntryKind | undefined {
  if (entry.isFile()) return 'file'
  return entry.isDirectory() ? 'folder' : undefined
}

function attempt<T>(path: string, read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof ReadError) throw error
    if (NOTHING_THERE.has(errorCodeOf(error))) return undefined
    throw new ReadError(path, reasonOf(error))
  }
}
