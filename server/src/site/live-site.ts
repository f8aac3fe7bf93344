import { loadProject, type BuildPlan, type PlanOptions, type Project, type ProjectOptions } from './project'

/** A project whose sources change while it is in use. What it gives is good until the next change. */
export class LiveSite {
  private current: Project | undefined
  private readonly plans = new Map<string, BuildPlan>()

  constructor(readonly options: ProjectOptions) {}

  /** Takes no time, since the work waits until something is asked for. @param paths of files or folders, absolute */
  changed(paths: readonly string[]): void {
    if (paths.length === 0) return
    this.current = undefined
    this.plans.clear()
  }

  project(): Project {
    return (this.current ??= loadProject(this.options))
  }

  plan(buildName: string, options: PlanOptions = {}): BuildPlan {
    const key = JSON.stringify([buildName, options])
    const plan = this.plans.get(key) ?? this.project().plan(buildName, options)
    this.plans.set(key, plan)
    return plan
  }
}
