// What sites bring along from ssg 0.1, 0.2 and Gradle.
import { expect, test } from 'vitest'
import { buildSite, outputOf } from './build-site'

const TEXT = { 'templates/t.gsp': '<%= text.render() %>', 'texts/a.md': '---\ntemplate: t.gsp\n---\nWords.\n' }
const SHOWS_REGION = "${ new Date(0).format('MMMM H') }"

test('a global may have a name that closures have too', () => {
  const script = "allBuilds { globals { owner = 'Ada'; thisObject = 1 } }"
  expect(outputOf({ 'ssgBuilds.groovy': script, 'pages/a.gsp': '$globals' })).toEqual({
    'build/a.html': '[owner:Ada, thisObject:1]',
  })
})

test("a page's default locale and zone last for that page and its parts", () => {
  const sets = "<% Locale.default = Locale.FRANCE; TimeZone.default = TimeZone.getTimeZone('Asia/Tokyo') %>"
  const files = { 'parts/p.gsp': SHOWS_REGION, 'pages/b.gsp': SHOWS_REGION }
  expect(outputOf({ ...files, 'pages/a.gsp': `${sets}\${ parts['p.gsp'].render() }` })).toEqual({
    'build/a.html': 'janvier 9',
    'build/b.html': 'January 0',
  })
})

test("the script's defaults hold for all its builds, and those of a block for its own", () => {
  const script = `
    TimeZone.setDefault(TimeZone.getTimeZone('Europe/Berlin'))
    build('de') { globals { Locale.setDefault(Locale.GERMANY) } }
    build('en') {}`
  expect(outputOf({ 'ssgBuilds.groovy': script, 'pages/a.gsp': SHOWS_REGION }, { builds: ['de', 'en'] })).toEqual({
    'de/a.html': 'Januar 1',
    'en/a.html': 'January 1',
  })
})

test.each([
  ["register('mine', TextToHtmlTaskFactory::new) { it.specProvider += TextToHtmlSpecProviders.from(sources) }", ['a']],
  ['registerAll(base)', ['a', 'b']],
  ["registerAll(base.findAll { it.name == 'pageToHtml' })", ['b']],
])('a build that drops its factories gets pages from %s', (code, names) => {
  const script = `build { taskFactories(false) { base, sources -> ${code} } }`
  const output = outputOf({ ...TEXT, 'pages/b.gsp': 'B', 'ssgBuilds.groovy': script })
  expect(Object.keys(output)).toEqual(names.map((name) => `build/${name}.html`))
})

test('a build maps the output folder that it inherits', () => {
  const script = `
    abstractBuild('base') { outputDirFunction = { new OutputDir("out/$it.name") } }
    build(name: 'a', extending: 'base') { outputDirFunction { it.andThen { new OutputDir(it.asString() + '/x') } } }
    build(name: 'b', extending: 'a') { outputDirFunction { base -> { build -> base(build).path + '/y' } } }
    build('c') { outputDirFunction { it } }`
  const output = outputOf({ 'ssgBuilds.groovy': script, 'pages/p.gsp': '' }, { builds: ['a', 'b', 'c'] })
  expect(Object.keys(output)).toEqual(['out/a/x/p.html', 'out/b/x/y/p.html', 'c/p.html'])
})

test('with onlyListedPages, a build leaves out the pages that only another lists', () => {
  const script = `
    allBuilds { onlyListedPages = true }
    build('site') { pages { page 'home', 'index' } }
    build('staff') { pages { page 'staff', 'index', [name: 'Ada'] } }`
  const files = { ...TEXT, 'ssgBuilds.groovy': script, 'pages/home.gsp': 'Hi', 'pages/staff.gsp': '$name' }
  expect(outputOf(files, { builds: ['site'] })).toEqual({ 'site/index.html': 'Hi', 'site/a.html': '<p>Words.</p>\n' })
})

test('a task has its type and its file', () => {
  const page = '${ tasks.collect { [it.type == taskTypes.textToHtmlFile, it.output.file] } }'
  expect(outputOf({ ...TEXT, 'pages/b.gsp': page })['build/b.html']).toBe(
    '[[true, build/a.html], [false, build/b.html]]',
  )
})

test("asciidoc(string) has the build's attributes, and its problems stand at the call", () => {
  const script = "build { asciidoc { attributes version: '2' } }"
  const files = { 'ssgBuilds.groovy': script, 'pages/a.gsp': "${ asciidoc('*Now* {version}') }${ asciidoc(null) }" }
  expect(outputOf(files)['build/a.html']).toBe('<div class="paragraph">\n<p><strong>Now</strong> 2</p>\n</div>\n')
  const { problems } = buildSite({ 'pages/a.gsp': "\n${ asciidoc('include::none.txt[]') }" })
  expect(problems).toEqual([expect.stringMatching(/^pages\/a\.gsp:2:4.*none\.txt/)])
})

test.each([
  ['highlight = false', '<pre class="prettyprint highlight"><code data-lang="groovy">def a</code></pre>'],
  ['highlight = false; highlight = true', '<span class="hljs-keyword">def</span>'],
])('with asciidoc { %s }, code is %s', (code, html) => {
  const text = '= B\n:template: t.gsp\n:source-highlighter: prettify\n\n[source,groovy]\n----\ndef a\n----\n'
  const output = outputOf({ ...TEXT, 'texts/b.adoc': text, 'ssgBuilds.groovy': `build { asciidoc { ${code} } }` })
  expect(output['build/b.html']).toContain(html)
})
