import { HoverRequest, type ServerCapabilities } from 'vscode-languageserver/node'
import { hoverAt } from '../../analysis/features/hover'
import { EmbeddedHtml } from '../html/embedded'
import { markupCompletions } from '../html/tag-names'
import { markupOf } from '../markup-content'
import { offsetAt, rangeOf } from '../positions'
import type { Server } from '../server'

export function hover(server: Server): ServerCapabilities {
  const formats = server.capabilities.textDocument?.hover?.contentFormat
  server.onDocumentRequest(HoverRequest.type, ({ site, document }, { position }) => {
    const offset = offsetAt(document.file, position)
    const found = hoverAt(site, document, offset)
    if (found) return { contents: markupOf(found, formats), range: rangeOf(document.file.at(found.span)) }
    if (document.role === 'text') return null
    if (document.textSpans.some(({ start, end }) => start <= offset && offset < end)) {
      return new EmbeddedHtml(document).hover(position)
    }
    const [name, call] = document.language === 'markup' ? document.nodesAt(offset) : []
    const isTag = name?.kind === 'string' && call?.kind === 'call' && call.name === name && !call.target
    const tag = isTag
      ? markupCompletions(undefined, false).find(({ label }) => label === name.value)?.description
      : undefined
    return tag ? { contents: markupOf(tag, formats), range: rangeOf(document.file.at(name)) } : null
  })
  return { hoverProvider: true }
}
