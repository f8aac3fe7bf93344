import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { comparison, median } from './report.mjs'
import { corpusOf, edit } from './sites.mjs'
import { hugo, SSG } from './tools.mjs'

const HOST = '127.0.0.1'
/** In milliseconds. Hugo gathers changes for half a second, so the pauses differ, to meet it at any moment of that. */
const pauseAfter = (save) => 1500 + ((save * 137) % 500)
const POLLING_PAUSE = 2
const PATIENCE = 60_000

async function freePort() {
  const server = createServer().listen(0, HOST)
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return String(port)
}

async function untilServed(url, text) {
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await sleep(POLLING_PAUSE)) {
    const html = await fetch(url).then(
      (response) => response.text(),
      () => '',
    )
    if (html.includes(text)) return
  }
  throw new Error(`${url} never had '${text}'.`)
}

async function timeFromSaveToPage([command, ...args], cwd, part, saves) {
  const port = await freePort()
  const url = `http://${HOST}:${port}/posts/post-002000.html`
  const server = spawn(command, [...args, '--port', port], { cwd, stdio: 'ignore' })
  const exited = once(server, 'exit')
  const times = []
  try {
    await untilServed(url, '</nav>')
    for (let save = 0; save < saves; save++) {
      await sleep(pauseAfter(save))
      const start = performance.now()
      edit(join(cwd, part), (text) => `${text}[save ${save}]`)
      await untilServed(url, `[save ${save}]`)
      times.push(performance.now() - start)
    }
  } finally {
    server.kill()
    await exited
  }
  return median(times)
}

export async function preview({ scratch, runs }) {
  const root = corpusOf(scratch, 4000)
  const ours = await timeFromSaveToPage([...SSG, 'serve'], join(root, 'ssg'), 'parts/nav.gsp', 2 * runs)
  const hugoServer = [...hugo(), 'server', '--bind', HOST]
  const theirs = await timeFromSaveToPage(hugoServer, join(root, 'hugo'), 'layouts/partials/nav.html', 2 * runs)
  return [comparison('Saved part to served page, 4,000 posts', 'ms', ours, ['hugo server', theirs], 0.2)]
}
