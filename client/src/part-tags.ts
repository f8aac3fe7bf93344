import { CompletionTriggerKind, languages, type Disposable } from 'vscode'
import type { Server } from './server'

/** Up to a space in a tag that is not inside quotes. */
const IN_TAG = /\{\{<(?:"[^"]*"|[^"<>}])*$/

/**
 * Markdown opens no suggestions by itself, so a space opens them in `{{< figure `. As a trigger of the server's, it
 * would count in every file of the window.
 */
export function suggestInPartTags(server: Server): Disposable {
  return languages.registerCompletionItemProvider(
    { scheme: 'file', language: 'markdown' },
    {
      provideCompletionItems(document, position, cancellation, { triggerKind }) {
        const before = document.lineAt(position).text.slice(0, position.character)
        const isOurs = triggerKind === CompletionTriggerKind.TriggerCharacter && IN_TAG.test(before)
        return isOurs ? server.completionsAt(document, position, cancellation) : undefined
      },
    },
    ' ',
  )
}
