import { expect, test } from 'vitest'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { editorWith } from './client'

const SITE = {
  'ssgBuilds.groovy': "allBuilds { pages { page 'data', 'a.' + 'json' } }",
  'pages/data.gsp': '',
  'pages/a.gsp': '',
}
const UNTIDY = '<ul>\n<li>${a+1}</li>\n<li>${b+1}</li>\n  </ul>'

async function format(editor, path, text, more = {}) {
  await editor.type(path, text)
  const params = { textDocument: { uri: editor.uri(path) }, options: { tabSize: 3, insertSpaces: true }, ...more }
  const edits = await editor.request(`textDocument/${more.range ? 'rangeFormatting' : 'formatting'}`, params)
  return TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits)
}

test("it formats a document or the lines of a selection, with the editor's indentation", async () => {
  const editor = await editorWith(SITE)
  expect(await format(editor, 'pages/data.gsp', UNTIDY)).toBe('<ul>\n<li>${a + 1}</li>\n<li>${b + 1}</li>\n  </ul>')
  expect(await format(editor, 'pages/a.gsp', UNTIDY)).toBe('<ul>\n   <li>${a + 1}</li>\n   <li>${b + 1}</li>\n</ul>')
  const range = { start: { line: 1, character: 3 }, end: { line: 2, character: 0 } }
  expect(await format(editor, 'pages/a.gsp', UNTIDY, { range, options: { tabSize: 4, insertSpaces: false } })).toBe(
    '<ul>\n\t<li>${a + 1}</li>\n<li>${b+1}</li>\n  </ul>',
  )
})

test('it says why a file stays as it is, and works without trust', async () => {
  const editor = await editorWith(SITE, { initializationOptions: { isTrusted: false } })
  const messages = []
  editor.connection.onNotification('window/showMessage', ({ message }) => void messages.push(message))
  expect(await format(editor, 'pages/a.gsp', ' <p>\n${ 1 + }')).toBe(' <p>\n${ 1 + }')
  expect(messages).toEqual([expect.stringMatching(/^a.gsp was not formatted. Line 2 has a mistake: Expected/)])
  expect(await format(editor, 'pages/a.gsp', ' <p>\n${ 1 }')).toBe('<p>\n   ${ 1 }')
})
