import type { FileStatus, FileSystem, FolderEntry } from '../../source/file-system'
import type { Probe } from './reads'

/** Tells of each question before it passes it on. */
export class RecordingFileSystem implements FileSystem {
  constructor(
    private readonly base: FileSystem,
    private readonly note: (probe: Probe) => void,
  ) {}

  readBytes(path: string): Uint8Array | undefined {
    this.note(`bytes:${path}`)
    return this.base.readBytes(path)
  }

  readText(path: string, onGuess?: () => void): string | undefined {
    this.note(`text:${path}`)
    return this.base.readText(path, onGuess)
  }

  list(folder: string): readonly FolderEntry[] | undefined {
    this.note(`list:${folder}`)
    return this.base.list(folder)
  }

  status(path: string): FileStatus | undefined {
    this.note(`status:${path}`)
    return this.base.status(path)
  }

  realPath(path: string): string {
    this.note(`real:${path}`)
    return this.base.realPath(path)
  }
}
