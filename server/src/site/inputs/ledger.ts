import { stampOfSource } from '../../source/file-stamps'
import { unlessUnreadable, type FileSystem } from '../../source/file-system'
import { hashOf } from '../../source/hash'
import { listFiles } from '../../source/listing'
import { coveredBy } from '../../source/paths'
import { pathOfInput, questionOf, type DiskInput } from './input'
import { RecordingFileSystem } from './recording-file-system'

/** `undefined` stands for an answer that no later run can rely on. */
type Stamp = string | undefined

/**
 * The one account of what a project has asked of the disk, for whichever reason. Its stamps tell whether a run can be
 * skipped, and its paths what has to be watched. The `Reads` of a page are a part of it.
 */
export class Ledger {
  readonly stamps = new Map<DiskInput, Stamp>()
  /** Those of files that builds have left in their output, by path. */
  readonly outputStamps = new Map<string, Stamp>()

  /** @param onFirstRead is called before the input is read, so that it can stamp or watch no later state */
  constructor(private readonly onFirstRead: (input: DiskInput) => Stamp | void) {}

  /** The first stamp of an input stands. */
  note(input: DiskInput): Stamp {
    if (this.stamps.has(input)) return this.stamps.get(input)
    const stamp = this.onFirstRead(input) ?? undefined
    this.stamps.set(input, stamp)
    return stamp
  }

  /** The same files, with every question noted. */
  over(fileSystem: FileSystem): FileSystem {
    return new RecordingFileSystem(fileSystem, (input) => void this.note(input))
  }

  /** What has changed may be reached through other links now, so the next read of it counts as a first. */
  forget(paths: readonly string[]): void {
    // The usual change is of one source, and must not take longer in a large site.
    const others = paths.filter((path) => !this.stamps.delete(`text:${path}`))
    if (others.length === 0) return
    const isChanged = coveredBy(others)
    for (const input of this.stamps.keys()) if (isChanged(pathOfInput(input))) this.stamps.delete(input)
  }
}

/** It differs once the disk would answer otherwise. A file is not read for it. */
export function stampOfInput(input: DiskInput, fileSystem: FileSystem): Stamp {
  const path = pathOfInput(input)
  return unlessUnreadable(() => {
    switch (questionOf(input)) {
      case 'list': {
        const brokenLinks: string[] = []
        return hashOf(JSON.stringify([fileSystem.list(path, (link) => brokenLinks.push(link)), brokenLinks]))
      }
      case 'status':
        return JSON.stringify(fileSystem.status(path) ?? null)
      case 'real':
        return fileSystem.realPath(path)
      default:
        return stampOfSource(path)
    }
  })
}

/** Of the names and the bytes of all files below it. One that cannot be read gives a stamp that no other run repeats. */
export function stampOfFolder(fileSystem: FileSystem, folder: string): string {
  const stampOf = (path: string): string =>
    unlessUnreadable(() => hashOf(fileSystem.readBytes(`${folder}/${path}`) ?? '')) ?? String(Math.random())
  return hashOf(
    listFiles(fileSystem, folder)
      .paths.map((path) => `${path} ${stampOf(path)}`)
      .join('\n'),
  )
}
