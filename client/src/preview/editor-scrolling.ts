import { Disposable, window, workspace, type TextEditor } from 'vscode'

/** In milliseconds. Scrolling this near to a move of the cursor is caused by it, and the page follows the cursor. */
const AFTER_CURSOR = 250
/** The two events come in either order. */
const PAUSE = 20

const TEXT_LANGUAGE = /markdown|asciidoc/

/** Tells where the user scrolls the editor of a text to. @param listener gets its first line, counted from 1 */
export function onDidScrollText(listener: (editor: TextEditor, line: number) => void): Disposable {
  const tops = new WeakMap<TextEditor, number>()
  let cursorMoved = 0
  let timer: NodeJS.Timeout | undefined

  function report(editor: TextEditor): void {
    timer = undefined
    const start = editor.visibleRanges.at(0)?.start
    if (!start || start.line >= editor.document.lineCount) return
    // A paragraph is often one line that wraps.
    const top = 1 + start.line + start.character / (editor.document.lineAt(start.line).text.length + 1)
    const hasMoved = top !== (tops.get(editor) ?? 1)
    tops.set(editor, top)
    if (hasMoved && Date.now() - cursorMoved > AFTER_CURSOR) listener(editor, top)
  }

  const noteCursor = (): void => void (cursorMoved = Date.now())
  return Disposable.from(
    window.onDidChangeTextEditorSelection(noteCursor),
    window.onDidChangeActiveTextEditor(noteCursor),
    workspace.onDidChangeTextDocument(({ document }) => document === window.activeTextEditor?.document && noteCursor()),
    window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
      if (TEXT_LANGUAGE.test(textEditor.document.languageId)) timer ??= setTimeout(() => report(textEditor), PAUSE)
    }),
    new Disposable(() => clearTimeout(timer)),
  )
}
