/**
 * Lets a new process plan a build without reading the Markdown texts that have not been touched. docs/rebuilds.md has
 * the format.
 */
import type { Ledger } from '../../site/inputs/ledger'
import type { ProjectOptions } from '../../site/running/project-options'
import type { SourceCache, TextStore } from '../../site/running/source-cache'
import type { FileSystem } from '../../source/file-system'
import { hashOfSource } from '../../source/hash'
import { SourceFile } from '../../source/source-file'
import { isMarkdownFile } from '../../texts/extensions'
import { ParsedText } from '../../texts/markdown/parsed-text'
import { readCacheFile, writeCacheFile } from './cache-file'

/** `head` is all that stands before the body. */
type Entry = readonly [path: string, stamp: string, hash: string, head: string]

/** Is read when its text is first wanted. */
class UnreadFile extends SourceFile {
  private static readonly TEXT: PropertyDescriptor = {
    get(this: UnreadFile): string {
      return (this.loaded ??= this.fileSystem.readText(this.path) ?? '')
    },
  }

  private loaded: string | undefined

  constructor(
    path: string,
    private readonly fileSystem: FileSystem,
  ) {
    super(path, '')
    Object.defineProperty(this, 'text', UnreadFile.TEXT)
  }
}

export class StoredTexts implements TextStore {
  private readonly earlier: ReadonlyMap<string, Entry>
  private readonly kept: Entry[] = []
  /** Of the files that had to be read, taken before that. */
  private readonly stamps = new Map<string, string>()

  constructor(
    private readonly options: ProjectOptions,
    private readonly ledger: Ledger,
    isForced: boolean,
  ) {
    const entries = isForced
      ? undefined
      : readCacheFile(options.root, 'texts', (data) =>
          (data as Entry[]).filter((entry) => entry.length === 4 && entry.every((part) => typeof part === 'string')),
        )
    this.earlier = new Map(entries?.map((entry) => [entry[0], entry]))
  }

  recall(path: string): ParsedText | undefined {
    const stamp = isMarkdownFile(path) ? this.ledger.note(`text:${path}`) : undefined
    const entry = this.earlier.get(path)
    if (stamp === undefined) return undefined
    if (entry?.[1] !== stamp) return void this.stamps.set(path, stamp)
    const file = new UnreadFile(path, this.options.fileSystem)
    file.knownHash = entry[2]
    this.kept.push(entry)
    return new ParsedText(file, entry[3])
  }

  leaveOut(path: string): void {
    this.stamps.delete(path)
  }

  save({ files, parsed }: SourceCache): void {
    const entries = [...this.kept]
    for (const [path, stamp] of this.stamps) {
      const file = files.get(path)
      const text = file && parsed.get(file)
      if (text instanceof ParsedText && text.frontMatter.problems.length === 0)
        entries.push([path, stamp, hashOfSource(text.file), text.head])
    }
    // An entry that is out of date does no harm, and is not worth writing all the others again.
    if (entries.length > this.kept.length || this.kept.length < this.earlier.size / 2)
      writeCacheFile(this.options.root, 'texts', entries)
  }
}
