import { createContext, Script } from 'node:vm'
import { tookTooLong } from '../lsp/worker/stopped'
import type { Steps } from '../site/run-builds'
import { limitOn } from '../source/limits'
import { errorCodeOf } from '../source/system-errors'

/** In milliseconds. Each time-out costs V8 a thread, so quick steps share one. */
const SLICE = 250
/** Planning reads every source, which takes longer than any page. */
const PLANNING_FACTOR = 3
const LONGEST_TIME_OUT = 2 ** 32 - 1

/**
 * Stops a project's code inside the command's own process, where a worker would double the time of a small build.
 * No `finally` runs, so the command has to end after the `WorkerStopped` that this throws.
 */
export class TimeLimit implements Steps {
  private readonly context = createContext({})
  private readonly script = new Script('work()')
  private running: string

  constructor(private readonly scriptPath: string) {
    this.running = scriptPath
  }

  begin(path: string): void {
    this.running = path
  }

  runScript<Result>(work: () => Result): Result {
    this.begin(this.scriptPath)
    return this.run(work, PLANNING_FACTOR)
  }

  repeat(step: () => boolean): void {
    for (let hasMore = true; hasMore;) {
      const end = Date.now() + SLICE
      this.run(() => {
        while (hasMore && Date.now() < end) hasMore = step()
      })
    }
  }

  run<Result>(work: () => Result, factor = 1): Result {
    const seconds = limitOn('limits.seconds') * factor
    const timeout = Math.min(Math.ceil(seconds * 1000) + SLICE, LONGEST_TIME_OUT)
    try {
      return this.script.runInContext(Object.assign(this.context, { work }), {
        timeout,
        displayErrors: false,
      }) as Result
    } catch (error) {
      throw errorCodeOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? tookTooLong(this.running, seconds) : error
    }
  }
}
