import { setTimeout } from 'node:timers/promises'
import { SnippetString, window, workspace, type Disposable, type TextDocumentChangeEvent } from 'vscode'
import type { Server } from './server'

/** Closes an HTML tag in GSP and EJS when its `>` or `</` is typed, as VS Code does in HTML. */
export function closeTags(server: Server): Disposable {
  return workspace.onDidChangeTextDocument(async (event) => {
    if (!server.hasStarted || !mayCloseTag(event)) return
    const { document, contentChanges } = event
    const { version } = document
    const position = contentChanges[0].range.start.translate(0, 1)
    // The language client may hear of this change after us, and has to send it first.
    await setTimeout()
    const snippet = await server.request('ssg/closingTag', {
      uri: document.uri.toString(),
      position: { line: position.line, character: position.character },
    })
    const editor = window.activeTextEditor
    if (!snippet || editor?.document !== document || document.version !== version) return
    await editor.insertSnippet(new SnippetString(snippet), position)
  })
}

function mayCloseTag({ document, contentChanges, reason }: TextDocumentChangeEvent): boolean {
  const isUndoOrRedo = reason !== undefined
  if (isUndoOrRedo || contentChanges.length !== 1 || !['>', '/'].includes(contentChanges[0].text)) return false
  return (
    ['gsp', 'ejs'].includes(document.languageId) &&
    workspace.getConfiguration('html', document).get('autoClosingTags', true)
  )
}
