/** In milliseconds. A script may never end. */
const PATIENCE = 3000

/** Whether the analysis knows what the script gives for the files as they are now. */
export class Runs {
  private hasEnded = false
  /** `undefined` while no run is due. */
  private waiting: (() => void)[] | undefined

  /** Whether the first run is due, before which no real value is known. */
  get isBeforeFirst(): boolean {
    return this.waiting !== undefined && !this.hasEnded
  }

  noteDue(): void {
    this.waiting ??= []
  }

  /** @param isCurrent false where the files have changed since it began, so that another is due */
  noteEnd(isCurrent: boolean): void {
    if (isCurrent || !this.hasEnded) for (const resolve of this.waiting?.splice(0) ?? []) resolve()
    if (isCurrent) this.waiting = undefined
    this.hasEnded = true
  }

  /** Waits briefly for the run that is due, if one is. */
  caughtUp(): Promise<void> {
    return new Promise((resolve) => {
      if (!this.waiting) return resolve()
      this.waiting.push(resolve)
      setTimeout(resolve, PATIENCE).unref()
    })
  }
}
