import { findingsIn } from '../../analysis/checks'
import type { ProblemSource } from '../diagnostics'
import type { Server } from '../server'
import type { OpenProject } from '../workspace/open-project'

/** In milliseconds. The files that are not being typed in wait for a pause, and never hold up a request for long. */
const PAUSE = 100
const SLICE = 10

/** Keeps the problems of all files up to date that show without a run. */
export function staticDiagnostics(server: Server): void {
  const source = server.diagnostics.createSource()
  server.projects.onDidOpen((project) => new Checking(server, project, source))
}

class Checking {
  private readonly waiting = new Set<string>()
  private readonly reported = new Set<string>()
  private readonly edited = new Set<string>()
  private timer: NodeJS.Timeout | undefined

  constructor(
    private readonly server: Server,
    private readonly project: OpenProject,
    private readonly source: ProblemSource,
  ) {
    const subscriptions = [
      server.files.onDidOpenOrClose((path) => project.relativePath(path) !== undefined && this.checkSoon(path)),
      project.onDidLearn(() => this.checkRestIn(0)),
      project.onDidChange((changes) => {
        for (const { path, origin } of changes) if (origin === 'editor') this.checkSoon(path)
        this.checkRestIn(PAUSE)
      }),
    ]
    project.onDidClose(() => {
      for (const subscription of subscriptions) subscription.dispose()
      clearTimeout(this.timer)
      this.edited.clear()
      for (const path of this.reported) source.set(path, [])
    })
    for (const path of server.files.openPaths) if (project.relativePath(path) !== undefined) this.checkSoon(path)
    this.checkRestIn(0)
  }

  /** Edits that arrive together are checked once. */
  private checkSoon(path: string): void {
    if (this.edited.has(path)) return
    this.edited.add(path)
    setImmediate(() => this.edited.delete(path) && this.check(path))
  }

  private checkRestIn(delay: number): void {
    clearTimeout(this.timer)
    this.timer = setTimeout(() => {
      for (const path of this.project.analysis.takeUnchecked()) this.waiting.add(path)
      const deadline = Date.now() + SLICE
      for (const path of this.waiting) {
        if (Date.now() > deadline) return this.checkRestIn(0)
        this.waiting.delete(path)
        this.check(path)
      }
    }, delay)
  }

  private check(path: string): void {
    const { server, project } = this
    const { site } = project.analysis
    if (server.projects.of(path) !== project) return
    const document = server.files.buffer(path) ? site.documentAt(path) : site.index.documentAt(path)
    const findings = document ? findingsIn(site, document) : []
    if (findings.length > 0) this.reported.add(path)
    if (findings.length > 0 || this.reported.delete(path)) this.source.set(path, findings)
  }
}
