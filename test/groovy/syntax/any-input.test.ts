import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import type { ParseResult } from '../../../server/src/groovy/syntax/parse'
import { childrenOf, walk } from '../../../server/src/groovy/syntax/walk'
import { FRAGMENTS } from './fragments'
import { script, template } from './parse-source'

const FIXTURES = join(import.meta.dirname, '../../fixtures')
const filesIn = (folder: string, pattern: RegExp) =>
  readdirSync(join(FIXTURES, folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => pattern.test(path))
    .map((path) => ({ path, text: readFileSync(join(FIXTURES, folder, path), 'utf8') }))

const soundSources: { name: string; source: string; kind: string }[] = [
  ...filesIn('conformance', /\.json$/)
    .flatMap(({ text }) => JSON.parse(text))
    .filter(({ throws }) => !/Compilation|GroovyRuntimeException/.test(throws ?? '')),
  ...filesIn('sites', /\.(groovy|gsp|tpl)$/).map(({ path, text }) => ({
    name: path,
    source: text,
    kind: path.split('.').at(-1),
  })),
]

const parserFor = (kind: string) => (kind === 'gsp' ? template : script)

/** Spans nest, are in order and stay in the file, and nothing is missing in silence. */
function faultsOf({ program, problems }: ParseResult, source: string) {
  const faults: string[] = []
  for (const { span } of problems.map((problem) => problem.place)) {
    if (span.start < 0 || span.start > span.end || span.end > source.length) faults.push('a problem is out of the file')
  }
  walk(program, (node) => {
    if (node.start > node.end) faults.push(`${node.kind} ends before it starts`)
    if (node.kind === 'missing' && problems.length === 0) faults.push('no problem tells what is missing')
    let earliest = node.start
    for (const child of childrenOf(node)) {
      if (child.start < earliest || child.end > node.end) faults.push(`${child.kind} is out of place in ${node.kind}`)
      earliest = child.start
    }
  })
  return faults
}

test('all that Groovy compiles among the fixtures parses clean', () => {
  const failures = soundSources.flatMap(({ name, source, kind }) => {
    const result = parserFor(kind)(source)
    return [...result.problems.map(({ message }) => message), ...faultsOf(result, source)].map(
      (fault) => `${name}: ${fault}`,
    )
  })
  expect(soundSources.length).toBeGreaterThan(200)
  expect(failures).toEqual([])
})

const fragment = fc.constantFrom(...FRAGMENTS)

test('a source that is cut or edited anywhere still gives a sound tree', () => {
  const edit = fc.record({
    at: fc.nat(),
    removed: fc.constantFrom(0, 1, 5, Infinity),
    inserted: fc.option(fragment, { nil: '' }),
  })
  const property = fc.property(
    fc.constantFrom(...soundSources),
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    (sample, edits) => {
      let { source } = sample
      for (const { at, removed, inserted } of edits) {
        const offset = at % (source.length + 1)
        source = source.slice(0, offset) + inserted + source.slice(offset + removed)
      }
      expect(faultsOf(parserFor(sample.kind)(source), source)).toEqual([])
    },
  )
  fc.assert(property, { seed: 1, numRuns: 2000 })
})

test('any jumble of syntax gives a sound tree', () => {
  const property = fc.property(
    fc.array(fragment, { maxLength: 30 }),
    fc.constantFrom(script, template),
    (fragments, parse) => {
      const source = fragments.join('')
      expect(faultsOf(parse(source), source)).toEqual([])
    },
  )
  fc.assert(property, { seed: 1, numRuns: 5000 })
})

test.each([
  ['(', ')'],
  ['[', ']'],
  ['f {', '}'],
  ['"${', '}"'],
  ['!', ''],
  ['if (a) ', ''],
  ['a || b && c | d ^ e & f =~ g == h <= i << j + k * l ** (', ')'],
])('%j may be nested 200 deep, and no deeper', (opener, closer) => {
  const codesAt = (depth: number) =>
    script(opener.repeat(depth) + 'a' + closer.repeat(depth)).problems.map(({ code }) => code)
  expect(codesAt(200)).toEqual([])
  expect(codesAt(201)).toEqual(['too-deep'])
  expect(codesAt(10_000)).toEqual(['too-deep'])
})

test.each(['a + ', 'a.b().', 'a ?: ', 'a ? b : ', 'if (a) b else ', 'a b '])(
  'a chain of %j can be of any length',
  (link) => {
    const source = link.repeat(20_000) + 'z'
    const result = script(source)
    expect(result.problems).toEqual([])
    expect(faultsOf(result, source)).toEqual([])
  },
)

test('a walk skips the children of a node when told to', () => {
  const names: string[] = []
  walk(script('a + [b] + c').program, (node) => {
    if (node.kind === 'identifier') names.push(node.name)
    return node.kind !== 'list'
  })
  expect(names).toEqual(['a', 'c'])
})
