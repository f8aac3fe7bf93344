import { SemanticTokensBuilder, SemanticTokensRequest, type ServerCapabilities } from 'vscode-languageserver/node'
import { isSiteVariable } from '../../analysis/model/variables'
import type { Reference } from '../../groovy/types/typed-program'
import { positionAt } from '../positions'
import type { Server } from '../server'

const TYPES = ['variable', 'parameter', 'property', 'method', 'function', 'class']
const MODIFIERS = ['declaration', 'defaultLibrary']

/** `undefined` for a name whose meaning is not known, which keeps the colour of the grammar. */
function tokenOf({ name, use, resolution }: Reference): { type: string; isOurs?: boolean } | undefined {
  switch (resolution.kind) {
    case 'local':
      if (use === 'call') return { type: 'function' }
      return { type: resolution.local.form === 'parameter' ? 'parameter' : 'variable' }
    case 'variable':
      return { type: use === 'call' ? 'function' : 'variable', isOurs: isSiteVariable(name) }
    case 'key':
      return { type: 'property' }
    case 'member':
      return {
        type: resolution.members[0].form === 'property' ? 'property' : 'method',
        isOurs: resolution.members[0].owner.isBuiltIn,
      }
    case 'class':
      return { type: 'class', isOurs: resolution.of.isBuiltIn }
    default:
      return undefined
  }
}

export function semanticTokens(server: Server): ServerCapabilities {
  server.onDocumentRequest(SemanticTokensRequest.type, ({ site, document }) => {
    if (document.role === 'text') return null
    const { file } = document
    const builder = new SemanticTokensBuilder()
    let lastEnd = 0
    for (const reference of site.typed(document).references) {
      const { start, end } = reference.span
      const token = tokenOf(reference)
      const isWord = /^[\p{L}\p{N}_$]+$/u.test(file.textOf(reference.span)) && !/['"]/.test(file.text[start - 1] ?? '')
      if (!token || !isWord || start < lastEnd) continue
      const { line, character } = positionAt(file, start)
      builder.push(
        line,
        character,
        end - start,
        TYPES.indexOf(token.type),
        Number(reference.use === 'declaration') | (token.isOurs ? 2 : 0),
      )
      lastEnd = end
    }
    return builder.build()
  })
  return { semanticTokensProvider: { legend: { tokenTypes: TYPES, tokenModifiers: MODIFIERS }, full: true } }
}
