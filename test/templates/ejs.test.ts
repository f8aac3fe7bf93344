import ejs from 'ejs'
import { describe, expect, test } from 'vitest'
import { GroovyEngine } from '../../server/src/groovy/engine'
import { problemsOf } from '../../server/src/groovy/runtime/failure'
import { Binding } from '../../server/src/groovy/runtime/script'
import { MemoryFileSystem } from '../../server/src/source/memory-file-system'
import { SourceFile } from '../../server/src/source/source-file'
import { languageOf, templateLanguages } from '../../server/src/templates/languages'

const PAGE = '/site/pages/a.ejs'

/** Renders with the variables that `groovy` sets. */
function render(template, { groovy = '', files = {} } = {}) {
  const fileSystem = new MemoryFileSystem(files)
  let printed = ''
  const engine = new GroovyEngine({
    root: '/site',
    fileSystem,
    print: (text) => (printed += text),
    activity: { problems: [] },
    noteUnrepeatable() {},
  })
  const file = new SourceFile(PAGE, template)
  return engine.run(() => {
    const binding = new Binding()
    engine.compileScript(new SourceFile('/site/script.groovy', groovy)).run(binding)
    try {
      const renderer = languageOf(PAGE).compile(file, {
        engine,
        fileSystem,
        partsFolder: '/site/parts',
        languages: templateLanguages(),
      })
      return { html: renderer(binding.variables), printed }
    } catch (error) {
      return { problems: problemsOf(error, file.at()) }
    }
  })
}

function check(groovy, template, html, files) {
  const result = render(template, { groovy, files })
  expect(result.problems?.[0].message ?? result.html).toBe(html)
}

const unmarked = (marked) => marked.replace(/[«»]/g, '')

function marked({ file, span }) {
  return `${file.text.slice(0, span.start)}«${file.textOf(span)}»${file.text.slice(span.end)}`
}

test.each([
  `<%= '<a href="x">&' %><%- '<b>' %><%= null %><%- undefined %><%= 0; %>`,
  '<% for (const n of [1, 2]) { -%>\r\n  <%= n // why %>\n  <%_ } _%>  \nend',
  '<%# note %><%% literal %> %%> \\n "q" \u2028',
  '<% const text = 1; var n = 2; function f() { return[n].join() } %><%= text + f() + locals.none %>',
  '<% const o = null; %><%= o?.a.b() %><%= o?.a["b"]() %><%= (1, "a").toUpperCase() %>',
  '<% class A { #x = 1; get() { return this.#x } } class B extends A { get() { return super.get() } } %><%= new B().get() %>',
  '<% try { throw 1, 2 } catch (e) { %><%= e %><% } %>',
])('renders %j as the package does', (template) => {
  check('', template, ejs.render(template))
})

describe('Groovy values', () => {
  test('numbers of any class are numbers', () => {
    check('all = [1, 2L, 1.50, 2.5d, 3G]', '<%= all.reduce((a, b) => a + b) %>', '10')
  })

  test('lists, sets and ranges are arrays', () => {
    const template =
      '<% for (const c of all) { %><%= Array.isArray(c) && [0].concat(c).length + c.map(x => x * 2).join() %> <% } %>'
    check('all = [[1, 2], [1, 2] as Set, 1..2]', template, '32,4 32,4 32,4 ')
  })

  test('maps are objects', () => {
    const template = '<%- JSON.stringify({ ...m }) %> <%= m[2024] %> <%= "a" in m %> <%= m.none === undefined %>'
    check('m = [a: [b: [1, null]], 2024: "x"]', template, '{"2024":"x","a":{"b":[1,null]}} x true true')
  })

  test('an optional call of what is not there gives nothing', () => {
    const groovy = "class Tool { String label() { 'hoe' } }; tool = new Tool(); m = [f: { 1 }]"
    check(groovy, '<%= m.none?.() %>|<%= m.f?.() %>|<%= tool.none?.() %>|<%= tool.label?.() %>', '|1||hoe')
  })

  test('closures are functions that drop spare arguments', () => {
    check('twice = { it * 2 }', '<%= [1, 2].map(twice) %>', '2,4')
  })

  test('objects have their properties and methods, also of one name', () => {
    const groovy = `class Url { String base = 'b'; String getAbsolute() { 'own' }; String absolute(String to) { base + to }
      String toString() { 'url' } }; url = new Url()`
    const template = `<%= url.absolute === 'own' %> <%= url.absolute('/x') %> <%= \`\${url}\` %> <%= url.none %>
      <% url.base = 'c' %><%- JSON.stringify(url) %>`
    check(groovy, template, 'true b/x url \n      {"base":"c","absolute":"own"}')
  })

  test('subscripts and missing methods dispatch', () => {
    const groovy =
      'class A { def getAt(String key) { key * 2 }; def methodMissing(String n, args) { n + args } }; a = new A()'
    check(groovy, "<%= a['x.gsp'] %> <%= a.li({ id: 1 }, 'b') %>", 'x.gspx.gsp li[[id:1], b]')
  })

  test('sorting a list that cannot change gives a copy', () => {
    check('all = [2, 1].asImmutable()', '<%= all.sort() %> <%= all %>', '1,2 2,1')
    expect(render('<% all.push(1) %>', { groovy: 'all = [].asImmutable()' }).problems[0].message).toContain('[...list]')
  })

  test('dates can be subtracted, and are written as in Groovy', () => {
    const groovy = 'all = [java.time.LocalDate.of(2024, 3, 1), java.time.LocalDate.of(2024, 2, 29)]'
    check(groovy, '<%= all.sort((a, b) => a - b) %> <%= all[1] - all[0] %>', '2024-02-29,2024-03-01 86400000')
  })

  test('an exception can be caught', () => {
    const groovy = 'fail = { throw new IllegalStateException("no") }'
    check(groovy, '<% try { fail() } catch (e) { %><%= e.message %><% } %>', 'no')
  })
})

describe('JavaScript values', () => {
  test('arrive as Groovy has them', () => {
    const template = '<%= kinds([1, 2 ** 40, 0.1, undefined, [], {}, () => 1, new Set(), new Date(0)]) %>'
    const groovy = `kinds = { all -> [all, [Integer, Long, BigDecimal, null, List, Map, Closure, Set, Date]].transpose().every { v, t -> t.isCase(v) } }`
    check(groovy, template, 'true')
  })

  test("work with Groovy's methods", () => {
    const groovy =
      'work = { m, f -> m.list.sort { -it }.collect(f) + m.collect { k, v -> k } + m.findAll { it.value == 1 }.size() }'
    check(groovy, '<%= work({ list: [1, 2], n: 1 }, x => x + 1) %>', '3,2,list,n,1')
  })

  test('keep their identity, and changes show on both sides', () => {
    const groovy =
      'mine = [[:]]; same = { it }; isMine = { it.is(mine[0]) && it.a == 1 }; add = { l, m -> l << 1; m.b = 2 }'
    const template = `<% const list = [], map = {}; add(list, map); mine[0].a = 1 -%>
<%= same(list) === list && same(map) === map && same(mine) === mine && isMine(mine[0]) %> <%= list[0] + map.b %>`
    check(groovy, template, 'true 3')
  })
})

test('the console prints through the host', () => {
  expect(render('<% console.log("a", 1) %>').printed).toBe('a 1\n')
})

test('include looks beside the file, then in the parts, in any language', () => {
  const files = {
    '/site/pages/near.ejs': 'near <%= a + b %>',
    '/site/parts/near.ejs': 'hidden',
    '/site/parts/dir/far.ejs': "<%- include('next') %>",
    '/site/parts/dir/next.gsp': '$a $b $binding',
    '/site/parts/a.css': 'p {}',
  }
  const template = "<%- include('near', { b: 2 }) %>|<%- include('dir/next', { b: [3] }) %>|<%- include('/a.css') %>"
  check('a = 1', template, 'near 3|1 [3] [b:[3]]|p {}', files)
  check('a = 1', "<%- include('dir/far', { b: 2 }) %>", '1 2 [:]', files)
})

test.each([
  ['<p>\r\n😀 <%= 1 + «titel» %>', 'unknown-name', "There is no variable 'titel' here. Did you mean 'title'?"],
  [
    '  <%_ const a = {} _%>  \n<%= title.trim().trim() + a.b.«c» %>',
    'exception',
    "TypeError: Cannot read properties of undefined (reading 'c')",
  ],
  ['\u2028<%= title.«nope»() %>', 'exception', 'TypeError: title.nope is not a function'],
  ['<% [1].forEach(() => { %>\n<% «throw» "stop" }) %>', 'exception', 'stop'],
  ['<% throw «new» RangeError("far") %>', 'exception', 'RangeError: far'],
  ['<%= buffer.«apend»(1) %>', 'unknown-member', "StringBuilder has no method 'apend'. Did you mean 'append'?"],
  [
    "<%- «include»('haed') %>",
    'unknown-part',
    "There is no 'haed' to include, beside this file or in the parts. Did you mean 'head'?",
  ],
  ["<%- «include»('a') %>", 'exception', 'Calls nest too deeply. Does something call itself without end?'],
])('places the failure of %j', (template, code, message) => {
  const files = { '/site/parts/head.ejs': '', [PAGE]: unmarked(template) }
  const { problems } = render(unmarked(template), { groovy: 'title = "a"; buffer = new StringBuilder()', files })
  expect(problems.map((problem) => [marked(problem.place), problem.code, problem.message])).toEqual([
    [template, code, message],
  ])
})

test('a failure in an include names its callers', () => {
  const files = { '/site/parts/b.gsp': '${ binding.f() }' }
  const [{ place, notes }] = render("<%- include('b', { f: () => nope }) %>", { files }).problems
  expect(marked(place)).toContain('«nope»')
  expect(notes.map((note) => note.place.file.path)).toEqual(['/site/parts/b.gsp', PAGE])
  expect(marked(notes[1].place)).toContain('«include»')
})

test.each([
  ['a <% b %> «<%=» c', "This '<%=' is not closed. End it with '%>'."],
  ['<% if (a) «{» %>\n<% for (;;) { %><% } %>', "This '{' has no '}'."],
  ['<% list.forEach«(»x => { %><% } %>', "This '(' has no ')'."],
  ['<%= f«(»1 %> text', "This '(' has no ')'."],
  ['<%= «[»1 %>', "This '[' has no ']'."],
  ['<% if (a) { %><%= a «+» %><% } %>', "The tag ends too early, after '+'."],
  ['<%= a«.» %>', "The tag ends too early, after '.'."],
  ['a\r\n  <%_ «}» %>', "Unexpected '}'."],
  ['<%= a «bc» %>', "Unexpected 'bc'."],
  ['<% if (a) { %><% } %><% «else» { } %>', "Unexpected 'else'. It must be in one tag with the '}' before it."],
  ['<%= «"»a %>', 'Unterminated string constant.'],
  ['<% let ab; let «ab» %>', "Identifier 'ab' has already been declared."],
  ['«<%=»%>', 'This tag is empty.'],
])('finds the mistake in %j', (template, message) => {
  const problems = languageOf(PAGE).syntaxProblems(new SourceFile(PAGE, unmarked(template)))
  expect(problems.map((problem) => [marked(problem.place), problem.message])).toEqual([[template, message]])
  expect(render(unmarked(template)).problems).toMatchObject([{ message }])
})

test('the extension chooses the language, in any case', () => {
  expect(languageOf('a.GSP').syntaxProblems(new SourceFile('a.GSP', '<% if ( %>'))).not.toEqual([])
  expect(languageOf('a.md')).toBeUndefined()
})
