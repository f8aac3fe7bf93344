import { beforeEach, expect, test, vi } from 'vitest'
import { Panel } from '../../client/src/preview/panel'

const PROJECT = 'file:///site'
const editor = vi.hoisted(() => ({ openExternal: vi.fn(), asExternalUri: vi.fn() }))

vi.mock('vscode', async () => {
  const { URI, Utils } = await import('vscode-uri')
  const listen = () => ({ dispose() {} })
  return {
    env: editor,
    Disposable: class {
      static from = listen
    },
    Uri: { parse: URI.parse, joinPath: Utils.joinPath },
    window: {
      onDidChangeActiveTextEditor: listen,
      onDidChangeTextEditorSelection: listen,
      onDidChangeTextEditorVisibleRanges: listen,
    },
    workspace: { onDidChangeTextDocument: listen },
  }
})

beforeEach(() => {
  editor.openExternal.mockReset()
  editor.asExternalUri.mockImplementation((uri) => uri)
})

/** Opens a panel on `bean.html`, and gives the means to send it what its webview would. */
async function openPanel() {
  const { Uri } = await import('vscode')
  const answers = {
    'ssg/startPreview': { root: 'http://127.0.0.1:4000/', editorKey: 'key', build: 'default' },
    'ssg/previewAddress': 'bean.html',
  }
  const server = { request: async (method) => answers[method] }
  const webview = { onDidReceiveMessage: vi.fn(), postMessage() {}, asWebviewUri: (uri) => uri }
  const status = { project: PROJECT, build: 'default', isLocked: false }
  await new Panel({ webview }, server, Uri.parse('file:///extension'), status).open(PROJECT, `${PROJECT}/texts/bean.md`)
  const [send] = webview.onDidReceiveMessage.mock.lastCall
  return send
}

function openedUrls() {
  return editor.openExternal.mock.calls.map(([uri]) => uri.toString())
}

test('opens the page of the file', async () => {
  const send = await openPanel()
  await send({ type: 'openInBrowser' })
  expect(openedUrls()).toEqual(['http://127.0.0.1:4000/bean.html'])
})

test('opens the page that the user has browsed to', async () => {
  const send = await openPanel()
  await send({ type: 'shown', address: 'notes/late%20frost.html#may' })
  await send({ type: 'openInBrowser' })
  expect(openedUrls()).toEqual(['http://127.0.0.1:4000/notes/late%20frost.html#may'])
})

test('opens the address under which a remote window forwards the server', async () => {
  editor.asExternalUri.mockImplementation((uri) => uri.with({ authority: 'localhost:8080', path: '/proxy/4000' }))
  const send = await openPanel()
  await send({ type: 'openInBrowser' })
  expect(openedUrls()).toEqual(['http://localhost:8080/proxy/4000/bean.html'])
})
