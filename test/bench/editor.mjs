import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { LanguageServer } from './language-server.mjs'
import { comparison, median, timeOf } from './report.mjs'
import { corpusOf } from './sites.mjs'

const TEMPLATE = 'templates/post.gsp'
const TEXT = 'texts/posts/post-000020.md'
const KEYSTROKES_PER_RUN = 10
/** In milliseconds. Every fifth pause is long enough for the server to start rendering the site. */
const pauseAfter = (keystroke) => (keystroke % 5 === 4 ? 400 : 80)
/** V8 gives the memory of garbage back only once a process has been idle for a while. */
const REST = 45_000

async function typingIn(site, keystrokes) {
  const server = await LanguageServer.start(site)
  const source = readFileSync(join(site, TEMPLATE), 'utf8')
  const times = { completion: [], diagnostics: [] }
  try {
    await server.type(TEMPLATE, source)
    await sleep(5000)
    for (let keystroke = 0; keystroke < keystrokes; keystroke++) {
      const complete = async () => {
        await server.type(TEMPLATE, `\${ text.frontMatter. } ${keystroke}\n${source}`)
        assert((await server.completionsAt(TEMPLATE, { line: 0, character: 20 })).includes('labels'))
      }
      times.completion.push(await timeOf(complete))
      await sleep(pauseAfter(keystroke))
      const name = `unknown${keystroke}`
      const diagnose = () => Promise.all([server.problemAbout(name), server.type(TEMPLATE, `\${ ${name} }\n${source}`)])
      times.diagnostics.push(await timeOf(diagnose))
      await sleep(pauseAfter(keystroke))
    }
  } finally {
    await server.stop()
  }
  return { completion: median(times.completion), diagnostics: median(times.diagnostics) }
}

/** From a keystroke in the template of all posts to the answer. */
export async function editor({ scratch, runs }) {
  const small = await typingIn(join(corpusOf(scratch, 40), 'ssg'), runs * KEYSTROKES_PER_RUN)
  const large = await typingIn(join(corpusOf(scratch, 4000), 'ssg'), runs * KEYSTROKES_PER_RUN)
  return [
    comparison('Completion, 4,000 posts', 'ms', large.completion, ['40 posts', small.completion], 1.5),
    comparison('Static diagnostics, 4,000 posts', 'ms', large.diagnostics, ['40 posts', small.diagnostics], 1.5),
  ]
}

/** From a new title in a text to the rows of its folder, which the site's view then asks for. */
export async function siteView({ scratch, runs }) {
  const medians = []
  for (const count of [400, 4000]) {
    const site = join(corpusOf(scratch, count), 'ssg')
    const server = await LanguageServer.start(site)
    const source = readFileSync(join(site, TEXT), 'utf8')
    const request = { project: server.uriOf('.'), build: 'default', parent: 'folder:posts/' }
    const times = []
    try {
      for (let edit = 0; edit <= 2 * runs; edit++) {
        await server.type(TEXT, source.replace(/^title:.*/m, `title: Edit ${edit}`))
        await sleep(edit === 0 ? 5000 : 2000)
        const list = async () => {
          const rows = await server.connection.sendRequest('ssg/siteRows', request)
          assert(rows.length === count && rows.some(({ description }) => description === `Edit ${edit}`))
        }
        times.push(await timeOf(list))
      }
    } finally {
      await server.stop()
    }
    medians.push(median(times.slice(1)))
  }
  return [
    comparison("The rows of a folder in the site's view, 4,000 posts", 'ms', medians[1], ['400 posts', medians[0]], 12),
  ]
}

/** Edits of a template and a text in turn, each with a request, and after every 50 a pause for rendering. */
export async function editorMemory({ scratch }) {
  const site = join(corpusOf(scratch, 4000), 'ssg')
  const server = await LanguageServer.start(site)
  const sources = [TEMPLATE, TEXT].map((path) => [path, readFileSync(join(site, path), 'utf8')])
  const memory = new Map()
  try {
    for (let edits = 1; edits <= 2000; edits++) {
      const [path, source] = sources[edits % 2]
      await server.type(path, `${source}Edit ${edits}`)
      await server.completionsAt(path, { line: 1, character: 12 })
      if (edits % 50 === 0) await sleep(1000)
      if (edits !== 200 && edits !== 2000) continue
      await sleep(REST)
      memory.set(edits, server.residentMegabytes())
    }
  } finally {
    await server.stop()
  }
  return ['server', 'worker'].map((part) =>
    comparison(
      `Memory of the ${part}, 2,000 edits`,
      'MB',
      memory.get(2000)[part],
      ['200 edits', memory.get(200)[part]],
      1.2,
    ),
  )
}
