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
import { sheetDefinitionsAt, styleDefinitionsAt } from '../../analysis/features/style-names'
import { embeddedIn } from '../embedded/embedded'
import { offsetAt, rangeOf } from '../positions'
import type { Server } from '../server'

/** Definition, references, highlights and links. */
export function navigation(server: Server): ServerCapabilities {
  const { files } = server

  server.onDocumentRequest(
    DefinitionRequest.type,
    ({ site, document }, { textDocument: { uri }, position }) => {
      const offset = offsetAt(document.file, position)
      const occurrence = occurrenceAt(site, document, offset)
      const others =
        document.role === 'text'
          ? includeLinksIn(site, document).flatMap(({ span, target }) => (holds(span, offset) ? [target] : []))
          : styleDefinitionsAt(site, document, offset)
      const places = occurrence ? definitionsOf(site, occurrence, document) : others
      if (places.length > 0) return places.map((place) => files.locationOf(place))
      return (embeddedIn(document)?.at(position)?.definitions(position) ?? []).map((range) => ({ uri, range }))
    },
    ({ site, file }, { position }) =>
      sheetDefinitionsAt(site, file, offsetAt(file, position)).map((place) => files.locationOf(place)),
  )

  server.onDocumentRequest(ReferencesRequest.type, ({ site, document }, { textDocument, position, context }) => {
    const occurrence = occurrenceAt(site, document, offsetAt(document.file, position))
    const embedded = embeddedIn(document)
    const language = occurrence ? undefined : embedded?.at(position)
    const ranges = language && language !== embedded?.html ? language.occurrences(position) : []
    if (ranges.length > 0) return ranges.map((range) => ({ uri: textDocument.uri, range }))
    // Away from any name, the question is about the file itself.
    const all = allOccurrencesOf(site, occurrence ?? { kind: 'file', id: document.file.path }, document)
    return all
      .filter(({ isDefinition }) => context?.includeDeclaration || !isDefinition)
      .map(({ place }) => files.locationOf(place))
  })

  server.onDocumentRequest(DocumentHighlightRequest.type, ({ site, document }, { position }) => {
    const all = occurrencesIn(site, document)
    const own = all.find(({ place }) => holds(place.span, offsetAt(document.file, position)))
    const ranges = own
      ? all.filter(({ kind, id }) => kind === own.kind && id === own.id).map(({ place }) => rangeOf(place))
      : embeddedIn(document)?.at(position)?.occurrences(position)
    return ranges?.length ? ranges.map((range) => ({ range })) : null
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
