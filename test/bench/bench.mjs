// npm run bench [-- [--runs N] NAME...]
// Runs this product and its peers in turn, checks that their pages agree, and prints medians and ratios.
import { mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { blog, parts, scale } from './builds.mjs'
import { editor, editorMemory, siteView } from './editor.mjs'
import { format } from './format.mjs'
import { growth } from './growth.mjs'
import { liveValues } from './live-values.mjs'
import { markup } from './markup.mjs'
import { preview } from './preview.mjs'
import { real } from './real.mjs'
import { printTable } from './report.mjs'
import { start } from './start.mjs'
import { threads } from './threads.mjs'

const BENCHMARKS = {
  real,
  start,
  blog,
  parts,
  markup,
  scale,
  growth,
  threads,
  editor,
  'editor-memory': editorMemory,
  preview,
  format,
  'live-values': liveValues,
  'site-view': siteView,
}

const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '7' } },
  allowPositionals: true,
})
const runs = Number(values.runs)
const names = positionals.length > 0 ? positionals : Object.keys(BENCHMARKS)
if (!(runs >= 1) || names.some((name) => !Object.hasOwn(BENCHMARKS, name))) {
  console.error(`Usage: npm run bench -- [--runs N] [${Object.keys(BENCHMARKS).join('|')}]...`)
  process.exit(2)
}

// With this, Node.js reads a file of certificates at every start, whatever it then runs.
delete process.env.NODE_EXTRA_CA_CERTS

console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node.js ${process.versions.node}, ${runs} runs`)
const scratch = mkdtempSync(join(tmpdir(), 'ssg-bench-'))
try {
  for (const name of names) {
    console.log(`\n## ${name}\n`)
    printTable(await BENCHMARKS[name]({ scratch, runs }))
  }
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
