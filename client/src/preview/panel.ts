import { env, Uri, window, workspace, type Disposable, type TextEditor, type WebviewPanel } from 'vscode'
import type { PagePreview } from '../../../server/src/lsp/protocol'
import type { SourcePosition } from '../../../server/src/preview/protocol'
import { showFailure } from '../messages'
import { pathInProject } from '../project-paths'
import { projectOf } from '../projects'
import type { Server } from '../server'
import { nameOfPage } from './addresses'
import { onDidScrollText } from './editor-scrolling'
import type { MessageFromWebview, MessageToWebview, PreviewStatus, WebviewSettings } from './messages'
import { isWebLink } from './page-requests'
import { panelHtml } from './panel-html'
import { pickBuild, pickPage } from './pickers'
import { cursorOf, openSource, sourceUriOf } from './sources'

/** An open preview: it follows the editor, and does what its toolbar and its page ask for. */
export class Panel implements Disposable {
  private settings: WebviewSettings | undefined
  private address: string | undefined
  /** The file for which `address` was chosen, until the user browses to another page. */
  private followed: string | undefined
  /** Of the active document when its cursor was last sent. */
  private documentVersion: number | undefined
  private steps: Promise<void> = Promise.resolve()
  private isDisposed = false
  private readonly subscriptions: Disposable[]

  constructor(
    readonly view: WebviewPanel,
    private readonly server: Server,
    private readonly extension: Uri,
    private status: PreviewStatus,
  ) {
    view.webview.options = {
      // The frame's page gets no permission that the webview lacks.
      enableScripts: true,
      enableForms: true,
      localResourceRoots: ['media', 'dist'].map((folder) => Uri.joinPath(extension, folder)),
    }
    this.subscriptions = [
      view.webview.onDidReceiveMessage((message: MessageFromWebview) => this.receive(message).catch(showFailure)),
      window.onDidChangeActiveTextEditor((editor) => this.track(editor, false)),
      window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor === window.activeTextEditor) {
          this.track(textEditor, textEditor.document.version !== this.documentVersion)
        }
      }),
      onDidScrollText(({ document: { uri, lineCount } }, line) => {
        const file = pathInProject(this.status.project, uri.toString())
        if (file !== undefined) this.post({ type: 'scroll', position: { file, line, lineCount } })
      }),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        const editor = window.activeTextEditor
        if (document === editor?.document && contentChanges.length > 0) this.track(editor, true, this.documentVersion)
      }),
    ]
  }

  /**
   * Shows the page of a file, also when locked.
   * @param address where to stay if that will do
   */
  open(project: string, file: string, address = this.address): Promise<void> {
    return this.inTurn(async () => {
      this.address = address
      await this.connect(project)
      await this.follow(file)
    })
  }

  /** Shows this very page, and stays there while `file` is the active one. */
  openPage(project: string, file: string, { address, build }: PagePreview): Promise<void> {
    return this.inTurn(async () => {
      await this.connect(project, build)
      this.show(address)
      this.followed = file
    })
  }

  dispose(): void {
    this.isDisposed = true
    for (const subscription of this.subscriptions) subscription.dispose()
  }

  /** The server has one preview, so what changes it must not overtake one another. */
  private inTurn(step: () => Promise<void>): Promise<void> {
    const done = this.steps.then(() => (this.isDisposed ? undefined : step()))
    this.steps = done.catch(() => undefined)
    return done.catch((error: unknown) => {
      if (!this.isDisposed) throw error
    })
  }

  private async connect(project: string, wanted?: string): Promise<void> {
    const isSameProject = project === this.status.project
    const build = wanted ?? (isSameProject ? this.status.build : undefined)
    const access = await this.server.request('ssg/startPreview', { project, build })
    if (!isSameProject) this.address = undefined
    this.setStatus({ project, build: access.build })
    if (access.editorKey === this.settings?.editorKey) return
    const root = (await env.asExternalUri(Uri.parse(access.root))).toString(true).replace(/\/?$/, '/')
    await this.server.request('ssg/forwardPreview', { url: root })
    this.settings = { root, editorKey: access.editorKey }
    this.view.webview.html = panelHtml(this.view.webview, this.extension, this.settings)
  }

  private track(editor: TextEditor | undefined, isTyping: boolean, version = editor?.document.version): void {
    if (editor?.document.uri.scheme !== 'file') return
    const { uri } = editor.document
    this.documentVersion = version
    this.post({ type: 'cursor', position: cursorOf(editor, this.status.project), isTyping })
    const following = this.inTurn(async () => {
      if (this.status.isLocked || this.followed === uri.toString() || editor !== window.activeTextEditor) return
      const project = await projectOf(this.server, uri)
      if (project && project !== this.status.project) await this.connect(project)
      if (project) await this.follow(uri.toString())
    })
    // A message for each keystroke would be worse than a page that stays. Reloading tells what is wrong.
    following.catch(() => undefined)
  }

  private async follow(uri: string): Promise<void> {
    this.show(await this.server.request('ssg/previewAddress', { uri, current: this.address }))
    this.followed = uri
    this.sendCursor()
  }

  private show(address: string): void {
    this.noteAddress(address)
    this.post({ type: 'show', address })
  }

  private noteAddress(address: string): void {
    if (address !== this.address) this.followed = undefined
    this.server.request('ssg/previewShows', { address }).catch(() => undefined)
    this.address = address
    this.setStatus({})
  }

  private setStatus(change: Partial<PreviewStatus>): void {
    this.status = { ...this.status, ...change }
    this.view.title = `${this.status.isLocked ? '[Preview]' : 'Preview'} ${nameOfPage(this.address ?? '')}`
    this.post({ type: 'status', status: this.status })
  }

  private sendCursor(): void {
    const editor = window.activeTextEditor
    this.documentVersion = editor?.document.version
    if (editor) this.post({ type: 'cursor', position: cursorOf(editor, this.status.project), isTyping: false })
  }

  private post(message: MessageToWebview): void {
    if (!this.isDisposed) void this.view.webview.postMessage(message)
  }

  private async receive(message: MessageFromWebview): Promise<void> {
    switch (message.type) {
      case 'ready':
        this.setStatus({})
        if (this.address !== undefined) this.show(this.address)
        return this.sendCursor()
      case 'shown':
        return this.noteAddress(message.address)
      case 'reconnect':
        return this.inTurn(() => this.connect(this.status.project))
      case 'toggleLock':
        this.setStatus({ isLocked: !this.status.isLocked })
        // The editor may have moved on while the panel was locked, and will not say so again.
        return this.status.isLocked ? undefined : this.track(window.activeTextEditor, false)
      case 'pickPage': {
        const address = await pickPage(this.server.request('ssg/previewOverview', {}))
        return address === undefined ? undefined : this.show(address)
      }
      case 'pickBuild': {
        const build = await pickBuild(this.server.request('ssg/previewOverview', {}))
        return build === undefined ? undefined : this.inTurn(() => this.connect(this.status.project, build))
      }
      case 'openInBrowser':
        return openInBrowser(`${this.settings?.root}${this.address ?? ''}`)
      case 'openLink':
        return openInBrowser(message.url)
      case 'openSource':
        return this.openSource(message.position)
    }
  }

  private async openSource(position: SourcePosition): Promise<void> {
    const uri = sourceUriOf(this.status.project, position)
    if (!uri) return void window.setStatusBarMessage('The preview only opens the sources of its own project.', 5000)
    // The page that was clicked stays, even where the file has a page of its own.
    this.followed = uri.toString()
    await openSource(uri, position, this.view.viewColumn)
  }
}

async function openInBrowser(url: string): Promise<void> {
  if (isWebLink(url)) await env.openExternal(Uri.parse(url, true))
}
