import { ReadError, type FileSystem } from '../../source/file-system'
import { listFiles, type Listing, type ListingOptions } from '../../source/listing'
import { errorAt, type Problem } from '../../source/problem'
import { SourceFile } from '../../source/source-file'

/** Every listing and every source that a site reads passes through here, and is read once for all its builds. */
export class SourceReader {
  private readonly listings = new Map<string, Listing>()
  private readonly files = new Map<string, SourceFile>()

  constructor(
    private readonly fileSystem: FileSystem,
    private readonly report: (problem: Problem) => void,
  ) {}

  /** Paths relative to the folder, sorted. */
  list(folder: string, options: ListingOptions = {}): readonly string[] {
    const key = `${options.keepsDotFiles ?? false} ${folder}`
    const listing = this.listings.get(key) ?? listFiles(this.fileSystem, folder, options)
    this.listings.set(key, listing)
    listing.problems.forEach(this.report)
    return listing.paths
  }

  /** `undefined` when the file is not there, or cannot be read, which is reported. */
  read(path: string): SourceFile | undefined {
    const known = this.files.get(path)
    if (known) return known
    try {
      const text = this.fileSystem.readText(path)
      if (text === undefined) return undefined
      const file = new SourceFile(path, text)
      this.files.set(path, file)
      return file
    } catch (error) {
      if (!(error instanceof ReadError)) throw error
      this.report(errorAt(new SourceFile(path, '').at(), 'unreadable', error.message))
      return undefined
    }
  }
}
