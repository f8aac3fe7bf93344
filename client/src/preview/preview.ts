import { Uri, ViewColumn, window, type Disposable, type WebviewPanel } from 'vscode'
import type { PagePreview } from '../../../server/src/lsp/protocol'
import type { BuildChoices } from '../build-choices'
import { checkTrust, explainMissingProject } from '../messages'
import { chooseProject, projectOf } from '../projects'
import type { Server } from '../server'
import type { PreviewStatus, SavedState } from './messages'
import { Panel } from './panel'

const VIEW_TYPE = 'ssg.preview'

/** The one preview of the window. */
export class Preview implements Disposable {
  private panel: Panel | undefined
  private readonly restoring = window.registerWebviewPanelSerializer(VIEW_TYPE, {
    deserializeWebviewPanel: (view, state: SavedState | undefined) => this.restore(view, state ?? {}),
  })

  constructor(
    private readonly server: Server,
    private readonly choices: BuildChoices,
    private readonly extension: Uri,
  ) {}

  async open(file = window.activeTextEditor?.document.uri, page?: PagePreview): Promise<void> {
    if (!checkTrust('The preview')) return
    const project = await this.projectToShow(file)
    if (!project) return
    this.panel?.view.reveal(undefined, true)
    const panel =
      this.panel ??
      this.adopt(createView(), { project, build: this.choices.last(project) ?? 'default', isLocked: false })
    const followed = file?.scheme === 'file' ? file.toString() : project
    await (page ? panel.openPage(project, followed, page) : panel.open(project, followed))
  }

  /** Leaves the view open, so that VS Code brings it back after a reload. */
  dispose(): void {
    this.restoring.dispose()
    this.panel?.dispose()
    this.panel = undefined
  }

  private async restore(
    view: WebviewPanel,
    { project, build = 'default', isLocked = false, address }: SavedState,
  ): Promise<void> {
    // A view in the background is restored only when it is shown, and the user may have opened another by then.
    const canRestore =
      project && !this.panel && checkTrust('The preview') && (await projectOf(this.server, Uri.parse(project)))
    if (!canRestore) return void view.dispose()
    await this.adopt(view, { project, build, isLocked }).open(project, project, address)
  }

  private adopt(view: WebviewPanel, status: PreviewStatus): Panel {
    const panel = new Panel(view, this.server, this.extension, status)
    view.iconPath = Uri.joinPath(this.extension, 'media/icon.png')
    view.onDidDispose(() => {
      if (this.panel !== panel) return
      panel.dispose()
      this.panel = undefined
      void this.server.request('ssg/stopPreview', {})
    })
    return (this.panel = panel)
  }

  private async projectToShow(file: Uri | undefined): Promise<string | undefined> {
    if (file?.scheme !== 'file') return chooseProject(this.server)
    const project = await projectOf(this.server, file)
    if (!project) explainMissingProject('This file is in no ssg project.')
    return project ?? undefined
  }
}

function createView(): WebviewPanel {
  const placement = { viewColumn: ViewColumn.Beside, preserveFocus: true }
  return window.createWebviewPanel(VIEW_TYPE, 'Preview', placement, { retainContextWhenHidden: true })
}
