import { describe, expect, test } from 'vitest'
import { editorWith } from './client'

const TEXT = 'texts/50% #1 日本.MD'
const TEMPLATE = 'templates/é #1.gsp'
const SITE = {
  'ssgBuilds.groovy': "build {\n  siteSpec { siteTitle = 'Jardín' }\n}\n",
  'data/team.yaml': 'lead: Zoë\n',
  [TEXT]: '---\ntemplate: é #1.gsp\ntitle: Café\n---\nCrème\n',
  [TEMPLATE]:
    '$siteSpec.siteTitle, $data.team.lead:\n¡$text.frontMatter.title! ${ text.render() }é$text.frontMatter.titel',
}
const PAGE = {
  address: '50%25%20%231%20%E6%97%A5%E6%9C%AC.html',
  status: 200,
  html: 'Jardín, Zoë:\n¡Café! <p>Crème</p>\né',
}
const MISTAKE = '2:64 unknown-front-matter-key'

const withCrlf = (text: string) => text.replaceAll('\n', '\r\n')
const inUtf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')
const asItIs = (text: string) => text

function savedAs(save: (text: string) => string | Buffer) {
  return Object.fromEntries(Object.entries(SITE).map(([path, text]) => [path, save(text)]))
}

describe.each([
  ['UTF-8', asItIs, asItIs],
  ['a byte-order mark', (text) => `\ufeff${text}`, asItIs],
  ['CRLF', withCrlf, withCrlf],
  ['UTF-16', inUtf16, asItIs],
  ['big-endian UTF-16 and CRLF', (text) => inUtf16(withCrlf(text)).swap16(), withCrlf],
])('with %s and odd names', (_kind, save, shownByEditor) => {
  test('the page, its problems and completion are the same, whether the files are open or not', async () => {
    const editor = await editorWith(savedAs(save))
    expect(await editor.previewOf(TEXT)).toEqual(PAGE)
    await expect.poll(() => editor.problemsIn(TEMPLATE)).toEqual([MISTAKE])

    for (const [path, text] of Object.entries(SITE)) await editor.type(path, shownByEditor(text))
    expect(await editor.previewOf(TEXT)).toEqual(PAGE)
    expect(editor.problemsIn(TEMPLATE)).toEqual([MISTAKE])
    const marked = shownByEditor('\n${ text.frontMatter.█ }')
    const { items } = await editor.requestAtCursor('textDocument/completion', TEMPLATE, marked)
    expect(items.map(({ label }) => label)).toContain('title')
  })
})

test('a file in Windows-1252 keeps its accents and its warning when an editor shows it as UTF-8', async () => {
  const bytes = Buffer.from(SITE[TEXT], 'latin1')
  const editor = await editorWith({ ...SITE, [TEXT]: bytes })
  await editor.type(TEXT, bytes.toString('utf8'))
  expect(await editor.previewOf(TEXT)).toEqual(PAGE)
  await expect.poll(() => editor.diagnostics.get(TEXT)?.[0]?.message).toContain('Windows-1252')

  await editor.type(TEXT, SITE[TEXT].replace('Crème', 'Thé'))
  expect((await editor.previewOf(TEXT)).html).toContain('<p>Thé</p>')
})
