import { existsSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { CancellationTokenSource, WorkDoneProgress } from 'vscode-languageserver'
import { filesIn, writeFiles } from '../temporary-folder'
import { editorWith, type Editor } from './client'

const SITE = { 'ssgBuilds.groovy': '', 'pages/index.gsp': '${ 6 * 7 }' }
const TWO_BUILDS = { ...SITE, 'ssgBuilds.groovy': "println 'script ran'\nbuild('live') { }" }

function build(editor: Editor, params = {}, ...cancellation) {
  return editor.request('ssg/build', { project: editor.uri('.'), ...params }, ...cancellation)
}

function withLimits(limits) {
  return { initializationOptions: { settings: { limits } } }
}

test('builds the saved files, and reports its progress', async () => {
  const editor = await editorWith(SITE)
  const steps = []
  editor.connection.onProgress(WorkDoneProgress.type, 'token', (step) => void steps.push(step))
  await editor.type('pages/index.gsp', 'unsaved')
  const result = await build(editor, { workDoneToken: 'token' })
  expect(result).toEqual({ outcome: 'fine', summary: expect.stringContaining('1 page') })
  expect(filesIn(`${editor.folder}/build`)).toEqual({ 'index.html': '42' })
  expect(steps).toMatchObject([{ kind: 'begin' }, { kind: 'report', percentage: 100 }, { kind: 'end' }])

  writeFiles(editor.folder, { 'pages/index.gsp': 'saved' })
  await build(editor)
  expect(filesIn(`${editor.folder}/build`)).toEqual({ 'index.html': 'saved' })
})

test('asks which of several builds to run, and runs the script once', async () => {
  const editor = await editorWith(TWO_BUILDS)
  editor.connection.onRequest('ssg/chooseBuild', ({ names }) => names.at(-1))
  await build(editor)
  expect(filesIn(`${editor.folder}/live`)).toEqual({ 'index.html': '42' })
  expect(editor.output.match(/script ran/g)).toHaveLength(1)
})

test('builds nothing when no build is chosen', async () => {
  const editor = await editorWith(TWO_BUILDS)
  editor.connection.onRequest('ssg/chooseBuild', () => null)
  expect(await build(editor)).toBeNull()
  expect(existsSync(`${editor.folder}/build`)).toBe(false)
})

test('shows a failure at its place with the page, while the file is as it was built', async () => {
  const failing = 'a\n${ 1.intdiv(binding.zero) }'
  const files = { ...SITE, 'pages/index.gsp': "${ parts['a.gsp'].render(zero: 0) }", 'parts/a.gsp': failing }
  const editor = await editorWith(files, {
    capabilities: { textDocument: { publishDiagnostics: { relatedInformation: true } } },
  })
  expect(await build(editor)).toMatchObject({ outcome: 'errors' })
  const [{ range, relatedInformation }] = editor.diagnostics.get('parts/a.gsp')
  expect(range.start.line).toBe(1)
  expect(editor.relativePath(relatedInformation.at(-1).location.uri)).toBe('pages/index.gsp')
  expect(editor.output).toMatch(/^parts\/a\.gsp:2:\d+: error: /m)

  await editor.type('parts/a.gsp', 'mended')
  await expect.poll(() => editor.problemsIn('parts/a.gsp')).toEqual([])
  await editor.close('parts/a.gsp')
  await expect.poll(() => editor.problemsIn('parts/a.gsp')).toHaveLength(1)
  writeFiles(editor.folder, { 'parts/a.gsp': 'mended elsewhere' })
  await expect.poll(() => editor.problemsIn('parts/a.gsp')).toEqual([])
})

test('a syntax error that the build finds too is shown once', async () => {
  const editor = await editorWith({ ...SITE, 'pages/index.gsp': '${ 1 + }' })
  await editor.open('pages/index.gsp')
  await expect.poll(() => editor.problemsIn('pages/index.gsp')).toHaveLength(1)
  expect(await build(editor)).toMatchObject({ outcome: 'errors' })
  expect(editor.problemsIn('pages/index.gsp')).toHaveLength(1)
})

test('runs no code until the workspace is trusted', async () => {
  const files = { ...SITE, 'ssgBuilds.groovy': "println 'script ran'" }
  const editor = await editorWith(files, { initializationOptions: { isTrusted: false } })
  await expect(build(editor)).rejects.toThrow('needs a trusted workspace')
  expect(editor.output).toBe('')
  await editor.request('ssg/grantTrust')
  expect(await build(editor)).toMatchObject({ outcome: 'fine' })
})

test('a build can be cancelled in an endless loop, and refuses a second one meanwhile', async () => {
  const files = { ...SITE, 'ssgBuilds.groovy': "println 'looping'\nwhile (true) { }" }
  const editor = await editorWith(files, withLimits({ seconds: 600 }))
  const cancelling = new CancellationTokenSource()
  const result = build(editor, {}, cancelling.token)
  await expect.poll(() => editor.output).toContain('looping')
  await expect(build(editor)).rejects.toThrow('is being built already')
  cancelling.cancel()
  expect(await result).toBeNull()
  writeFiles(editor.folder, SITE)
  expect(await build(editor)).toMatchObject({ outcome: 'fine' })
})

test.each([
  ['an endless loop', 'pages/z.gsp', '<% while (true) { } %>', { seconds: 4 }, 'time-limit'],
  ['a runaway expression', 'pages/z.ejs', "<%= /(a+)+b/.test('a'.repeat(99)) %>", { seconds: 4 }, 'time-limit'],
  [
    'a list that keeps growing',
    'pages/z.gsp',
    '<% def l = []; while (true) l << 1.5d %>',
    { megabytes: 128 },
    'memory-limit',
  ],
  ['a huge array', 'pages/z.ejs', '<% const l = []; for (;;) l.push(1) %>', { megabytes: 128 }, 'memory-limit'],
  ['an exit by a back door', 'pages/z.ejs', "<% Function('process.exit(0)')() %>", {}, 'worker-ended'],
])('names the page with %s, and builds again afterwards', async (_kind, path, text, limits, code) => {
  const editor = await editorWith(
    { ...SITE, [path]: text, 'pages/zz.gsp': 'after it' },
    withLimits({ seconds: 600, pageMegabytes: 8000, ...limits }),
  )
  expect(await build(editor)).toMatchObject({ outcome: 'errors' })
  expect(editor.problemsIn(path)).toContain(`1:1 ${code}`)
  if (code === 'time-limit') expect(readFileSync(`${editor.folder}/build/zz.html`, 'utf8')).toBe('after it')
  await editor.notify('workspace/didChangeConfiguration', { settings: { ssg: { limits: { seconds: 600 } } } })
  writeFiles(editor.folder, { [path]: 'mended' })
  expect(await build(editor)).toMatchObject({ outcome: 'fine' })
  expect(readFileSync(`${editor.folder}/build/z.html`, 'utf8')).toBe('mended')
})

test('a flood of output is cut short', async () => {
  const editor = await editorWith({ ...SITE, 'ssgBuilds.groovy': "100000.times { println 'x' }" })
  await build(editor)
  expect(editor.output).toContain('The rest of the output is left out.')
  expect(editor.output.length).toBeLessThan(100_000)
})

test('a worker in an endless loop ends with the server', async () => {
  const page = '<% console.log(`worker ${process.pid}.`); for (;;) { } %>'
  const editor = await editorWith({ ...SITE, 'pages/z.ejs': page }, withLimits({ seconds: 600 }))
  build(editor).catch(() => undefined)
  await expect.poll(() => editor.output).toMatch(/worker \d+\./)
  const worker = Number(/worker (\d+)/.exec(editor.output)[1])
  editor.process.kill('SIGKILL')
  await expect.poll(() => isRunning(worker)).toBe(false)
})

function isRunning(processId: number) {
  try {
    // In a container nothing may collect an orphan that has ended.
    if (process.platform === 'linux') return !/\) Z /.test(readFileSync(`/proc/${processId}/stat`, 'utf8'))
    return process.kill(processId, 0)
  } catch {
    return false
  }
}
