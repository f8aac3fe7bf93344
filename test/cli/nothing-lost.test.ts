// Whole processes that are killed, that meet each other, or that cannot write, on a site large enough for threads.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, rmSync } from 'node:fs'
import { expect, test } from 'vitest'
import { filesIn, folderWith, writeFiles } from '../temporary-folder'
import { COMMAND, ssg } from './ssg'

const scriptFor = (count) => `allBuilds { pages { ${count}.times { page 'p', "$it", [n: it] } } }`
const pageOf = (version) => `<% if (n % 100 == 0) System.out.println(n) %>\${ '${version}' * 5000 }`
const siteOf = (version, count = 1000) => ({ 'ssgBuilds.groovy': scriptFor(count), 'pages/p.gsp': pageOf(version) })
const outputOf = (version, count = 1000) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`${n}.html`, version.repeat(5000)]))
const start = (cwd) => spawn(process.execPath, [COMMAND, 'build', '--jobs', '2'], { cwd })

test.each([0, 300, 700])(
  'a build that is killed near page %i leaves whole pages, and the next is right',
  async (page) => {
    const folder = folderWith(siteOf('a', 200))
    ssg(folder, 'build')
    writeFiles(folder, siteOf('b'))
    const child = start(folder)
    child.stdout.on('data', (lines) => String(lines).split('\n').includes(String(page)) && child.kill('SIGKILL'))
    await once(child, 'exit')
    const pages = Object.entries(filesIn(`${folder}/build`)).filter(([name]) => name.endsWith('.html'))
    expect(pages.filter(([, html]) => !/^(?:a{5000}|b{5000})$/.test(html))).toEqual([])

    writeFiles(folder, siteOf('c', 200))
    expect(ssg(folder, 'build').status).toBe(0)
    expect(filesIn(`${folder}/build`)).toEqual(outputOf('c', 200))
  },
)

test('three builds at once leave a right site and a sound record', async () => {
  const folder = folderWith(siteOf('a'))
  const ends = await Promise.all([1, 2, 3].map(() => once(start(folder), 'exit')))
  expect(ends.map(([status]) => status)).toEqual([0, 0, 0])
  expect(filesIn(`${folder}/build`)).toEqual(outputOf('a'))

  writeFiles(folder, siteOf('a', 10))
  expect(ssg(folder, 'build').stderr).toMatch(/10 unchanged, 990 removed\)\.\nDone in [^,]*$/)
})

test('a page that cannot be written is named, whichever thread met it', () => {
  const folder = folderWith(siteOf('a'))
  mkdirSync(`${folder}/build/500.html/in-the-way`, { recursive: true })
  const { status, stderr } = ssg(folder, 'build --jobs 2')
  expect([status, stderr.match(/'[^']*' cannot be written/g)]).toEqual([1, ["'build/500.html' cannot be written"]])
  rmSync(`${folder}/build/500.html`, { recursive: true })
  expect(ssg(folder, 'build').stderr).toContain('1 written, 999 unchanged')
})

test('where the disk takes only half of a page, the old one stays', () => {
  const folder = folderWith(siteOf('a', 2))
  ssg(folder, 'build')
  writeFiles(folder, siteOf('b', 2))
  const limited = ['-c', 'ulimit -f 4 && exec "$@"', 'sh', process.execPath, COMMAND, 'build']
  expect(spawnSync('sh', limited, { cwd: folder, encoding: 'utf8' }).stderr).toContain('[write-failed]')
  expect(filesIn(`${folder}/build`)).toEqual(outputOf('a', 2))

  writeFiles(folder, siteOf('b', 1))
  expect(ssg(folder, 'build').status).toBe(0)
  expect(filesIn(`${folder}/build`)).toEqual(outputOf('b', 1))
})
