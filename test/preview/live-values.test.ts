import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { serialize } from 'node:v8'
import { expect, test } from 'vitest'
import { carriedOver, valueHintsIn } from '../../server/src/analysis/features/live-values'
import { loadProject } from '../../server/src/build/load-project'
import { SourceFile } from '../../server/src/source/source-file'
import { optionsFor, sharedSite } from '../analysis/site-with'
import { textWith } from '../site/build-site'
import { starterFiles } from '../starter-files'
import { previewOf } from './preview-of'

const TEXTS = {
  'texts/ebb.md': textWith({ title: 'Low water', template: 'post.gsp' }),
  'texts/flood.md': textWith({ title: 'High water', template: 'post.gsp' }),
  'templates/post.gsp': '',
}

function valuesOf(path, text, others = {}, address = 'a.html') {
  const preview = previewOf({ ...TEXTS, ...others, [path]: text }, { recordsValues: true })
  return preview.valuesIn(path, address).values
}

/** The file with its hints, and with what is dimmed between « and ». */
function shownIn(path, text, ofRun) {
  const file = new SourceFile(path, text)
  const recorded = carriedOver(ofRun, file)
  const marks = [
    ...recorded.skipped.flatMap(({ start, end }) => [
      [start, '«'],
      [end, '»'],
    ]),
    ...valueHintsIn(file, recorded).map(({ offset, label }) => [offset, label]),
  ]
  return marks.sort(([a], [b]) => b - a).reduce((all, [at, mark]) => all.slice(0, at) + mark + all.slice(at), text)
}

/** The file shows as it is written here, without the hints and the marks. */
function check(path, shown, others = {}, address = undefined) {
  const text = shown.replace(/‹.*?›|[«»]/g, '')
  expect(shownIn(path, text, valuesOf(path, text, others, address))).toBe(shown)
}

function hoverOf(code, others = {}, extension = 'gsp') {
  const path = `pages/a.${extension}`
  return valueHintsIn(new SourceFile(path, code), valuesOf(path, code, others)).at(-1).details
}

test.each([
  "<% def title = texts[0].title‹'Low water'› %>$title‹'Low water'› <%= title.size() %>‹9›",
  "<% texts.each { post‹Text 'ebb.md' ×2› -> %>\n${ post.targetPath }‹'ebb.html' ×2›<% } %>",
  '<% for (n‹1 ×3› in 1..3) { out << n * 2‹2 ×3› } %>',
  '<% def (a‹1›, b‹null›) = [1]; Set c = [a, a]‹[1]›; a += 2‹3›; b = a > 1‹true› %>',
  "<% def a = 1, b = [k: 'v'], f = {« it »}; def c = [1, 2].sort { x, y -> y <=> x }‹[2, 1]› %>",
  '<% if (text) {« %>${ text.title }<% if (a) { b } »} else if (texts) { %>B<% } else «c()» %>',
  "${ text ? «text.title» : 'none' }‹'none'›${ 'a' ?: «'b'» }‹'a'›",
  '<% [].each {« %>$it<% »}; while (false) {« a() »}; try { 1 } catch (e) {« 2 »} %>',
  '<% switch (2) { case 1: «a(); break»; case 2: break; default: «b()» } %>',
  "${ 'line\\n    and ' * 9 }‹'line and line and line and li…'›",
  "${ (1..30).toList() }‹[30 items]›${ [a: 1, 'b c': [2]] }‹[a: 1, 'b c': [2]]›${ 1..3 }‹1..3›${ 1.50 }‹1.50›",
  "${ java.time.LocalDate.of(2024, 3, 9) }‹2024-03-09›${ new StringBuilder('a') }‹'a'›${ String }‹String›",
  '<% def unused(a) {« a »}\ndef used(b‹7›) {\nint c; c = b / 2‹3› }\nused(7) %>',
  "${ 'a  \\n b' }‹'a  \\n b'›${ Optional.empty() }‹Optional []›${ new Expando(a: 1).with { it } ? 1 : «2» }‹1›",
  '<% def all = [1, 2], view = all.subList(0, 1)‹[1]›; all << 3; def stale = view‹List› %>',
])('in GSP: %s', (shown) => check('pages/a.gsp', shown))

test.each([
  "<% const title = texts[0].title‹'Low water'› -%>\n<%= title %>‹'Low water'›<%- title.length; _%>‹9›",
  "<% for (const { path‹'ebb.md' ×2› } of texts) { %><%= path %>‹'ebb.md' ×2›<% } %>",
  "<% texts.forEach((post‹Text 'ebb.md' ×2›, index‹0 ×2›) => { %>\n<% }) %>",
  '<% let a = 1, [b‹1›, ...c‹[2]›] = [a, 2]; a += b‹2›; const d = { a, e: undefined }‹{ a: 2, e: undefined }› %>',
  '<% if (text) {« %>A<% »} else if (texts) { %>B<% } else «c();» %><%= text?.title ?? (0 ? «1» : 2) %>‹2›',
  '<% switch (2) { case 2: %>A<% break; default: «%>B<% »}; for (const a of []) «b();» %>',
  '<% for (const a of [1]) { const a = 2 }; (function () { "use strict"; const b = !this‹true› })() %>',
  '<% for (const a of [1]) { class a {} }; for (const b‹2› of [2]) [].map((c) => «c.d») %>',
  "<% class A {}; const a = [/a/.source && /b/, new A(), new Error('c')]‹[/b/, A {}, Error 'c']› %>",
])('in EJS: %s', (shown) => check('pages/a.ejs', shown))

test('in markup, its layouts and the parts that they call', () => {
  const files = {
    'pages/a.groovy': "layout 'layouts/l.groovy', title: texts[0].title, body: contents { p 'A' }",
    'layouts/l.groovy': "h1 title\na(href: \"#$title\", 'A') { if (!title) body() }\nyield parts['p.gsp'].render(n: 2)",
    'parts/p.gsp': '$binding.n',
  }
  check(
    'pages/a.groovy',
    "layout 'layouts/l.groovy', title: texts[0].title‹'Low water'›, body: contents {« p 'A' »}",
    files,
  )
  check(
    'layouts/l.groovy',
    "h1 title‹'Low water'›\na(href: \"#$title\"‹'#Low water'›, 'A') { if (!title) «body()» }\nyield parts['p.gsp'].render(n: 2)‹'2'›",
    files,
  )
  check('parts/p.gsp', '$binding.n‹2›', files)
})

test('a template shows the values of the page in the preview, and one that has not run shows none', () => {
  check('templates/post.gsp', "$text.title‹'High water'›", {}, 'flood.html')
  expect(valuesOf('pages/a.gsp', '${ 1 + 1 }', {}, 'flood.html')).toBeUndefined()
})

test('a page that fails shows the values up to there, and dims nothing', () => {
  check('pages/a.gsp', '<% def a = texts.find { false }‹null› %>${ a.title }<% if (a) { %>A<% } %>')
})

test('after an edit, the values of an earlier run stay in the other lines', () => {
  const recorded = valuesOf('pages/a.gsp', '${ 1 + 1 }\n${ 1 + 2 }\n${ 0 ? 3 : 4 }')
  expect(shownIn('pages/a.gsp', '${ 1 + 1 }\n${ 1 + 2 + }\n\n${ 0 ? 3 : 4 }', recorded)).toBe(
    '${ 1 + 1 }‹2›\n${ 1 + 2 + }\n\n${ 0 ? «3» : 4 }‹4›',
  )
})

test('the hover lists each round as it was then, and opens up lists, maps and objects', () => {
  expect(hoverOf('<% def all = []; (1..3).each { all << 0 %>$all<% } %>')).toBe(
    'Computed 3 times for this page:\n\n```groovy\n1: [0]\n2: [0, 0]\n3: [0, 0, 0]\n```',
  )
  expect(
    hoverOf('<% class Tide { String name; int height = 2 } %><% def a = [all: texts, tide: new Tide(name: "```")] %>'),
  ).toBe(`\`\`\`\`groovy
[
  all: [
    Text 'ebb.md' [title: 'Low water', template: 'post.gsp'],
    Text 'flood.md' [title: 'High water', template: 'post.gsp'],
  ],
  tide: Tide [name: '\`\`\`', height: 2],
]
\`\`\`\``)
})

test("recording runs none of the user's code, and reads no data file", () => {
  const spy = `class Spy implements Comparable {
    static calls = []
    String name = 'a'
    @Lazy String late = { calls << 'lazy'; 'b' }()
    String getName() { calls << 'getter'; name }
    String toString() { calls << 'toString'; name }
    int hashCode() { calls << 'hashCode'; 1 }
    int compareTo(other) { calls << 'compareTo'; 0 }
  }`
  const gsp = `<%
    def spy = new Spy(), hashed = new HashMap([(spy): 1]), sorted = new TreeMap([(spy): 1])
    def numbers = [1, 2].iterator(), lazy = "\${ -> Spy.calls << 'closure' }", all = [spy, hashed, sorted, data, lazy]
    java.time.LocalDate.metaClass.toString = { -> Spy.calls << 'extension'; '' }
    def day = java.time.LocalDate.of(2024, 3, 9)
  %>\${ Spy.calls } \${ numbers.next() }`
  const ejs = `<% let calls = 0
    const count = () => ++calls, named = () => {}
    const spies = [{ get a() { return count() }, toString: count }, new Proxy({}, { ownKeys: count, get: count })]
    const sizes = [new (class extends Map { get size() { return count() } })(), data]
  %><%- parts['p.gsp'].render({ spies }) %><%= calls %> <%= named.name %>`
  const files = {
    'buildSrc/Spy.groovy': spy,
    'pages/a.gsp': gsp,
    'pages/b.ejs': ejs,
    'parts/p.gsp': '<% def own = binding %>',
    'data/broken.json': '{',
  }
  const [plain, recording] = [false, true].map((recordsValues) => previewOf(files, { recordsValues }))
  expect(recording.html('a.html')).toBe(plain.html('a.html'))
  expect(recording.html('b.html')).toBe('0 named')
  expect(recording.valuesIn('pages/a.gsp', 'a.html').values.values).toHaveLength(9)
  expect(plain.valuesIn('pages/a.gsp', 'a.html').values.values).toEqual([])
})

test('a function of EJS prints as it is written', () => {
  const code = 'function (a) { if (a) b.c(1 /d.e()); while (a?.b.c() ?? 1) throw a }'
  for (const recordsValues of [false, true])
    expect(previewOf({ 'pages/a.ejs': `<%- ${code} %>` }, { recordsValues }).html('a.html')).toBe(code)
})

test('the recording is bounded, however large, many and circular the values are', () => {
  const code = `<% def big = (1..5000).collect { [n: it, words: 'a' * 5000] }; big.each { it.all = big } %>
    <% 100000.times { def a = big, b = big[0].words * 10 } %>`
  const { values } = valuesOf('pages/a.gsp', code)
  expect(values.at(-1).count).toBe(100_000)
  expect(serialize(values).length).toBeLessThan(300_000)
  expect(hoverOf(code)).toMatch(/^Computed 100000 times for this page. The first 50:/)
})

/** Each page with its problems, from a traced render. */
function pagesOf(files, recordsValues) {
  const project = loadProject({ ...optionsFor(files), recordsValues })
  return project.declaredBuildNames.flatMap((name) =>
    project.plan(name).pages.map((page) => {
      const { html, problems } = page.trace()
      return [page.targetPath, html, problems.map(({ message, place }) => [message, place.span])]
    }),
  )
}

function casesOf(name, extension) {
  const cases = JSON.parse(readFileSync(join(import.meta.dirname, `../fixtures/conformance/${name}.json`), 'utf8'))
  return Object.fromEntries(cases.map(({ source }, index) => [`pages/case${index}.${extension}`, source]))
}

test.each([
  ...['blog', 'docs', 'project'].map((name) => [name, starterFiles(name)]),
  ...['garden', 'handbook', 'toolkit'].map((name) => [name, sharedSite(name)]),
  ...['gsp', 'gsp-mixes'].map((name) => [name, casesOf(name, 'gsp')]),
  ...['markup', 'markup-mixes', 'markup-edges'].map((name) => [name, casesOf(name, 'groovy')]),
  [
    'failing EJS',
    {
      'pages/a.ejs': '<% const { a } = texts.nothing %>',
      'pages/b.ejs': '<%= 1 ? texts.a.b : 2 %>',
      'pages/c.ejs': '<% const a = {}, { b } = a.c ?? a.d %>',
    },
  ],
])('recording changes no page of %s', (_name, files) => {
  const pages = pagesOf(files, false)
  expect(pages.length).toBeGreaterThan(1)
  expect(pagesOf(files, true)).toEqual(pages)
})
