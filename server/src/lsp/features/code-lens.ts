import { CodeLensRefreshRequest, CodeLensRequest, type ServerCapabilities } from 'vscode-languageserver/node'
import { usageOf } from '../../analysis/features/descriptions'
import { allOccurrencesOf } from '../../analysis/features/occurrences'
import type { Server } from '../server'

const START = { line: 0, character: 0 }

export function codeLens(server: Server): ServerCapabilities {
  const { connection, capabilities, projects } = server
  server.onDocumentRequest(CodeLensRequest.type, ({ site, document }, { textDocument }) => {
    if (document.role !== 'template' && document.role !== 'part' && document.role !== 'layout') return null
    const command = { title: usageOf(site, document), command: 'ssg.showUsers', arguments: [textDocument.uri] }
    return [{ range: { start: START, end: START }, command }]
  })
  server.onRequest('ssg/users', ({ uri }) => {
    const target = server.projectDocumentAt(uri)
    const users = target ? allOccurrencesOf(target.site, { kind: 'file', id: target.document.file.path }) : []
    return users.map(({ place }) => server.files.locationOf(place))
  })
  if (capabilities.workspace?.codeLens?.refreshSupport) {
    projects.onDidOpen((project) => project.onDidLearn(() => void connection.sendRequest(CodeLensRefreshRequest.type)))
  }
  return { codeLensProvider: {} }
}
