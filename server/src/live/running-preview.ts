import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PreviewServer } from '../preview/preview-server'
import type { ScriptOptions } from '../site/running/project-options'
import type { Problem } from '../source/problem'
import { reasonOf } from '../source/system-errors'
import { PreviewWorker } from './preview-worker'
import { ProjectWorker } from './project-worker'
import type { Subscription, Surroundings } from './surroundings'

/** In milliseconds. The open pages come first. */
const CHECK_DELAY = 200

interface PreviewSetup {
  readonly surroundings: Surroundings
  readonly build: string
  readonly options: ScriptOptions
  readonly editorKey?: string
  onPrint(text: string): void
  /** Told the problems of the script and the plan after each change. */
  onProblems?(problems: readonly Problem[]): void
}

/** The server of one project's preview with its worker, in the editor and in `ssg serve`. */
export class RunningPreview {
  readonly server: PreviewServer
  readonly site: PreviewWorker
  private readonly subscriptions: Subscription[]
  private checkTimer: NodeJS.Timeout | undefined
  private isDisposed = false

  constructor(private readonly setup: PreviewSetup) {
    const { surroundings, build, options, editorKey, onPrint } = setup
    const worker = new ProjectWorker(surroundings)
    const pageScript = readFileSync(join(__dirname, 'preview-page.js'), 'utf8')
    this.site = new PreviewWorker(worker, surroundings.root, options, onPrint)
    this.server = new PreviewServer({ site: this.site, projectFolder: surroundings.root, build, pageScript, editorKey })
    // A script may read any file, so a change outside the project counts too.
    this.subscriptions = [worker, surroundings.onDidChange(() => this.changed())]
  }

  /** Runs the script, and gives its problems and those of the plan. */
  check(): Promise<readonly Problem[]> {
    return this.site.problemsOf(this.server.build)
  }

  dispose(): void {
    this.isDisposed = true
    clearTimeout(this.checkTimer)
    this.server.close()
    for (const subscription of this.subscriptions) subscription.dispose()
  }

  private changed(): void {
    this.site.changed()
    this.server.changed()
    clearTimeout(this.checkTimer)
    this.checkTimer = setTimeout(() => void this.checkAgain(), CHECK_DELAY)
  }

  private async checkAgain(): Promise<void> {
    try {
      const problems = await this.check()
      this.setup.onProblems?.(problems)
    } catch (error) {
      if (!this.isDisposed) this.setup.surroundings.warn(`The preview failed: ${reasonOf(error)}.`)
    }
  }
}
