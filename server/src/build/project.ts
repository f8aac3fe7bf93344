/** What `loadProject` gives: builds to plan, and pages to render. Nothing here throws. */
import type { Output } from '../output/output'
import type { PlannedAsset } from '../script/blocks/assets-block'
import type { Input } from '../site/inputs/input'
import type { LinkAdvice } from '../site/links/link-advice'
import type { LinkableFiles } from '../site/links/linkable-files'
import type { RenderResult } from '../site/rendering/render-page'
import type { TracedRender, TraceOptions } from '../site/rendering/traced-render'
import type { Conversions, ProblemAt } from '../site/running/site-host'
import type { Problem } from '../source/problem'
import type { Place, SourceFile } from '../source/source-file'
import type { AsciiDocBody } from '../texts/asciidoc/convert'
import type { BuildFacts } from './facts'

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
  /** They get each text that has to be read, and serve until the next plan is made. */
  readonly conversions?: Conversions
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
  /** The files beside the texts. Those that a page or the planning has used are copied. */
  readonly linkableFiles: () => Pick<LinkableFiles, 'at' | 'withTarget'>
  /** By the planning, as `RenderResult` has it of a page. */
  readonly used: ReadonlySet<string>
  /** Of those that the build leaves out. */
  readonly draftCount: number
  /** The absolute paths of the other texts that have no page. */
  readonly pageless: readonly string[]
  /** Why a link in the text at this path leads nowhere. */
  adviceOnLink?(path: string, url: string): LinkAdvice | undefined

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
  /** Offers its text to the plan's `conversions`. */
  convertAhead?(): void
  /**
   * Renders anew on each call, and does not write the page.
   * @param output takes what a template writes through `File`, which is dropped without it
   * @param inputs gathers all that it reads, also where `reads` does not tell
   */
  render(output?: Output, inputs?: Set<Input>): RenderResult
  /** Gives the same HTML as `render`, more slowly, and tells where it came from. */
  trace(options?: TraceOptions): TracedRender
  /** While this is what it was after a render that gave these `reads`, in any run, a render would give the same. */
  stampFor(reads: string): string
  /** After its render was stopped from outside. Gives the problem, at the template that was running. */
  abandon(problemAt: ProblemAt): Problem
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

/** A task of the user's own. */
export interface PlannedTask {
  readonly name: string
  execute(output?: Output): readonly Problem[]
}
