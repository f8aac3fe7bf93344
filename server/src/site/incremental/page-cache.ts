/** What each page of a build read in the last run. docs/rebuilds.md describes the format. */
import { lstatSync, readFileSync, writeFileSync } from 'node:fs'
import { hashOf } from '../output/contents'
import { replaceFile } from '../output/replace-file'
import { prepareStateFolder, stateFolderOf } from '../output/state-folder'
import type { BuildPlan, PlannedPage } from '../project'

const FORMAT_VERSION = 1

/** `reads` is an index into the lists of probes. `file` tells whether anyone has touched the output since. */
type Entry = readonly [target: string, reads: number, stamp: string, file: string]

interface Stored {
  readonly version: number
  readonly lists: readonly string[]
  readonly pages: readonly Entry[]
}

export class PageCache {
  private readonly path: string
  private readonly earlier: ReadonlyMap<string, Entry>
  private readonly earlierLists: readonly string[]
  private readonly lists = new Map<string, number>()
  private readonly pages: Entry[] = []
  private hasRendered = false

  /** @param isForced ignores what earlier runs have stored */
  constructor(
    private readonly root: string,
    private readonly plan: BuildPlan,
    isForced = false,
  ) {
    this.path = `${stateFolderOf(root)}/pages-${hashOf(`${plan.name}\0${plan.outputDir}`).slice(0, 16)}.json`
    const stored = isForced ? undefined : this.read()
    this.earlier = new Map(stored?.pages.map((entry) => [entry[0], entry]))
    this.earlierLists = stored?.lists ?? []
  }

  /** Whether the page's file is what rendering it would give. */
  isFresh(page: PlannedPage): boolean {
    const entry = this.earlier.get(page.targetPath)
    const reads = entry && this.earlierLists[entry[1]]
    return reads !== undefined && entry?.[2] === page.stampFor(reads) && entry[3] === this.fileStampOf(page)
  }

  /** For a page that is fresh. */
  keep({ targetPath }: PlannedPage): void {
    const [, reads, stamp, file] = this.earlier.get(targetPath) as Entry
    this.pages.push([targetPath, this.indexOf(this.earlierLists[reads]), stamp, file])
  }

  /** For a page that has just been written. */
  add(page: PlannedPage, reads: string): void {
    const file = this.fileStampOf(page)
    if (file !== undefined) this.pages.push([page.targetPath, this.indexOf(reads), page.stampFor(reads), file])
    this.hasRendered = true
  }

  save(): void {
    if (!this.hasRendered && this.pages.length === this.earlier.size) return
    const stored: Stored = { version: FORMAT_VERSION, lists: [...this.lists.keys()], pages: this.pages }
    try {
      prepareStateFolder(this.root)
      replaceFile(this.path, (path) => writeFileSync(path, JSON.stringify(stored)))
    } catch {
      // The next build is only slower, and the record of the output reports a folder that cannot be written.
    }
  }

  private indexOf(reads: string): number {
    if (!this.lists.has(reads)) this.lists.set(reads, this.lists.size)
    return this.lists.get(reads) ?? 0
  }

  private fileStampOf({ targetPath }: PlannedPage): string | undefined {
    try {
      const status = lstatSync(`${this.plan.outputDir}/${targetPath}`)
      return status.isFile() ? `${status.size} ${status.ino} ${status.ctimeMs}` : undefined
    } catch {
      return undefined
    }
  }

  private read(): Stored | undefined {
    try {
      const stored = JSON.parse(readFileSync(this.path, 'utf8')) as Stored
      const isSound = stored.lists.every((list) => typeof list === 'string') && stored.pages.every(Array.isArray)
      return stored.version === FORMAT_VERSION && isSound ? stored : undefined
    } catch {
      return undefined
    }
  }
}
