import type { PageReports } from '../../analysis/site-view/reports'
import { Stopped } from '../../build/stopped'
import type { ProjectWorker } from '../../live/project-worker'
import type { Problem } from '../../source/problem'
import type { ProblemSource } from '../diagnostics'
import type { Server } from '../server'
import { workerFor } from '../surroundings'
import type { OpenProject } from '../workspace/open-project'

/** In milliseconds, after the last keystroke. */
const PAUSE = 250
/** How long an edit waits for a step on older sources, which may be in the endless loop that it mends. */
const LEAST_PATIENCE = 2000

/** Runs each project in a worker: for what its values tell the analysis, and for the failures of its pages. */
export function renderDiagnostics(server: Server): void {
  const source = server.diagnostics.createSource()
  server.projects.onDidOpen((project) => new Rendering(server, project, source))
}

class Rendering {
  private readonly worker: ProjectWorker
  private problems: readonly Problem[] = []
  /** Counts the changes, so that work on older sources can tell. */
  private version = 0
  private timer: NodeJS.Timeout | undefined
  private stepStart: number | undefined
  private patience = LEAST_PATIENCE

  constructor(
    private readonly server: Server,
    private readonly project: OpenProject,
    private readonly source: ProblemSource,
  ) {
    this.worker = workerFor(server, project)
    const subscriptions = [
      server.trust.onDidGrant(() => this.runIn(0)),
      server.settings.onDidChange(() => this.runIn(0)),
      project.onDidChange((changes) => {
        const paths = new Set(changes.map(({ path }) => path))
        this.show(this.problems.filter(({ place }) => !paths.has(place.file.path)))
        this.runIn(PAUSE)
      }),
    ]
    project.onDidClose(() => {
      for (const subscription of subscriptions) subscription.dispose()
      this.version++
      clearTimeout(this.timer)
      this.show([])
    })
    this.runIn(0)
  }

  private runIn(delay: number): void {
    const version = ++this.version
    clearTimeout(this.timer)
    if (!this.server.trust.isGranted) return
    if (this.server.settings.get('checkByRunning') === false) return this.stop()
    this.project.runs.noteDue()
    this.timer = setTimeout(() => {
      if (this.stepStart === undefined) return void this.run(version)
      if (Date.now() - this.stepStart > this.patience) {
        this.patience *= 2
        this.worker.stop()
      }
      this.runIn(PAUSE)
    }, delay)
  }

  private stop(): void {
    this.project.runs.noteEnd(true)
    this.worker.stop()
    this.show([])
    // What the last run has shown would never be brought up to date.
    if (this.project.analysis.site.facts.length > 0) this.project.learn([])
    this.project.reports.forget()
  }

  private async run(version: number): Promise<void> {
    const isCurrent = (): boolean => version === this.version
    try {
      const survey = await this.step(this.worker.run('surveySite', null))
      if (survey.facts) {
        this.project.learn(survey.facts)
        this.server.notify('ssg/buildsFound', {
          project: this.project.uri,
          names: survey.facts.map(({ name }) => name),
        })
      }
      this.project.runs.noteEnd(isCurrent())
      const earlier = this.problems
      while (isCurrent()) {
        const { isDone, problems } = await this.step(this.worker.run('checkPages', this.server.files.openPaths))
        if (isCurrent() && problems) this.show([...survey.problems, ...problems, ...(isDone ? [] : earlier)])
        if (isDone) break
      }
      if (isCurrent()) this.project.reports.offer(() => this.fetchReports(isCurrent))
      if (isCurrent()) this.patience = Math.max(LEAST_PATIENCE, this.patience / 2)
    } catch (error) {
      this.project.runs.noteEnd(isCurrent())
      if (!(error instanceof Stopped)) throw error
      if (error.problem && isCurrent()) this.show([error.problem])
    }
  }

  private async fetchReports(isCurrent: () => boolean): Promise<PageReports | undefined> {
    try {
      return isCurrent() ? await this.worker.run('reportPages', null) : undefined
    } catch (error) {
      if (error instanceof Stopped) return undefined
      throw error
    }
  }

  private async step<T>(work: Promise<T>): Promise<T> {
    this.stepStart = Date.now()
    try {
      return await work
    } finally {
      this.stepStart = undefined
    }
  }

  private show(problems: readonly Problem[]): void {
    if (problems.length > 0 || this.problems.length > 0) this.source.set(this.project.root, problems)
    this.problems = problems
  }
}
