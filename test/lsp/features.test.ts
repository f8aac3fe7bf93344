import { rmSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { EXAMPLE } from '../analysis/example-site'
import { writeFiles } from '../temporary-folder'
import { editorWith } from './client'

const RICH = {
  textDocument: {
    completion: { completionItem: { snippetSupport: true, labelDetailsSupport: true } },
    hover: { contentFormat: ['markdown'] },
  },
  workspace: { workspaceEdit: { resourceOperations: ['create', 'rename'] } },
}
const [GSP, EJS] = ['templates/plant.gsp', 'templates/note.ejs']
const labelsAt = async (editor, path, marked) =>
  (await editor.requestAtCursor('textDocument/completion', path, marked))?.items.map(({ label }) => label)

test('a client without capabilities gets completion with the real values, as plain text', async () => {
  const editor = await editorWith(EXAMPLE)
  await expect.poll(() => labelsAt(editor, GSP, '${ globals.links[0].█ }')).toContain('label')
  const { items } = await editor.requestAtCursor('textDocument/completion', GSP, '🌱\r\n🌱 ${ text.ren█ }')
  const range = { start: { line: 1, character: 11 }, end: { line: 1, character: 14 } }
  expect(items.find(({ label }) => label === 'render')).toMatchObject({
    textEdit: { range, newText: 'render' },
    documentation: expect.stringContaining('The text as HTML'),
  })

  await editor.type('ssgBuilds.groovy', 'build { nope(')
  await expect.poll(() => editor.problemsIn('ssgBuilds.groovy')).not.toEqual([])
  expect(await labelsAt(editor, GSP, '${ globals.links[0].█ }')).toContain('label')
})

describe.each([GSP, EJS])('between the tags of %s', (path) => {
  test('HTML, CSS and Emmet complete, tags close, and hover explains', async () => {
    const editor = await editorWith(EXAMPLE, { capabilities: RICH })
    const loop = '<% if (text) { %>'
    expect(await labelsAt(editor, path, `${loop}<se█<% } %>`)).toContain('section')
    expect(await labelsAt(editor, path, '<img alt="<%= 1 %>" █>')).toContain('src')
    expect(await labelsAt(editor, path, '<style>p { col█ }</style>')).toContain('color')
    expect(await labelsAt(editor, path, '<p style="col█">')).toContain('color')
    expect(await labelsAt(editor, path, 'ul>li*2█')).toContain('ul>li*2')
    expect(await labelsAt(editor, path, '<p>ea█')).toContain('each')
    expect((await editor.requestAtCursor('textDocument/hover', path, '<na█v></nav>')).contents.value).toContain(
      'navigation',
    )
    await editor.type(path, '<p id="<%= 1 %>">')
    expect(
      await editor.request('ssg/closingTag', { uri: editor.uri(path), position: { line: 0, character: 17 } }),
    ).toBe('$0</p>')
  })
})

test('markup and tagBuilder get the tags and attributes of HTML', async () => {
  const editor = await editorWith(EXAMPLE)
  expect(await labelsAt(editor, 'pages/home.groovy', 'div { sec█ }')).toContain('section')
  expect(await labelsAt(editor, 'pages/home.groovy', 'img(█)')).toContain('src')
  expect(await labelsAt(editor, GSP, '${ tagBuilder.█ }')).toContain('section')
})

test("a hover keeps the user's text as text", async () => {
  const editor = await editorWith(
    { ...EXAMPLE, 'texts/bean.md': '---\ntemplate: plant.gsp\nlatin: ``` <img src=x>\n---\n' },
    { capabilities: RICH },
  )
  const { contents } = await editor.requestAtCursor('textDocument/hover', GSP, '$text.frontMatter.la█tin')
  expect(contents.value).toContain("````groovy\n'``` <img src=x>'  // bean.md\n````")
})

test("a hover keeps the user's comments as text", async () => {
  const tool = 'package shop\n/** ![a](b.png) <b> */\nclass Tool {\n  /** [run](command:a) */\n  String name\n}'
  const editor = await editorWith({ ...EXAMPLE, 'buildSrc/shop/Tool.groovy': tool }, { capabilities: RICH })
  const hoverAt = async (marked) => (await editor.requestAtCursor('textDocument/hover', GSP, marked)).contents.value
  expect(await hoverAt('${ new shop.To█ol() }')).toContain(String.raw`\!\[a\](b.png) \<b\>`)
  expect(await hoverAt('${ new shop.Tool().na█me }')).toContain(String.raw`\[run\](command:a)`)
})

test('a completion shows one of its values beside its name', async () => {
  const editor = await editorWith(EXAMPLE, { capabilities: RICH })
  const { items } = await editor.requestAtCursor('textDocument/completion', GSP, '${ text.frontMatter.█ }')
  expect(items.find(({ label }) => label === 'latin').labelDetails).toEqual({ description: "'Phaseolus'" })
})

test('a failed test tells its values and the document that shows it', async () => {
  const editor = await editorWith({
    'ssgBuilds.groovy': '',
    'test/sum.groovy': "println 'adding'\nassert 1 + 1 == 3",
    'texts/a.adoc': '----\ninclude::test/sum.groovy[]\n----',
  })
  const project = editor.uri('.')
  const ids = (await editor.request('ssg/tests', { project })).map(({ id }) => id)
  const [{ state, output, failures }] = await editor.request('ssg/runTests', { project, ids })
  expect(state).toBe('failed')
  expect(output).toMatch(/^adding\ntest\/sum.groovy:2:1: error/)
  expect(failures[0].message).toMatch(/^Assertion failed[^]* 2 [^]*included at a.adoc:2$/)
})

test('the requests about a file and its names', async () => {
  const editor = await editorWith(EXAMPLE, { capabilities: RICH })
  const ask = (method, path, params = {}) =>
    editor.request(`textDocument/${method}`, { textDocument: { uri: editor.uri(path) }, ...params })
  const position = { line: 1, character: 12 }
  const pathsOf = (locations) => locations.map(({ uri, target }) => editor.relativePath(uri ?? target))
  expect(pathsOf(await ask('definition', GSP, { position }))).toEqual(['parts/card.gsp'])
  expect(pathsOf(await ask('references', 'parts/card.gsp', { position: { line: 0, character: 0 } }))).toEqual([GSP])
  expect(pathsOf(await ask('documentLink', 'texts/bean.md'))).toEqual([GSP])
  expect((await ask('codeLens', 'parts/box.ejs'))[0].command.title).toBe('Used by 1 page')
  expect((await ask('documentSymbol', 'sitemap.groovy')).map(({ name }) => name)).toEqual(['books', "book 'Soil'"])
  expect(await ask('foldingRange', 'sitemap.groovy')).toMatchObject([
    { startLine: 0, endLine: 4 },
    { startLine: 1, endLine: 3 },
  ])
  expect((await ask('semanticTokens/full', 'parts/box.ejs')).data).toEqual([0, 8, 7, 0, 0])
  expect((await ask('signatureHelp', GSP, { position: { line: 1, character: 36 } })).signatures[0].label).toBe(
    'render(title:, item:)',
  )
  const { documentChanges } = await ask('rename', GSP, { position, newName: 'tile.gsp' })
  expect(documentChanges).toMatchObject([
    { edits: [{ newText: 'tile.gsp' }] },
    { kind: 'rename', newUri: editor.uri('parts/tile.gsp') },
  ])
  const files = [{ oldUri: editor.uri(GSP), newUri: editor.uri('templates/crop.gsp') }]
  expect((await editor.request('workspace/willRenameFiles', { files })).changes).toMatchObject({
    [editor.uri('texts/bean.md')]: [{ newText: 'crop.gsp' }],
  })
})

test('problems follow edits in other files, changes on the disk and the settings', async () => {
  const editor = await editorWith(EXAMPLE)
  const problemsIn = (path) => expect.poll(() => editor.problemsIn(path))
  await editor.type('texts/bean.md', EXAMPLE['texts/bean.md'].replace('latin', 'name'))
  await problemsIn(GSP).toEqual(['1:21 unknown-front-matter-key'])
  await editor.notify('workspace/didChangeConfiguration', {
    settings: { ssg: { severity: { 'unknown-front-matter-key': 'off' } } },
  })
  await problemsIn(GSP).toEqual([])
  rmSync(`${editor.folder}/parts/card.gsp`)
  await problemsIn(GSP).toEqual(['2:11 unknown-part'])
  writeFiles(editor.folder, { 'parts/card.gsp': '$binding.title\n${ binding.item.path.toInteger() }' })
  await problemsIn(GSP).toEqual([])
  await problemsIn('parts/card.gsp').toEqual(['2:22 exception'])
  expect(editor.diagnostics.get('parts/card.gsp')[0].message).toContain('while rendering bean.html')
  await editor.type(EJS, '<%- text.render() %>')
  await editor.type('texts/frost.md', EXAMPLE['texts/frost.md'].replace('bean.html', 'pea.html'))
  await problemsIn('texts/frost.md').toEqual(['5:9 dead-link'])
})

test('an endless loop is named, and completion answers meanwhile', async () => {
  const editor = await editorWith(EXAMPLE, { initializationOptions: { settings: { limits: { seconds: 3 } } } })
  await editor.type('pages/tag.gsp', '<% while (true) { } %>')
  expect(await labelsAt(editor, GSP, '${ text.█path }')).toContain('render')
  await expect.poll(() => editor.problemsIn('pages/tag.gsp')).toEqual(['1:1 time-limit'])
  await editor.type('pages/tag.gsp', '${ 1 / 0 }')
  await expect.poll(() => editor.problemsIn('pages/tag.gsp')).toEqual(['1:6 exception'])
})

test('without trust it completes and checks, and runs nothing', async () => {
  const files = { ...EXAMPLE, 'pages/a.gsp': '${ 1 / 0 }', 'pages/b.gsp': '${ text.pth }' }
  const editor = await editorWith(files, { initializationOptions: { isTrusted: false } })
  expect(await labelsAt(editor, GSP, '${ globals.█keeper }')).toContain('keeper')
  await expect.poll(() => editor.problemsIn('pages/b.gsp')).toContain('1:9 unknown-member')
  await expect(editor.request('ssg/runTests', { project: editor.uri('.'), ids: ['a'] })).rejects.toThrow('trusted')
  await expect(editor.previewOf('pages/a.gsp')).rejects.toThrow('trusted')
  expect(editor.problemsIn('pages/a.gsp')).toEqual([])
  await editor.request('ssg/grantTrust')
  await expect.poll(() => editor.problemsIn('pages/a.gsp')).toEqual(['1:6 exception'])
})

test("other people's files get nothing", async () => {
  const editor = await editorWith({ 'site/ssgBuilds.groovy': '', 'app/views/a.gsp': '', 'site/build.gradle': '' })
  expect(await labelsAt(editor, 'app/views/a.gsp', '${ █ }')).toBeUndefined()
  expect(await labelsAt(editor, 'site/build.gradle', '█')).toBeUndefined()
})
