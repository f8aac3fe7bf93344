/**
 * Where nothing that a run read or wrote has been touched since, running the script again could only find that every
 * page is fresh. This tells so from the stamps alone. docs/rebuilds.md has the format.
 */
import { recordPathOf } from '../../output/record'
import type { ProjectOptions } from '../../site/running/project-options'
import { hashOf } from '../../source/hash'
import type { BuildReport } from '../report'
import { readCacheFile, writeCacheFile } from './cache-file'
import { QUESTIONS, type Question, type Witness } from './witness'

interface Stored {
  readonly report: BuildReport
  readonly answers: Record<Question, readonly (readonly [path: string, answer: string | undefined])[]>
}

export class LastRun {
  private readonly root: string
  private readonly name: string

  constructor(
    { root, script, scriptArgs, buildSrcDirs }: ProjectOptions,
    buildNames: readonly string[],
    private readonly witness: Witness,
  ) {
    this.root = root
    this.name = `run-${hashOf(JSON.stringify([root, script, scriptArgs, buildSrcDirs, buildNames])).slice(0, 16)}`
  }

  /** What the same run would report now, or `undefined` where it has to be made. */
  reportIfCurrent(): BuildReport | undefined {
    return readCacheFile(this.root, this.name, (data) => {
      const { report, answers } = data as Stored
      const holds = (question: Question): boolean =>
        answers[question].every((known) => this.witness.peek(question, known[0]) === known[1])
      if (!QUESTIONS.every(holds)) return undefined
      const builds = report.builds.map((build) => {
        return { ...build, writtenCount: 0, removedCount: 0, unchangedCount: build.pageCount + build.assetCount }
      })
      return { builds, notRun: [...report.notRun], problems: [] }
    })
  }

  /** For a run whose code did nothing but make its pages from what it read. */
  save(report: BuildReport): void {
    if (report.problems.length > 0) return
    const { witness } = this
    for (const { outputDir } of report.builds) {
      witness.ask('output', recordPathOf(this.root, outputDir))
      // The run may have made the folder, for which its files vouch.
      for (const question of ['status', 'real'] as const) witness.answers[question].delete(outputDir)
    }
    if (!witness.isReliable) return
    const entries = QUESTIONS.map((question) => [question, [...witness.answers[question]]])
    writeCacheFile(this.root, this.name, { report, answers: Object.fromEntries(entries) })
  }
}
