import { Script } from 'node:vm'
import type { ProblemAt } from '../site/running/site-host'
import { limitOn } from '../source/limits'
import { errorCodeOf } from '../source/system-errors'
import type { Steps } from './steps'
import { Stopped, tookTooLong } from './stopped'

/** In milliseconds. Each time-out costs V8 a thread, so quick steps share one. */
const SLICE = 250
/** Planning reads every source, which takes longer than any page. */
const PLANNING_FACTOR = 3
const LONGEST_TIME_OUT = 2 ** 32 - 1

/** Only a script can be given a time-out, and it finds the work among the globals. */
const WORK = 'ssg.timedWork'
const CALL_OF_WORK = new Script(`globalThis[Symbol.for('${WORK}')]()`)

/**
 * Stops a project's code inside the command's own process, where a worker would double the time of a small build.
 * No `finally` runs in the code that is stopped, so the command has to end after a `Stopped` that this throws.
 */
export class TimeLimit implements Steps {
  private running: string

  constructor(private readonly scriptPath: string) {
    this.running = scriptPath
  }

  /** Names the file to blame for what runs next. */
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

  forEach<Item>(
    items: readonly Item[],
    work: (item: Item) => void,
    onStop: (item: Item, problemAt: ProblemAt) => void,
  ): void {
    let next = 0
    while (next < items.length) {
      try {
        this.repeat(() => {
          work(items[next++])
          return next < items.length
        })
      } catch (error) {
        const problem = error instanceof Stopped ? error.problem : undefined
        if (!problem) throw error
        onStop(items[next - 1], (place) => ({ ...problem, place }))
      }
    }
  }

  run<Result>(work: () => Result, factor = 1): Result {
    const seconds = limitOn('limits.seconds') * factor
    const timeout = Math.min(Math.ceil(seconds * 1000) + SLICE, LONGEST_TIME_OUT)
    Reflect.set(globalThis, Symbol.for(WORK), work)
    try {
      return CALL_OF_WORK.runInThisContext({ timeout, displayErrors: false }) as Result
    } catch (error) {
      throw errorCodeOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? tookTooLong(this.running, seconds) : error
    }
  }
}
