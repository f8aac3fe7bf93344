import { HoverRequest, type ServerCapabilities } from 'vscode-languageserver/node'
import { hoverAt } from '../../analysis/features/hover'
import { embeddedIn } from '../embedded/embedded'
import { preferencesFor } from '../embedded/preferences'
import { standardLibraryAt } from '../embedded/standard-library'
import { markupCompletions } from '../embedded/tag-names'
import { markupOf } from '../markup-content'
import { offsetAt, rangeOf } from '../positions'
import type { Server } from '../server'

export function hover(server: Server): ServerCapabilities {
  const formats = server.capabilities.textDocument?.hover?.contentFormat
  server.onDocumentRequest(HoverRequest.type, async ({ site, document }, { textDocument, position }) => {
    const offset = offsetAt(document.file, position)
    const found = hoverAt(site, document, offset)
    if (found) return { contents: markupOf(found, formats), range: rangeOf(document.file.at(found.span)) }
    if (document.role === 'text') return null
    const embedded = embeddedIn(document)?.at(position)
    if (embedded) return embedded.hover(position, await preferencesFor(server, textDocument.uri))
    const library = standardLibraryAt(site, document, offset)
    const ofLibrary = library?.scripts.hover(library.position)
    if (ofLibrary) return { contents: ofLibrary.contents }

    const [name, call] = document.language === 'markup' ? document.nodesAt(offset) : []
    const isTag = name?.kind === 'string' && call?.kind === 'call' && call.name === name && !call.target
    const tag = isTag
      ? markupCompletions(undefined, false).find(({ label }) => label === name.value)?.description
      : undefined
    return tag ? { contents: markupOf(tag, formats), range: rangeOf(document.file.at(name)) } : null
  })
  return { hoverProvider: true }
}
