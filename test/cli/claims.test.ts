// Which files of the output folder a build may remove.
import { rmSync, symlinkSync } from 'node:fs'
import { expect, test } from 'vitest'
import { textWith } from '../site/build-site'
import { filesIn, folderWith, writeFiles } from '../temporary-folder'
import { served } from './running'
import { ssg } from './ssg'

const named = (...names) => names.map((name) => `build('${name}') { outDir = 'out' }`).join('\n')

test.each([true, false])('a build that the script lacks holds no claim (built in between: %s)', (isBuiltBetween) => {
  const folder = folderWith({ 'ssgBuilds.groovy': named('old'), 'pages/a.gsp': 'A', 'pages/b.gsp': 'B' })
  ssg(folder, 'build -b old --scriptArgs v=1')
  writeFiles(folder, { 'ssgBuilds.groovy': named('new') })
  if (isBuiltBetween) ssg(folder, 'build -b new')
  rmSync(`${folder}/pages/b.gsp`)
  expect(ssg(folder, 'build -b new').stderr).toContain('1 removed')
  expect(filesIn(`${folder}/out`)).toEqual({ 'a.html': 'A' })
})

test('the builds of another script, and those that other arguments declare, keep theirs', () => {
  const script = 'build(args.name) { outDir = "out"; pages { page "a", args.name } }'
  const folder = folderWith({ 'ssgBuilds.groovy': script, 'other.groovy': script, 'pages/a.gsp': 'A' })
  for (const flags of [
    '-b en --scriptArgs name=en',
    '-b de --scriptArgs name=de',
    '-s other.groovy -b fr --scriptArgs name=fr',
  ])
    expect(ssg(folder, `build ${flags}`).status).toBe(0)
  expect(Object.keys(filesIn(`${folder}/out`)).sort()).toEqual(['de.html', 'en.html', 'fr.html'])
})

test.each(['texts', 'texts/blog', 'texts/v1.x', 'assets'])(
  '%s as a link whose target is gone is an error, and nothing is removed',
  (link) => {
    const folder = folderWith({
      'far/a.md': textWith({ template: 't.gsp' }),
      'templates/t.gsp': 'T',
      ...(link.includes('/') && { 'texts/b.md': '' }),
    })
    symlinkSync(`${folder}/far`, `${folder}/${link}`)
    ssg(folder, 'build')
    const before = filesIn(`${folder}/build`)
    expect(Object.keys(before)).toHaveLength(1)
    rmSync(`${folder}/far`, { recursive: true })
    expect(ssg(folder, 'build')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(`^${link}:1:1: error: .*broken-link`),
    })
    expect(filesIn(`${folder}/build`)).toEqual(before)
  },
)

test.each([
  ['pages/a.gsp', "<% new File('build/_redirects') << 'more' %>"],
  ['pages/a.gsp', "<% new File('build/_redirects').withWriterAppend { it << 'more' } %>"],
  ['pages/a.gsp', "<% def file = new File('build/_redirects'); file.text = file.text + 'more' %>"],
  ['ssgBuilds.groovy', "allBuilds { pages { new File('build/_redirects') << 'more' } }"],
])("a hand-made file stays after code has added to it, and the code's own goes: %s %s", (path, code) => {
  const own = "<% new File('build/own').text = 'a'; new File('build/own') << 'b' %>"
  const folder = folderWith({ [path]: code, 'pages/own.gsp': own, 'build/_redirects': 'mine ' })
  expect(ssg(folder, 'build').status).toBe(0)
  writeFiles(folder, { [path]: '', 'pages/own.gsp': '' })
  ssg(folder, 'build')
  expect(filesIn(`${folder}/build`)._redirects).toBe('mine more')
  expect(filesIn(`${folder}/build`)).not.toHaveProperty('own')
})

test('serve gives out no hidden folder through a link', async () => {
  const folder = folderWith({ 'pages/index.gsp': '', 'build/.git/config': 'secret', 'build/real/a.txt': 'open' })
  symlinkSync('.git', `${folder}/build/g`)
  symlinkSync('real', `${folder}/build/r`)
  const { get } = await served(folder)
  expect([await get('g/config'), await get('r/a.txt')]).toEqual([404, 'open'])
})

test('a record of the first release is honoured', () => {
  const lines = [
    '{"version":1,"folder":"build"}',
    '{"target":"a.html","hash":"6dcd4ce23d88e2ee9568ba546c007c63d9131c1b","builds":["default"]}',
    '{"target":"b.html","hash":"ae4f281df5a5d0ff3cad6371f76d5c29b6d953ec","builds":["default"]}',
    '{"target":"d","hash":"32096c2e0eff33d844ee6d675407ace18289357d","builds":["default"]}',
    '{"target":"c.css","hash":"32096c2e0eff33d844ee6d675407ace18289357d","builds":["default"],"stamp":"1 1798130128891.332 1798130128891.332 1798130129030.837"}',
  ]
  const folder = folderWith({
    '.ssg/output-80754af91bfb6d10.jsonl': `${lines.join('\n')}\n`,
    'pages/a.gsp': "A<% new File('build/d') << '!' %>",
    'build/d': 'C',
    'assets/c.css': 'C',
    'build/a.html': 'A',
    'build/b.html': 'B',
    'build/c.css': 'C',
    'build/CNAME': 'mine',
  })
  expect(ssg(folder, 'build').stderr).toMatch(/^Built .*\(1 written, 2 unchanged, 1 removed\)/)
  writeFiles(folder, { 'pages/a.gsp': 'A' })
  ssg(folder, 'build')
  expect(filesIn(`${folder}/build`)).toEqual({ 'a.html': 'A', 'c.css': 'C', CNAME: 'mine', d: 'C!' })
})
