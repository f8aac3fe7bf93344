import { PlannedOutput, type PlannedFile } from '../build/planned-output'
import type { BuildPlan, PlannedPage } from '../build/project'
import { normalizeTarget } from '../output/output'
import { filesFor } from '../site/links/link-paths'
import type { TracedRender } from '../site/rendering/traced-render'
import { scriptPathOf, type ProjectOptions } from '../site/running/project-options'
import { lazy } from '../source/lazy'
import { pathBelow, resolvePath } from '../source/paths'
import { SiteUrls } from './site-urls'

const HIDDEN_NAME = /(?:^|\/)\.(?!well-known\/)/

/** The output of a plan as the preview serves it. */
export class ServedFiles extends PlannedOutput {
  private readonly renders = new Map<PlannedPage, TracedRender>()
  private readonly innerBuilds = lazy(() =>
    this.otherPlans()
      .filter(({ canWrite, outputDir }) => canWrite && pathBelow(this.plan.outputDir, outputDir))
      .map((plan) => new ServedFiles(plan, this.options, this.onRunning)),
  )

  /** @param otherPlans gives those of the script's other builds */
  constructor(
    plan: BuildPlan,
    private readonly options: ProjectOptions,
    private readonly onRunning: (path: string) => void,
    private readonly otherPlans: () => readonly BuildPlan[] = () => [],
  ) {
    super(plan, options.root, (path = scriptPathOf(options)) => onRunning(path))
  }

  render(page: PlannedPage): TracedRender {
    const render = this.renders.get(page) ?? page.trace({ output: this.output, onRunning: this.onRunning })
    this.renders.set(page, render)
    this.noteUsed(page, render.used)
    return render
  }

  pageAt(address: string): PlannedPage | undefined {
    const file = this.findPlanned(withImpliedNames(new SiteUrls(this.plan.siteSpec.baseUrl, '/').targetsOf(address)))
    return file && 'page' in file ? file.page : undefined
  }

  /** Also what tasks, other builds and other tools write. */
  find(targets: readonly string[]): PlannedFile | undefined {
    return this.findWith(targets, (target) => this.ofInnerBuild(target) ?? this.ofOtherTool(target))
  }

  /** A build may write into a folder of this one's output, as an older version of a manual does. */
  private ofInnerBuild(targetPath: string): PlannedFile | undefined {
    if (!targetPath.includes('/')) return undefined
    for (const inner of this.innerBuilds()) {
      const innerTarget = pathBelow(inner.plan.outputDir, `${this.plan.outputDir}/${targetPath}`)
      const file = innerTarget ? (inner.findPlanned([innerTarget]) ?? inner.findLinked([innerTarget])) : undefined
      if (file) return file
    }
    return undefined
  }

  /**
   * Not the `.git` of a publishing branch, what a link leads to there or outside, or what an earlier build left behind.
   */
  private ofOtherTool(targetPath: string): PlannedFile | undefined {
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

/** The files that a web host would try for each path. */
export function withImpliedNames(paths: readonly string[]): string[] {
  return paths.flatMap(filesFor)
}
