import { commands, EventEmitter, ProgressLocation, Uri, window, workspace, type OutputChannel } from 'vscode'
import type { BuildResult } from '../../server/src/lsp/protocol'
import { checkTrust, offer } from './messages'
import { chooseProject, nameOfProject, projectOf } from './projects'
import type { Server } from './server'

export class BuildCommand {
  private readonly running = new Set<string>()
  private readonly startedOrEnded = new EventEmitter<void>()
  readonly onDidStartOrEnd = this.startedOrEnded.event

  constructor(
    private readonly server: Server,
    private readonly output: () => OutputChannel,
  ) {}

  isRunning(project: string): boolean {
    return this.running.has(project)
  }

  async run(): Promise<void> {
    if (!checkTrust('Building')) return
    const project = await chooseProject(this.server)
    if (!project) return
    if (this.isRunning(project)) throw new Error(`${nameOfProject(project)} is being built already.`)
    this.running.add(project)
    this.startedOrEnded.fire()
    try {
      await this.saveFilesOf(project)
      const result = await this.buildWithProgress(project)
      if (result) this.announce(result)
      else window.setStatusBarMessage('The build was cancelled.', 5000)
    } finally {
      this.running.delete(project)
      this.startedOrEnded.fire()
    }
  }

  private async saveFilesOf(project: string): Promise<void> {
    if (!workspace.getConfiguration('ssg', Uri.parse(project)).get('saveBeforeBuild')) return
    for (const document of workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
      if ((await projectOf(this.server, document.uri)) !== project) continue
      // `save` also answers false when auto-save was quicker.
      if (!(await document.save()) && document.isDirty) {
        throw new Error(`Nothing was built, because ${workspace.asRelativePath(document.uri)} could not be saved.`)
      }
    }
  }

  private buildWithProgress(project: string): Thenable<BuildResult | null> {
    const title = `Building ${nameOfProject(project)}`
    const options = { location: ProgressLocation.Notification, title, cancellable: true }
    return window.withProgress(options, (progress, cancellation) => {
      let shown = 0
      function report(message: string | undefined, percentage = shown): void {
        progress.report({ message, increment: percentage - shown || undefined })
        shown = percentage
      }
      return this.server.withProgress(report, (workDoneToken) =>
        this.server.request('ssg/build', { project, workDoneToken }, cancellation),
      )
    })
  }

  private announce({ summary, outcome }: BuildResult): void {
    const showOutput = { 'Show Output': () => this.output().show(true) }
    if (outcome === 'fine') return offer(window.showInformationMessage, summary, showOutput)
    offer(outcome === 'errors' ? window.showErrorMessage : window.showWarningMessage, summary, {
      'Show Problems': () => commands.executeCommand('workbench.panel.markers.view.focus'),
      ...showOutput,
    })
  }
}
