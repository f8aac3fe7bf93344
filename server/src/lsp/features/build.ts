import {
  WorkDoneProgress,
  type CancellationToken,
  type WorkDoneProgressBegin,
  type WorkDoneProgressEnd,
  type WorkDoneProgressReport,
} from 'vscode-languageserver'
import type { BuildProgress, BuildReport } from '../../build/report'
import { reportOfStop, Stopped } from '../../build/stopped'
import { summarize } from '../../build/summary'
import type { ProjectWorker } from '../../live/project-worker'
import { DEFAULT_BUILD } from '../../script/build-list'
import { formatProblem } from '../../source/format-problem'
import { withRepeatsFolded } from '../../source/repeated-problems'
import { Refusal } from '../guard'
import type { BuildResult, Requests } from '../protocol'
import type { Server } from '../server'
import { workerFor } from '../surroundings'
import { perProject, type OpenProject } from '../workspace/open-project'
import { BuildProblems } from './build-problems'

type BuildParams = Requests['ssg/build']['params']
type ProgressStep = WorkDoneProgressBegin | WorkDoneProgressReport | WorkDoneProgressEnd

/** In milliseconds. A worker that has built before is much faster, but holds its memory. */
const IDLE_TIME = 10 * 60 * 1000

export function build(server: Server): void {
  const source = server.diagnostics.createSource()
  const builderOf = perProject(
    (project) => new Builder(server, project, new BuildProblems(source, server.files, project)),
  )
  server.onRequest('ssg/build', (params, cancellation) => {
    server.trust.require()
    return builderOf(server.requireProject(params.project)).run(params, cancellation)
  })
}

class Builder {
  private readonly worker: ProjectWorker
  private isBusy = false
  private idleTimer: NodeJS.Timeout | undefined
  private isInsideLine = false
  /** Spent on the work, so without the time that the user took to choose. */
  private milliseconds = 0

  constructor(
    private readonly server: Server,
    private readonly project: OpenProject,
    private readonly problems: BuildProblems,
  ) {
    this.worker = workerFor(server, project)
  }

  async run(params: BuildParams, cancellation: CancellationToken): Promise<BuildResult | null> {
    if (this.isBusy) throw new Refusal(`${this.project.name} is being built already.`)
    this.isBusy = true
    this.milliseconds = 0
    clearTimeout(this.idleTimer)
    this.say(`Building ${this.project.root}`)
    this.sendProgress(params, { kind: 'begin', title: `Building ${this.project.name}`, cancellable: true })
    try {
      const report = await this.chooseAndBuild(params, cancellation)
      if (!report) this.say('The build was cancelled.\n')
      return report && this.present(report)
    } finally {
      this.sendProgress(params, { kind: 'end' })
      this.isBusy = false
      this.idleTimer = setTimeout(() => this.worker.stop(), IDLE_TIME)
    }
  }

  private async chooseAndBuild(params: BuildParams, cancellation: CancellationToken): Promise<BuildReport | null> {
    const options = { cancellation, onPrint: (text: string) => this.write(text) }
    const onEvent = ({ done, total }: BuildProgress): void => {
      const percentage = Math.floor((100 * done) / total)
      this.sendProgress(params, { kind: 'report', message: `${done} of ${total}`, percentage })
    }
    try {
      const names = await this.timed(this.worker.run('loadScript', null, options))
      const name = params.build ?? (await this.choose(names, cancellation))
      return name === null
        ? null
        : (await this.timed(this.worker.build('runBuild', name, { ...options, onEvent }))).report
    } catch (error) {
      if (!(error instanceof Stopped)) throw error
      return error.problem ? reportOfStop(error.problem) : null
    }
  }

  private async choose(names: readonly string[], cancellation: CancellationToken): Promise<string | null> {
    if (names.length <= 1) return names[0] ?? DEFAULT_BUILD
    return this.server.ask('ssg/chooseBuild', { project: this.project.uri, names }, cancellation)
  }

  private present(report: BuildReport): BuildResult {
    const folder = this.project.root
    const { details, verdict, outcome } = summarize(report, { folder, milliseconds: this.milliseconds })
    this.problems.replace(report.problems)
    const problems = withRepeatsFolded(report.problems).map((problem) => formatProblem(problem, { folder }))
    this.say([...problems, ...details, `${verdict}\n`].join('\n'))
    return { summary: [...details.slice(0, 1), verdict].join(' '), outcome }
  }

  private async timed<T>(work: Promise<T>): Promise<T> {
    const start = performance.now()
    const result = await work
    this.milliseconds += performance.now() - start
    return result
  }

  private sendProgress({ workDoneToken }: BuildParams, step: ProgressStep): void {
    if (workDoneToken) void this.server.connection.sendProgress(WorkDoneProgress.type, workDoneToken, step)
  }

  private say(line: string): void {
    this.write(`${this.isInsideLine ? '\n' : ''}${line}\n`)
  }

  private write(text: string): void {
    if (text === '') return
    this.isInsideLine = !text.endsWith('\n')
    this.server.notify('ssg/output', { text })
  }
}
