import {
  ColorPresentationRequest,
  DocumentColorRequest,
  LinkedEditingRangeRequest,
  type ServerCapabilities,
} from 'vscode-languageserver/node'
import { embeddedIn, type Embedded } from '../embedded/embedded'
import { preferencesFor } from '../embedded/preferences'
import type { Server } from '../server'

/** What only the HTML of a template has: tags that close and are edited in pairs, quotes, and colours. */
export function htmlEditing(server: Server): ServerCapabilities {
  function embeddedAt(uri: string): Embedded | undefined {
    const document = server.projectDocumentAt(uri)?.document
    return document && embeddedIn(document)
  }

  server.onRequest('ssg/closingTag', ({ uri, position }) => embeddedAt(uri)?.html.closingTag(position) ?? null)

  server.onRequest(
    'ssg/attributeQuotes',
    async ({ uri, position }) =>
      embeddedAt(uri)?.html.attributeQuotes(position, await preferencesFor(server, uri)) ?? null,
  )

  server.onDocumentRequest(LinkedEditingRangeRequest.type, ({ document }, { position }) => {
    const embedded = embeddedIn(document)
    const ranges = embedded?.html.linkedRanges(position) ?? []
    return ranges.length > 0 && ranges.every((range) => embedded?.isPlain(range)) ? { ranges } : null
  })

  server.onDocumentRequest(DocumentColorRequest.type, ({ document }) => {
    const embedded = embeddedIn(document)
    return embedded ? (embedded.allStyles?.colours() ?? []).filter(({ range }) => embedded.isPlain(range)) : null
  })

  server.onDocumentRequest(
    ColorPresentationRequest.type,
    ({ document }, { color, range }) => embeddedIn(document)?.allStyles?.spellingsOf(color, range) ?? null,
  )

  return { linkedEditingRangeProvider: true, colorProvider: true }
}
