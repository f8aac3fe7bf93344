/** What each page of a build read in the last run. docs/rebuilds.md describes the format. */
import { stampOfOutput } from '../../source/file-stamps'
import { hashOf } from '../../source/hash'
import type { BuildPlan, PlannedPage } from '../project'
import { readCacheFile, writeCacheFile } from './cache-file'

/**
 * `reads` and `used` are indexes into the lists. `file` tells whether anyone has touched the output since. Both stamps
 * are empty for a page that has to be rendered again, and is only here for what it used.
 */
type Entry = readonly [target: string, reads: number, stamp: string, file: string, used: number]

interface Stored {
  readonly lists: readonly string[]
  readonly pages: readonly Entry[]
}

/** What a render has read, and the stamp of that. */
interface Basis {
  readonly reads: string
  readonly stamp: string
  /** That of the page's file, which has just been written. */
  readonly file: string
}

export class PageCache {
  private readonly name: string
  private readonly earlier: ReadonlyMap<string, Entry>
  private readonly earlierLists: readonly string[]
  private readonly lists = new Map<string, number>()
  private readonly pages = new Map<string, Entry>()
  private hasRendered = false

  /** @param isForced ignores what earlier runs have stored */
  constructor(
    private readonly root: string,
    private readonly plan: BuildPlan,
    isForced = false,
  ) {
    this.name = `pages-${hashOf(`${plan.name}\0${plan.outputDir}`).slice(0, 16)}`
    const stored = isForced ? undefined : readCacheFile(root, this.name, checked)
    this.earlier = new Map(stored?.pages.map((entry) => [entry[0], entry]))
    this.earlierLists = stored?.lists ?? []
  }

  /** Whether the page's file is what rendering it now would give. */
  isFresh(page: PlannedPage): boolean {
    const entry = this.earlier.get(page.targetPath)
    const reads = entry && this.earlierLists[entry[1]]
    if (!entry?.[2] || !entry[3] || reads === undefined) return false
    return entry[2] === page.stampFor(reads) && entry[3] === stampOfOutput(`${this.plan.outputDir}/${page.targetPath}`)
  }

  /** For a page that is fresh. */
  keep({ targetPath }: PlannedPage): void {
    const [, reads, stamp, file, used] = this.earlier.get(targetPath) as Entry
    const [newReads, newUsed] = [reads, used].map((list) => this.indexOf(this.earlierLists[list] ?? ''))
    this.pages.set(targetPath, [targetPath, newReads, stamp, file, newUsed])
  }

  /** What the page used when its file was last written. */
  usedBy({ targetPath }: PlannedPage): string[] {
    const list = this.earlierLists[this.earlier.get(targetPath)?.[4] ?? -1]
    return list ? list.split('\0') : []
  }

  /** @param basis `undefined` where the next run has to render the page */
  add({ targetPath }: PlannedPage, used: readonly string[], basis?: Basis): void {
    if (!basis && used.length === 0) return
    const { reads = '', stamp = '', file = '' } = basis ?? {}
    this.pages.set(targetPath, [targetPath, this.indexOf(reads), stamp, file, this.indexOf(used.join('\0'))])
    this.hasRendered = true
  }

  /** `undefined` for a page that the next run has to render. */
  stampOfFile({ targetPath }: PlannedPage): string | undefined {
    return this.pages.get(targetPath)?.[3] || undefined
  }

  save(): void {
    if (!this.hasRendered && this.pages.size === this.earlier.size) return
    const stored: Stored = { lists: [...this.lists.keys()], pages: [...this.pages.values()] }
    writeCacheFile(this.root, this.name, stored)
  }

  private indexOf(reads: string): number {
    if (!this.lists.has(reads)) this.lists.set(reads, this.lists.size)
    return this.lists.get(reads) ?? 0
  }
}

function checked(data: unknown): Stored | undefined {
  const stored = data as Stored
  return stored.lists.every((list) => typeof list === 'string') && stored.pages.every(Array.isArray)
    ? stored
    : undefined
}
