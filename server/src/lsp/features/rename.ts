import {
  PrepareRenameRequest,
  RenameRequest,
  type Position,
  type Range,
  type ServerCapabilities,
  type WorkspaceEdit,
} from 'vscode-languageserver/node'
import { editsForMoves } from '../../analysis/features/moves'
import { holds, occurrenceAt } from '../../analysis/features/occurrences'
import { CannotRename, checkRenamable, rename as renameOccurrence } from '../../analysis/features/rename'
import type { Document } from '../../analysis/index/project-index'
import { workspaceEditOf } from '../edits'
import { embeddedIn } from '../embedded/embedded'
import { Scripts } from '../embedded/scripts'
import { guarded, Refusal } from '../guard'
import { offsetAt, rangeOf, spanOf } from '../positions'
import type { Server } from '../server'
import { pathOf } from '../uris'

export function rename(server: Server): ServerCapabilities {
  const { connection, projects } = server

  server.onDocumentRequest(PrepareRenameRequest.type, ({ site, document }, { position }) => {
    const offset = offsetAt(document.file, position)
    const occurrence = occurrenceAt(site, document, offset)
    if (!occurrence) {
      return embeddedNamesAt(document, position).find((range) => holds(spanOf(document.file, range), offset)) ?? null
    }
    refusing(() => checkRenamable(site, occurrence, document))
    return rangeOf(occurrence.place)
  })

  server.onDocumentRequest(RenameRequest.type, ({ site, document }, { textDocument, position, newName }) => {
    const occurrence = occurrenceAt(site, document, offsetAt(document.file, position))
    if (!occurrence) {
      const edits = embeddedNamesAt(document, position).map((range) => ({ range, newText: newName }))
      return edits.length > 0 ? { changes: { [textDocument.uri]: edits } } : null
    }
    const edit = workspaceEditOf(
      server,
      refusing(() => renameOccurrence(site, occurrence, document, newName)),
    )
    if (!edit) throw new Refusal('This has to rename a file, which your editor does not offer.')
    return edit
  })

  connection.workspace.onWillRenameFiles(({ files }) => {
    const moves = files.map(({ oldUri, newUri }) => ({ from: pathOf(oldUri) ?? '', to: pathOf(newUri) ?? '' }))
    async function editOfAll(): Promise<WorkspaceEdit | null> {
      const edits = projects.all.map(async (project) => {
        const own = moves.filter(({ from, to }) => project.relativePath(from) && project.relativePath(to))
        if (own.length === 0) return []
        // Only a run tells where the files are published, and the last move may be a moment old.
        await project.runs.caughtUp()
        return editsForMoves(project.analysis.site, own)
      })
      return workspaceEditOf(server, { edits: (await Promise.all(edits)).flat() }) ?? null
    }
    return guarded(connection.console, 'workspace/willRenameFiles', editOfAll, () => null)
  })

  // A watcher tells later, and one edit of a file that is gone would make the editor refuse all of the next move's.
  connection.workspace.onDidRenameFiles(({ files }) => {
    server.files.noteDiskChanges(
      files.flatMap(({ oldUri, newUri }) => [oldUri, newUri].flatMap((uri) => pathOf(uri) ?? [])),
    )
  })

  // So that a pasted picture shows at once, also in a folder that is too new for the editor's watcher.
  connection.workspace.onDidCreateFiles(({ files }) => {
    server.files.noteDiskChanges(files.flatMap(({ uri }) => pathOf(uri) ?? []))
  })

  const canPrepare = server.capabilities.textDocument?.rename?.prepareSupport
  const everyFile = { filters: [{ scheme: 'file', pattern: { glob: '**/*' } }] }
  return {
    renameProvider: canPrepare ? { prepareProvider: true } : true,
    workspace: { fileOperations: { willRename: everyFile, didRename: everyFile, didCreate: everyFile } },
  }
}

/** The name of an element, or one in a style sheet or a script, in all its places. */
function embeddedNamesAt(document: Document, position: Position): Range[] {
  const embedded = embeddedIn(document)
  const language = embedded?.at(position)
  const isOfLibrary = language instanceof Scripts && language.definitions(position).length === 0
  const ranges = isOfLibrary ? [] : (language?.occurrences(position) ?? [])
  return ranges.every((range) => embedded?.isPlain(range)) ? ranges : []
}

function refusing<T>(action: () => T): T {
  try {
    return action()
  } catch (error) {
    throw error instanceof CannotRename ? new Refusal(error.message) : error
  }
}
