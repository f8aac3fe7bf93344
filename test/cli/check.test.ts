import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { filesIn, folderWith } from '../temporary-folder'
import { COMMAND, ssg } from './ssg'

const WARNING = { 'ssgBuilds.groovy': "println 'noise'", 'pages/a.gsp': '<a href="b.html">' }

test('a warning fails only with --strict, and nothing is written', () => {
  const folder = folderWith(WARNING)
  const statuses = [
    'check',
    'check --strict',
    'check --severity dead-link=error',
    'check --strict --severity dead-link=off',
  ].map((line) => ssg(folder, line).status)
  expect(statuses).toEqual([0, 1, 1, 0])
  expect(filesIn(folder)).toEqual(WARNING)
})

test('the formats', () => {
  const folder = folderWith(WARNING)
  const message = "This link leads nowhere: the site has no 'b.html'."
  expect(ssg(folder, 'check').stdout).toContain(`pages/a.gsp:1:10: warning: ${message} [dead-link]`)
  expect(JSON.parse(ssg(folder, 'check --format json').stdout)).toMatchObject([
    { path: 'pages/a.gsp', line: 1, column: 10, code: 'dead-link', message },
  ])
  expect(ssg(folder, 'check --format github', { GITHUB_WORKSPACE: '' }).stdout).toBe(
    `::warning file=pages/a.gsp,line=1,col=10,endLine=1,endColumn=16,title=dead-link::${message}\n`,
  )
  expect(ssg(folder, 'check --format xml').status).toBe(2)
})

test('--external tries each URL once, falls back on GET, gives up on silence, and spares a host', async () => {
  const requests = []
  let [open, mostOpen] = [0, 0]
  const server = createServer(({ method, url }, response) => {
    requests.push(`${method} ${url}`)
    if (url === '/silent') return
    mostOpen = Math.max(mostOpen, ++open)
    const status = url === '/gone' ? 404 : url === '/no-head' && method === 'HEAD' ? 405 : url === '/moved' ? 301 : 200
    setTimeout(() => (open--, response.writeHead(status, { location: '/0' }).end()), 20)
  }).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, 'listening')
  const paths = ['gone', 'silent', 'no-head', 'moved', 'fine', 'fine#a', '1', '2', '3']
  const folder = folderWith({
    'pages/a.gsp': paths.map((path) => `<a href="http://127.0.0.1:${server.address().port}/${path}">\n`).join(''),
  })

  expect(ssg(folder, 'check --strict').status).toBe(0)
  const args = [COMMAND, 'check', '--external', '--timeout', '2', '--format', 'json']
  const report = await new Promise((resolve) =>
    execFile(process.execPath, args, { cwd: folder }, (_error, stdout) => resolve(JSON.parse(stdout))),
  )
  expect(report.map(({ line, message }) => `${line} ${message.replace(/'.*' /, '')}`)).toEqual([
    '1 answers with status 404.',
    '2 gave no answer within 2 s.',
  ])
  expect(requests.filter((request) => /fine|no-head/.test(request)).sort()).toEqual([
    'GET /no-head',
    'HEAD /fine',
    'HEAD /no-head',
  ])
  expect(mostOpen).toBeLessThanOrEqual(2)
})
