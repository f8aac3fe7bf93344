/** The door to a site: run its script, plan a build, and render the pages that are wanted. Nothing here throws. */
import type { LogLevel } from '../groovy/runtime/host'
import type { FileSystem } from '../source/file-system'
import type { Problem } from '../source/problem'
import type { Place, SourceFile } from '../source/source-file'
import type { Origin } from '../templates/tracing/origins'
import type { Output } from './output/output'
import { planBuild } from './planning/plan-build'
import { runBuildScript } from './script/run-script'
import type { ProblemAt } from './steps'
import { Workspace } from './workspace'
import type { BuildFacts } from './facts/facts'
import type { SourceCache } from './incremental/source-cache'
import type { AsciiDocBody } from '../texts/asciidoc/convert'

export type { LogLevel }

/** Where the output of users' code goes. */
export interface SiteConsole {
  print(text: string): void
  printError(text: string): void
  log(level: LogLevel, message: string): void
}

export interface ProjectOptions {
  /** Absolute. The other paths may be relative to it. */
  readonly root: string
  readonly fileSystem: FileSystem
  /** Must exist. When it is left out, `ssgBuilds.groovy` is run if there is one. */
  readonly script?: string
  readonly scriptArgs?: Readonly<Record<string, string>>
  readonly buildSrcDirs?: readonly string[]
  readonly console: SiteConsole
  /** What earlier projects have read of the same folder. */
  readonly cache?: SourceCache
}

/** What the command line can choose of them. */
export type ScriptOptions = Pick<ProjectOptions, 'script' | 'scriptArgs' | 'buildSrcDirs'>

/** It keeps what it has read and compiled, so a change that it cannot take in needs a new one. */
export interface Project {
  readonly root: string
  /** Those of the script. While one of them is an error, every plan is empty and has them too. */
  readonly problems: readonly Problem[]
  /** The builds that can be run: `default`, then the others as the script declares them. */
  readonly buildNames: readonly string[]
  /** Without `default` where the script has other builds and does not configure that, so that it may never be run. */
  readonly declaredBuildNames: readonly string[]
  /** Why no build of this name can be run; `undefined` when one can. It runs none of the user's code. */
  problemWithBuild(buildName: string): Problem | undefined
  /**
   * Runs the blocks that configure the build and lists its work. An unknown name gives an empty plan with a problem.
   */
  plan(buildName: string, options?: PlanOptions): BuildPlan
  /** Whether all that its code has done so far follows from what it has read, and shows only in its pages. */
  isRepeatable(): boolean
  /** Whether the plans that it has given are right for this file as it is now. If not, it is of no more use. */
  takeInEdit(path: string): boolean
}

export interface PlanOptions {
  readonly includeDrafts?: boolean
}

export interface BuildPlan {
  readonly name: string
  /** Absolute. */
  readonly outputDir: string
  readonly siteSpec: { readonly siteTitle: string; readonly baseUrl: string }
  /** What went wrong before any page was rendered. */
  readonly problems: readonly Problem[]
  /** False when the output folder is unfit or the build could not be configured: then nothing may be written. */
  readonly canWrite: boolean
  /** False when a problem may have kept files out of the plan, so that no earlier file may be removed as stale. */
  readonly isComplete: boolean
  /** No two pages or assets share a target. */
  readonly pages: readonly PlannedPage[]
  readonly assets: readonly PlannedAsset[]
  readonly tasks: readonly PlannedTask[]
  /** With and without a page. */
  readonly texts: () => readonly PlannedText[]
  /**
   * Has threads convert the saved texts of these pages, where that pays. The result stops them.
   * @param jobs how many threads to use in all, in place of what the cores and the work suggest
   */
  convertAhead?(pages: readonly PlannedPage[], jobs: number | undefined): () => void
  /** For the editor. It is `undefined` where `canWrite` is false. */
  readonly facts?: () => BuildFacts
}

export interface PlannedPage {
  /** The absolute path of the text or page; `undefined` for a model, or a source that the script made up. */
  readonly sourceFile: string | undefined
  /** As templates see it: relative to its source folder. */
  readonly sourcePath: string
  /** Relative to the output folder. */
  readonly targetPath: string
  /** The absolute path of the template or page that renders it, if that has a file. */
  readonly templateFile: string | undefined
  /** Where a problem with the page as a whole belongs. */
  readonly place: Place
  /**
   * Renders anew on each call, and does not write the page.
   * @param output takes what a template writes through `File`, which is dropped without it
   */
  render(output?: Output): RenderResult
  /** Gives the same HTML as `render`, more slowly, and tells where it came from. */
  trace(options?: TraceOptions): TracedRender
  /** While this is what it was after a render that gave these `reads`, in any run, a render would give the same. */
  stampFor(reads: string): string
  /** After its render was stopped from outside. Gives the problem, at the template that was running. */
  abandon(problemAt: ProblemAt): Problem
}

export interface RenderResult {
  /** `undefined` when the page failed. */
  readonly html?: string
  /** The last note of each names the page. */
  readonly problems: readonly Problem[]
  /** What the page read; `undefined` when it has to be rendered in every run. */
  readonly reads?: string
}

export interface TraceOptions {
  readonly output?: Output
  /** Told the path of the template to blame if the render should never end, whenever that changes. */
  readonly onRunning?: (path: string) => void
}

export interface TracedRender extends RenderResult {
  /** Of `html`. `originAt` finds the place that wrote an offset. */
  readonly origins: readonly Origin[]
  /** The absolute paths of the templates, parts, layouts, includes and texts' bodies, also where the page failed. */
  readonly usedFiles: ReadonlySet<string>
}

export interface PlannedText {
  readonly sourceFile: string | undefined
  readonly sourcePath: string
  readonly file: SourceFile
  /** `undefined` for Markdown. */
  asciiDocBody(): AsciiDocBody | undefined
  /** Its own HTML, without a template. */
  trace(): TracedRender
}

export interface PlannedAsset {
  /** Absolute. */
  readonly sourceFile: string
  readonly targetPath: string
  readonly place: Place
}

/** A task of the user's own. */
export interface PlannedTask {
  readonly name: string
  execute(output?: Output): readonly Problem[]
}

export function loadProject(options: ProjectOptions): Project {
  const workspace = new Workspace(options)
  const script = runBuildScript(workspace, options)
  return {
    root: options.root,
    problems: script.problems,
    buildNames: script.builds.runnableNames,
    declaredBuildNames: script.builds.declaredNames,
    problemWithBuild(buildName) {
      const found = script.builds.findRunnable(buildName, workspace.scriptPlace)
      return 'message' in found ? found : undefined
    },
    isRepeatable: () => workspace.isRepeatable,
    takeInEdit: (path) => workspace.edits.takeIn(path, workspace.reader),
    plan: (buildName, planOptions = {}) => planBuild(workspace, script, buildName, planOptions),
  }
}
