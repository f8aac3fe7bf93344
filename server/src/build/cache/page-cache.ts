/** What each page of a build read in the last run. docs/rebuilds.md describes the format. */
import type { Output } from '../../output/output'
import { stampOfOutput } from '../../source/file-stamps'
import { hashOf } from '../../source/hash'
import type { BuildPlan, PlannedPage } from '../project'
import { readCacheFile, writeCacheFile } from './cache-file'
import type { Witness } from './witness'

/** `reads` is an index into the lists of probes. `file` tells whether anyone has touched the output since. */
type Entry = readonly [target: string, reads: number, stamp: string, file: string]

interface Stored {
  readonly lists: readonly string[]
  readonly pages: readonly Entry[]
}

export class PageCache {
  private readonly name: string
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
    private readonly witness?: Witness,
  ) {
    this.name = `pages-${hashOf(`${plan.name}\0${plan.outputDir}`).slice(0, 16)}`
    const stored = isForced ? undefined : readCacheFile(root, this.name, checked)
    this.earlier = new Map(stored?.pages.map((entry) => [entry[0], entry]))
    this.earlierLists = stored?.lists ?? []
  }

  /** Where the page's file is what rendering it would give, tells the output so and gives true. */
  reuse(page: PlannedPage, output: Output): boolean {
    const [target, list, stamp, file] = this.earlier.get(page.targetPath) ?? []
    const reads = this.earlierLists[list ?? -1]
    if (!target || !stamp || !file || reads === undefined) return false
    const isFresh =
      stamp === page.stampFor(reads) &&
      file === stampOfOutput(`${this.plan.outputDir}/${target}`) &&
      output.reuse(target)
    if (isFresh) this.pages.push([target, this.indexOf(reads), stamp, file])
    return isFresh
  }

  /** @param file the stamp of the page's file, which has just been written */
  add(page: PlannedPage, reads: string, file: string): void {
    this.pages.push([page.targetPath, this.indexOf(reads), page.stampFor(reads), file])
    this.hasRendered = true
  }

  save(): void {
    if (this.witness?.isReliable) this.tell(this.witness)
    if (!this.hasRendered && this.pages.length === this.earlier.size) return
    const stored: Stored = { lists: [...this.lists.keys()], pages: this.pages }
    writeCacheFile(this.root, this.name, stored)
  }

  private tell(witness: Witness): void {
    for (const entry of this.pages) witness.note('output', `${this.plan.outputDir}/${entry[0]}`, entry[3])
    if (this.pages.length < this.plan.pages.length) witness.isReliable = false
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
