import { readdirSync, readFileSync, realpathSync, statSync, type Dirent } from 'node:fs'
import { decode, withoutByteOrderMark } from './decode'
import { byName, ReadError, type EntryKind, type FileStatus, type FileSystem, type FolderEntry } from './file-system'
import { fromSystemPath, resolvePath } from './paths'
import { errorCodeOf, reasonOf } from './system-errors'

/** The last one is Node's answer to a path with a zero byte. */
const NOTHING_THERE = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'])

export class DiskFileSystem implements FileSystem {
  readBytes(path: string): Uint8Array | undefined {
    return attempt(path, () => readFileSync(path))
  }

  readText(path: string): string | undefined {
    return attempt(path, () => {
      // Node reads UTF-8 much faster than bytes, and other encodings give themselves away in the result.
      const text = readFileSync(path, 'utf8')
      return text.includes('\ufffd') || text.includes('\0') ? decode(readFileSync(path)) : withoutByteOrderMark(text)
    })
  }

  list(folder: string): readonly FolderEntry[] | undefined {
    const found = attempt(folder, () => readdirSync(folder, { withFileTypes: true }))
    if (!found) return undefined
    const entries: FolderEntry[] = []
    for (const entry of found) {
      const kind = entry.isSymbolicLink() ? this.kindBehindLink(resolvePath(folder, entry.name)) : kindOf(entry)
      if (kind) entries.push({ name: entry.name, kind })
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

/** Pipes and devices count as nothing, since reading one may never end. */
function kindOf(entry: Pick<Dirent, 'isFile' | 'isDirectory'>): EntryKind | undefined {
  if (entry.isFile()) return 'file'
  return entry.isDirectory() ? 'folder' : undefined
}

function attempt<T>(path: string, read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (NOTHING_THERE.has(errorCodeOf(error))) return undefined
    throw new ReadError(path, reasonOf(error))
  }
}
