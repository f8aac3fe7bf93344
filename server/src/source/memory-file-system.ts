import { decode, withoutByteOrderMark } from './decode'
import { byName, type EntryKind, type FileStatus, type FileSystem, type FolderEntry } from './file-system'
import { pathBelow } from './paths'

type FileContent = string | Uint8Array

/** Files by absolute path. A folder exists as long as a file lies below it. */
export class MemoryFileSystem implements FileSystem {
  private readonly files = new Map<string, { content: FileContent; modified: number }>()
  private lastModified = 0

  constructor(files: Readonly<Record<string, FileContent>> = {}) {
    for (const [path, content] of Object.entries(files)) this.set(path, content)
  }

  set(path: string, content: FileContent): void {
    // Two edits within a millisecond must still differ in their time.
    this.lastModified = Math.max(Date.now(), this.lastModified + 0.001)
    this.files.set(path, { content, modified: this.lastModified })
  }

  delete(path: string): void {
    this.files.delete(path)
  }

  readBytes(path: string): Uint8Array | undefined {
    const content = this.files.get(path)?.content
    return typeof content === 'string' ? Buffer.from(content) : content
  }

  readText(path: string, onGuess?: () => void): string | undefined {
    const content = this.files.get(path)?.content
    return typeof content === 'string' ? withoutByteOrderMark(content) : content && decode(content, onGuess)
  }

  list(folder: string): readonly FolderEntry[] | undefined {
    const kinds = new Map<string, EntryKind>()
    for (const path of this.files.keys()) {
      const [name, ...deeper] = pathBelow(folder, path)?.split('/') ?? []
      if (name) kinds.set(name, deeper.length > 0 ? 'folder' : 'file')
    }
    return kinds.size === 0 ? undefined : Array.from(kinds, ([name, kind]) => ({ name, kind })).sort(byName)
  }

  status(path: string): FileStatus | undefined {
    const file = this.files.get(path)
    if (file) return { kind: 'file', size: Buffer.byteLength(file.content), modified: file.modified }
    return this.list(path) && { kind: 'folder', size: 0, modified: 0 }
  }

  realPath(path: string): string {
    return path
  }
}
