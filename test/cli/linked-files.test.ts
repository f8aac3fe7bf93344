import { rmSync, symlinkSync } from 'node:fs'
import { expect, test } from 'vitest'
import { textWith } from '../site/build-site'
import { filesIn, folderWith, writeFiles } from '../temporary-folder'
import { withSettledFiles } from './running'
import { ssg } from './ssg'

const SITE = {
  'ssgBuilds.groovy': "allBuilds { defaults { template = 't.gsp'; permalink = '/:slug/' } }",
  'templates/t.gsp': "${ text.frontMatter.getDate('date') }${ text.render() }",
  'texts/a.md': '![](a.svg) ![](new.svg)',
  'texts/a.svg': 'a',
  'texts/b.md': 'B',
}

test('a copy comes with its first link, stays with a page that is reused or fails, and goes with its last link', () => {
  const folder = folderWith(SITE)
  function picturesAfter(files) {
    writeFiles(folder, files)
    ssg(folder, 'build', withSettledFiles())
    return Object.entries(filesIn(`${folder}/build`))
      .flatMap(([path, text]) => (path.endsWith('.svg') ? text : []))
      .join(' ')
  }
  expect(picturesAfter({})).toBe('a')
  expect(picturesAfter({ 'texts/b.md': 'Other words' })).toBe('a')
  expect(picturesAfter({ 'texts/new.svg': 'new' })).toBe('a new')
  expect(filesIn(`${folder}/build`)['a/index.html']).toContain('src="../new.svg"')
  expect(picturesAfter({ 'texts/a.svg': 'changed' })).toBe('changed new')
  expect(picturesAfter({ 'texts/a.md': textWith({ date: 'soon' }, 'None') })).toBe('changed new')
  expect(picturesAfter({ 'texts/b.md': 'B' })).toBe('changed new')
  expect(picturesAfter({ 'texts/a.md': textWith({ draft: true }, '![](a.svg)'), 'texts/b.md': '![](new.svg)' })).toBe(
    'new',
  )
  rmSync(`${folder}/texts/new.svg`)
  expect(picturesAfter({})).toBe('')
})

test('a symbolic link publishes nothing that a plain link would not, but a linked folder of posts has its pictures', () => {
  const top = folderWith({ 'private.txt': 'secret', 'old/c.md': '![](c.svg)', 'old/c.svg': 'c' })
  writeFiles(`${top}/site`, { ...SITE, 'texts/a.md': '[](p.txt) [](source.txt) [](up/private.txt)' })
  symlinkSync('../../private.txt', `${top}/site/texts/p.txt`)
  symlinkSync('b.md', `${top}/site/texts/source.txt`)
  symlinkSync('../../old', `${top}/site/texts/posts`)
  expect(ssg(`${top}/site`, 'build')).toMatchObject({ status: 0 })
  expect(Object.keys(filesIn(`${top}/site/build`)).sort()).toEqual([
    'a/index.html',
    'b/index.html',
    'c/index.html',
    'posts/c.svg',
  ])
})
