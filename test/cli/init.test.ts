import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { filesIn, folderWith } from '../temporary-folder'
import { ssg } from './ssg'

test('makes four folders and an empty script, which build', () => {
  const folder = folderWith()
  expect(ssg(folder, 'init')).toMatchObject({ status: 0, stdout: '' })
  expect(readdirSync(folder)).toEqual(['pages', 'parts', 'ssgBuilds.groovy', 'templates', 'texts'])
  expect(filesIn(folder)).toEqual({ 'ssgBuilds.groovy': '' })
  expect(ssg(folder, 'build').status).toBe(0)
})

test('the skeleton builds into two pages that link to each other', () => {
  const folder = folderWith()
  expect(ssg(folder, 'init new/site -s').stderr).toContain('created new/site/texts/hello.md')
  expect(ssg(`${folder}/new/site`, 'build -b default -b preview').status).toBe(0)
  expect(filesIn(`${folder}/new/site/build`)).toEqual({
    'hello.html': expect.stringMatching(/<title>Hello, World! \| My Site<.*href="page.html".*<strong>Markdown/s),
    'page.html': expect.stringContaining('<a href="hello.html">Hello, World!</a>'),
  })
})

test('never overwrites, and says what it left', () => {
  const mine = { 'ssgBuilds.groovy': '// mine', 'texts/hello.md': 'Mine' }
  const folder = folderWith(mine)
  expect(ssg(folder, 'init --skeleton').stderr).toMatch(/kept +texts\/hello\.md/)
  expect(filesIn(folder)).toMatchObject(mine)
  expect(ssg(folder, 'build').status).toBe(0)
  expect(ssg(folder, 'init --skeleton').stderr).toContain('Nothing was changed.')
})

test('names a file that is in the way', () => {
  const { status, stderr } = ssg(folderWith({ pages: '' }), 'init')
  expect(stderr).toContain('pages:1:1: error: This cannot be made: a file stands where a folder is needed.')
  expect(status).toBe(1)
})
