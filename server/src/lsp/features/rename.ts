import { PrepareRenameRequest, RenameRequest, type ServerCapabilities } from 'vscode-languageserver/node'
import { editsForMoves } from '../../analysis/features/moves'
import { occurrenceAt } from '../../analysis/features/occurrences'
import { CannotRename, checkRenamable, rename as renameOccurrence } from '../../analysis/features/rename'
import { workspaceEditOf } from '../edits'
import { guarded, Refusal } from '../guard'
import { offsetAt, rangeOf } from '../positions'
import type { Server } from '../server'
import { pathOf } from '../uris'

export function rename(server: Server): ServerCapabilities {
  const { connection, projects } = server

  server.onDocumentRequest(PrepareRenameRequest.type, ({ site, document }, { position }) => {
    const occurrence = occurrenceAt(site, document, offsetAt(document.file, position))
    if (occurrence) refusing(() => checkRenamable(site, occurrence, document))
    return occurrence ? rangeOf(occurrence.place) : null
  })

  server.onDocumentRequest(RenameRequest.type, ({ site, document }, { position, newName }) => {
    const occurrence = occurrenceAt(site, document, offsetAt(document.file, position))
    if (!occurrence) return null
    const edit = workspaceEditOf(
      server,
      refusing(() => renameOccurrence(site, occurrence, document, newName)),
    )
    if (!edit) throw new Refusal('This has to rename a file, which your editor does not offer.')
    return edit
  })

  connection.workspace.onWillRenameFiles(({ files }) => {
    const moves = files.map(({ oldUri, newUri }) => ({ from: pathOf(oldUri) ?? '', to: pathOf(newUri) ?? '' }))
    const editsOf = (): ReturnType<typeof editsForMoves> =>
      projects.all.flatMap((project) => {
        const own = moves.filter(({ from, to }) => project.relativePath(from) && project.relativePath(to))
        return own.length > 0 ? editsForMoves(project.analysis.site, own) : []
      })
    return guarded(
      connection.console,
      'workspace/willRenameFiles',
      () => workspaceEditOf(server, { edits: editsOf() }) ?? null,
      () => null,
    )
  })

  const canPrepare = server.capabilities.textDocument?.rename?.prepareSupport
  const willRename = { filters: [{ scheme: 'file', pattern: { glob: '**/*' } }] }
  return {
    renameProvider: canPrepare ? { prepareProvider: true } : true,
    workspace: { fileOperations: { willRename } },
  }
}

function refusing<T>(action: () => T): T {
  try {
    return action()
  } catch (error) {
    throw error instanceof CannotRename ? new Refusal(error.message) : error
  }
}
