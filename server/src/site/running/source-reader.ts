import { ReadError, unlessUnreadable, type FileSystem } from '../../source/file-system'
import { listFiles, type Listing, type ListingOptions } from '../../source/listing'
import { errorAt, warningAt, type Problem } from '../../source/problem'
import { SourceFile } from '../../source/source-file'
import { SourceCache } from './source-cache'

/** A text or a template. */
export interface EditableSource {
  /** False where the new file could give another plan. */
  takeEdit(file: SourceFile): boolean
}

/** Every listing and every source that a site reads passes through here, and is read once for all its builds. */
export class SourceReader {
  /** A file that two providers or builds list is one source, which is parsed or compiled once. */
  readonly sources = new Map<SourceFile, EditableSource>()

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

  /** The folder as it was listed, if it was, without its dot files. */
  listed(folder: string): readonly string[] | undefined {
    return this.cache.listings.get(folder)?.get(false)?.paths
  }

  /** The file as it was read, if it was. */
  known(path: string): SourceFile | undefined {
    return this.cache.files.get(path)
  }

  /** Gives a source its file as it is now. False where more than that has to follow from the change. */
  renew(path: string): boolean {
    const earlier = this.known(path)
    const source = earlier && this.sources.get(earlier)
    if (!source || this.cache.isIncluded(path)) return false
    let isGuessed = this.cache.guessed.has(earlier)
    const text = unlessUnreadable(() => this.fileSystem.readText(path, () => (isGuessed = true)))
    if (text === undefined || isGuessed) return false
    const file = new SourceFile(path, text)
    this.cache.replace(file)
    this.sources.delete(earlier)
    this.sources.set(file, source)
    return source.takeEdit(file)
  }

  /** `undefined` when the file is not there, or cannot be read, which is reported. */
  read(path: string): SourceFile | undefined {
    const known = this.known(path)
    if (known && this.cache.guessed.has(known)) this.report(guessedEncoding(known))
    if (known) return known
    const { files, parsed, stored } = this.cache
    const recalled = stored?.recall(path)
    if (recalled) {
      files.set(path, recalled.file)
      parsed.set(recalled.file, recalled)
      return recalled.file
    }
    try {
      let isGuessed = false
      const text = this.fileSystem.readText(path, () => (isGuessed = true))
      if (text === undefined) return undefined
      const file = new SourceFile(path, text)
      files.set(path, file)
      if (isGuessed) {
        stored?.leaveOut(path)
        this.cache.guessed.add(file)
        this.report(guessedEncoding(file))
      }
      return file
    } catch (error) {
      if (!(error instanceof ReadError)) throw error
      this.report(errorAt(new SourceFile(path, '').at(), 'unreadable', error.message))
      return undefined
    }
  }
}

export function guessedEncoding(file: SourceFile): Problem {
  const start = Math.max(0, file.text.search(/[^ -~\t\r\n]/))
  return warningAt(
    file.at({ start, end: start + 1 }),
    'encoding',
    'This file is not UTF-8, and was read as Windows-1252. Save it as UTF-8.',
  )
}
