import { ConfigurationTarget, Disposable, Range, window, workspace, type TextEditor } from 'vscode'
import type { Server } from './server'

const SETTING = 'liveValues'

/** Dims the branches that have not run for the page in the preview. The values themselves are inlay hints. */
export function dimSkippedCode(server: Server): Disposable {
  const dimmed = window.createTextEditorDecorationType({ opacity: '0.45' })
  let hasValues = false

  async function dim(editor: TextEditor): Promise<void> {
    const { uri, version } = editor.document
    if (uri.scheme !== 'file') return
    const skipped = await server.request('ssg/skippedCode', { uri: uri.toString() })
    // An edit since then leads to another request.
    if (editor.document.version !== version) return
    const ranges = skipped.map(({ start, end }) => new Range(start.line, start.character, end.line, end.character))
    editor.setDecorations(dimmed, ranges)
  }

  function dimAll(): void {
    for (const editor of hasValues ? window.visibleTextEditors : []) dim(editor).catch(() => undefined)
  }

  return Disposable.from(
    dimmed,
    window.onDidChangeVisibleTextEditors(dimAll),
    server.onNotification('ssg/valuesChanged', () => {
      hasValues = true
      dimAll()
    }),
  )
}

export async function toggleLiveValues(): Promise<void> {
  const settings = workspace.getConfiguration('ssg')
  const isOn = !settings.get<boolean>(SETTING)
  const isOfWorkspace = settings.inspect(SETTING)?.workspaceValue !== undefined
  await settings.update(SETTING, isOn, isOfWorkspace ? ConfigurationTarget.Workspace : ConfigurationTarget.Global)
  window.setStatusBarMessage(isOn ? 'Live values are shown while the preview is open.' : 'Live values are off.', 5000)
}
