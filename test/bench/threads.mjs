import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { requireSamePages } from './agreement.mjs'
import { coldRun, inTurn } from './processes.mjs'
import { comparison } from './report.mjs'
import { corpusOf, edit, write } from './sites.mjs'
import { SSG } from './tools.mjs'

const CODE = 'def kiln = [cone: 6, shelves: (1..4).collect { n -> "shelf $n" }] // fired slowly\n'.repeat(20)

function postsIn(site) {
  return readdirSync(join(site, 'texts/posts')).map((name) => join(site, 'texts/posts', name))
}

function withHighlighting(site) {
  edit(join(site, 'ssgBuilds.groovy'), (script) => `${script}allBuilds { markdown { highlight = true } }\n`)
  for (const path of postsIn(site)) edit(path, (text) => `${text}\n\`\`\`groovy\n${CODE}\`\`\`\n`)
}

/** Asciidoctor reads the headings, lists, quotes and fences of the posts as they are. */
function inAsciiDoc(site) {
  for (const path of postsIn(site)) {
    write(path.replace(/\.md$/, '.adoc'), readFileSync(path))
    rmSync(path)
  }
}

const WORKLOADS = [
  ['4,000 posts', 4000, () => {}],
  ['40,000 posts', 40_000, () => {}],
  ['4,000 highlighted posts', 4000, withHighlighting],
  ['1,000 AsciiDoc posts', 1000, inAsciiDoc],
]

/** The threads that a build chooses, against none. */
export function threads({ scratch, runs }) {
  return WORKLOADS.map(([measure, posts, change]) => {
    const sites = [0, 1].map(() => join(corpusOf(scratch, posts), 'ssg'))
    sites.forEach(change)
    const results = inTurn(Math.min(runs, 3), {
      one: coldRun([...SSG, 'build', '--jobs', '1'], sites[0], 'build'),
      chosen: coldRun([...SSG, 'build'], sites[1], 'build'),
    })
    requireSamePages(...sites.map((site) => join(site, 'build')))
    return comparison(measure, 'ms', results.chosen.time, ['--jobs 1', results.one.time], 1)
  })
}
