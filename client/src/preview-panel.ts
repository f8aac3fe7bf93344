import { randomUUID } from 'node:crypto'
import { env, Uri, ViewColumn, window, type Disposable, type WebviewPanel } from 'vscode'
import type { BuildChoices } from './build-choices'
import { checkTrust, explainMissingProject } from './messages'
import { chooseProject, nameOfProject, projectOf } from './projects'
import type { Server } from './server'

/** The one preview of the window: a frame onto the server's pages, which keep themselves up to date. */
export class PreviewPanel implements Disposable {
  private panel: WebviewPanel | undefined

  constructor(
    private readonly server: Server,
    private readonly choices: BuildChoices,
  ) {}

  async open(file = window.activeTextEditor?.document.uri): Promise<void> {
    if (!checkTrust('The preview')) return
    const project = await this.projectToShow(file)
    if (!project) return
    const uri = file?.scheme === 'file' ? file.toString() : project
    const address = await this.server.request('ssg/startPreview', { uri, build: this.choices.last(project) })
    const root = (await env.asExternalUri(Uri.parse(address.root))).toString(true)
    await this.server.request('ssg/forwardPreview', { url: root })
    const panel = (this.panel ??= this.createPanel())
    panel.title = `Preview ${nameOfProject(project)}`
    panel.webview.html = frameOnto(new URL(address.pathAndQuery, root.replace(/\/?$/, '/')))
    panel.reveal(undefined, true)
  }

  dispose(): void {
    const { panel } = this
    this.panel = undefined
    panel?.dispose()
  }

  private async projectToShow(file: Uri | undefined): Promise<string | undefined> {
    if (file?.scheme !== 'file') return chooseProject(this.server)
    const project = await projectOf(this.server, file)
    if (!project) explainMissingProject('This file is in no ssg project.')
    return project ?? undefined
  }

  private createPanel(): WebviewPanel {
    const panel = window.createWebviewPanel(
      'ssg.preview',
      'Preview',
      { viewColumn: ViewColumn.Beside, preserveFocus: true },
      // The frame's page gets no permission that the webview lacks.
      { enableScripts: true, enableForms: true, retainContextWhenHidden: true, localResourceRoots: [] },
    )
    panel.onDidDispose(() => {
      const isClosedByUser = this.panel === panel
      this.panel = undefined
      if (isClosedByUser) void this.server.request('ssg/stopPreview', {})
    })
    return panel
  }
}

function frameOnto(page: URL): string {
  const nonce = randomUUID()
  return `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; frame-src ${page.origin}; style-src 'nonce-${nonce}'">
  <style nonce="${nonce}">
    iframe { position: fixed; inset: 0; width: 100%; height: 100%; border: 0; background: white; color-scheme: light }
  </style>
</head>
<body>
  <iframe title="Page" sandbox="allow-scripts allow-same-origin allow-forms" src="${page.href.replaceAll('&', '&amp;')}"></iframe>
</body>
</html>`
}
