import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { requireSamePages } from './agreement.mjs'
import { coldRun, inTurn } from './processes.mjs'
import { comparison } from './report.mjs'
import { corpusOf, corpusWithParts } from './sites.mjs'
import { eleventy, hugo, SSG } from './tools.mjs'

const BUILD = [...SSG, 'build']

const ssgRun = (root) => coldRun(BUILD, join(root, 'ssg'), 'build')
const hugoRun = (root) => coldRun([...hugo(), '--quiet'], join(root, 'hugo'), 'public')
const eleventyRun = (root) => coldRun([...eleventy(), '--quiet'], join(root, 'eleventy'), '_site')

function requireAgreement(root, ...outputs) {
  for (const output of outputs) requireSamePages(join(root, 'ssg/build'), join(root, output))
}

export function blog({ scratch, runs }) {
  const root = corpusOf(scratch, 4000)
  const edited = join(corpusOf(scratch, 4000), 'ssg')
  const results = inTurn(runs, {
    hugo: hugoRun(root),
    cold: ssgRun(root),
    unchanged: { command: BUILD, folder: join(root, 'ssg') },
    edited: {
      command: BUILD,
      folder: edited,
      prepare: () => appendFileSync(join(edited, 'texts/posts/post-002000.md'), '\nOne more line.\n'),
    },
    eleventy: eleventyRun(root),
  })
  requireAgreement(root, 'hugo/public', 'eleventy/_site')
  const ofHugo = ['Hugo', results.hugo.time]
  return [
    comparison('Cold build, 4,000 posts', 'ms', results.cold.time, ofHugo, 0.85),
    comparison('Cold build, 4,000 posts', 'ms', results.cold.time, ['Eleventy', results.eleventy.time]),
    comparison('Nothing changed, new process', 'ms', results.unchanged.time, ofHugo, 0.3),
    comparison('One post changed, new process', 'ms', results.edited.time, ofHugo, 0.4),
    comparison('Peak memory, 4,000 posts', 'MB', results.cold.memory, ['Hugo', results.hugo.memory]),
    comparison('Peak memory, 4,000 posts', 'MB', results.cold.memory, ['Eleventy', results.eleventy.memory]),
  ]
}

export function parts({ scratch, runs }) {
  const root = corpusWithParts(scratch, 1000)
  const results = inTurn(runs, { hugo: hugoRun(root), ssg: ssgRun(root), eleventy: eleventyRun(root) })
  requireAgreement(root, 'hugo/public', 'eleventy/_site')
  const measure = '1,000 posts, ten parts and a searching menu'
  return [
    comparison(measure, 'ms', results.ssg.time, ['Hugo', results.hugo.time]),
    comparison(measure, 'ms', results.ssg.time, ['Eleventy', results.eleventy.time]),
  ]
}

export function scale({ scratch, runs }) {
  const root = corpusOf(scratch, 40_000)
  const entries = { hugo: hugoRun(root), large: ssgRun(root), small: ssgRun(corpusOf(scratch, 4000)) }
  const results = inTurn(Math.min(runs, 3), entries)
  requireAgreement(root, 'hugo/public')
  return [
    comparison('Cold build, 40,000 posts', 'ms', results.large.time, ['4,000 posts', results.small.time], 11),
    comparison('Cold build, 40,000 posts', 'ms', results.large.time, ['Hugo', results.hugo.time]),
    comparison('Peak memory, 40,000 posts', 'MB', results.large.memory, ['Hugo', results.hugo.memory], 1),
  ]
}
