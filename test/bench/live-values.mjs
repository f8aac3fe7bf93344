import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { LanguageServer } from './language-server.mjs'
import { comparison, median, timeOf } from './report.mjs'
import { corpusOf } from './sites.mjs'
import { SSG } from './tools.mjs'

const KEYSTROKES_PER_RUN = 20
const WARM_UPS = 20
/** In milliseconds. */
const PAUSE = 40
const WHOLE_FILE = { start: { line: 0, character: 0 }, end: { line: 9999, character: 0 } }

/** Gives a function that types a key into the template, and tells how long the new page took. */
async function typistIn(server, template, isOn) {
  const source = readFileSync(new URL(server.uriOf(template)), 'utf8')
  const { root } = await server.connection.sendRequest('ssg/startPreview', { project: server.uriOf('.') })
  const address = await server.connection.sendRequest('ssg/previewAddress', { uri: server.uriOf(template) })
  return async (keystroke) => {
    let hints
    const time = await timeOf(async () => {
      await server.type(template, `${source}[key ${keystroke}]`)
      // The editor asks for the hints of its own accord, and here they even come before the page.
      hints = server.ask('inlayHint', template, { range: WHOLE_FILE })
      while (!(await (await fetch(root + address)).text()).includes(`[key ${keystroke}]`));
    })
    assert.equal((await hints).length > 0, isOn)
    return time
  }
}

/** Two servers take turns, one with the values and one without. */
async function compare(measure, site, template, runs) {
  const modes = [true, false]
  const servers = await Promise.all(
    modes.map((liveValues) => LanguageServer.start(site, { liveValues, checkByRunning: false })),
  )
  const times = modes.map(() => [])
  try {
    const typists = await Promise.all(servers.map((server, index) => typistIn(server, template, modes[index])))
    await sleep(3000)
    for (let keystroke = 0; keystroke < WARM_UPS + runs * KEYSTROKES_PER_RUN; keystroke++) {
      for (const [index, type] of typists.entries()) {
        times[index].push(await type(keystroke))
        await sleep(PAUSE)
      }
    }
  } finally {
    await Promise.all(servers.map((server) => server.stop()))
  }
  const [on, off] = times.map((all) => median(all.slice(WARM_UPS)))
  return comparison(`Keystroke to page with live values, ${measure}`, 'ms', on, ['Without', off], 1.3)
}

export async function liveValues({ scratch, runs }) {
  const started = (name) => {
    execFileSync(SSG[0], [SSG[1], 'init', '--starter', name, `values-${name}`], { cwd: scratch, stdio: 'ignore' })
    return join(scratch, `values-${name}`)
  }
  const large = join(corpusOf(scratch, 4000), 'ssg')
  return [
    await compare('the blog starter', started('blog'), 'parts/teaser.gsp', runs),
    await compare('the docs starter', started('docs'), 'templates/page.ejs', runs),
    await compare('one of 4,000 posts', large, 'templates/post.gsp', runs),
    await compare('the index of 4,000 posts', large, 'pages/index.gsp', runs),
  ]
}
