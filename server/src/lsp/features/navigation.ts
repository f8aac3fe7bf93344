import {
  DefinitionRequest,
  DocumentHighlightRequest,
  DocumentLinkRequest,
  ReferencesRequest,
  type ServerCapabilities,
} from 'vscode-languageserver/node'
import { includeLinksIn } from '../../analysis/features/asciidoc-includes'
import {
  allOccurrencesOf,
  definitionsOf,
  holds,
  occurrenceAt,
  occurrencesIn,
} from '../../analysis/features/occurrences'
import { offsetAt, rangeOf } from '../positions'
import type { Server } from '../server'

/** Definition, references, highlights and links. */
export function navigation(server: Server): ServerCapabilities {
  const { files } = server

  server.onDocumentRequest(DefinitionRequest.type, ({ site, document }, { position }) => {
    const offset = offsetAt(document.file, position)
    const occurrence = occurrenceAt(site, document, offset)
    const includes =
      document.role === 'text' ? includeLinksIn(site, document).filter(({ span }) => holds(span, offset)) : []
    const places = occurrence ? definitionsOf(site, occurrence, document) : includes.map(({ target }) => target)
    return places.map((place) => files.locationOf(place))
  })

  server.onDocumentRequest(ReferencesRequest.type, ({ site, document }, { position, context }) => {
    const occurrence = occurrenceAt(site, document, offsetAt(document.file, position))
    // Away from any name, the question is about the file itself.
    const all = allOccurrencesOf(site, occurrence ?? { kind: 'file', id: document.file.path }, document)
    return all
      .filter(({ isDefinition }) => context?.includeDeclaration || !isDefinition)
      .map(({ place }) => files.locationOf(place))
  })

  server.onDocumentRequest(DocumentHighlightRequest.type, ({ site, document }, { position }) => {
    const all = occurrencesIn(site, document)
    const own = all.find(({ place }) => holds(place.span, offsetAt(document.file, position)))
    return own
      ? all.filter(({ kind, id }) => kind === own.kind && id === own.id).map(({ place }) => ({ range: rangeOf(place) }))
      : null
  })

  server.onDocumentRequest(DocumentLinkRequest.type, ({ site, document }) => {
    const named = occurrencesIn(site, document).filter(({ kind }) => kind === 'file')
    const includes =
      document.role === 'text' ? includeLinksIn(site, document).filter(({ target }) => target.span.end === 0) : []
    return [
      ...named.map(({ place, id }) => ({ range: rangeOf(place), target: files.uriOf(id) })),
      ...includes.map(({ span, target }) => ({
        range: rangeOf(document.file.at(span)),
        target: files.uriOf(target.file.path),
      })),
    ]
  })

  return {
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    documentLinkProvider: {},
  }
}
