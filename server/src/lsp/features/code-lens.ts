import { CodeLensRefreshRequest, CodeLensRequest, type ServerCapabilities } from 'vscode-languageserver/node'
import { describeUse } from '../../analysis/features/descriptions'
import { allOccurrencesOf } from '../../analysis/features/occurrences'
import { START_OF_FILE } from '../positions'
import type { Server } from '../server'

export function codeLens(server: Server): ServerCapabilities {
  const { connection, capabilities, projects } = server
  server.onDocumentRequest(CodeLensRequest.type, ({ site, document }, { textDocument }) => {
    if (document.role !== 'template' && document.role !== 'part' && document.role !== 'layout') return null
    const command = { title: describeUse(site, document), command: 'ssg.showUsers', arguments: [textDocument.uri] }
    return [{ range: START_OF_FILE, command }]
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
