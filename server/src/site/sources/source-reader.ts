import { ReadError, type FileSystem } from '../../source/file-system'
import { listFiles, type Listing, type ListingOptions } from '../../source/listing'
import { errorAt, type Problem } from '../../source/problem'
import { SourceFile } from '../../source/source-file'
import { SourceCache } from '../incremental/source-cache'
import type { Source } from './source'

/** Every listing and every source that a site reads passes through here, and is read once for all its builds. */
export class SourceReader {
  /** A file that two providers or builds list is one source, which is parsed or compiled once. */
  readonly sources = new Map<SourceFile, Source>()

  constructor(
    private readonly fileSystem: FileSystem,
    private readonly report: (problem: Problem) => void,
    readonly cache = new SourceCache(),
  ) {}

  /** Paths relative to the folder, sorted. */
  list(folder: string, options: ListingOptions = {}): readonly string[] {
    const { keepsDotFiles = false } = options
    const listings = this.cache.listings.get(folder) ?? new Map<boolean, Listing>()
    const listing = listings.get(keepsDotFiles) ?? listFiles(this.fileSystem, folder, options)
    this.cache.listings.set(folder, listings.set(keepsDotFiles, listing))
    listing.problems.forEach(this.report)
    return listing.paths
  }

  /** The file as it was read, if it was. */
  known(path: string): SourceFile | undefined {
    return this.cache.files.get(path)
  }

  /** `undefined` when the file is not there, or cannot be read, which is reported. */
  read(path: string): SourceFile | undefined {
    const known = this.known(path)
    if (known) return known
    try {
      const text = this.fileSystem.readText(path)
      if (text === undefined) return undefined
      const file = new SourceFile(path, text)
      this.cache.files.set(path, file)
      return file
    } catch (error) {
      if (!(error instanceof ReadError)) throw error
      this.report(errorAt(new SourceFile(path, '').at(), 'unreadable', error.message))
      return undefined
    }
  }
}
