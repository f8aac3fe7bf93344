import { filesFor } from '../analysis/html/addresses'
import type { BuildPlan, PlannedPage } from '../build/project'
import { MemoryOutput, type OutputFile } from '../output/memory-output'
import { normalizeTarget } from '../output/output'
import { OutputRecord } from '../output/record'
import type { TracedRender } from '../site/rendering/traced-render'
import type { ProjectOptions } from '../site/running/project-options'
import { lazy } from '../source/lazy'
import { pathBelow, resolvePath } from '../source/paths'
import type { Problem } from '../source/problem'
import { SCRIPT_NAME } from '../source/script-name'

export type ServedFile = { readonly targetPath: string } & ({ readonly page: PlannedPage } | OutputFile)

const HIDDEN_NAME = /(?:^|\/)\.(?!well-known\/)/

/** What the output folder would hold after a build of one plan, made only as far as it is asked for. */
export class ServedFiles {
  readonly taskProblems: Problem[] = []
  private readonly planned = new Map<string, ServedFile>()
  private readonly renders = new Map<PlannedPage, TracedRender>()
  private readonly output: MemoryOutput
  private readonly record = lazy(() => new OutputRecord(this.options.root, this.plan.outputDir))
  private readonly innerBuilds = lazy(() =>
    this.otherPlans()
      .filter(({ canWrite, outputDir }) => canWrite && pathBelow(this.plan.outputDir, outputDir))
      .map((plan) => new ServedFiles(plan, this.options, this.onRunning)),
  )
  private readonly runTasks = lazy(() => {
    for (const task of this.plan.tasks) {
      this.onRunning(resolvePath(this.options.root, this.options.script ?? SCRIPT_NAME))
      this.taskProblems.push(...task.execute(this.output))
    }
  })

  /** @param otherPlans gives those of the script's other builds */
  constructor(
    readonly plan: BuildPlan,
    private readonly options: ProjectOptions,
    private readonly onRunning: (path: string) => void,
    private readonly otherPlans: () => readonly BuildPlan[] = () => [],
  ) {
    this.output = new MemoryOutput(plan.outputDir)
    for (const page of plan.pages) this.planned.set(page.targetPath, { targetPath: page.targetPath, page })
    for (const { targetPath, sourceFile } of plan.assets) {
      this.planned.set(targetPath, { targetPath, source: sourceFile })
    }
  }

  render(page: PlannedPage): TracedRender {
    const render = this.renders.get(page) ?? page.trace({ output: this.output, onRunning: this.onRunning })
    this.renders.set(page, render)
    return render
  }

  /** The first of the targets that is a page or an asset. It runs no code. */
  findPlanned(targets: readonly string[]): ServedFile | undefined {
    return firstOf(targets, (target) => this.planned.get(target))
  }

  /** Also what tasks, other builds and other tools write. */
  find(targets: readonly string[]): ServedFile | undefined {
    return (
      this.findPlanned(targets) ??
      firstOf(targets, (target) => this.written(target) ?? this.ofInnerBuild(target) ?? this.ofOtherTool(target))
    )
  }

  /** A build may write into a folder of this one's output, as an older version of a manual does. */
  private ofInnerBuild(targetPath: string): ServedFile | undefined {
    if (!targetPath.includes('/')) return undefined
    for (const inner of this.innerBuilds()) {
      const innerTarget = pathBelow(inner.plan.outputDir, `${this.plan.outputDir}/${targetPath}`)
      const file = innerTarget ? inner.findPlanned([innerTarget]) : undefined
      if (file) return { ...file, targetPath }
    }
    return undefined
  }

  private written(targetPath: string): ServedFile | undefined {
    // Only a task knows which files it makes.
    this.runTasks()
    const file = this.output.files.get(targetPath)
    return file && { targetPath, ...file }
  }

  /** Not the `.git` of a publishing branch, what a link leads to there or outside, or what an earlier build left behind. */
  private ofOtherTool(targetPath: string): ServedFile | undefined {
    const { fileSystem } = this.options
    const { canWrite, outputDir } = this.plan
    if (!canWrite || normalizeTarget(targetPath) !== targetPath || HIDDEN_NAME.test(targetPath)) return undefined
    const source = resolvePath(outputDir, targetPath)
    if (fileSystem.status(source)?.kind !== 'file') return undefined
    const realTarget = pathBelow(fileSystem.realPath(outputDir), fileSystem.realPath(source))
    const isInside = realTarget !== undefined && !HIDDEN_NAME.test(realTarget)
    const isStalePage = targetPath.endsWith('.html') && this.record().get(targetPath) !== undefined
    return isInside && !isStalePage ? { targetPath, source } : undefined
  }
}

function firstOf(targets: readonly string[], find: (target: string) => ServedFile | undefined): ServedFile | undefined {
  for (const target of targets) {
    const file = find(target)
    if (file) return file
  }
  return undefined
}

/** The files that a web host would try for each path. */
export function withImpliedNames(paths: readonly string[]): string[] {
  return paths.flatMap(filesFor)
}
