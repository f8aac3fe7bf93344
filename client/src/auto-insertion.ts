import { setTimeout } from 'node:timers/promises'
import { SnippetString, window, workspace, type Disposable } from 'vscode'
import type { Server } from './server'

/** In milliseconds, as in HTML. Who types on at once has what was typed, and nothing more. */
const PAUSE = 100

const CLOSING_TAG = { request: 'ssg/closingTag', setting: 'autoClosingTags' } as const
const QUOTES = { request: 'ssg/attributeQuotes', setting: 'autoCreateQuotes' } as const
const INSERTIONS = new Map<string | undefined, typeof CLOSING_TAG | typeof QUOTES>([
  ['>', CLOSING_TAG],
  ['/', CLOSING_TAG],
  ['=', QUOTES],
])

/** Closes tags and quotes the values of attributes in GSP and EJS, as VS Code does in HTML. */
export function insertAsInHtml(server: Server): Disposable {
  return workspace.onDidChangeTextDocument(async ({ document, contentChanges, reason }) => {
    const change = contentChanges.at(-1)
    const isTyped = change && reason === undefined && change.rangeLength === 0 && !change.text.includes('\n')
    if (!isTyped || !server.hasStarted || !['gsp', 'ejs'].includes(document.languageId)) return
    const insertion = INSERTIONS.get(change.text.at(-1))
    if (!insertion || !workspace.getConfiguration('html', document).get(insertion.setting, true)) return

    const { version } = document
    const position = change.range.start.translate(0, change.text.length)
    await setTimeout(PAUSE)
    if (document.version !== version) return
    const snippet = await server.request(insertion.request, {
      uri: document.uri.toString(),
      position: { line: position.line, character: position.character },
    })
    const editor = window.activeTextEditor
    if (!snippet || editor?.document !== document || document.version !== version) return
    const cursors = editor.selections.map(({ active }) => active)
    const isAtCursor = cursors.some((cursor) => cursor.isEqual(position))
    await editor.insertSnippet(new SnippetString(snippet), isAtCursor ? cursors : position)
  })
}
