import { byName, type FileStatus, type FileSystem, type FolderEntry } from './file-system'
import { MemoryFileSystem } from './memory-file-system'

/** Unsaved buffers over another file system. A buffer needs no file beneath it. */
export class OverlayFileSystem implements FileSystem {
  private readonly buffers: MemoryFileSystem

  constructor(
    private readonly base: FileSystem,
    buffers: Readonly<Record<string, string>> = {},
  ) {
    this.buffers = new MemoryFileSystem(buffers)
  }

  set(path: string, text: string): void {
    this.buffers.set(path, text)
  }

  /** Drops the buffer, so that the file beneath shows again. */
  delete(path: string): void {
    this.buffers.delete(path)
  }

  readBytes(path: string): Uint8Array | undefined {
    return this.buffers.readBytes(path) ?? this.base.readBytes(path)
  }

  readText(path: string, onGuess?: () => void): string | undefined {
    return this.buffers.readText(path) ?? this.base.readText(path, onGuess)
  }

  list(folder: string, onBrokenLink?: (path: string) => void): readonly FolderEntry[] | undefined {
    const saved = this.base.list(folder, onBrokenLink)
    const unsaved = this.buffers.list(folder)
    if (!saved || !unsaved) return saved ?? unsaved
    const entries = new Map([...saved, ...unsaved].map((entry) => [entry.name, entry]))
    return [...entries.values()].sort(byName)
  }

  status(path: string): FileStatus | undefined {
    const unsaved = this.buffers.status(path)
    return unsaved?.kind === 'file' ? unsaved : (this.base.status(path) ?? unsaved)
  }

  realPath(path: string): string {
    return this.base.realPath(path)
  }
}
