import { adviceOn, limitOn } from '../../source/limits'
import { OutOfMemoryError, raiseProblem } from './exceptions'

const FIRST_LOOK = 64
const LONGEST_GAP = 50_000
const MEGABYTE = 1024 * 1024

/** Stops a loop that keeps taking memory, at its line. V8 itself would end the process without naming a place. */
export class LoopWatch {
  private rounds = 0
  private nextLook = FIRST_LOOK
  private least = Infinity

  /** @param site gives an exception the loop's place */
  constructor(private readonly site: { guard(action: () => void): void }) {}

  round(): void {
    if (++this.rounds === this.nextLook) this.site.guard(() => this.look())
  }

  private look(): void {
    this.nextLook += Math.min(Math.ceil(this.rounds / 4), LONGEST_GAP)
    const used = process.memoryUsage().heapUsed
    this.least = Math.min(this.least, used)
    const megabytes = limitOn('limits.pageMegabytes')
    if (used - this.least <= megabytes * MEGABYTE) return
    const message = `This loop has taken more than ${megabytes} MB of memory. ${adviceOn('limits.pageMegabytes')}.`
    raiseProblem(OutOfMemoryError, 'memory-limit', message)
  }
}
