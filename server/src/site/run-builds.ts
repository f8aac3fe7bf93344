import type { Problem } from '../source/problem'
import type { Output, OutputReport } from './output/output'
import { ProblemList } from './problem-list'
import type { BuildPlan, Project } from './project'
import { buildPages } from './build-pages'
import { UNLIMITED, type Steps } from './steps'
import { PageCache } from './incremental/page-cache'
import type { Witness } from './incremental/witness'
import { DiskOutput } from './output/disk-output'

export interface RunOptions {
  readonly steps?: Steps
  /** Called once for each build that can write. */
  openOutput(plan: BuildPlan): Output
  /** How many threads may work at once. Without it, the cores and the amount of work decide. */
  readonly jobs?: number
  /** Without it, every page is rendered. */
  openCache?(plan: BuildPlan): PageCache
  /** Is told of the assets, which are copied past the project's file system. */
  readonly witness?: Witness
  /** Called after each page, asset and task. */
  onProgress?(progress: BuildProgress): void
  /** Called when a build has written and removed all its files. */
  onFinished?(plan: BuildPlan, files: OutputReport): void
}

export interface BuildProgress {
  readonly buildName: string
  readonly done: number
  readonly total: number
}

export interface BuildResult {
  readonly name: string
  readonly outputDir: string
  /** The pages that were rendered and written, and those that were not. */
  readonly pageCount: number
  readonly failedPageCount: number
  readonly assetCount: number
  /** Files of any kind. */
  readonly writtenCount: number
  readonly unchangedCount: number
  readonly removedCount: number
}

export interface BuildReport {
  /** Those that got as far as writing. */
  readonly builds: readonly BuildResult[]
  /** The builds of the script that were not asked for. */
  readonly notRun: readonly string[]
  /** Each once, however many pages and builds share it. */
  readonly problems: readonly Problem[]
  /** Whether it passed a limit, and so may have written some of its files. */
  readonly wasStopped?: boolean
}

/** The options of a run that writes to the disk, and renders only what is stale. */
export function onDisk(root: string, isForced = false, witness?: Witness): RunOptions {
  return {
    witness,
    openOutput: ({ name, outputDir }) => new DiskOutput({ projectFolder: root, folder: outputDir, build: name }),
    openCache: (plan) => new PageCache(root, plan, isForced, witness),
  }
}

/** Runs the `default` build when no name is given. */
export function runBuilds(project: Project, buildNames: readonly string[], options: RunOptions): BuildReport {
  const problems = new ProblemList()
  const builds: BuildResult[] = []
  const planned = new Set<string>()
  problems.addAll(project.problems)
  for (const name of new Set(buildNames.length > 0 ? buildNames : ['default'])) {
    const plan = (options.steps ?? UNLIMITED).runScript(() => project.plan(name))
    if (planned.has(plan.name)) continue
    planned.add(plan.name)
    problems.addAll(plan.problems)
    if (plan.canWrite) builds.push(runBuild(plan, problems, options))
  }
  return { builds, notRun: project.buildNames.filter((name) => !planned.has(name)), problems: problems.toArray() }
}

function runBuild(plan: BuildPlan, problems: ProblemList, options: RunOptions): BuildResult {
  const output = options.openOutput(plan)
  const total = plan.pages.length + plan.assets.length + plan.tasks.length
  let done = 0
  const advance = (): void => options.onProgress?.({ buildName: plan.name, done: ++done, total })

  const pageCount = buildPages(plan, output, problems, options, advance)

  let assetCount = 0
  for (const asset of plan.assets) {
    options.witness?.ask('source', asset.sourceFile)
    const failure = output.copy(asset.targetPath, asset.sourceFile)
    options.witness?.ask('output', `${plan.outputDir}/${asset.targetPath}`)
    if (failure) problems.addAll([failure.problemAt(asset.place)])
    else assetCount++
    advance()
  }

  // Only a task knows which files it makes, so after one has failed no file can be called stale.
  let isComplete = plan.isComplete
  for (const task of plan.tasks) {
    const found = (options.steps ?? UNLIMITED).runScript(() => task.execute(output))
    problems.addAll(found)
    if (found.length > 0) isComplete = false
    advance()
  }

  const report = output.finish(isComplete)
  problems.addAll(report.problems)
  options.onFinished?.(plan, report)
  const { name, outputDir } = plan
  return { name, outputDir, pageCount, failedPageCount: plan.pages.length - pageCount, assetCount, ...countsOf(report) }
}

function countsOf(report: OutputReport): Pick<BuildResult, 'writtenCount' | 'unchangedCount' | 'removedCount'> {
  const { written, unchanged, removed } = report
  return { writtenCount: written.length, unchangedCount: unchanged.length, removedCount: removed.length }
}
