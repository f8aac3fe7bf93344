import { existsSync, symlinkSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { isSourcePath, isWebLink } from '../../client/src/preview/page-requests'
import { checkedMessage } from '../../client/src/preview/webview/page-messages'
import { OutputRecord } from '../../server/src/output/record'
import { PreviewServer } from '../../server/src/preview/preview-server'
import { PreviewSite } from '../../server/src/preview/preview-site'
import { DiskFileSystem } from '../../server/src/source/disk-file-system'
import { folderWith, writeFiles } from '../temporary-folder'
import { SILENT } from './preview-of'

async function serve(files) {
  const root = folderWith({ 'ssgBuilds.groovy': '// private', 'pages/index.gsp': '<a href="/a">', ...files })
  const site = new PreviewSite({ root, fileSystem: new DiskFileSystem(), console: SILENT })
  const answers = {
    answer: async (question) => site.answer(question),
    statesOf: async (...args) => site.statesOf(...args),
  }
  const server = new PreviewServer({ site: answers, projectFolder: root, build: 'default', pageScript: '' })
  const { hostname, port } = new URL(await server.listen(0))
  onTestFinished(() => server.close())
  return {
    ...{ root, server, hostname },
    /** Sends the path as it is, which `fetch` would not. */
    async get(path, headers = {}, method = 'GET') {
      const response = await new Promise((resolve, reject) =>
        request({ hostname, port, path, headers, method }, resolve).on('error', reject).end(),
      )
      return { status: response.statusCode, headers: response.headers, body: await text(response) }
    },
    edit(changed) {
      writeFiles(root, changed)
      site.changed([root])
      server.changed()
    },
  }
}

test('it listens on loopback and writes nothing', async () => {
  const { get, hostname, root } = await serve()
  expect([hostname, (await get('/')).status]).toEqual(['127.0.0.1', 200])
  expect(['build', '.ssg'].filter((name) => existsSync(join(root, name)))).toEqual([])
})

test('it refuses a foreign host or origin, but for the address that the editor forwards', async () => {
  const { get, server } = await serve()
  const statusWith = async (headers) => (await get('/', headers)).status
  expect(await statusWith({ host: 'localhost:1', origin: 'http://localhost:1' })).toBe(200)
  for (const host of ['editor.example', '127.0.0.1.example']) expect(await statusWith({ host })).toBe(403)
  for (const origin of ['https://editor.example', 'http://localhost:1', 'null'])
    expect(await statusWith({ origin })).toBe(403)
  server.forward('https://editor.example/proxy/1/')
  expect(await statusWith({ host: 'editor.example', origin: 'https://editor.example' })).toBe(200)
  expect(await statusWith({ host: 'editor.example', origin: 'https://other.example' })).toBe(403)
  for (const path of ['/', '/proxy/1/']) expect((await get(path)).body).toContain('href="/proxy/1/a"')
})

test('it serves what other tools put into the output folder, and nothing else of the disk', async () => {
  const { get, root } = await serve({
    'build/a.css': 'a {}',
    'build/.git/config': 'private',
    'build/.well-known/a.txt': 'known',
    'build/old.html': 'private',
  })
  symlinkSync(root, join(root, 'build/link'), 'junction')
  const record = new OutputRecord(root, `${root}/build`)
  record.set({ target: 'old.html', hash: '', builds: ['default'] })
  record.save()
  expect(await get('/a.css')).toMatchObject({ body: 'a {}', headers: { 'content-type': 'text/css; charset=utf-8' } })
  expect((await get('/.well-known/a.txt')).body).toBe('known')
  const scripts = ['/', '/../', '/%2e%2e/', '/..%2f', '/..%5c', '/link/', `/${root}/`, '/%00'].map(
    (start) => `${start}ssgBuilds.groovy`,
  )
  for (const path of [...scripts, '/.git/config', '/old.html', '/pages/index.gsp', '/%']) {
    const { status, body } = await get(path)
    expect([path, status, body.includes('private')]).toEqual([path, 404, false])
  }
})

test('it serves no sources where the output folder would hold them', async () => {
  const { get } = await serve({ 'ssgBuilds.groovy': "build { outDir = '.' }" })
  expect((await get('/pages/index.gsp')).status).toBe(500)
})

test('it serves ranges of a file, and tells that one is unchanged', async () => {
  const { get } = await serve({ 'assets/a.mp4': '0123456789' })
  const whole = await get('/a.mp4')
  expect(whole).toMatchObject({ status: 200, body: '0123456789', headers: { 'content-type': 'video/mp4' } })
  expect(await get('/a.mp4', { range: 'bytes=2-4' })).toMatchObject({ status: 206, body: '234' })
  expect(await get('/a.mp4', { range: 'bytes=-2' })).toMatchObject({ status: 206, body: '89' })
  expect((await get('/a.mp4', { range: 'bytes=20-' })).status).toBe(416)
  expect((await get('/a.mp4', { 'if-none-match': whole.headers.etag })).status).toBe(304)
})

test('it refuses requests that make no sense', async () => {
  const { get } = await serve()
  expect((await get('/', {}, 'PUT')).status).toBe(405)
  expect((await get('/__ssg/update', {}, 'POST')).status).toBe(400)
})

test('a page that fails is served as it last was', async () => {
  const { get, edit } = await serve({ 'pages/index.gsp': '<!-- a --><!DOCTYPE html>\n<html><head><title>Good</title>' })
  expect((await get('/')).body).toMatch(/^<!-- a --><!DOCTYPE html>\n<html[^>]*><head[^>]*><script /)
  edit({ 'pages/index.gsp': '${ nope }', 'pages/new.gsp': '<% throw new Exception("<b>") %>' })
  expect(await get('/')).toMatchObject({ status: 500, body: expect.stringContaining('Good') })
  expect((await get('/new.html')).body).toMatch(/pages\/new.gsp:1:\d+: .*&lt;b&gt;/)
})

test('a page can ask the editor for nothing but a source of its project or a link to the web', () => {
  expect(
    ['texts/a b.md', '../a', '/a', 'a/../../b', 'a\\..\\b', '.env', '.git/config', ''].filter(isSourcePath),
  ).toEqual(['texts/a b.md'])
  expect(['https://a.example', 'command:a', 'file:///a', 'vscode://a', 'a'].filter(isWebLink)).toEqual([
    'https://a.example',
  ])
  const position = { file: 'a', line: 1, column: 1 }
  expect(checkedMessage({ type: 'openSource', position, more: 1 })).toEqual({ type: 'openSource', position })
  const wrong = [
    null,
    'a',
    { type: 'pickBuild' },
    { type: 'openSource', position: { ...position, line: -1 } },
    { type: 'openLink' },
  ]
  expect(wrong.map(checkedMessage).filter(Boolean)).toEqual([])
})
