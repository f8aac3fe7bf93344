import { expect } from 'vitest'
import { loadProject } from '../../server/src/build/load-project'
import { runBuilds } from '../../server/src/build/run-builds'
import { MemoryOutput } from '../../server/src/output/memory-output'
import { formatProblem } from '../../server/src/source/format-problem'
import { MemoryFileSystem } from '../../server/src/source/memory-file-system'
import { pathBelow } from '../../server/src/source/paths'

const ROOT = '/site'

/**
 * Builds a site in memory. `output` has what was written, by its path in the project, and `problems` has each problem
 * as the command shows it.
 */
export function buildSite(files, { builds = [], ...options } = {}) {
  const entries = Object.entries(files).map(([path, content]) => [`${ROOT}/${path}`, content])
  const fileSystem = new MemoryFileSystem(Object.fromEntries(entries))
  let printed = ''
  const print = (text) => (printed += text)
  const console = { print, printError: print, log: (level, message) => print(`${level}: ${message}\n`) }
  const outputs = []
  const report = runBuilds(loadProject({ root: ROOT, fileSystem, console, ...options }), builds, {
    openOutput: ({ outputDir }) => outputs[outputs.push(new MemoryOutput(outputDir)) - 1],
  })
  const output = {}
  for (const { folder, files: written } of outputs) {
    for (const [target, file] of written) {
      const text = 'source' in file ? fileSystem.readText(file.source) : Buffer.from(file.content).toString()
      output[`${pathBelow(ROOT, folder) ?? folder}/${target}`] = text
    }
  }
  const problems = report.problems.map((problem) => formatProblem(problem, { folder: ROOT }))
  return { output, problems, printed, report }
}

/** The output of a site that must have no problems. */
export function outputOf(files, options) {
  const { output, problems } = buildSite(files, options)
  expect(problems).toEqual([])
  return output
}

/** What one GSP page gives, among other files. */
export function render(page, files = {}) {
  return outputOf({ ...files, 'pages/page.gsp': page })['build/page.html']
}

/** The first line of each problem. */
export function headlinesOf(files, options) {
  return buildSite(files, options).problems.map((problem) => problem.split('\n')[0])
}

/** A Markdown text with these keys as its front matter. */
export function textWith(keys, body = '') {
  const lines = Object.entries(keys).map(([key, value]) => `${key}: ${value}\n`)
  return `---\n${lines.join('')}---\n${body}`
}
