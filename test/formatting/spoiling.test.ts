import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { Parser } from 'htmlparser2'
import { expect, test } from 'vitest'
import { walk } from '../../server/src/groovy/syntax/walk'
import { sharedSite, siteWith } from '../analysis/site-with'
import { outcomeOf } from '../groovy/outcome'
import { buildSite } from '../site/build-site'
import { starterFiles } from '../starter-files'
import { filesIn } from '../temporary-folder'
import { formattedSite } from './format-site'

const STARTERS = ['blog', 'docs', 'project']
const SITES = {
  ...Object.fromEntries(STARTERS.map((name) => [name, starterFiles(name)])),
  ...Object.fromEntries(['garden', 'handbook', 'toolkit'].map((name) => [name, sharedSite(name)])),
}
const CASES = join(import.meta.dirname, '../fixtures/conformance')
const CASE_PATHS = { gsp: 'pages/a.gsp', markup: 'pages/a.groovy', script: 'a.groovy' }

const indentations = fc.infiniteStream(fc.constantFrom('', '', ' ', '  ', '   ', '\t', '    ', ' \t ', '          '))
const runs = (numRuns) => ({
  seed: 20261224,
  numRuns: Number(process.env.SSG_TEST_RUNS ?? numRuns),
  endOnFailure: true,
})

/** The stretches in which indentation is content. This knows nothing of how the formatter finds them. */
function contentIn({ name, file, parsed, hasTags }) {
  const spans = parsed.program.comments.filter((comment) => !/^\/\*.*(?:\r?\n[ \t]*\*.*)*$/.test(file.textOf(comment)))
  const texts = new Set()
  walk(parsed.program, (node) => {
    if (node.kind === 'write') for (const text of [node.value, ...node.value.parts]) texts.add(text)
    if (/^(?:string|interpolated)$/.test(node.kind) && !texts.has(node)) spans.push(node)
  })
  const shown = hasTags ? /<(pre|textarea)\b[^]*?<\/\1>|<!--[^]*?-->|\\\r?\n[^]/g : /\\\r?\n[^]/g
  for (const { 0: found, index } of file.text.matchAll(shown)) spans.push({ start: index, end: index + found.length })
  const isOtherThanHtml = hasTags && /\.(?:xml|txt|json|css)\./.test(name)
  return isOtherThanHtml ? [{ start: -1, end: Infinity }] : spans
}

function spoiled(files, stream) {
  const { site } = siteWith(files, false)
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => {
      const document = site.index.code.get(`/site/${path}`)
      if (!document) return [path, text]
      const content = contentIn(document)
      const isContent = (offset) => content.some(({ start, end }) => start < offset && offset < end)
      return [path, text.replace(/(?<=^|\n)[ \t]*/g, (own, offset) => (isContent(offset) ? own : stream.next().value))]
    }),
  )
}

/** The elements of a page with their attributes, and its text as a browser shows it. */
function seenIn(html) {
  const seen = []
  let [text, verbatim] = ['', 0]
  const add = (tag) => {
    seen.push(verbatim > 0 ? text : text.replace(/[ \t\r\n]+/g, ' '), tag)
    text = ''
  }
  const step = (name) => Number(name === 'pre' || name === 'textarea')
  const parser = new Parser({
    ontext: (more) => (text += more),
    onopentag: (name, attributes) => (add([name, attributes]), (verbatim += step(name))),
    onclosetag: (name) => (add(`/${name}`), (verbatim -= step(name))),
  })
  parser.end(html.trim())
  add('')
  return seen
}

function pagesOf(files) {
  const builds = 'inheriting.groovy' in files ? ['production', 'preview'] : []
  const { output, problems } = buildSite(files, { builds })
  expect(problems).toEqual([])
  return Object.entries(output).map(([path, text]) => [path, path.endsWith('.html') ? seenIn(text) : text])
}

test.each(STARTERS)('the starter %s comes formatted', (name) => {
  expect(formattedSite(SITES[name])).toEqual(SITES[name])
})

test('so does the example', () => {
  const all = Object.entries(filesIn(join(import.meta.dirname, '../../examples/night-sky')))
  const files = Object.fromEntries(all.filter(([path]) => !/^(?:build|\.ssg)\//.test(path)))
  expect(formattedSite(files)).toEqual(files)
})

test.each(Object.keys(SITES))(
  'the site %s is formatted the same however it was indented, and keeps its pages',
  (name) => {
    const tidy = formattedSite(SITES[name])
    expect(formattedSite(tidy)).toEqual(tidy)
    expect(pagesOf(tidy)).toEqual(pagesOf(SITES[name]))
    const property = fc.property(indentations, (stream) => {
      const files = spoiled(SITES[name], stream)
      expect(files).not.toEqual(tidy)
      expect(formattedSite(files)).toEqual(tidy)
    })
    fc.assert(property, runs(10))
  },
)

test.each(readdirSync(CASES).filter((name) => name.endsWith('.json')))('so are the cases of %s', (name) => {
  const all = JSON.parse(readFileSync(join(CASES, name), 'utf8'))
  const cases = all.filter(
    ({ throws }) => throws !== 'MultipleCompilationErrorsException' && throws !== 'GroovyRuntimeException',
  )
  const pathOf = ({ kind }, index) => CASE_PATHS[kind].replace(/a\.(?=\w+$)/, `case${index}.`)
  const files = Object.fromEntries(cases.map((each, index) => [pathOf(each, index), each.source]))
  const tidy = formattedSite(files, { ranAs: false })
  expect(formattedSite(tidy, { ranAs: false })).toEqual(tidy)
  cases.forEach((each, index) => {
    const seen = ({ output, throws }) =>
      each.kind === 'gsp' && output !== undefined ? seenIn(output) : (output ?? throws)
    expect.soft(seen(outcomeOf({ ...each, source: tidy[pathOf(each, index)] })), each.name).toEqual(seen(each))
  })
  fc.assert(
    fc.property(
      indentations,
      (stream) => void expect(formattedSite(spoiled(files, stream), { ranAs: false })).toEqual(tidy),
    ),
    runs(3),
  )
})
