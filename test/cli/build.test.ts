import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { filesIn, folderWith, writeFiles } from '../temporary-folder'
import { COMMAND, ssg } from './ssg'

const SITES = join(import.meta.dirname, '../fixtures/sites')

test.each([
  ['garden', 'build'],
  ['handbook', 'build -b production -b preview'],
  ['handbook', 'build --script=inheriting.groovy --build production,preview'],
])('%s: ssg %s gives the bytes of the original', (site, line) => {
  const folder = folderWith()
  cpSync(join(SITES, site, 'site'), folder, { recursive: true })
  expect(ssg(folder, line)).toMatchObject({ status: 0, stdout: '' })
  for (const output of readdirSync(join(SITES, site, 'expected'))) {
    expect(filesIn(join(folder, output))).toEqual(filesIn(join(SITES, site, 'expected', output)))
  }
})

test('only what the script prints goes to standard output, and a pipe gets no escape codes', () => {
  const folder = folderWith({ 'ssgBuilds.groovy': "println args\nbuild('preview') { }", 'pages/a.gsp': 'a' })
  const { status, stdout, stderr } = ssg(folder, 'build --scriptArgs a=1,b=x=y --scriptArgs c=')
  expect([status, stdout]).toEqual([0, '[a:1, b:x=y, c:]\n'])
  expect(stderr).toContain('preview')
  expect(stderr).not.toContain('\x1b')
})

test('builds a folder that has sources but no script, and says what changed', () => {
  const folder = folderWith({ 'pages/a.gsp': 'a', 'pages/b.ejs': 'b', 'assets/.nojekyll': '' })
  expect(ssg(folder, 'build').stderr).toContain('3 written')
  rmSync(`${folder}/pages/b.ejs`)
  expect(ssg(folder, 'build').stderr).toContain('2 unchanged, 1 removed')
  expect(filesIn(`${folder}/build`)).toEqual({ 'a.html': 'a', '.nojekyll': '' })
})

test('refuses a folder that is no project, and points to the one above', () => {
  const folder = folderWith({ 'site/ssgBuilds.groovy': '', 'site/texts/a.md': '' })
  expect(ssg(folder, 'build')).toMatchObject({ status: 2, stderr: expect.stringContaining("'ssg init'") })
  expect(ssg(`${folder}/site/texts`, 'build').stderr).toContain(`${folder}/site'`)
  expect(readdirSync(folder)).toEqual(['site'])
})

test('a failing part is reported once, and its pages keep their files', () => {
  const page = "<%= parts['p.gsp'].render() %>"
  const folder = folderWith({ 'pages/a.gsp': page, 'pages/b.gsp': page, 'parts/p.gsp': 'good' })
  ssg(folder, 'build')
  writeFiles(folder, { 'parts/p.gsp': '\n${ globls }', 'pages/c.gsp': 'new' })
  const { status, stderr } = ssg(folder, 'build')
  expect(stderr.match(/^.*: error: .*/gm)).toEqual([
    expect.stringMatching(/^parts\/p\.gsp:2:4: error: .*Did you mean 'globals'\?.* \[unknown-name\]$/),
  ])
  expect(stderr).toContain('2 | ${ globls }')
  expect(status).toBe(1)
  expect(filesIn(`${folder}/build`)).toEqual({ 'a.html': 'good', 'b.html': 'good', 'c.html': 'new' })
})

test('a broken script is reported, whichever build was asked for', () => {
  const folder = folderWith({ 'ssgBuilds.groovy': "build('preview') {", 'pages/a.gsp': '' })
  const { status, stderr } = ssg(folder, 'build -b preview')
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^ssgBuilds\.groovy:1:\d+: error: /)])
  expect(existsSync(`${folder}/preview`)).toBe(false)
})

test('--buildSrcDirs says where classes are', () => {
  const folder = folderWith({ 'ssgBuilds.groovy': 'print A.X', 'lib/A.groovy': 'class A { static X = 1 }' })
  expect(ssg(folder, 'build --buildSrcDirs lib')).toMatchObject({ status: 0, stdout: '1' })
})

test.each([
  ['build', ['warn']],
  ['--info build', ['warn', 'info']],
  ['build --debug', ['warn', 'info', 'debug']],
  ['--trace build --info', ['warn', 'info', 'debug', 'trace']],
])('ssg %s logs %j', (line, levels) => {
  const page = "<% logger.warn('x'); logger.info('x'); logger.debug('x'); logger.trace('x') %>"
  expect(ssg(folderWith({ 'pages/a.gsp': page }), line).stderr.match(/^\w+(?=: x$)/gm)).toEqual(levels)
})

test("EJS has the site's names, and no machine's time zone or locale", () => {
  const folder = folderWith({
    'ssgBuilds.groovy': "allBuilds { siteSpec { baseUrl = 'https://a.example' } }",
    'texts/a.md': '---\ntitle: A & B\nfind: key\ntags: [x, y]\n---\n*Hi*',
    'texts/b.md': '',
    'parts/x.gsp': '${ binding.a + 1 }',
    'pages/p.ejs': `<%- [
      parts['x.gsp'].render({ a: 1 }),
      texts.filter((text) => text.frontMatter.title).map((text) => text.path),
      texts.sort((a, b) => b.path.localeCompare(a.path))[0].path + texts[0].path,
      texts['a.md'].render().trim(),
      texts['a.md'].frontMatter.getList('tags').includes('y'),
      JSON.stringify(texts[0].frontMatter.title),
      JSON.parse(JSON.stringify(texts))[0].path,
      tagBuilder.a({ href: urlBuilder.relative('a.html') }, escape(texts[0].frontMatter.title)),
      urlBuilder.absolute,
      urlBuilder.absolute('b'),
      tasks.byType(PageToHtmlTask).map((task) => task.htmlPath),
      text === null,
      new Date(0).getHours(),
      [(1234.5).toLocaleString(), 'ä'.localeCompare('z'), new Intl.NumberFormat().format(0.5), (0.5).toLocaleString('de')],
    ].join('\\n') %>`,
  })
  expect(ssg(folder, 'build', { TZ: 'Asia/Tokyo', LC_ALL: 'sv_SE.UTF-8' }).stderr).not.toContain('error')
  expect(filesIn(`${folder}/build`)['p.html'].split('\n')).toEqual([
    ...['2', 'a.md', 'b.mda.md', '<p><em>Hi</em></p>', 'true', '"A & B"', 'a.md', '<a href="a.html">A &amp; B</a>'],
    ...['https://a.example/p.html', 'https://a.example/b', 'p.html', 'true', '0', '1,234.5,-1,0.5,0,5'],
  ])
})

test('finishes the site when the reader of its output has gone', async () => {
  const folder = folderWith({ 'ssgBuilds.groovy': "100000.times { println 'line' }", 'pages/a.gsp': 'a' })
  const child = spawn(process.execPath, [COMMAND, 'build'], { cwd: folder })
  child.stdout.destroy()
  child.stderr.destroy()
  expect(await once(child, 'exit')).toEqual([0, null])
  expect(filesIn(`${folder}/build`)).toEqual({ 'a.html': 'a' })
})

test('the build after a killed one is right', async () => {
  const script = "allBuilds { globals { wait = { println 'waiting'; while (true) { } } } }"
  const folder = folderWith({
    'ssgBuilds.groovy': script,
    'pages/a.gsp': 'a',
    'pages/b.gsp': '<% globals.wait.call() %>',
  })
  const child = spawn(process.execPath, [COMMAND, 'build'], { cwd: folder })
  await Promise.race([once(child.stdout, 'data'), once(child, 'exit')])
  expect(child.kill('SIGKILL')).toBe(true)
  await once(child, 'exit')
  expect(filesIn(`${folder}/build`)).toEqual({ 'a.html': 'a' })
  rmSync(`${folder}/pages/a.gsp`)
  writeFiles(folder, { 'pages/b.gsp': 'b' })
  expect(ssg(folder, 'build').status).toBe(0)
  expect(filesIn(`${folder}/build`)).toEqual({ 'b.html': 'b' })
})

test('what AsciiDoc adds to JavaScript outlives the EJS page in which it is loaded', () => {
  const text = '= T\n:template: t.ejs\n\n*bold* 1'
  const template = '<% Object, Array, String, Number, Function, RegExp, Error %><%- text.render() %>'
  const folder = folderWith({ 'texts/a.adoc': text, 'texts/b.adoc': text, 'templates/t.ejs': template })
  expect(ssg(folder, 'build').stderr).toContain('2 written')
})

test.each(['build', 'check'])('%s names the version of a project of ssg 0.4, and nothing else', (command) => {
  const folder = folderWith({
    'ssg/default.groovy': "build { siteName 'Demo' }",
    'pages/groovy/Home.groovy': 'import com.jessebrault.ssg.view.WvcPageView\nclass Home extends WvcPageView { }',
  })
  const { status, stdout, stderr } = ssg(folder, command)
  expect(status).toBe(1)
  expect((stdout + stderr).match(/.*\[[a-z-]+\]/g)).toEqual([
    expect.stringMatching(/ssg 0\.4.*\[unsupported-version\]/),
  ])
})
