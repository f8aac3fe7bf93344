import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished } from 'vitest'
import { createProtocolConnection, type Diagnostic, type ProtocolConnection } from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { pathOf } from '../../server/src/lsp/uris'
import { pathBelow, resolvePath } from '../../server/src/source/paths'
import { COMMAND } from '../cli/ssg'
import { folderWith } from '../temporary-folder'

const CURSOR = '█'

/**
 * Writes the files to a new folder and starts `ssg lsp --stdio` on it, for the current test.
 * @param initialize replaces parameters of `initialize`; without it the client declares no capabilities
 */
export async function editorWith(files = {}, initialize = {}) {
  const editor = new Editor(folderWith(files))
  onTestFinished(() => editor.quit())
  await editor.initialize(typeof initialize === 'function' ? initialize(editor) : initialize)
  return editor
}

/** An editor that speaks LSP. Paths are relative to its folder. */
export class Editor {
  readonly connection: ProtocolConnection
  /** What the server sent as `ssg/output`. */
  output = ''
  readonly diagnostics = new Map<string, Diagnostic[]>()
  /** Faults that the server logged. Any that are left fail the test. */
  readonly faults: string[] = []
  readonly process
  private readonly exited
  private readonly documents = new Map<string, TextDocument>()

  constructor(readonly folder: string) {
    this.process = spawn(process.execPath, [COMMAND, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] })
    this.exited = once(this.process, 'exit')
    this.connection = createProtocolConnection(this.process.stdout, this.process.stdin)
    this.connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => {
      this.diagnostics.set(this.relativePath(uri), diagnostics)
    })
    this.connection.onNotification('ssg/output', ({ text }) => void (this.output += text))
    this.connection.onNotification('window/logMessage', ({ type, message }) => {
      if (type === 1) this.faults.push(message)
    })
    this.connection.onRequest('client/registerCapability', () => null)
    this.connection.listen()
  }

  async initialize(params) {
    await this.request('initialize', { processId: process.pid, rootUri: this.uri('.'), capabilities: {}, ...params })
    await this.notify('initialized', {})
  }

  uri(path: string) {
    return pathToFileURL(resolvePath(this.folder, path)).href
  }

  relativePath(uri: string) {
    return (pathBelow(this.folder, pathOf(uri)) ?? pathOf(uri)) || '.'
  }

  request(method: string, params = {}, ...cancellation) {
    return this.connection.sendRequest(method, params, ...cancellation)
  }

  notify(method: string, params) {
    return this.connection.sendNotification(method, params)
  }

  /** Opens the file with this text, or else as it is saved. An open file gets the text as an unsaved edit. */
  async type(path: string, text = readFileSync(join(this.folder, path), 'utf8')) {
    const uri = this.uri(path)
    const version = (this.documents.get(path)?.version ?? 0) + 1
    this.documents.set(path, TextDocument.create(uri, 'plaintext', version, text))
    if (version === 1) {
      await this.notify('textDocument/didOpen', { textDocument: { uri, languageId: 'plaintext', version, text } })
    } else {
      await this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ text }] })
    }
  }

  open(path: string) {
    return this.type(path)
  }

  async close(path: string) {
    this.documents.delete(path)
    await this.notify('textDocument/didClose', { textDocument: { uri: this.uri(path) } })
  }

  /** Types a text that has a █ for the cursor, and sends the request for that position. */
  async requestAtCursor(method: string, path: string, marked: string, params = {}) {
    await this.type(path, marked.replace(CURSOR, ''))
    const position = this.documents.get(path).positionAt(marked.indexOf(CURSOR))
    return this.request(method, { textDocument: { uri: this.uri(path) }, position, ...params })
  }

  /** As `line:column code`, counted from 1. They arrive when they are ready, so use `expect.poll`. */
  problemsIn(path: string) {
    const diagnostics = this.diagnostics.get(path) ?? []
    return diagnostics.map(({ range: { start }, code }) => `${start.line + 1}:${start.character + 1} ${code}`)
  }

  /** Starts the preview, and gives the page that it shows for a file. */
  async previewOf(path: string) {
    const { root } = await this.request('ssg/startPreview', { project: this.uri('.') })
    const address = await this.request('ssg/previewAddress', { uri: this.uri(path) })
    const response = await fetch(root + address)
    const html = (await response.text()).replace(/<script [^>]*><\/script>| data-ssg="\d+"/g, '')
    return { address, status: response.status, html }
  }

  async quit() {
    if (this.process.exitCode === null && this.process.signalCode === null) {
      await this.connection.sendRequest('shutdown')
      await this.connection.sendNotification('exit')
      expect(await this.exited).toEqual([0, null])
    }
    this.connection.dispose()
    expect(this.faults).toEqual([])
  }
}
