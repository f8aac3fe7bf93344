import { MemoryOutput, type OutputFile } from '../output/memory-output'
import { OutputRecord } from '../output/record'
import { lazy } from '../source/lazy'
import type { Problem } from '../source/problem'
import type { BuildPlan, PlannedPage } from './project'

export type PlannedFile = { readonly targetPath: string } & ({ readonly page: PlannedPage } | OutputFile)

/** What a build of one plan would write, made only as far as it is asked for. It touches no file. */
export class PlannedOutput {
  /** The pages and the assets, by target. */
  readonly planned = new Map<string, PlannedFile>()
  /** Takes what tasks and templates write through `File`. */
  readonly output: MemoryOutput
  /** Empty until the tasks have run. */
  readonly taskProblems: Problem[] = []
  /** Of the real output folder. */
  protected readonly record: () => OutputRecord

  /** It runs them the first time only. */
  readonly runTasks = lazy(() => {
    for (const task of this.plan.tasks) {
      this.beforeTask()
      this.taskProblems.push(...task.execute(this.output))
    }
    return this.taskProblems
  })

  constructor(
    readonly plan: BuildPlan,
    root: string,
    private readonly beforeTask: () => void = () => {},
  ) {
    this.output = new MemoryOutput(plan.outputDir)
    this.record = lazy(() => new OutputRecord(root, plan.outputDir))
    for (const page of plan.pages) this.planned.set(page.targetPath, { targetPath: page.targetPath, page })
    for (const { targetPath, sourceFile } of plan.assets)
      this.planned.set(targetPath, { targetPath, source: sourceFile })
  }

  /** The first of the targets that is a page or an asset. It runs no code. */
  findPlanned(targets: readonly string[]): PlannedFile | undefined {
    return this.planned.get(targets.find((target) => this.planned.has(target)) ?? '')
  }

  /**
   * The first of the targets that is there. Only a task knows which files it makes, so a miss runs the tasks.
   * @param ofOthers gives a file that the build would not write
   */
  protected findWith(
    targets: readonly string[],
    ofOthers: (target: string) => OutputFile | PlannedFile | undefined,
  ): PlannedFile | undefined {
    const planned = this.findPlanned(targets)
    if (planned) return planned
    this.runTasks()
    for (const targetPath of targets) {
      const file = this.output.files.get(targetPath) ?? ofOthers(targetPath)
      if (file) return { ...file, targetPath }
    }
    return undefined
  }
}
