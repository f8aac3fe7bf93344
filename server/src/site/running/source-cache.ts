import { unlessUnreadable, type FileSystem } from '../../source/file-system'
import type { Listing } from '../../source/listing'
import { coveredBy, pathBelow } from '../../source/paths'
import type { SourceFile } from '../../source/source-file'
import { AsciiDocText } from '../../texts/asciidoc/asciidoc-text'
import type { ParsedText } from '../../texts/markdown/parsed-text'

/** What an earlier process has left of the texts. */
export interface TextStore {
  /** `undefined` where the file has to be read. */
  recall(path: string): ParsedText | undefined
  /** For a file whose reading has something to say, each time. */
  leaveOut(path: string): void
}

/**
 * The sources that were read, parsed and converted. It holds no Groovy value, so it can outlive a run of the script.
 */
export class SourceCache {
  readonly files = new Map<string, SourceFile>()
  /** By folder, then by whether dot files count. */
  readonly listings = new Map<string, Map<boolean, Listing>>()
  /** Those that were not Unicode. */
  readonly guessed = new WeakSet<SourceFile>()
  readonly parsed = new Map<SourceFile, ParsedText | AsciiDocText>()

  constructor(readonly stored?: TextStore) {}

  /** @param paths of the files or folders that have changed */
  forget(paths: readonly string[], fileSystem: FileSystem): void {
    const edited = new Set(
      paths.filter((path) => this.files.has(path) && unlessUnreadable(() => fileSystem.status(path))?.kind === 'file'),
    )
    const others = paths.filter((path) => !edited.has(path))
    const isGone = coveredBy(others)
    for (const path of edited) this.drop(path)
    for (const path of this.files.keys()) if (isGone(path)) this.drop(path)
    for (const folder of this.listings.keys()) {
      const holdsChange = others.some((changed) => pathBelow(folder, changed) !== undefined)
      if (holdsChange || isGone(folder)) this.listings.delete(folder)
    }
    for (const [file, text] of this.parsed) {
      const includesChange =
        text instanceof AsciiDocText && text.includedPaths.some((path) => edited.has(path) || isGone(path))
      if (includesChange) this.parsed.delete(file)
    }
  }

  isIncluded(path: string): boolean {
    return [...this.parsed.values()].some((text) => text instanceof AsciiDocText && text.includedPaths.includes(path))
  }

  replace(file: SourceFile): void {
    this.drop(file.path)
    this.files.set(file.path, file)
  }

  private drop(path: string): void {
    const file = this.files.get(path)
    if (file) this.parsed.delete(file)
    this.files.delete(path)
  }
}
