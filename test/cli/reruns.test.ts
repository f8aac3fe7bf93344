import { readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { textWith } from '../site/build-site'
import { filesIn, folderWith } from '../temporary-folder'
import { ssg } from './ssg'

const post = (title, body) => textWith({ template: 'post.gsp', title }, body)
const SITE = {
  'templates/post.gsp': '${text.frontMatter.title} ${text.render()}',
  'pages/index.gsp': '${texts*.frontMatter*.title}',
  'texts/a.md': post('A', 'One'),
  'texts/b.md': post('B', 'Two'),
}

test('any number of threads gives the same site', () => {
  const posts = Array.from({ length: 1500 }, (_, n) => [`texts/${n}.md`, post(n, '```java\nint a = ' + n + ';\n```\n')])
  const manual = ['texts/z.adoc', '= Z\n:template: post.gsp\n\n*Last*']
  const script = ['ssgBuilds.groovy', 'allBuilds { markdown { highlight = true } }']
  const [one, three] = [1, 3].map((jobs) => {
    const folder = folderWith({ ...SITE, ...Object.fromEntries([...posts, manual, script]) })
    expect(ssg(folder, `build --jobs ${jobs}`).status).toBe(0)
    return filesIn(`${folder}/build`)
  })
  expect(one['7.html']).toContain('hljs')
  expect(three).toEqual(one)
})

test('texts that were stored are read again when they change, even to the same size and time', async () => {
  const folder = folderWith(SITE)
  // A text is stored only once its time is old enough to show the next change.
  await setTimeout(2100)
  ssg(folder, 'build')
  expect(readdirSync(`${folder}/.ssg`)).toContain('texts.json')
  const { atime, mtime } = statSync(`${folder}/texts/a.md`)
  writeFileSync(`${folder}/texts/a.md`, post('C', 'Six'))
  utimesSync(`${folder}/texts/a.md`, atime, mtime)
  writeFileSync(`${folder}/templates/post.gsp`, '${text.render()}')
  ssg(folder, 'build')
  expect(filesIn(`${folder}/build`)).toEqual({
    'a.html': '<p>Six</p>\n',
    'b.html': '<p>Two</p>\n',
    'index.html': '[C, B]',
  })

  writeFileSync(`${folder}/.ssg/texts.json`, '{"version":1,')
  expect(ssg(folder, 'build')).toMatchObject({ status: 0, stderr: expect.stringContaining('3 unchanged') })
})

test("a damaged or unwritable cache of V8's code only slows the start", () => {
  const [folder, cache] = [folderWith(SITE), folderWith()]
  ssg(folder, 'build', { XDG_CACHE_HOME: cache })
  const names = readdirSync(`${cache}/ssg`)
  expect(names).not.toEqual([])
  for (const name of names) writeFileSync(`${cache}/ssg/${name}`, 'damaged')
  expect(ssg(folder, 'build --force', { XDG_CACHE_HOME: cache }).status).toBe(0)
  expect(ssg(folder, 'build --force', { XDG_CACHE_HOME: `${folder}/texts/a.md` }).status).toBe(0)
})

test('pages follow the default locale of the script when it changes', () => {
  const folder = folderWith({ 'pages/a.gsp': "${ sprintf('%.1f', 1.5d) }" })
  for (const [name, shown] of Object.entries({ GERMANY: '1,5', UK: '1.5' })) {
    writeFileSync(`${folder}/ssgBuilds.groovy`, `Locale.default = Locale.${name}`)
    ssg(folder, 'build')
    expect(filesIn(`${folder}/build`)).toEqual({ 'a.html': shown })
  }
})
