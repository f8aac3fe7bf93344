/**
 * Where nothing that a run read or wrote has been touched since, running the script again could only find that every
 * page is fresh. This tells so from the stamps of the ledger alone. docs/rebuilds.md has the format.
 */
import { recordPathOf } from '../../output/record'
import type { DiskInput } from '../../site/inputs/input'
import { Ledger, stampOfInput } from '../../site/inputs/ledger'
import type { ProjectOptions } from '../../site/running/project-options'
import { stampOfOutput } from '../../source/file-stamps'
import { hashOf } from '../../source/hash'
import type { BuildReport } from '../report'
import { readCacheFile, writeCacheFile } from './cache-file'

interface Stored {
  readonly report: BuildReport
  readonly inputs: readonly (readonly [input: DiskInput, stamp: string])[]
  readonly outputs: readonly (readonly [path: string, stamp: string])[]
}

export class LastRun {
  private readonly name: string
  /** Taken to see whether the last run still holds, and so before anything was read. */
  private readonly taken = new Map<DiskInput, string | undefined>()

  constructor(
    private readonly options: ProjectOptions,
    buildNames: readonly string[],
  ) {
    const { root, script, scriptArgs, buildSrcDirs } = options
    this.name = `run-${hashOf(JSON.stringify([root, script, scriptArgs, buildSrcDirs, buildNames])).slice(0, 16)}`
  }

  /** What the same run would report now, or `undefined` where it has to be made. */
  reportIfCurrent(): BuildReport | undefined {
    return readCacheFile(this.options.root, this.name, (data) => {
      const { report, inputs, outputs } = data as Stored
      const holds =
        inputs.every(([input, stamp]) => this.take(input) === stamp) &&
        outputs.every(([path, stamp]) => stampOfOutput(path) === stamp)
      if (!holds) return undefined
      const builds = report.builds.map((build) => {
        return { ...build, writtenCount: 0, removedCount: 0, unchangedCount: build.pageCount + build.assetCount }
      })
      return { builds, notRun: [...report.notRun], problems: [] }
    })
  }

  /** For the run that has to be made. */
  newLedger(): Ledger {
    return new Ledger((input) => this.taken.get(input) ?? stampOfInput(input, this.options.fileSystem))
  }

  /** For a run whose code did nothing but make its pages from what it read. */
  save(report: BuildReport, { stamps, outputStamps }: Ledger): void {
    const { root } = this.options
    const records = report.builds.map(({ outputDir }) => recordPathOf(root, outputDir))
    const inputs = [...stamps]
    const outputs = [...outputStamps, ...records.map((path) => [path, stampOfOutput(path)])]
    const isReliable = [inputs, outputs].every((entries) => entries.every((entry) => entry[1] !== undefined))
    if (isReliable && report.problems.length === 0) writeCacheFile(root, this.name, { report, inputs, outputs })
  }

  private take(input: DiskInput): string | undefined {
    const stamp = stampOfInput(input, this.options.fileSystem)
    // A file that is read late and stamped early only costs another run. A listing is cheap to stamp again.
    if (input.startsWith('text:')) this.taken.set(input, stamp)
    return stamp
  }
}
