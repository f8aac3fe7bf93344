import { SnippetString, window, workspace, type Disposable } from 'vscode'
import type { Server } from './server'

/** Closes an HTML tag in GSP and EJS when its `>` or `</` is typed, as VS Code does in HTML. */
export function closeTags(server: Server): Disposable {
  return workspace.onDidChangeTextDocument(async ({ document, contentChanges, reason }) => {
    const [change] = contentChanges
    const isTyped = reason === undefined && contentChanges.length === 1 && (change.text === '>' || change.text === '/')
    const isWanted =
      ['gsp', 'ejs'].includes(document.languageId) &&
      workspace.getConfiguration('html', document).get('autoClosingTags', true)
    if (!isTyped || !isWanted || !server.hasStarted) return
    const { version } = document
    const position = change.range.start.translate(0, 1)
    const snippet = await server.request('ssg/closingTag', {
      uri: document.uri.toString(),
      position: { line: position.line, character: position.character },
    })
    const editor = window.activeTextEditor
    if (snippet && editor?.document === document && document.version === version)
      await editor.insertSnippet(new SnippetString(snippet), position)
  })
}
