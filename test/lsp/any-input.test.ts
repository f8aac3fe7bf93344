import fc from 'fast-check'
import { expect, test } from 'vitest'
import { EXAMPLE } from '../analysis/example-site'
import { sharedSite } from '../analysis/site-with'
import { filesIn } from '../temporary-folder'
import { editorWith } from './client'

const SITES = {
  ...Object.fromEntries(['garden', 'handbook', 'toolkit'].map((name) => [name, sharedSite(name)])),
  docs: filesIn(`${import.meta.dirname}/../../media/starters/docs`),
  example: EXAMPLE,
}
const METHODS =
  'completion hover signatureHelp definition references documentHighlight prepareRename rename codeAction documentLink documentSymbol foldingRange semanticTokens/full codeLens'
const PIECES = [
  ...'{}[]().,:\'"$<>/\\\n🌱',
  '<%',
  '%>',
  '${',
  '->',
  '"""',
  '/*',
  '---\n',
  '\r\n',
  'class ',
  'def ',
  '?.',
  '=>',
  'include::',
]
const REFUSED = -32803

const mutations = fc.record({
  file: fc.nat(),
  cuts: fc.array(
    fc.record({ at: fc.nat(), length: fc.constantFrom(0, 0, 1, 5, 40, 10_000), piece: fc.constantFrom('', ...PIECES) }),
    { maxLength: 3 },
  ),
  cursor: fc.nat(),
})

// The server logs each exception, and a logged one fails the test.
test.each(Object.keys(SITES))('no request fails in a mutilated %s', async (name) => {
  const files = SITES[name]
  const paths = Object.keys(files).filter((path) => !/\.(?:css|json|yaml|html)$/.test(path))
  const capabilities = { workspace: { workspaceEdit: { resourceOperations: ['create', 'rename'] } } }
  const editor = await editorWith(files, { capabilities })
  let answers = 0
  for (const { file, cuts, cursor } of fc.sample(mutations, { seed: 4, numRuns: 150, unbiased: true })) {
    const path = paths[file % paths.length]
    let text = files[path]
    let offset = cursor % (text.length + 1)
    for (const { at, length, piece } of cuts) {
      const start = at % (text.length + 1)
      text = text.slice(0, start) + piece + text.slice(start + length)
      if (cursor % 2 === 0) offset = start + piece.length
    }
    await editor.type(path, text)
    const lines = text.slice(0, offset).split('\n')
    const position = { line: lines.length - 1, character: lines.at(-1).length }
    const range = { start: position, end: { line: position.line + (cursor % 3), character: cursor % 50 } }
    const params = {
      textDocument: { uri: editor.uri(path) },
      position,
      range,
      newName: 'other',
      context: { diagnostics: [] },
    }
    const ask = (method) =>
      editor.request(`textDocument/${method}`, params).catch(({ code }) => expect(code).toBe(REFUSED))
    answers += (await Promise.all(METHODS.split(' ').map(ask))).filter(Boolean).length
    expect(editor.faults, `${path} at ${offset}:\n${text}`).toEqual([])
    if (cursor % 4 > 0) await editor.type(path, files[path])
  }
  expect(answers).toBeGreaterThan(1000)
})
