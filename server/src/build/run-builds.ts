import { DiskOutput } from '../output/disk-output'
import { FailureList, type Output, type OutputReport } from '../output/output'
import type { PlannedAsset } from '../script/blocks/assets-block'
import { DEFAULT_BUILD } from '../script/build-list'
import type { Ledger } from '../site/inputs/ledger'
import { ProblemList } from '../site/problem-list'
import { scriptPathOf, type ProjectOptions } from '../site/running/project-options'
import { stampOfOutput } from '../source/file-stamps'
import { hashOf } from '../source/hash'
import { pathBelow } from '../source/paths'
import { SCRIPT_NAME } from '../source/script-name'
import { SourceFile } from '../source/source-file'
import { buildPages } from './build-pages'
import { PageCache } from './cache/page-cache'
import { ConverterPool } from './conversion/converter-pool'
import type { BuildPlan, PlannedPage, Project } from './project'
import type { BuildProgress, BuildReport, BuildResult } from './report'
import { UNLIMITED, type Steps } from './steps'

export interface RunOptions {
  readonly steps?: Steps
  /** Called once for each build that can write. */
  openOutput(plan: BuildPlan): Output
  /** How many threads may work at once. Without it, the cores and the amount of work decide. */
  readonly jobs?: number
  /** Without it, every page is rendered. */
  openCache?(plan: BuildPlan): PageCache
  /** Is told of the assets, which are copied past the project's file system, and of the files that are left. */
  readonly ledger?: Ledger
  /** Called after each page, asset and task. */
  onProgress?(progress: BuildProgress): void
  /** Called when a build has written and removed all its files. */
  onFinished?(plan: BuildPlan, files: OutputReport): void
}

/** The options of a run that writes to the disk, and renders only what is stale. */
export function onDisk({ buildNames }: Project, options: ProjectOptions, isForced = false): RunOptions {
  const { root, script = SCRIPT_NAME, scriptArgs = {}, ledger } = options
  // With `build(args.language)`, each value has builds of its own, as another script has.
  const namingArgs = Object.keys(scriptArgs).filter((name) =>
    buildNames.some((build) => build !== DEFAULT_BUILD && scriptArgs[name] !== '' && build.includes(scriptArgs[name])),
  )
  const scriptPath = pathBelow(root, scriptPathOf(options)) ?? script
  const key = hashOf([scriptPath, ...namingArgs.sort().map((name) => scriptArgs[name])].join('\0')).slice(0, 8)
  return {
    ledger,
    openOutput: ({ name, outputDir }) =>
      new DiskOutput({ projectFolder: root, folder: outputDir, build: name, script: { key, buildNames }, isForced }),
    openCache: (plan) => new PageCache(root, plan, isForced),
  }
}

/** Runs the `default` build when no name is given. */
export function runBuilds(project: Project, buildNames: readonly string[], options: RunOptions): BuildReport {
  const problems = new ProblemList()
  const builds: BuildResult[] = []
  const planned = new Set<string>()
  problems.addAll(project.problems)
  for (const name of new Set(buildNames.length > 0 ? buildNames : [DEFAULT_BUILD])) {
    const conversions = new ConverterPool(options.jobs)
    try {
      const plan = (options.steps ?? UNLIMITED).runScript(() => project.plan(name, { conversions }))
      if (planned.has(plan.name)) continue
      planned.add(plan.name)
      problems.addAll(plan.problems)
      if (plan.canWrite) builds.push(runBuild(plan, problems, options))
    } finally {
      conversions.stop()
    }
  }
  return { builds, notRun: project.buildNames.filter((name) => !planned.has(name)), problems: problems.toArray() }
}

function runBuild(plan: BuildPlan, problems: ProblemList, options: RunOptions): BuildResult {
  const { steps = UNLIMITED, jobs, ledger } = options
  const output = options.openOutput(plan)
  const cache = options.openCache?.(plan)
  const pathOf = ({ targetPath }: PlannedPage | PlannedAsset): string => `${plan.outputDir}/${targetPath}`
  let total = plan.pages.length + plan.assets.length + plan.tasks.length
  let done = 0
  const advance = (): void => options.onProgress?.({ buildName: plan.name, done: ++done, total })

  const failures = new FailureList()
  const used = new Set(plan.used)
  const pageCount = buildPages(plan, { output, problems, failures, cache, steps, jobs, used, advance })
  for (const page of plan.pages) ledger?.outputStamps.set(pathOf(page), cache?.stampOfFile(page))

  let assetCount = 0
  const linked = linkedFilesOf(plan, used)
  total += linked.length
  for (const asset of [...plan.assets, ...linked]) {
    ledger?.note(`bytes:${asset.sourceFile}`)
    const failure = output.copy(asset.targetPath, asset.sourceFile)
    ledger?.outputStamps.set(pathOf(asset), stampOfOutput(pathOf(asset)))
    if (failure) failures.add(failure, asset.place)
    else assetCount++
    advance()
  }
  problems.addAll(failures.toProblems())

  // Only a task knows which files it makes, so after one has failed no file can be called stale.
  let isComplete = plan.isComplete
  for (const task of plan.tasks) {
    const found = steps.runScript(() => task.execute(output))
    problems.addAll(found)
    if (found.length > 0) isComplete = false
    advance()
  }

  const report = output.finish(isComplete)
  problems.addAll(report.problems)
  options.onFinished?.(plan, report)
  const { name, outputDir, draftCount } = plan
  const failedPageCount = plan.pages.length - pageCount
  const unusedTextCount = plan.pageless.filter((path) => !used.has(path)).length
  return { name, outputDir, pageCount, failedPageCount, assetCount, draftCount, unusedTextCount, ...countsOf(report) }
}

function linkedFilesOf({ linkableFiles }: BuildPlan, used: Iterable<string>): PlannedAsset[] {
  const files = [...used].sort().flatMap((path) => linkableFiles().at(path) ?? [])
  return files.map((file) => ({ ...file, place: new SourceFile(file.sourceFile, '').at() }))
}

function countsOf(report: OutputReport): Pick<BuildResult, 'writtenCount' | 'unchangedCount' | 'removedCount'> {
  const { written, unchanged, removed } = report
  return { writtenCount: written.length, unchangedCount: unchanged.length, removedCount: removed.length }
}
