import { expect, test } from 'vitest'
import { editorWith } from './client'

const PROJECT = { 'ssgBuilds.groovy': '' }
const BROKEN_GROOVY = 'def a = 1\nfoo(1, ]'

test.each([
  ['ssgBuilds.groovy', BROKEN_GROOVY],
  ['sitemap.groovy', BROKEN_GROOVY],
  ['buildSrc/model/Plant.groovy', 'class Plant {\n  int = = 1\n}'],
  ['pages/index.groovy', BROKEN_GROOVY],
  ['layouts/main.tpl', BROKEN_GROOVY],
  ['includes/top.GTPL', BROKEN_GROOVY],
  ['templates/post.gsp', '<p>\n${ 1 + }</p>'],
  ['parts/card.ejs', '<p>\n<%= 1 + %></p>'],
])('underlines a mistake typed in %s, until it is mended', async (path, text) => {
  const editor = await editorWith(PROJECT)
  await editor.type(path, '')
  await editor.type(path, text)
  await expect.poll(() => editor.problemsIn(path)[0]).toMatch(/^2:\d+ syntax-error$/)
  await editor.type(path, '')
  await expect.poll(() => editor.problemsIn(path).join()).not.toContain('syntax-error')
})

test('CRLF, emoji and a name in another script shift no position', async () => {
  const editor = await editorWith(PROJECT)
  const path = 'pages/日本 #1 100%.ejs'
  await editor.type(path, 'a\r\nb\r\n🌱🌱<% let ) %>')
  await expect.poll(() => editor.problemsIn(path)).toEqual(['3:12 syntax-error'])
})

test('closing a file without saving takes its mistakes away', async () => {
  const editor = await editorWith(PROJECT)
  await editor.type('ssgBuilds.groovy', BROKEN_GROOVY)
  await expect.poll(() => editor.problemsIn('ssgBuilds.groovy')).not.toEqual([])
  await editor.close('ssgBuilds.groovy')
  await expect.poll(() => editor.problemsIn('ssgBuilds.groovy')).toEqual([])
})

test("says nothing about other people's files", async () => {
  const editor = await editorWith({ 'site/ssgBuilds.groovy': '' })
  const others = ['views/a.gsp', 'Main.groovy', 'site/build.gradle', 'site/node_modules/x/a.ejs', 'site/assets/a.ejs']
  for (const path of [...others, 'site/mail/a.tpl', 'site/pages/a.gsp']) await editor.type(path, '<% ) %>')
  await expect.poll(() => [...editor.diagnostics.keys()]).toEqual(['site/pages/a.gsp'])
})

test('works in a workspace that is not trusted', async () => {
  const editor = await editorWith(PROJECT, { initializationOptions: { isTrusted: false } })
  await editor.type('ssgBuilds.groovy', BROKEN_GROOVY)
  await expect.poll(() => editor.problemsIn('ssgBuilds.groovy')[0]).toMatch(/syntax/)
})
