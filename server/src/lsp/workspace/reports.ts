import { Emitter } from 'vscode-languageserver'
import type { PageReports } from '../../analysis/site-view/reports'

/** It gives `undefined` where the render is no longer the latest. */
type Fetch = () => Promise<PageReports | undefined>

/** What the last render of all pages has shown of each. It is fetched from the worker only while someone reads it. */
export class Reports {
  private latest: PageReports | undefined
  private isWanted = false
  /** Fetches those of the render that has ended last, until that is done. */
  private fetch: Fetch | undefined
  private readonly changed = new Emitter<void>()
  readonly onDidChange = this.changed.event

  /** What is known now. Newer ones follow with `onDidChange`. */
  take(): PageReports | undefined {
    this.isWanted = true
    void this.catchUp()
    return this.latest
  }

  /** For when no more renders will come. */
  forget(): void {
    this.latest = this.fetch = undefined
    this.changed.fire()
  }

  offer(fetch: Fetch): void {
    this.fetch = fetch
    void this.catchUp()
  }

  private async catchUp(): Promise<void> {
    const { fetch } = this
    if (!fetch || !this.isWanted) return
    this.fetch = undefined
    const reports = await fetch()
    if (!reports) return
    this.latest = reports
    this.isWanted = false
    this.changed.fire()
  }
}
