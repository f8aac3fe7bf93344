import { DiskOutput } from '../output/disk-output'
import type { OutputReport } from '../output/output'
import { ProblemList } from '../site/problem-list'
import { buildPages, type RunOptions } from './build-pages'
import { PageCache } from './cache/page-cache'
import type { Witness } from './cache/witness'
import type { BuildPlan, Project } from './project'
import type { BuildReport, BuildResult } from './report'
import { UNLIMITED } from './steps'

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
