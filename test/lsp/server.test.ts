import { PassThrough } from 'node:stream'
import { expect, onTestFinished, test } from 'vitest'
import {
  createConnection,
  createProtocolConnection,
  HoverRequest,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node'
import { offsetAt } from '../../server/src/lsp/positions'
import { Server } from '../../server/src/lsp/server'
import { uriOf } from '../../server/src/lsp/uris'
import { errorAt } from '../../server/src/source/problem'
import { SourceFile } from '../../server/src/source/source-file'
import { folderWith } from '../temporary-folder'

/** A server with no features, in this process, and a client that declares no capabilities. */
function bareServer() {
  const folder = folderWith({ 'site/ssgBuilds.groovy': '', 'site/pages/a.gsp': 'one\r\ntwo', 'other.gsp': '' })
  const [toServer, toClient] = [new PassThrough(), new PassThrough()]
  const connection = createConnection(new StreamMessageReader(toServer), new StreamMessageWriter(toClient))
  const client = createProtocolConnection(toClient, toServer)
  const server = new Server(connection, {}, {})
  const log = []
  const published = []
  client.onNotification('window/logMessage', ({ message }) => void log.push(message))
  client.onNotification('textDocument/publishDiagnostics', ({ diagnostics }) => {
    published.push(diagnostics.map(({ message }) => message))
  })
  server.projects.setFolders([folder])
  connection.listen()
  client.listen()
  onTestFinished(() => [client, connection].forEach((side) => side.dispose()))

  function hover(path: string) {
    const params = { textDocument: { uri: uriOf(`${folder}/${path}`) }, position: { line: 1, character: 1 } }
    return client.sendRequest(HoverRequest.type, params)
  }
  return { server, hover, log, published, page: server.files.read(`${folder}/site/pages/a.gsp`) }
}

test('a feature is asked only about the files of a project', async () => {
  const { server, hover } = bareServer()
  server.onDocumentRequest(HoverRequest.type, ({ site, document: { file } }, { position }) => ({
    contents: `${site.shown(file.path)} ${file.text.slice(offsetAt(file, position))}`,
  }))
  expect(await hover('site/pages/a.gsp')).toEqual({ contents: 'pages/a.gsp wo' })
  expect(await hover('site/pages/missing.gsp')).toBeNull()
  expect(await hover('other.gsp')).toBeNull()
})

test('a feature that fails answers nothing, and its fault is logged', async () => {
  const { server, hover, log } = bareServer()
  server.onDocumentRequest(HoverRequest.type, () => {
    throw new TypeError('a fault')
  })
  expect(await hover('site/pages/a.gsp')).toBeNull()
  expect(log).toEqual([expect.stringContaining('textDocument/hover failed: TypeError: a fault')])
})

test('of two sources that find the same fault, the first is shown until it withdraws', async () => {
  const { server, published, page } = bareServer()
  const [checks, renders] = [server.diagnostics.createSource(), server.diagnostics.createSource()]
  renders.set('page 1', [errorAt(page.at({ start: 0, end: 3 }), 'unknown-name', 'rendered')])
  renders.set('page 2', [errorAt(page.at({ start: 0, end: 3 }), 'unknown-name', 'rendered')])
  renders.set('page 3', [errorAt(page.at({ start: 5, end: 8 }), 'unknown-name', 'elsewhere')])
  checks.set('file', [errorAt(page.at({ start: 1, end: 2 }), 'unknown-name', 'checked')])
  await expect.poll(() => published).toEqual([['checked', 'elsewhere']])
  checks.set('file', [])
  await expect.poll(() => published.at(-1)).toEqual(['rendered', 'elsewhere'])
})

test('a problem in code that has no file stands at the call that ran it', async () => {
  const { server, published, page } = bareServer()
  const problem = errorAt(new SourceFile('Script1.groovy', 'x').at(), 'exception', 'It failed.')
  const notes = [{ message: 'called from', place: page.at({ start: 5, end: 8 }) }]
  server.diagnostics.createSource().set('build', [{ ...problem, notes }])
  await expect.poll(() => published).toEqual([['It failed.\ncalled from a.gsp:2']])
})
