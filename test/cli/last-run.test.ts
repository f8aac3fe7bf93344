// A run after which nothing was touched is not made again, and any change at all is noticed.
import { readdirSync, rmSync, writeFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { textWith } from '../site/build-site'
import { filesIn, folderWith, writeFiles } from '../temporary-folder'
import { ssg } from './ssg'

const SITE = {
  'ssgBuilds.groovy': "allBuilds { globals { a = new File('note.txt').text + Word.of() + args.more } }",
  'note.txt': 'one',
  'buildSrc/Word.groovy': "class Word { static of() { 'a' } }",
  'data/team.json': '[1]',
  'texts/a.md': textWith({ template: 'post.gsp' }, 'One'),
  'templates/post.gsp': '${ text.render() } $globals.a $data',
  'pages/index.gsp': "${ texts*.path } ${ new File('extra.txt').exists() } ${ parts['p.gsp']?.render() }",
  'assets/a.css': 'a',
}

/** A file counts only once its time is old enough to show the next change. */
async function builtFolders(...sites) {
  const folders = sites.map((files) => folderWith(files))
  await setTimeout(2100)
  for (const folder of folders) expect(ssg(folder, 'build').status).toBe(0)
  return folders
}

/** A run that is made writes the cache of its pages again. */
function isRunMade(folder) {
  const caches = () => readdirSync(`${folder}/.ssg`).filter((name) => name.startsWith('pages-'))
  for (const name of caches()) rmSync(`${folder}/.ssg/${name}`)
  expect(ssg(folder, 'build').stderr).toContain("Built 'default': 2 pages and 1 asset in build/ (3 unchanged).")
  return caches().length > 0
}

test('only a run that could differ or has an effect is made again', async () => {
  const withCode = (code) => ({ ...SITE, 'ssgBuilds.groovy': `${code}\n${SITE['ssgBuilds.groovy']}` })
  const warned = { ...SITE, 'pages/notes.md': '' }
  const folders = await builtFolders(SITE, withCode('println 1'), withCode('new Date()'), warned)
  expect(folders.map(isRunMade)).toEqual([false, true, true, true])
})

const CHANGES = [
  { 'ssgBuilds.groovy': 'allBuilds { globals { a = 2 } }' },
  { 'note.txt': 'two' },
  { 'extra.txt': '' },
  { 'buildSrc/Word.groovy': "class Word { static of() { 'b' } }" },
  { 'data/team.json': '[2]' },
  { 'data/more.json': '[]' },
  { 'texts/a.md': textWith({ template: 'post.gsp' }, 'Two') },
  { 'texts/deep/b.md': '' },
  { 'parts/p.gsp': 'P' },
  { 'assets/a.css': 'b' },
  { 'assets/b.css': 'b' },
  { 'build/a.html': 'By hand' },
  { 'build/a.css': 'b' },
]

test('after any change, the result is that of a clean build', async () => {
  const [withArguments, emptied, damaged, ...folders] = await builtFolders(SITE, SITE, SITE, ...CHANGES.map(() => SITE))
  const outputOf = (folder, line = 'build') => ssg(folder, line).status === 0 && filesIn(`${folder}/build`)
  for (const [index, change] of CHANGES.entries()) {
    writeFiles(folders[index], change)
    expect(outputOf(folders[index]), Object.keys(change)[0]).toEqual(outputOf(folderWith({ ...SITE, ...change })))
  }

  const clean = filesIn(`${emptied}/build`)
  rmSync(`${emptied}/build`, { recursive: true })
  expect(outputOf(emptied)).toEqual(clean)
  expect(outputOf(withArguments, 'build --scriptArgs more=X')['a.html']).toContain('oneaX')
  expect(outputOf(withArguments)).toEqual(clean)
  for (const name of readdirSync(`${damaged}/.ssg`)) writeFileSync(`${damaged}/.ssg/${name}`, '{"version":1,')
  expect(ssg(damaged, 'build').stderr).toContain('[damaged-record]')
}, 180_000)
