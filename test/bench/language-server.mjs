import { execFileSync, spawn } from 'node:child_process'
import { EventEmitter, on, once } from 'node:events'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createProtocolConnection } from 'vscode-languageserver/node'
import { SSG } from './tools.mjs'

const PATIENCE = 30_000

/** `ssg lsp --stdio` on one site, to which paths are relative. */
export class LanguageServer {
  #versions = new Map()
  #published = new EventEmitter()

  static async start(site, settings = {}) {
    const server = new LanguageServer(site)
    const rootUri = pathToFileURL(site).href
    const parameters = { processId: process.pid, rootUri, capabilities: {}, initializationOptions: { settings } }
    await server.connection.sendRequest('initialize', parameters)
    await server.connection.sendNotification('initialized', {})
    return server
  }

  constructor(site) {
    this.uriOf = (path) => pathToFileURL(join(site, path)).href
    this.process = spawn(SSG[0], [SSG[1], 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] })
    this.connection = createProtocolConnection(this.process.stdout, this.process.stdin)
    this.connection.onNotification('textDocument/publishDiagnostics', ({ diagnostics }) => {
      for (const { message } of diagnostics) this.#published.emit('problem', message)
    })
    this.connection.listen()
  }

  type(path, text) {
    const version = (this.#versions.get(path) ?? 0) + 1
    this.#versions.set(path, version)
    const textDocument = { uri: this.uriOf(path), version }
    return version === 1
      ? this.connection.sendNotification('textDocument/didOpen', {
          textDocument: { ...textDocument, languageId: '', text },
        })
      : this.connection.sendNotification('textDocument/didChange', { textDocument, contentChanges: [{ text }] })
  }

  /** @param name of a request about a document, such as `formatting` */
  ask(name, path, parameters) {
    return this.connection.sendRequest(`textDocument/${name}`, {
      textDocument: { uri: this.uriOf(path) },
      ...parameters,
    })
  }

  async completionsAt(path, position) {
    const answer = await this.ask('completion', path, { position })
    return (answer?.items ?? answer ?? []).map(({ label }) => label)
  }

  async problemAbout(name) {
    for await (const [message] of on(this.#published, 'problem', { signal: AbortSignal.timeout(PATIENCE) })) {
      if (message.includes(`'${name}'`)) return
    }
  }

  /** Of the server, and of the process in which it runs the site's code. */
  residentMegabytes() {
    const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' }).trim().split('\n')
    const rows = lines.map((line) => line.trim().split(/\s+/).map(Number))
    const sumWhere = (column) =>
      rows.reduce((sum, row) => sum + (row[column] === this.process.pid ? row[2] / 1024 : 0), 0)
    return { server: sumWhere(0), worker: sumWhere(1) }
  }

  async stop() {
    const exited = once(this.process, 'exit')
    await this.connection.sendRequest('shutdown')
    await this.connection.sendNotification('exit')
    await exited
    this.connection.dispose()
  }
}
