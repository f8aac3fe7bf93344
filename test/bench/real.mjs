import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { requireLikePages } from './agreement.mjs'
import { coldRun, inTurn } from './processes.mjs'
import { comparison } from './report.mjs'
import { realCorpusOf } from './sites.mjs'
import { hugos, SSG } from './tools.mjs'

const BUILD = [...SSG, 'build']
const KINDS = [
  ['', '2,000 real posts'],
  ['-rich', "2,000 real posts, a blog's options"],
]

/** Markdown that people wrote, against whichever Hugo does better in each measure. */
export function real({ scratch, runs }) {
  const [root, other] = [0, 1].map(() => realCorpusOf(scratch, 2000))
  const peers = Object.entries(hugos())
  return KINDS.flatMap(([suffix, site]) => {
    const [ours, theirs, edited] = [
      join(root, `ssg${suffix}`),
      join(root, `hugo${suffix}`),
      join(other, `ssg${suffix}`),
    ]
    const prepare = () => appendFileSync(join(edited, 'texts/posts/post-001000.md'), '\nOne more line.\n')
    const results = inTurn(runs, {
      ...Object.fromEntries(peers.map(([name, hugo]) => [name, coldRun([...hugo, '--quiet'], theirs, 'public')])),
      cold: coldRun(BUILD, ours, 'build'),
      edited: { command: BUILD, folder: edited, prepare },
    })
    requireLikePages(join(ours, 'build'), join(theirs, 'public'))
    const best = (measure) => peers.map(([name]) => [name, results[name][measure]]).sort((a, b) => a[1] - b[1])[0]
    return [
      comparison(`Cold build, ${site}`, 'ms', results.cold.time, best('time'), 1),
      comparison('One post changed, new process', 'ms', results.edited.time, best('time'), 0.3),
      comparison('Peak memory', 'MB', results.cold.memory, best('memory'), 1),
    ]
  })
}
