import { branchesOf, type Probe, type ProbeObserver } from '../../groovy/runtime/probes'
import type { Value } from '../../groovy/runtime/value'
import type { SourceFile, Span } from '../../source/source-file'
import { Camera, type Snapshot } from './snapshot'

/** How many values of one place are kept. The others are only counted. */
const MAX_ROUNDS = 50
/** How many elements and entries are looked at: of a place's first value, of each later one, and of all later ones. */
const ITEMS_OF_FIRST = 80
const ITEMS_OF_LATER = 12
const ITEMS_OF_ALL_LATER = 2000

export interface RecordedValue extends Span {
  readonly count: number
  /** The first of them, in the order in which they were computed. */
  readonly rounds: readonly Snapshot[]
}

/** What one template has done for a page. It is plain data, so that it can leave the worker. */
export interface ValuesOfFile {
  /** The version of the file that has run. */
  readonly text: string
  readonly values: readonly RecordedValue[]
  /** The branches that have not run, without those within them. */
  readonly skipped: readonly Span[]
}

interface Tally {
  readonly probe: Probe
  readonly rounds: Snapshot[]
  count: number
}

/** What the templates of one page compute, while it is rendered. */
export class ValueRecording implements ProbeObserver {
  private readonly tallies = new Map<string, Tally>()
  private readonly entries = new Set<string>()
  private readonly templates = new Map<string, SourceFile>()
  private readonly camera = new Camera(0)
  private itemsLeft = ITEMS_OF_ALL_LATER

  sawGroovy(probe: Probe, value: Value): void {
    const tally = this.count(probe)
    if (tally.count <= MAX_ROUNDS) this.keep(tally, () => this.camera.ofGroovy(value))
  }

  sawJavaScript(probe: Probe, value: unknown): void {
    const tally = this.count(probe)
    if (tally.count <= MAX_ROUNDS) this.keep(tally, () => this.camera.ofJavaScript(value))
  }

  entered({ key }: Probe): void {
    this.entries.add(key)
  }

  started(template: SourceFile): void {
    this.templates.set(template.path, template)
  }

  /**
   * `undefined` for a file that has not run.
   * @param isComplete false for a page that has failed, whose later branches have had no chance to run
   */
  of(path: string, isComplete: boolean): ValuesOfFile | undefined {
    const file = this.templates.get(path)
    if (!file) return undefined
    const own = [...this.tallies.values()].filter(({ probe }) => probe.file.path === path)
    const values = own.map(({ probe: { start, end }, count, rounds }) => ({ start, end, count, rounds }))
    const missed = isComplete ? branchesOf(file).filter(({ key }) => !this.entries.has(key)) : []
    const skipped: Span[] = []
    for (const { start, end } of missed.sort((a, b) => a.start - b.start || b.end - a.end)) {
      if (start >= (skipped.at(-1)?.end ?? 0) && start < end) skipped.push({ start, end })
    }
    return { text: file.text, values: values.sort((a, b) => a.end - b.end), skipped }
  }

  private count(probe: Probe): Tally {
    let tally = this.tallies.get(probe.key)
    if (!tally) this.tallies.set(probe.key, (tally = { probe, rounds: [], count: 0 }))
    tally.count++
    return tally
  }

  private keep({ rounds }: Tally, take: () => Snapshot): void {
    const isFirst = rounds.length === 0
    const allowance = isFirst ? ITEMS_OF_FIRST : Math.min(ITEMS_OF_LATER, this.itemsLeft)
    this.camera.allowance = allowance
    rounds.push(take())
    if (!isFirst) this.itemsLeft -= allowance - this.camera.allowance
  }
}
