import { loadProject } from '../../build/load-project'
import type { BuildPlan, Project } from '../../build/project'
import type { BuildProgress, BuildReport } from '../../build/report'
import { onDisk, runBuilds } from '../../build/run-builds'
import { problemOfStop, reportOfStop } from '../../build/stopped'
import { withTimeLimit, type TimeLimit } from '../../build/time-limit'
import { scriptPathOf, type ProjectOptions, type ScriptOptions } from '../../site/running/project-options'
import { SourceCache } from '../../site/running/source-cache'
import { hasErrors } from '../../source/problem'
import type { JobContext } from './job'

/** Kept while the user chooses a build, so that the script runs only once. */
let loaded: Project | undefined

/** Runs the saved script, and gives the builds to choose from: none when it fails. */
export function loadScript(_input: null, { project: { root, disk, console, ledger } }: JobContext): readonly string[] {
  loaded = loadProject({ root, fileSystem: disk, console, ledger })
  return hasErrors(loaded.problems) ? [] : loaded.buildNames
}

/** Builds the saved files to disk. */
export function runBuild(name: string, context: JobContext<BuildProgress>): Built {
  return buildWithinLimit([name], {}, context, (options) => {
    const project = loaded ?? loadProject(options)
    loaded = undefined
    return project
  })
}

let sources: SourceCache | undefined

/** For a worker that builds again and again, and keeps the sources that have not changed. */
export function rebuild(
  { names, options }: { names: readonly string[]; options: ScriptOptions },
  context: JobContext<BuildProgress>,
): Built {
  const { project } = context
  if (!sources) project.onDidChange((paths) => sources?.forget(paths, project.disk))
  const cache = (sources ??= new SourceCache())
  return buildWithinLimit(names, options, context, (given) => loadProject({ ...given, cache }))
}

export interface Built {
  readonly report: BuildReport
  /** The absolute paths of the files that were written or removed, and of the folders that code made. */
  readonly changedPaths: readonly string[]
}

/** It keeps the time itself, so that the other pages are built after one that never ends. */
function buildWithinLimit(
  names: readonly string[],
  scriptOptions: ScriptOptions,
  { project: { root, disk, console, ledger }, beginStep, emit }: JobContext<BuildProgress>,
  load: (options: ProjectOptions) => Project,
): Built {
  const changedPaths: string[] = []
  let steps: readonly string[] = []
  let reportedPercentage = -1
  const scriptPath = scriptPathOf({ ...scriptOptions, root })
  const beginStepAfter = (done: number): void => beginStep(steps[done] ?? scriptPath)

  function build(limit: TimeLimit, options: ProjectOptions): BuildReport {
    const project = limit.run(() => load(options))
    const toDisk = onDisk(project, options)
    return runBuilds(project, names, {
      ...toDisk,
      steps: limit,
      openOutput(plan) {
        steps = filesOfSteps(plan)
        beginStepAfter(0)
        return toDisk.openOutput(plan)
      },
      onProgress(progress) {
        beginStepAfter(progress.done)
        const percentage = Math.floor((100 * progress.done) / progress.total)
        if (percentage !== reportedPercentage) emit(progress)
        reportedPercentage = percentage
      },
      onFinished({ outputDir }, { written, removed, handled }) {
        for (const target of [...written, ...removed, ...handled]) changedPaths.push(`${outputDir}/${target}`)
      },
    })
  }

  try {
    return { report: withTimeLimit({ ...scriptOptions, root, fileSystem: disk, console, ledger }, build), changedPaths }
  } catch (error) {
    return { report: reportOfStop(problemOfStop(error)), changedPaths }
  }
}

/** In the order of `runBuilds`. The tasks that follow are the script's. */
function filesOfSteps({ pages, assets }: BuildPlan): string[] {
  const templates = pages.map(({ templateFile, place }) => templateFile ?? place.file.path)
  return [...templates, ...assets.map(({ sourceFile }) => sourceFile)]
}
