import { join } from 'node:path'
import { requireSamePages } from './agreement.mjs'
import { coldRun, inTurn } from './processes.mjs'
import { comparison } from './report.mjs'
import { fixtureSite } from './sites.mjs'
import { realGroovy, SSG } from './tools.mjs'

export function markup({ scratch, runs }) {
  const folder = fixtureSite(scratch, 'toolkit')
  const generator = [...realGroovy(), join(import.meta.dirname, 'toolkit.groovy')]
  const results = inTurn(runs, {
    groovy: coldRun(generator, folder, 'by-groovy'),
    ssg: coldRun([...SSG, 'build'], folder, 'build'),
  })
  requireSamePages(join(folder, 'build'), join(folder, 'by-groovy'))
  return [comparison('Cold build of toolkit', 'ms', results.ssg.time, ['Groovy 4', results.groovy.time], 0.05)]
}
