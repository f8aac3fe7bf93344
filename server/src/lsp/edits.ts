import type { TextEdit, WorkspaceEdit } from 'vscode-languageserver/node'
import type { Change } from '../analysis/edits'
import { rangeOf, START_OF_FILE } from './positions'
import type { Server } from './server'
import { uriOf } from './uris'

/** `undefined` where the client cannot make or move the file that the change needs. */
export function workspaceEditOf(
  { files, capabilities }: Server,
  { edits, creates, moves }: Change,
): WorkspaceEdit | undefined {
  const byUri = new Map<string, TextEdit[]>()
  for (const { place, text } of edits) {
    const uri = files.uriOf(place.file.path)
    const edit = { range: rangeOf(place), newText: text }
    const own = byUri.get(uri) ?? []
    own.push(edit)
    byUri.set(uri, own)
  }
  if (!creates && !moves) return { changes: Object.fromEntries(byUri) }
  if (!capabilities.workspace?.workspaceEdit?.resourceOperations?.includes(creates ? 'create' : 'rename')) {
    return undefined
  }
  if (creates?.text) byUri.set(uriOf(creates.path), [{ range: START_OF_FILE, newText: creates.text }])
  return {
    documentChanges: [
      ...(creates ? [{ kind: 'create' as const, uri: uriOf(creates.path) }] : []),
      ...Array.from(byUri, ([uri, own]) => ({ textDocument: { uri, version: null }, edits: own })),
      ...(moves ? [{ kind: 'rename' as const, oldUri: files.uriOf(moves.from), newUri: uriOf(moves.to) }] : []),
    ],
  }
}
