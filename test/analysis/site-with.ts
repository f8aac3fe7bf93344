import { join } from 'node:path'
import { Analysis } from '../../server/src/analysis/analysis'
import { checkProject } from '../../server/src/analysis/check-project'
import { findingsIn } from '../../server/src/analysis/checks'
import { asUserWants } from '../../server/src/analysis/checks/severities'
import { SiteCheck } from '../../server/src/analysis/site-check'
import { MemoryFileSystem } from '../../server/src/source/memory-file-system'
import { filesIn } from '../temporary-folder'

export const CURSOR = '█'
const ROOT = '/site'

export function sharedSite(name) {
  return filesIn(join(import.meta.dirname, `../fixtures/sites/${name}/site`))
}

export function optionsFor(files) {
  const entries = Object.entries(files).map(([path, text]) => [`${ROOT}/${path}`, text.replaceAll(CURSOR, '')])
  const fileSystem = new MemoryFileSystem({ [`${ROOT}/ssgBuilds.groovy`]: '', ...Object.fromEntries(entries) })
  return { root: ROOT, fileSystem, console: { print() {}, printError() {}, log() {} } }
}

/**
 * The analysis of a site in memory, after a run of its script, and the file that has a █.
 * @param ranAs the files that differed in that run; `false` for no run
 */
export function siteWith(files, ranAs = {}) {
  const analysis = new Analysis(ROOT, optionsFor(files).fileSystem)
  const facts = ranAs && new SiteCheck(optionsFor({ ...files, ...ranAs })).survey().facts
  if (facts) analysis.learn(facts)
  const [path, text] = Object.entries(files).find(([, text]) => text.includes(CURSOR)) ?? []
  const { site } = analysis
  const offsets = { offset: text?.indexOf(CURSOR), end: text?.lastIndexOf(CURSOR) - 1 }
  return { site, document: site.documentAt(`${ROOT}/${path}`), ...offsets }
}

export function lineOf({ file, span }) {
  return `${file.path.replace(`${ROOT}/`, '')}:${file.lineAndColumn(span.start).line}`
}

/** What `ssg check` finds. */
export function problemsOf(files) {
  const options = optionsFor(files)
  return asUserWants(checkProject(options, new SiteCheck(options)), () => undefined)
}

/** Each as `path:line code`. */
export function checked(files) {
  return problemsOf(files).map(({ place, code }) => `${lineOf(place)} ${code}`)
}

/** What the editor finds without a run, as in Restricted Mode. */
export function staticFindings(files, ranAs = false) {
  const { site } = siteWith(files, ranAs)
  return [...site.index.code.values(), ...site.index.texts.byPath.values()].flatMap((each) => findingsIn(site, each))
}

/** The files after a rename, a fix or a refactoring. */
export function applied(files, { edits, creates, moves }) {
  const nameOf = (path) => path.replace(`${ROOT}/`, '')
  const result = Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.replaceAll(CURSOR, '')]))
  for (const { place, text } of edits.toSorted((a, b) => b.place.span.start - a.place.span.start)) {
    const before = result[nameOf(place.file.path)]
    result[nameOf(place.file.path)] = before.slice(0, place.span.start) + text + before.slice(place.span.end)
  }
  if (creates) result[nameOf(creates.path)] = creates.text
  if (moves) {
    result[nameOf(moves.to)] = result[nameOf(moves.from)]
    delete result[nameOf(moves.from)]
  }
  return result
}
