import { SignatureHelpRequest, type ServerCapabilities } from 'vscode-languageserver/node'
import { signaturesAt } from '../../analysis/features/signature-help'
import { markupOf } from '../markup-content'
import { offsetAt } from '../positions'
import type { Server } from '../server'

export function signatureHelp(server: Server): ServerCapabilities {
  const formats = server.capabilities.textDocument?.signatureHelp?.signatureInformation?.documentationFormat
  server.onDocumentRequest(SignatureHelpRequest.type, ({ site, document }, { position }) => {
    const found = document.role === 'text' ? [] : signaturesAt(site, document, offsetAt(document.file, position))
    const signatures = found.map(({ signature, parameters, activeParameter, ...rest }) => {
      const documentation = markupOf(rest, formats)
      return {
        label: signature,
        documentation: formats ? documentation : documentation.value,
        parameters: parameters.map((label) => ({ label })),
        activeParameter,
      }
    })
    return signatures.length > 0
      ? { signatures, activeSignature: 0, activeParameter: signatures[0].activeParameter }
      : null
  })
  return { signatureHelpProvider: { triggerCharacters: ['(', ','] } }
}
