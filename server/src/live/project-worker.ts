import { isDeepStrictEqual } from 'node:util'
import { endedEarly, problemOfStop, ranOutOfMemory, reportOfStop, Stopped, tookTooLong } from '../build/stopped'
import { environmentWith } from '../source/limits'
import type { Subscription, Surroundings } from './surroundings'
import { WorkerProcess } from './worker-process'
import type { Built } from './worker/build-jobs'
import type { JobContext } from './worker/job'
import type { JOBS } from './worker/jobs'
import type { JobMessage, WorkerMessage } from './worker/messages'
import { withPlainPlaces } from './worker/places'

type Jobs = typeof JOBS
type InputOf<Name extends keyof Jobs> = Parameters<Jobs[Name]>[0]
type ResultOf<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>
type EventOf<Name extends keyof Jobs> = Parameters<Jobs[Name]>[1] extends JobContext<infer Event> ? Event : never

interface Cancellation {
  readonly isCancellationRequested: boolean
  onCancellationRequested(listener: () => void): Subscription
}

export interface RunOptions<Event> {
  /** Cancelling a job that has begun stops the worker, which loses what it had loaded. */
  readonly cancellation?: Cancellation
  onEvent?(event: Event): void
  /** What users' code prints and logs. It is dropped without this. */
  onPrint?(text: string): void
}

interface RunningJob extends RunOptions<unknown> {
  path: string
  resolve(result: unknown): void
  reject(error: Error): void
}

const BUILD_JOBS = ['runBuild', 'rebuild']
const MIN_MEGABYTES = 64

/** Runs the code of one project where it can be stopped, one job at a time. It starts with its first job. */
export class ProjectWorker {
  private process: WorkerProcess | undefined
  private running: RunningJob | undefined
  private queue: Promise<unknown> = Promise.resolve()
  private readonly changedPaths = new Set<string>()
  private readonly sentBuffers = new Map<string, string>()
  private readonly subscription: Subscription
  private isDisposed = false

  constructor(private readonly surroundings: Surroundings) {
    this.subscription = surroundings.onDidChange((paths) => {
      if (this.process) for (const path of paths) this.changedPaths.add(path)
    })
  }

  /** Rejects with `Stopped` when it is cancelled or passes a limit, and as `requireTrust` throws. */
  run<Name extends keyof Jobs>(
    name: Name,
    input: InputOf<Name>,
    options: RunOptions<EventOf<Name>> = {},
  ): Promise<ResultOf<Name>> {
    const result = this.queue.then(() => this.perform(name, input, options))
    this.queue = result.catch(() => undefined)
    return result as Promise<ResultOf<Name>>
  }

  /** As `run`, but a build that passes a limit is reported like any other. */
  async build<Name extends 'runBuild' | 'rebuild'>(
    name: Name,
    input: InputOf<Name>,
    options: RunOptions<EventOf<Name>>,
  ): Promise<Built> {
    try {
      const built: Built = await this.run(name, input, options)
      // The code that was stopped may have left the engine in any state.
      if (built.report.problems.some(({ code }) => code === 'time-limit')) this.stop()
      return built
    } catch (error) {
      return { report: reportOfStop(problemOfStop(error)), changedPaths: [] }
    }
  }

  /** Ends the running job and frees the memory. The next job starts the worker again. */
  stop(reason: Error = new Stopped(undefined)): void {
    if (!this.process) return
    this.process.kill()
    this.process = undefined
    this.changedPaths.clear()
    this.sentBuffers.clear()
    this.running?.reject(reason)
  }

  dispose(): void {
    this.isDisposed = true
    this.stop()
    this.subscription.dispose()
  }

  private async perform(name: string, input: unknown, options: RunOptions<unknown>): Promise<unknown> {
    this.surroundings.requireTrust()
    if (this.isDisposed || options.cancellation?.isCancellationRequested) throw new Stopped(undefined)
    const process = this.start()
    const cancelling = options.cancellation?.onCancellationRequested(() => this.stop())
    try {
      return await new Promise((resolve, reject) => {
        this.running = { ...options, resolve, reject, path: this.surroundings.scriptPath }
        process.send({
          name,
          input: withPlainPlaces(input),
          limitsItself: BUILD_JOBS.includes(name),
          ...this.takeChanges(),
        })
      })
    } finally {
      this.running = undefined
      cancelling?.dispose()
    }
  }

  private start(): WorkerProcess {
    const megabytes = Math.max(MIN_MEGABYTES, this.surroundings.limit('limits.megabytes'))
    const setup = {
      root: this.surroundings.root,
      megabytes,
      limits: environmentWith((name) => this.surroundings.limit(name)),
    }
    if (!isDeepStrictEqual(this.process?.setup, setup)) this.stop()
    this.process ??= new WorkerProcess(setup, {
      onMessage: (message) => this.running && this.receive(this.running, message),
      onEnd: (isOutOfMemory, log) => {
        const path = this.running?.path ?? this.surroundings.scriptPath
        if (!isOutOfMemory) this.surroundings.warn(`The worker of ${this.surroundings.root} ended. ${log}`)
        this.stop(isOutOfMemory ? ranOutOfMemory(path, megabytes) : endedEarly(path))
      },
    })
    return this.process
  }

  private takeChanges(): Pick<JobMessage, 'changedPaths' | 'buffers'> {
    const unsaved = this.surroundings.unsavedTexts()
    const buffers = new Map<string, string | undefined>()
    for (const path of new Set([...unsaved.keys(), ...this.sentBuffers.keys()])) {
      const text = unsaved.get(path)
      if (text !== this.sentBuffers.get(path)) buffers.set(path, text)
      if (text === undefined) this.sentBuffers.delete(path)
      else this.sentBuffers.set(path, text)
    }
    const changedPaths = [...this.changedPaths]
    this.changedPaths.clear()
    return { changedPaths, buffers }
  }

  private receive(job: RunningJob, message: WorkerMessage): void {
    switch (message.kind) {
      case 'step':
        return void (job.path = message.path)
      case 'overdue':
        return this.stop(tookTooLong(job.path, this.surroundings.limit('limits.seconds')))
      case 'inputs':
        return this.surroundings.inputs.add(message)
      case 'print':
        return job.onPrint?.(message.text)
      case 'event':
        return job.onEvent?.(withPlainPlaces(message.event))
      case 'result':
        return job.resolve(withPlainPlaces(message.result))
      case 'fault':
        return this.stop(Object.assign(new Error(message.stack.split('\n')[0]), { stack: message.stack }))
    }
  }
}
