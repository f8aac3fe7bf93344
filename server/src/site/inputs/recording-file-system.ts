import type { FileStatus, FileSystem, FolderEntry } from '../../source/file-system'
import { SourceFile } from '../../source/source-file'
import type { DiskInput } from './input'

/** Tells of each question before it passes it on, and of each text whose encoding had to be guessed. */
export class RecordingFileSystem implements FileSystem {
  constructor(
    private readonly base: FileSystem,
    private readonly note: (input: DiskInput) => void,
    private readonly noteGuess?: (file: SourceFile) => void,
  ) {}

  readBytes(path: string): Uint8Array | undefined {
    this.note(`bytes:${path}`)
    return this.base.readBytes(path)
  }

  readText(path: string, onGuess?: () => void): string | undefined {
    this.note(`text:${path}`)
    let isGuessed = false
    const text = this.base.readText(path, () => (isGuessed = true))
    if (isGuessed) onGuess?.()
    if (isGuessed) this.noteGuess?.(new SourceFile(path, text ?? ''))
    return text
  }

  list(folder: string, onBrokenLink?: (path: string) => void): readonly FolderEntry[] | undefined {
    this.note(`list:${folder}`)
    return this.base.list(folder, onBrokenLink)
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
