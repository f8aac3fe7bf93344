import type { BuildReport } from '../build/report'
import { DiskFileSystem } from '../source/disk-file-system'
import { unlessUnreadable } from '../source/file-system'
import { pathBelow } from '../source/paths'
import { ProjectWorker } from './project-worker'
import { SavedProject, type SavedProjectSetup } from './saved-project'

/** In milliseconds. A checkout or a formatter changes many files in a row. */
const PAUSE = 30

interface RebuildingSetup extends SavedProjectSetup {
  readonly names: readonly string[]
  onPrint(text: string): void
  onStart(): void
  onReport(report: BuildReport, milliseconds: number): void
}

/** Builds to the disk after each change, one build at a time. */
export class Rebuilding {
  private readonly saved: SavedProject
  private readonly worker: ProjectWorker
  private readonly outputFolders = new Set<string>()
  private changedPaths: string[] = []
  private changedByBuild: ReadonlySet<string> = new Set()
  private isBusy = true
  private timer: NodeJS.Timeout | undefined

  constructor(private readonly setup: RebuildingSetup) {
    this.saved = new SavedProject(setup)
    this.worker = new ProjectWorker(this.saved)
    this.saved.onDidChange((paths) => {
      for (const path of paths) this.changedPaths.push(path)
      this.buildIfDue()
    })
  }

  /**
   * Ends after the first build.
   * @param inspect sees its report first, and may throw
   */
  start(inspect: (report: BuildReport) => void): Promise<void> {
    return this.build(inspect)
  }

  dispose(): void {
    clearTimeout(this.timer)
    this.saved.dispose()
    this.worker.dispose()
  }

  private buildIfDue(): void {
    if (this.isBusy) return
    const isDue = this.changedPaths.some((path) => this.matters(path))
    this.changedPaths = []
    if (!isDue) return
    clearTimeout(this.timer)
    this.timer = setTimeout(() => void this.build(), PAUSE)
  }

  /** What a build writes must not start the next one. Other tools may write there too, and code may read that. */
  private matters(path: string): boolean {
    const { root, inputs } = this.saved
    const leadsToOutput = (folder: string): boolean => Boolean(pathBelow(root, path) && pathBelow(path, folder))
    const isOfOutput = [...this.outputFolders].some(
      (folder) => pathBelow(folder, path) !== undefined || leadsToOutput(folder),
    )
    return !isOfOutput || (inputs.isAffectedBy(path) && !this.changedByBuild.has(path))
  }

  private async build(inspect?: (report: BuildReport) => void): Promise<void> {
    const { names, options, onPrint, onStart, onReport } = this.setup
    this.isBusy = true
    onStart()
    const start = performance.now()
    const { report, changedPaths } = await this.worker.build('rebuild', { names, options }, { onPrint })
    this.changedByBuild = new Set(changedPaths)
    for (const { outputDir } of report.builds) this.outputFolders.add(outputDir).add(realPathOf(outputDir))
    inspect?.(report)
    onReport(report, performance.now() - start)
    this.isBusy = false
    this.buildIfDue()
  }
}

function realPathOf(path: string): string {
  return unlessUnreadable(() => new DiskFileSystem().realPath(path)) ?? path
}
