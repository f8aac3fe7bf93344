import { Script } from 'node:vm'
import { restoreUnfinishedMethods } from '../groovy/runtime/groovy-class'
import { scriptPathOf, type ProjectOptions, type SiteConsole } from '../site/running/project-options'
import type { ProblemAt } from '../site/running/site-host'
import { endAllLoans } from '../source/global-changes'
import { limitOn } from '../source/limits'
import { MAX_PATIENCE, workedMilliseconds } from '../source/processor-time'
import { errorCodeOf } from '../source/system-errors'
import type { Steps } from './steps'
import { problemOfStop, tookTooLong } from './stopped'

/** In milliseconds. Each time-out costs V8 a thread, so quick steps share one. */
const SLICE = 250
/** Planning reads every source, which takes longer than any page. */
const PLANNING_FACTOR = 3
const LONGEST_TIME_OUT = 2 ** 32 - 1
/** Of its limit, a step that is stopped must have had this much of a processor. */
const FAIR_SHARE = 0.9
const MAX_GROWTH_OF_PATIENCE = 8

/** Only a script can be given a time-out, and it finds the work among the globals. */
const WORK = 'ssg.timedWork'
const CALL_OF_WORK = new Script(`globalThis[Symbol.for('${WORK}')]()`)

/** The time ran out while a step was waiting for the machine. */
class Starved extends Error {
  constructor(readonly patience: number) {
    super()
  }
}

/**
 * The limit counts the work, but V8's time-out follows the clock and cannot be put off. So where a busy machine has
 * kept a step from its share, all starts anew with more time: what was stopped halfway cannot be taken up again.
 * @param work gets the options to load its project with, which print nothing twice
 */
export function withTimeLimit<T>(options: ProjectOptions, work: (limit: TimeLimit, options: ProjectOptions) => T): T {
  const scriptPath = scriptPathOf(options)
  let shownCount = 0
  for (let patience = 1; ;) {
    let count = 0
    const isNew = (): boolean => ++count > shownCount
    const console: SiteConsole = {
      print: (text) => isNew() && options.console.print(text),
      printError: (text) => isNew() && options.console.printError(text),
      log: (level, message) => isNew() && options.console.log(level, message),
    }
    try {
      return work(new TimeLimit(scriptPath, patience), { ...options, console })
    } catch (error) {
      if (!(error instanceof Starved)) throw error
      endAllLoans()
      patience = error.patience
      shownCount = Math.max(shownCount, count)
    }
  }
}

/**
 * Stops a project's code inside its own thread, where a worker would double the time of a small build. No `finally`
 * runs in the code that is stopped, so its project is of no more use after the run.
 */
export class TimeLimit implements Steps {
  private running: string
  private stepStart = 0

  /** @param patience how many times the limit a step may take by the clock */
  constructor(
    private readonly scriptPath: string,
    private readonly patience: number,
  ) {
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

  forEach<Item>(
    items: readonly Item[],
    work: (item: Item) => void,
    onStop: (item: Item, problemAt: ProblemAt) => void,
  ): void {
    let next = 0
    while (next < items.length) {
      try {
        this.run(() => {
          const end = this.stepStart + SLICE
          do work(items[next++])
          while (next < items.length && (this.stepStart = Date.now()) < end)
        })
      } catch (error) {
        const problem = problemOfStop(error)
        onStop(items[next - 1], (place) => ({ ...problem, place }))
      }
    }
  }

  /** Throws `Stopped` where the work passes the limit. */
  run<Result>(work: () => Result, factor = 1): Result {
    const seconds = limitOn('limits.seconds') * factor
    const timeout = Math.min(Math.ceil(seconds * 1000 * this.patience) + SLICE, LONGEST_TIME_OUT)
    const [start, workedBefore] = [(this.stepStart = Date.now()), workedMilliseconds()]
    Reflect.set(globalThis, Symbol.for(WORK), work)
    try {
      return CALL_OF_WORK.runInThisContext({ timeout, displayErrors: false }) as Result
    } catch (error) {
      if (errorCodeOf(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error
      restoreUnfinishedMethods()
      const worked = workedMilliseconds() - workedBefore - Math.min(this.stepStart - start, SLICE)
      const share = Math.max(worked, 1) / (seconds * 1000)
      if (share >= FAIR_SHARE || this.patience >= MAX_PATIENCE) throw tookTooLong(this.running, seconds)
      throw new Starved(Math.min(this.patience * Math.min(1.5 / share, MAX_GROWTH_OF_PATIENCE), MAX_PATIENCE))
    }
  }
}
