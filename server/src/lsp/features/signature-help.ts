import { SignatureHelpRequest, type ServerCapabilities } from 'vscode-languageserver/node'
import { signaturesAt } from '../../analysis/features/signature-help'
import { embeddedIn } from '../embedded/embedded'
import { Scripts } from '../embedded/scripts'
import { standardLibraryAt } from '../embedded/standard-library'
import { markupOf } from '../markup-content'
import { offsetAt } from '../positions'
import type { Server } from '../server'

export function signatureHelp(server: Server): ServerCapabilities {
  const formats = server.capabilities.textDocument?.signatureHelp?.signatureInformation?.documentationFormat
  server.onDocumentRequest(SignatureHelpRequest.type, ({ site, document }, { position }) => {
    const embedded = embeddedIn(document)?.at(position)
    if (embedded) return embedded instanceof Scripts ? embedded.signatures(position) : null
    const offset = offsetAt(document.file, position)
    const found = document.role === 'text' ? [] : signaturesAt(site, document, offset)
    if (found.length === 0) {
      const library = standardLibraryAt(site, document, offset)
      return library?.scripts.signatures(library.position) ?? null
    }
    const signatures = found.map(({ signature, parameters, activeParameter, ...rest }) => {
      const documentation = markupOf(rest, formats)
      return {
        label: signature,
        documentation: formats ? documentation : documentation.value,
        parameters: parameters.map((label) => ({ label })),
        activeParameter,
      }
    })
    return { signatures, activeSignature: 0, activeParameter: signatures[0].activeParameter }
  })
  return { signatureHelpProvider: { triggerCharacters: ['(', ','] } }
}
