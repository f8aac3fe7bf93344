import { LiveProject } from '../../build/live-project'
import { loadProject } from '../../build/load-project'
import type { BuildPlan, Project } from '../../build/project'
import type { BuildProgress, BuildReport } from '../../build/report'
import { onDisk, runBuilds } from '../../build/run-builds'
import type { ScriptOptions } from '../../site/running/project-options'
import { resolvePath } from '../../source/paths'
import { hasErrors } from '../../source/problem'
import { SCRIPT_NAME } from '../../source/script-name'
import type { JobContext, WorkerProject } from './job'

/** Kept while the user chooses a build, so that the script runs only once. */
let loaded: Project | undefined

/** Runs the saved script, and gives the builds to choose from: none when it fails. */
export function loadScript(_input: null, { site }: JobContext): readonly string[] {
  loaded = loadSaved(site)
  return hasErrors(loaded.problems) ? [] : loaded.buildNames
}

/** Builds the saved files to disk. */
export function runBuild(name: string, context: JobContext<BuildProgress>): BuildReport {
  const project = loaded ?? loadSaved(context.site)
  loaded = undefined
  return buildInSteps(project, [name], context)
}

let watched: LiveProject | undefined

/** For a worker that builds again and again, and keeps the sources that have not changed. */
export function rebuild(
  { names, options }: { names: readonly string[]; options: ScriptOptions },
  context: JobContext<BuildProgress>,
): BuildReport {
  const { root, disk, console } = context.site
  if (!watched) context.site.onDidChange((paths) => watched?.changed(paths))
  watched ??= new LiveProject({ ...options, root, fileSystem: disk, console })
  return buildInSteps(watched.project(), names, context)
}

function buildInSteps(
  project: Project,
  names: readonly string[],
  { site, beginStep, emit }: JobContext<BuildProgress>,
): BuildReport {
  let steps: readonly string[] = []
  let reportedPercentage = -1
  const beginStepAfter = (done: number): void => beginStep(steps[done] ?? resolvePath(site.root, SCRIPT_NAME))
  const disk = onDisk(site.root)
  return runBuilds(project, names, {
    ...disk,
    openOutput(plan) {
      steps = filesOfSteps(plan)
      beginStepAfter(0)
      return disk.openOutput(plan)
    },
    onProgress(progress) {
      beginStepAfter(progress.done)
      const percentage = Math.floor((100 * progress.done) / progress.total)
      if (percentage !== reportedPercentage) emit(progress)
      reportedPercentage = percentage
    },
  })
}

function loadSaved({ root, disk, console }: WorkerProject): Project {
  return loadProject({ root, fileSystem: disk, console })
}

/** In the order of `runBuilds`. The tasks that follow are the script's. */
function filesOfSteps({ pages, assets }: BuildPlan): string[] {
  const templates = pages.map(({ templateFile, place }) => templateFile ?? place.file.path)
  return [...templates, ...assets.map(({ sourceFile }) => sourceFile)]
}
