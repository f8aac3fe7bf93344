import type { ResourceState } from './answers'
import { pathOf } from './site-urls'

/** In milliseconds. Proxies give up on a request that is silent for long. */
const LONGEST_WAIT = 25_000

/** Counts the changes of a site, and remembers at which of them each file that was served became different. */
export class Changes {
  /** It starts at the clock, so that a page left over from an earlier server sees that it is out of date. */
  private readonly firstVersion = Date.now()
  version = this.firstVersion
  private readonly waiting = new Set<() => void>()
  private readonly resources = new Map<string, { stamp: string | undefined; changedAt: number }>()

  note(): void {
    this.version++
    for (const wake of this.waiting) wake()
  }

  /** Ends when the version is no longer `known`, or after a while. */
  async after(known: number): Promise<void> {
    if (known !== this.version) return
    await new Promise<void>((resolve) => {
      const wake = (): void => {
        clearTimeout(timer)
        this.waiting.delete(wake)
        resolve()
      }
      const timer = setTimeout(wake, LONGEST_WAIT).unref()
      this.waiting.add(wake)
    })
  }

  /** Gives the version at which the file last changed. One that failed is not worth loading, so it has not. */
  observe(address: string, { stamp }: ResourceState, version: number): number {
    const path = pathOf(address)
    const known = this.resources.get(path)
    if (known && (stamp === undefined || stamp === known.stamp)) return known.changedAt
    const changedAt = known ? version : this.firstVersion
    this.resources.set(path, { stamp, changedAt })
    return changedAt
  }
}
