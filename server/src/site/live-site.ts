import { loadProject, type BuildPlan, type PlanOptions, type Project, type ProjectOptions } from './project'
import { SourceCache } from './incremental/source-cache'

/** A project whose sources change while it is in use. What it gives is good until the next change. */
export class LiveSite {
  private current: Project | undefined
  private readonly plans = new Map<string, BuildPlan>()

  private readonly cache = new SourceCache()

  constructor(readonly options: ProjectOptions) {}

  /** The work waits until something is asked for. @param paths of files or folders, absolute */
  changed(paths: readonly string[]): void {
    if (paths.length === 0) return
    this.cache.forget(paths, this.options.root, this.options.fileSystem)
    this.current = undefined
    this.plans.clear()
  }

  project(): Project {
    return (this.current ??= loadProject({ ...this.options, cache: this.cache }))
  }

  plan(buildName: string, options: PlanOptions = {}): BuildPlan {
    const key = JSON.stringify([buildName, options])
    const plan = this.plans.get(key) ?? this.project().plan(buildName, options)
    this.plans.set(key, plan)
    return plan
  }
}
