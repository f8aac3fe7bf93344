import fc from 'fast-check'
import { expect, test } from 'vitest'
import { SourceFile } from '../../server/src/source/source-file'
import { parseFrontMatter } from '../../server/src/texts/front-matter/front-matter'

const parse = (text) => parseFrontMatter(new SourceFile('/a.md', text))
const mapOf = (object) => new Map(Object.entries(object))
const textsOf = ({ entries }) => Object.fromEntries(Array.from(entries, ([key, { text }]) => [key, text]))

function problemsIn(text) {
  return parse(text).problems.map(({ severity, code, place: { file, span } }) => {
    return `${file.lineAndColumn(span.start).line}: ${severity} ${code}`
  })
}

test.each([
  ['a: Frost: a #1 foe', { text: 'Frost: a #1 foe' }],
  ['a: 5/12/23', { text: '5/12/23', list: ['5/12/23'], data: '5/12/23' }],
  ['a: 1.10', { text: '1.10', data: { digits: '1.10' } }],
  ['a: true', { text: 'true', data: true }],
  ['a:tight', { text: 'tight' }],
  ['a:http://x', { text: 'http://x' }],
  ['a: #fff', { text: '#fff' }],
  ['a:', { text: undefined, list: [], data: null }],
  ["a: 'it''s'", { text: "it's" }],
  ['a: "1"', { text: '1', data: '1' }],
  ['a: "say \\"C:\\new\\""', { text: 'say "C:\\new"' }],
  ['a: "half', { text: '"half' }],
  ['a: *wow*', { text: '*wow*', data: '*wow*' }],
  ['a: [Draft] Beans', { text: '[Draft] Beans', list: ['[Draft] Beans'] }],
  ['a: [x, 2]', { text: '[x, 2]', list: ['x', '2'], data: ['x', 2] }],
  ['a: ["x, y", 1.10]', { list: ['x, y', '1.10'] }],
  ['a: []', { list: [], data: [] }],
  ['a: [\n  x,\n  y\n]', { text: 'x', list: ['x', 'y'] }],
  ['a: {b: 1}', { data: mapOf({ b: 1 }) }],
  ["a:\n  - x #1\n\n  # comment\n  - 'y'", { text: 'x #1', list: ['x #1', 'y'] }],
  ['a:\n- x\n- y', { list: ['x', 'y'] }],
  ['a: x\n  - y', { list: ['x', 'y'] }],
  ['a:\n  - b: c: d', { list: ['b: c: d'] }],
  ['a:\n  - b: 1\n  - b: 2', { data: [mapOf({ b: 1 }), mapOf({ b: 2 })] }],
  ['a:\n  - b: 1\n    c: [x]', { data: [mapOf({ b: 1, c: ['x'] })] }],
  ['a:\n  b:\n    2024: 2024-01-02', { text: undefined, data: mapOf({ b: mapOf({ 2024: '2024-01-02' }) }) }],
  ['a: |\n  one\n\n  # two\n  b: c\nz: 1', { text: 'one\n\n# two\nb: c' }],
  ['a: >\n  one\n  two', { text: 'one two' }],
  ['a: one\n  two', { text: 'one two' }],
  ['a: "one\n  two"', { text: 'one two' }],
  ['z: &z [[1.10], b]\ny: &y [*z]\na: *z', { list: ['[1.10]', 'b'] }],
  ['z: &z\n  b: 1\ntitle: not: YAML\na:\n  <<: *z\n  c: 2', { data: mapOf({ b: 1, c: 2 }) }],
  ['z: 1\n  a: x', { text: 'x' }],
  ['a: See\n  https://a.example at\n  10:30', { text: 'See https://a.example at 10:30' }],
  ['a: "one\ntwo"\nz: 1', { text: 'one two' }],
  ['a: [\nx,\ny\n]', { list: ['x', 'y'] }],
  ['a: From\n  10:30 on', { text: 'From 10:30 on' }],
  ['a: "Low # water" # short', { text: 'Low # water', data: 'Low # water' }],
  ["a: [x, 'y # z'] # two", { text: "[x, 'y # z']", list: ['x', 'y # z'] }],
  ['a:\n  - "x" # one\n  - 2 # two', { list: ['x', '2 # two'], data: ['x', 2] }],
  ['a: 3 # late', { text: '3 # late', data: 3 }],
  ['a: "Caf\\u00e9 \\U0001F389 \\\\u00e9 C:\\users"', { text: 'Café 🎉 \\u00e9 C:\\users' }],
  ['a: ~', { text: '~', list: [], data: null }],
  ['a: "null"', { list: ['null'] }],
])('reads %j', (lines, expected) => {
  for (const lineEnd of ['\n', '\r\n']) {
    const { entries, problems } = parse(`---\n${lines}\n---\n`.replaceAll('\n', lineEnd))
    expect(problems).toEqual([])
    for (const [name, value] of Object.entries(expected)) expect(entries.get('a')[name]).toEqual(value)
  }
})

test('takes keys of any kind', () => {
  const frontMatter = parse('---\nog:image: a\n"b c": d\nüber uns: e\n__proto__: f\n---')
  expect(Object.entries(textsOf(frontMatter)).join(' ')).toBe('og:image,a b c,d über uns,e __proto__,f')
})

test.each(['---\na: b\n---\nBody', '\n \n---  \na: b  \n...  \nBody', '---\r\na: b\r\n---\r\nBody'])(
  'finds the spans and the body of %j',
  (text) => {
    const { entries, bodyStart } = parse(text)
    const { keySpan, valueSpan } = entries.get('a')
    const spans = [keySpan, valueSpan, { start: bodyStart }]
    expect(spans.map(({ start, end }) => text.slice(start, end))).toEqual(['a', 'b', 'Body'])
  },
)

test.each(['Body\n---\na: b\n---\n', '---\n\nBelow a rule.', '----\na: b\n----\n', ''])('%j has none', (text) => {
  expect(parse(text)).toMatchObject({ span: undefined, bodyStart: 0, problems: [] })
})

test('reports mistakes at their lines', () => {
  expect(problemsIn('\n---\na: b\n\nBody')).toEqual(['2: error unclosed-front-matter'])
  expect(problemsIn('---\na: 1\nb: 2\na: 3\n---')).toEqual(['4: warning duplicate-key'])
  expect(problemsIn('---\na: 1\ntitle Beans\n---')).toEqual(['3: warning stray-front-matter-line'])
  expect(problemsIn('---\nz: 1\na:\n  b: 1\n  b: 2\n---')).toEqual(['5: error invalid-front-matter'])
  expect(problemsIn('---\na: &a\n  b: *a\n---')).toEqual(['3: error invalid-front-matter'])
  expect(textsOf(parse('---\na: 1\na: 3\n---'))).toEqual({ a: '3' })
})

test('refuses aliases that explode', () => {
  const levels = Array.from({ length: 9 }, (_, level) => `  l${level + 1}: &l${level + 1} [${`*l${level},`.repeat(9)}]`)
  expect(problemsIn(`---\na:\n  l0: &l0 [x]\n${levels.join('\n')}\n---`)).toEqual(['8: error invalid-front-matter'])
})

test('gives plain data and places inside the file for any input', () => {
  const piece = fc.constantFrom(
    'a',
    ':',
    ': ',
    '\n',
    '\n  ',
    '- ',
    '[',
    ']',
    '{',
    '"',
    "'",
    '|',
    '&a ',
    '*a',
    '#',
    '!!',
  )
  const property = fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
    const text = `---\na: ${pieces.join('')}\n---\n`
    const { entries, problems } = parse(text)
    expect(structuredClone(entries)).toEqual(entries)
    for (const { place } of problems) expect(place.span.end).toBeLessThanOrEqual(text.length)
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

test.each([
  ['post.gsp # as all', 'post.gsp'],
  ['post.gsp #was page.gsp', 'post.gsp'],
  ['part #1.gsp', 'part #1.gsp'],
  ['# none yet', undefined],
])('the template %j', (typed, name) => {
  expect(parse(`---\ntemplate: ${typed}\n---\n`).entries.get('template').text).toBe(name)
})
