import { MemoryOutput, type OutputFile } from '../output/memory-output'
import { OutputRecord } from '../output/record'
import { folderOf } from '../site/links/link-paths'
import { lazy } from '../source/lazy'
import { nameOf } from '../source/paths'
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

  /** What the pages that are known so far, and the planning, have used. */
  private readonly used: Set<string>
  private readonly knownPages = new Set<PlannedPage>()

  /** It runs them the first time only. */
  readonly runTasks = lazy(() => {
    for (const task of this.plan.tasks) {
      this.beforeWork()
      this.taskProblems.push(...task.execute(this.output))
    }
    return this.taskProblems
  })

  /** @param beforeWork is told the template that is about to run, or nothing for a task */
  constructor(
    readonly plan: BuildPlan,
    root: string,
    private readonly beforeWork: (path?: string) => void = () => {},
  ) {
    this.output = new MemoryOutput(plan.outputDir)
    this.used = new Set(plan.used)
    this.record = lazy(() => new OutputRecord(root, plan.outputDir))
    for (const page of plan.pages) this.planned.set(page.targetPath, { targetPath: page.targetPath, page })
    for (const { targetPath, sourceFile } of plan.assets)
      this.planned.set(targetPath, { targetPath, source: sourceFile })
  }

  /** Saves a render, for a caller that has one. @param page `undefined` for a text that is shown by itself */
  noteUsed(page: PlannedPage | undefined, used: readonly string[] = []): void {
    if (page) this.knownPages.add(page)
    for (const path of used) this.used.add(path)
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
    const planned = this.findPlanned(targets) ?? this.findLinked(targets)
    if (planned) return planned
    this.runTasks()
    for (const targetPath of targets) {
      const file = this.output.files.get(targetPath) ?? ofOthers(targetPath)
      if (file) return { ...file, targetPath }
    }
    return undefined
  }

  /**
   * A file beside a text is there only if a page links to it, so pages are rendered until one does, the likeliest
   * first.
   */
  protected findLinked(targets: readonly string[]): PlannedFile | undefined {
    const { linkableFiles, pages, texts } = this.plan
    const file = targets.map((target) => linkableFiles().withTarget(target)).find(Boolean)
    if (!file || !targets.includes(file.targetPath)) return undefined
    const { sourceFile: source, targetPath } = file
    if (!this.used.has(source) && this.knownPages.size < pages.length) {
      const naming = new Set(
        texts().flatMap((text) => (text.file.text.includes(nameOf(source)) ? text.sourceFile : [])),
      )
      const rankOf = ({ sourceFile = '/' }: PlannedPage): number =>
        Number(!naming.has(sourceFile)) * 2 + Number(!source.startsWith(folderOf(sourceFile)))
      for (const page of pages.filter((each) => !this.knownPages.has(each)).sort((a, b) => rankOf(a) - rankOf(b))) {
        this.beforeWork(page.templateFile)
        const { html, used } = page.render(this.output)
        this.noteUsed(page, html === undefined ? [] : used)
        if (this.used.has(source)) break
      }
    }
    return this.used.has(source) ? { targetPath, source } : undefined
  }
}
