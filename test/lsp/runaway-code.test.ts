import { expect, test } from 'vitest'
import { editorWith } from './client'

const SITE = { 'ssgBuilds.groovy': '', 'pages/index.gsp': 'home', 'pages/a.ejs': 'a' }
const RUNAWAY_EXPRESSION = "('a' * 99) ==~ /(a+)+b/"
const TIME = { seconds: 5 }
const MEMORY = { seconds: 600, megabytes: 128 }

test.each([
  ['an endless loop', 'ssgBuilds.groovy', 'while (true) { }', TIME, 'time-limit'],
  ['a runaway expression', 'pages/index.gsp', `\${ ${RUNAWAY_EXPRESSION} }`, TIME, 'time-limit'],
  [
    'a list that keeps growing',
    'ssgBuilds.groovy',
    'def l = []; while (true) l << [0] * 500000',
    MEMORY,
    'memory-limit',
  ],
  [
    'an array that keeps growing',
    'pages/a.ejs',
    '<% const l = []; for (;;) l.push(Array(1e6).fill(0)) %>',
    MEMORY,
    'memory-limit',
  ],
])('%s in %s is named, and the preview and the checks carry on', async (_kind, path, text, limits, code) => {
  const editor = await editorWith({ ...SITE, [path]: text }, { initializationOptions: { settings: { limits } } })
  expect(await editor.previewOf(path)).toMatchObject({ status: 500, html: expect.stringContaining(`${path}:1:`) })
  await expect.poll(() => editor.problemsIn(path).join()).toContain(code)

  await editor.notify('workspace/didChangeConfiguration', { settings: { ssg: { limits: { seconds: 600 } } } })
  await editor.type(path, SITE[path])
  await editor.type('pages/b.gsp', '${ 1 / 0 }')
  expect(await editor.previewOf('pages/index.gsp')).toMatchObject({ status: 200, html: 'home' })
  await expect.poll(() => editor.problemsIn('pages/b.gsp')).toEqual(['1:6 exception'])
  expect(editor.problemsIn(path)).toEqual([])
})
