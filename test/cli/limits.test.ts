import { truncateSync } from 'node:fs'
import { expect, test } from 'vitest'
import manifest from '../../package.json'
import { LIMITS } from '../../server/src/source/limits'
import { filesIn, folderWith, writeFiles } from '../temporary-folder'
import { ssg } from './ssg'

test('each limit is a setting with the same default', () => {
  const settings = Object.entries(manifest.contributes.configuration.properties)
  const defaults = settings
    .filter(([name]) => name.includes('limits'))
    .map(([name, setting]) => [name, setting.default])
  expect(defaults).toEqual(Object.entries(LIMITS).map(([name, { standard }]) => [`ssg.${name}`, standard]))
})

test.each([
  ['build', 'ssgBuilds.groovy', 'while (true) {}'],
  ['build', 'ssgBuilds.groovy', 'allBuilds { globals { while (true) {} } }'],
  ['build', 'pages/z.gsp', '<% while (true) { try { 1 } catch (Throwable e) {} } %>'],
  ['build', 'pages/z.ejs', "<%= /(a+)+b/.test('a'.repeat(99)) %>"],
  ['check', 'pages/z.gsp', '<% while (true) {} %>'],
  ['test', 'test/z.groovy', 'while (true) {}'],
])('%s stops an endless %s', (command, path, source) => {
  const folder = folderWith({ 'pages/a.gsp': 'A', [path]: source })
  const { status, stdout, stderr } = ssg(folder, command, { SSG_LIMIT_SECONDS: '2' })
  expect(command === 'check' ? stdout : stderr).toMatch(
    new RegExp(`^${path}:1:1: error: .*SSG_LIMIT_SECONDS.*\\[time-limit\\]`),
  )
  expect(status).toBe(1)
})

test('an endless part is stopped once for all its pages, which keep their files, and the others are built', () => {
  const call = "${ parts['p.gsp'].render() }"
  const folder = folderWith({ 'pages/a.gsp': call, 'pages/b.gsp': call, 'pages/c.gsp': 'C', 'parts/p.gsp': 'P' })
  ssg(folder, 'build')
  writeFiles(folder, { 'parts/p.gsp': "\n${ ('a' * 99).matches('(a+)+b') }", 'pages/c.gsp': 'New' })
  const { stderr } = ssg(folder, 'build', { SSG_LIMIT_SECONDS: '2' })
  expect(stderr).toMatch(/^parts\/p.gsp:2:15: error: .*\[time-limit\]\n +2 pages have this problem/)
  expect(stderr).toContain('Failed with 1 error.')
  expect(filesIn(`${folder}/build`)).toEqual({ 'a.html': 'P', 'b.html': 'P', 'c.html': 'New' })
})

test.each([
  ['pages/a.gsp', '<% def all = []\nwhile (true) all << [1] * 100 %>'],
  ['pages/a.gsp', '<% def all = []\n1e9.intValue().times { all << [it] } %>'],
  ['pages/a.gsp', '\n${ (1..2_000_000_000).toList() }'],
  ['pages/a.gsp', '<% def all = [1]\nwhile (true) all += all %>'],
  ['pages/a.gsp', '\n${ [0] * 1_000_000_000 }'],
  ['pages/a.gsp', '\n${ new int[100_000][100_000] }'],
  ['pages/a.groovy', 'def all = []\nfor (n in 1..2_000_000_000) all << [n]'],
  ['pages/a.ejs', '<% const all = []\nfor (;;) all.push([1]) %>'],
])('%s is stopped at the line that fills the memory, and the other pages are built: %j', (path, source) => {
  const folder = folderWith({ [path]: source, 'pages/b.gsp': 'B' })
  const { stderr } = ssg(folder, 'build', { SSG_LIMIT_PAGE_MEGABYTES: '64', SSG_LIMIT_SECONDS: '50' })
  expect(stderr).toMatch(new RegExp(`^${path}:2:\\d+: error: .* 64 MB .*\\[memory-limit\\]`))
  expect(filesIn(`${folder}/build`)).toEqual({ 'b.html': 'B' })
})

test('a script that fills the memory is stopped at its line', () => {
  const folder = folderWith({ 'ssgBuilds.groovy': 'def all = []\nwhile (true) all << [1] * 100' })
  const { stderr } = ssg(folder, 'build', { SSG_LIMIT_PAGE_MEGABYTES: '64', SSG_LIMIT_SECONDS: '50' })
  expect(stderr).toMatch(/^ssgBuilds.groovy:2:1: error: .*\[memory-limit\]/)
})

test('a source may have 16 MB, and an asset any size', () => {
  const folder = folderWith({ 'texts/a.md': '', 'assets/film.mp4': '' })
  for (const path of ['texts/a.md', 'assets/film.mp4']) truncateSync(`${folder}/${path}`, 17 * 2 ** 20)
  const { stderr } = ssg(folder, 'build')
  expect(stderr).toMatch(/^texts\/a.md:1:1: error: .*more than 16 MB.*SSG_LIMIT_SOURCE_MEGABYTES/)
  expect(stderr).toContain('1 asset')
})

test.each([
  ['SSG_LIMIT_CODE_NESTING', { 'pages/a.gsp': `\${${'('.repeat(20)}1${')'.repeat(20)}}` }, 'more than 9 levels'],
  [
    'SSG_LIMIT_PART_NESTING',
    {
      'pages/a.gsp': "${parts['a.gsp'].render(n: 20)}",
      'parts/a.gsp': "${binding.n ? parts['a.gsp'].render(n: binding.n - 1) : ''}",
    },
    'at most 9 levels',
  ],
  [
    'SSG_LIMIT_YAML_ALIASES',
    { 'pages/a.gsp': '${data.a}', 'data/a.yaml': `a: &a [${'1, '.repeat(100)}]\nb: [${'*a, '.repeat(150)}]` },
    'alias',
  ],
])('%s sets its limit', (variable, files, message) => {
  expect(ssg(folderWith(files), 'build').status).toBe(0)
  expect(ssg(folderWith(files), 'build', { [variable]: '9' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  })
})

test.each([1, 2])('a text that would pass the limit on memory is refused, with --jobs %i', (jobs) => {
  const text = (body) => `---\ntemplate: text.gsp\n---\n${body}`
  const long = 'Some *words* and `code`.\n\n'.repeat(8000)
  const folder = folderWith({
    'ssgBuilds.groovy': 'allBuilds { markdown { footnotes = true } }',
    'templates/text.gsp': '<%= text.render() %>',
    'texts/noted.md': text(`${long}A note.^[It needs tokens.]`),
    'texts/plain.md': text(long),
  })
  const { status, stderr } = ssg(folder, `build --jobs ${jobs}`, { SSG_LIMIT_MEGABYTES: '20' })
  expect(status).toBe(1)
  expect(stderr).toMatch(/would take more than 20 MB of memory.*\[memory-limit\][^]*from texts\/noted\.md/)
  expect(stderr).toContain('1 page in build/')
  expect(ssg(folder, `build --jobs ${jobs}`).status).toBe(0)
})
