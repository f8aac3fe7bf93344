import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { coldRun, inTurn } from './processes.mjs'
import { comparison } from './report.mjs'
import { fixtureSite } from './sites.mjs'
import { SSG } from './tools.mjs'

/** A small site, where starting is most of the work. */
export function start({ scratch, runs }) {
  const folder = fixtureSite(scratch, 'garden')
  const first = coldRun([], folder, 'build')
  const results = inTurn(3 * runs, {
    node: { command: [process.execPath, '-e', '0'], folder },
    later: coldRun([...SSG, 'build'], folder, 'build'),
    first: {
      ...first,
      get command() {
        return ['env', `XDG_CACHE_HOME=${mkdtempSync(join(scratch, 'cache-'))}`, ...SSG, 'build']
      },
    },
  })
  const ofNode = ['node -e 0', results.node.time]
  return [
    comparison('Cold build of garden', 'ms', results.later.time, ofNode, 4),
    comparison("The same without V8's code cache", 'ms', results.first.time, ofNode),
  ]
}
