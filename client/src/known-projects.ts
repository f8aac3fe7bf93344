import { commands, Disposable, EventEmitter, window } from 'vscode'
import { projectOf } from './projects'
import type { Server } from './server'

/** The projects that the server has announced, and the one that the user is working in. It never starts the server. */
export class KnownProjects implements Disposable {
  all: readonly string[] = []
  /** Whether the last active text is in a project. */
  isActive = false
  private lastActive: string | undefined
  private readonly changed = new EventEmitter<void>()
  readonly onDidChange = this.changed.event
  private readonly subscriptions: Disposable

  constructor(private readonly server: Server) {
    this.subscriptions = Disposable.from(
      this.changed,
      window.onDidChangeActiveTextEditor(() => this.followEditor()),
      server.onNotification('ssg/projectsChanged', ({ projects }) => {
        this.all = projects
        void commands.executeCommand('setContext', 'ssg.hasProject', projects.length > 0)
        void this.followEditor()
      }),
    )
  }

  /** That of the last active file which was in a project, else the first. `undefined` when there is none. */
  get current(): string | undefined {
    return this.all.find((project) => project === this.lastActive) ?? this.all.at(0)
  }

  dispose(): void {
    this.subscriptions.dispose()
  }

  private async followEditor(): Promise<void> {
    const editor = window.activeTextEditor
    // The preview button stays while the focus is on something that is no text, such as the preview.
    if (editor) {
      const { uri } = editor.document
      const project = this.all.length > 0 ? await projectOf(this.server, uri) : null
      const isSource = project !== null && (await this.server.request('ssg/isSource', { uri: uri.toString() }))
      if (editor !== window.activeTextEditor) return
      this.lastActive = project ?? this.lastActive
      this.isActive = project !== null
      void commands.executeCommand('setContext', 'ssg.activeFileInProject', this.isActive)
      void commands.executeCommand('setContext', 'ssg.activeFileIsSource', isSource)
    }
    this.changed.fire()
  }
}
