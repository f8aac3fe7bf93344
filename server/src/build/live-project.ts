import type { ProjectOptions } from '../site/running/project-options'
import { SourceCache } from '../site/running/source-cache'
import { loadProject } from './load-project'
import type { BuildPlan, PlanOptions, Project } from './project'

/** A project whose sources change while it is in use. What it gives is good until the next change. */
export class LiveProject {
  private current: Project | undefined
  private readonly plans = new Map<string, BuildPlan>()

  private readonly cache = new SourceCache()

  constructor(readonly options: ProjectOptions) {}

  /** No code runs until something is asked for. @param paths of files or folders, absolute */
  changed(paths: readonly string[]): void {
    if (paths.every((path) => this.takesIn(path))) return
    this.cache.forget(paths, this.options.fileSystem)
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

  /** Whoever plans by itself, or runs the user's tasks, would run code again that a clean build runs once. */
  private takesIn(path: string): boolean {
    const plans = [...this.plans.values()]
    const arePlansReusable = plans.length > 0 && plans.every(({ tasks }) => tasks.length === 0)
    return arePlansReusable && this.current?.takeInEdit(path) === true
  }
}
