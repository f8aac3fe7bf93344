import { expect, test } from 'vitest'
import { textWith } from '../site/build-site'
import { editorWith } from './client'

const TEMPLATE = 'templates/post.gsp'
const SITE = {
  'ssgBuilds.groovy': '',
  'pages/index.gsp': '',
  [TEMPLATE]: "<% System.out.println 'ran' %>${ text.title }\n<% if (text.title == 'Ebb') { %>Low<% } %>",
  'texts/ebb.md': textWith({ title: 'Ebb', template: 'post.gsp' }),
  'texts/flood.md': textWith({ title: 'Flood', template: 'post.gsp' }),
}

async function shownIn(editor) {
  const uri = editor.uri(TEMPLATE)
  const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } }
  const hints = await editor.request('textDocument/inlayHint', { textDocument: { uri }, range })
  const skipped = await editor.request('ssg/skippedCode', { uri })
  return [
    ...hints.map(({ position, label }) => `${position.line + 1}:${position.character + 1} ${label}`),
    ...skipped.map(({ start }) => `${start.line + 1}:${start.character + 1} dimmed`),
  ]
}

test('the values are those of the render that the preview shows, for as long as it does', async () => {
  const editor = await editorWith(SITE)
  expect(await shownIn(editor)).toEqual([])
  await editor.previewOf('texts/ebb.md')
  expect(await shownIn(editor)).toEqual(["1:46 ‹'Ebb'›"])
  expect(editor.output).toBe('ran\n')
  await editor.request('ssg/previewShows', { address: 'flood.html' })
  expect(await shownIn(editor)).toEqual(["1:46 ‹'Flood'›", '2:30 dimmed'])
  await editor.type(TEMPLATE, '${ text.title.size() }\n')
  expect(await shownIn(editor)).toEqual(['1:23 ‹5›'])
  await editor.type(TEMPLATE, '${ text.title.size() }\n${ 1 + }')
  expect(await shownIn(editor)).toEqual(['1:23 ‹5›'])
  await editor.previewOf('pages/index.gsp')
  expect(await shownIn(editor)).toEqual([])
  await editor.type(TEMPLATE, SITE[TEMPLATE])
  await editor.previewOf('texts/ebb.md')
  await editor.request('ssg/stopPreview')
  expect(await shownIn(editor)).toEqual([])
})

test('the setting switches them off and on, and the editor is told', async () => {
  const editor = await editorWith(SITE, { initializationOptions: { settings: { liveValues: false } } })
  await editor.previewOf('texts/ebb.md')
  expect(await shownIn(editor)).toEqual([])
  const told = new Promise((resolve) => editor.connection.onNotification('ssg/valuesChanged', resolve))
  await editor.notify('workspace/didChangeConfiguration', { settings: { ssg: { liveValues: true } } })
  await told
  expect(await shownIn(editor)).toEqual(["1:46 ‹'Ebb'›"])
})
