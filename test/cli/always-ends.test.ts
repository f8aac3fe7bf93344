import { spawnSync } from 'node:child_process'
import { setTimeout } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { filesIn, folderWith, writeFiles } from '../temporary-folder'
import { running } from './running'
import { COMMAND, ssg } from './ssg'

function check(files, env) {
  const { status, stdout, stderr } = ssg(folderWith(files), 'check --format json', env)
  expect(stderr).toMatch(/^Found .*\.\n$/)
  return { status, found: JSON.parse(stdout).map(({ path, line, code }) => `${path}:${line} ${code}`) }
}

const ENDLESS_TASK = `class T extends AbstractTask { T() { super('t') }; Collection execute(Collection all) { while (true) {} } }
class F implements TaskFactory { Result getTasks(TaskSpec spec) { Result.of([new T()]) } }
allBuilds { taskFactories { register('f', F) } }`

test.each([
  [
    'pages/b.gsp',
    '<% while (true) {} %>',
    ['pages/a.gsp:1 dead-link', 'pages/b.gsp:1 time-limit', 'pages/c.gsp:1 unknown-name'],
  ],
  ['ssgBuilds.groovy', 'while (true) {}', ['pages/c.gsp:1 unknown-name', 'ssgBuilds.groovy:1 time-limit']],
  ['ssgBuilds.groovy', ENDLESS_TASK, ['pages/c.gsp:1 unknown-name', 'ssgBuilds.groovy:1 time-limit']],
])('check reports every problem in its format, although %s never ends', (path, source, found) => {
  const files = { 'pages/a.gsp': '<a href="no.html">a</a>', 'pages/c.gsp': '$nope', [path]: source }
  expect(check(files, { SSG_LIMIT_SECONDS: '1' })).toEqual({ status: 1, found })
})

test.each([
  ['setInterval(() => {}, 10)', 'late-code', 0],
  ['globalThis.setTimeout(() => { throw 1 })', 'late-code', 0],
  ['Promise.resolve().then(() => { throw 1 })', 'late-code', 0],
  ['(async () => { for (;;) await 0 })()', 'late-code', 0],
  ['(async () => await import("node:fs"))()', 'late-code', 0],
  ['[1].forEach(async (n) => n.a.b)', 'exception', 1],
  ["[1].forEach(async function () { throw new Error('no') })", 'exception', 1],
  ["new Promise(() => { throw new Error('no') })", 'exception', 1],
  ["Promise.reject(new Error('no'))", 'exception', 1],
  ['this.setInterval(() => {}, 10)', 'late-code', 0],
  ['process.exit(0)', 'process-exit', 1],
])('check ends after %s, with the problem at its place', (code, problem, status) => {
  expect(check({ 'pages/a.ejs': `a\n<% ${code} %>` })).toEqual({ status, found: [`pages/a.ejs:2 ${problem}`] })
})

test('check ends whatever a template leaves open, and a failure that it may catch is no error', () => {
  const page =
    "<% new BroadcastChannel('a'); (async ({ a }) => {})()\nPromise.reject(new Error('x')).catch(() => {}) %>"
  expect(check({ 'pages/a.ejs': page })).toEqual({
    status: 0,
    found: ['pages/a.ejs:2 late-code', 'pages/a.ejs:2 exception'],
  })
})

test.each(['build', 'check', 'watch', 'serve --port 0'])(
  '%s counts the work of a page, and not its wait',
  async (line) => {
    const code = "println 'begun'; while (!new File('go').exists()) {}"
    const isServed = line.startsWith('serve')
    const folder = folderWith(isServed ? { 'ssgBuilds.groovy': code } : { 'pages/a.gsp': `<% System.out.${code} %>` })
    const { said, signalAll } = running(folder, line, { SSG_LIMIT_SECONDS: '2' })
    await expect.poll(said, { interval: 10 }).toContain('begun')
    signalAll('SIGSTOP')
    await setTimeout(2500)
    signalAll('SIGCONT')
    await setTimeout(100)
    writeFiles(folder, { go: '' })
    await expect.poll(said).toMatch(/Done in|No problems|Serving|time-limit/)
    expect(said()).not.toContain('time-limit')
    if (line === 'build') expect(said().match(/begun/g)).toHaveLength(1)
  },
)

/** The system refuses every byte, as a full disk does. */
function withoutRoom(folder, command) {
  const args = ['-c', 'ulimit -f 0 && exec "$@"', 'sh', process.execPath, COMMAND, ...command.split(' ')]
  return spawnSync('sh', args, { cwd: folder, encoding: 'utf8' })
}

test('a disk without room is one error, with its cause', () => {
  const folder = folderWith({ 'pages/a.gsp': 'A', 'pages/b.gsp': 'B', 'assets/c.css': 'C' })
  const { stderr } = withoutRoom(folder, 'build')
  expect(stderr).toMatch(/cannot be written: it is larger than the system allows.*\n +3 files have this problem/)
  expect(stderr).toContain('Failed with 1 error.')
})

test('init leaves no half-written file there', () => {
  const [folder, other] = [folderWith(), folderWith()]
  expect(withoutRoom(folder, 'init --starter blog').stderr.match(/write-failed/g)).toHaveLength(1)
  expect(filesIn(folder)).toEqual({})
  for (const each of [folder, other]) ssg(each, 'init --starter blog')
  expect(filesIn(folder)).toEqual(filesIn(other))
})

test.each([1500, 20_000])('JSON nested %i deep is read, or is one error with its cause', (depth) => {
  const files = {
    'data/a.json': '['.repeat(depth) + ']'.repeat(depth),
    'pages/a.gsp': '${ data.a.size() }',
    'pages/b.gsp': '${ data.a.size() }',
  }
  const { stderr } = ssg(folderWith(files), 'build')
  expect(stderr).toMatch(depth < 2000 ? /^Built/ : /^data\/a.json:1:\d+: error: .*2000 levels[^]*Failed with 1 error/)
})
