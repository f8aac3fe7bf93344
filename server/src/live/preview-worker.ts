import { problemOfStop, Stopped } from '../build/stopped'
import {
  failure,
  type Answer,
  type PageValues,
  type Question,
  type ResourceState,
  type SiteAnswers,
  type Viewpoint,
} from '../preview/answers'
import type { SiteOverview } from '../preview/protocol'
import { showProblems } from '../preview/shown-problems'
import { pathOf } from '../preview/site-urls'
import type { ScriptOptions } from '../site/running/project-options'
import type { Problem } from '../source/problem'
import { SourceFile } from '../source/source-file'
import type { ProjectWorker, RunOptions } from './project-worker'
import type { PreviewOptions } from './worker/preview-jobs'

/** In milliseconds. How long an edit waits for work on the sources before it, which may be the loop that it mends. */
const LEAST_PATIENCE = 1500
/** Work that edits keep interrupting must come to its end or to its time limit at last. */
const MAX_RESTARTS = 3

/** A site's preview in a worker. Where that has to be stopped, the answer says why, and the next one starts anew. */
export class PreviewWorker implements SiteAnswers {
  /** Whether templates note what they compute. A change of it has the script run again. */
  recordsValues = false
  /** Until the next change, by the work that was stopped, so that it does not hold up the rest again. */
  private readonly stops = new Map<string, Problem>()
  /** The script's, which all work would meet. */
  private scriptStop: Problem | undefined
  private queue: Promise<unknown> = Promise.resolve()
  private onChangeWhileRunning: (() => void) | undefined
  private patience = LEAST_PATIENCE

  constructor(
    private readonly worker: ProjectWorker,
    private readonly root: string,
    private readonly scriptOptions: ScriptOptions,
    private readonly onPrint: (text: string) => void,
  ) {}

  changed(): void {
    this.stops.clear()
    this.scriptStop = undefined
    this.onChangeWhileRunning?.()
  }

  answer(question: Question): Promise<Answer> {
    return this.perform(
      `page ${pathOf(question.address)}`,
      (run) => this.worker.run('previewAnswer', { ...question, options: this.options }, run),
      (problem) => failure(showProblems([problem], this.root), question.identity),
    )
  }

  statesOf({ build, prefix }: Viewpoint, addresses: readonly string[]): Promise<readonly ResourceState[]> {
    return this.perform(
      'states',
      (run) => this.worker.run('previewStates', { build, prefix, addresses, options: this.options }, run),
      (problem) =>
        addresses.map((_, index) => ({ stamp: undefined, problems: showProblems(index ? [] : [problem], this.root) })),
    )
  }

  addressFor(build: string, path: string, current: string | undefined): Promise<string> {
    return this.perform(
      `address ${path}`,
      (run) => this.worker.run('previewAddress', { build, path, current, options: this.options }, run),
      () => current ?? '',
    )
  }

  overview(build: string): Promise<SiteOverview> {
    return this.perform(
      'overview',
      (run) => this.worker.run('previewOverview', { build, options: this.options }, run),
      () => ({ build, builds: [], pages: [] }),
    )
  }

  problemsOf(build: string): Promise<readonly Problem[]> {
    return this.perform(
      'problems',
      (run) => this.worker.run('previewProblems', { build, options: this.options }, run),
      (problem) => [problem],
    )
  }

  valuesIn(build: string, address: string, path: string): Promise<PageValues> {
    return this.perform(
      `page ${pathOf(address)}`,
      (run) => this.worker.run('previewValues', { build, address, path, options: this.options }, run),
      () => ({ values: undefined, isUnfinished: false }),
    )
  }

  private get options(): PreviewOptions {
    return { ...this.scriptOptions, recordsValues: this.recordsValues }
  }

  private perform<T>(
    key: string,
    job: (run: RunOptions<string>) => Promise<T>,
    ifStopped: (problem: Problem) => T,
  ): Promise<T> {
    const result = this.queue.then(async () => {
      for (let restarts = 0; ; restarts++) {
        const known = this.scriptStop ?? this.stops.get(key)
        if (known) return ifStopped(known)
        const outcome = await this.attempt(key, job, restarts < MAX_RESTARTS)
        if (outcome) return 'result' in outcome ? outcome.result : ifStopped(outcome.problem)
      }
    })
    this.queue = result.catch(() => undefined)
    return result
  }

  /** `undefined` when the job was given up for newer sources. */
  private async attempt<T>(
    key: string,
    job: (run: RunOptions<string>) => Promise<T>,
    mayRestart: boolean,
  ): Promise<{ result: T } | { problem: Problem } | undefined> {
    const started = Date.now()
    const givenUp = new Stopped(undefined)
    let running: string | undefined
    let isOutdated = false
    let timer: NodeJS.Timeout | undefined
    this.onChangeWhileRunning = () => {
      isOutdated = true
      if (mayRestart) {
        timer ??= setTimeout(() => this.worker.stop(givenUp), Math.max(0, started + this.patience - Date.now()))
      }
    }
    try {
      const result = await job({ onEvent: (path) => (running = path), onPrint: this.onPrint })
      this.patience = Math.max(this.patience, 2 * (Date.now() - started))
      return { result }
    } catch (error) {
      if (error === givenUp) return undefined
      const stop = problemOfStop(error)
      const problem = running ? { ...stop, place: new SourceFile(running, '').at() } : stop
      if (!isOutdated && running) this.stops.set(key, problem)
      else if (!isOutdated) this.scriptStop = problem
      return { problem }
    } finally {
      clearTimeout(timer)
      this.onChangeWhileRunning = undefined
    }
  }
}
