import { expect, test } from 'vitest'
import { buildSite, headlinesOf, textWith } from './build-site'

/** Takes the `█` out of the file that has one, and expects the only problem there. */
function check(files, message, options) {
  const [path, marked] = Object.entries(files).find(([, content]) => content.includes('█'))
  const lines = marked.slice(0, marked.indexOf('█')).split('\n')
  const headlines = headlinesOf({ ...files, [path]: marked.replace('█', '') }, options)
  expect(headlines).toEqual([expect.stringContaining(message)])
  expect(headlines[0].split(': ')[0]).toBe(`${path}:${lines.length}:${lines.at(-1).length + 1}`)
}

test.each([
  ["build('a') █{", "'}'"],
  ["█biuld('a') { }", "Did you mean 'build'?"],
  ['build { █global { } }', "Did you mean 'globals'?"],
  ["build { █outdir = 'x' }", "Did you mean 'outDir'?"],
  ["build { siteSpec { █baseURL = 'x' } }", "Did you mean 'baseUrl'?"],
  ["build { siteSpec { █baseUrl 'x' } }", "'baseUrl = …' belongs inside 'siteSpec { }'."],
  ["build { siteSpec { █motto = 'x' } }", "Values of your own belong inside 'globals { }'."],
  ['build { markdown { █footnote = true } }', "Did you mean 'footnotes'?"],
  ["build { █baseUrl = 'x' }", "'baseUrl = …' belongs inside 'siteSpec { }'."],
  ["█siteSpec { baseUrl = 'x' }", "'siteSpec' belongs inside 'build { }' or 'allBuilds { }'."],
  ["█outDir = 'x'", "'outDir = …' belongs inside 'build { }' or 'allBuilds { }'."],
  ["█build(nmae: 'a') { }", "A build has no option 'nmae'. Did you mean 'name'?"],
  [
    "build('base') { }\n█build(name: 'a', extending: 'bsae') { }",
    "There is no build 'bsae' to extend. Did you mean 'base'?",
  ],
  ["build(name: 'a', extending: 'b') { }\n█build(name: 'b', extending: 'a') { }", "'a' extends 'b' extends 'a'"],
  ["build('a') { }\n█build('a') { }", "There is already a build 'a'."],
  ['build { config { █textProviders << 1 } }', "Add sources with 'providers'"],
  ['build { █outDir = 1 }', 'The output folder must be a string, a File or an OutputDir, not Integer.'],
  ["build { █outDir = '.' }", "The output folder '.' is the project."],
  ["build { █outDir = 'texts' }", "The output folder 'texts' is the source folder 'texts'."],
  ["build { █outDir = '..' }", 'contains the project.'],
  ["build { assets { █from 'imgaes' } }", "There is no folder or file 'imgaes'. Did you mean 'images'?"],
  ["build { pages { █page 'idnex', 'a' } }", "There is no page 'idnex'. Did you mean 'index'?"],
  ["build { pages { █page 'index', '../a' } }", "The target '../a.html' lies outside the output folder."],
  ["build { taskFactories { █configure('textToHTML', TextToHtmlTaskFactory) { } } }", "Did you mean 'textToHtml'?"],
  ['build { providers { █texts CollectionProviders.fromCollection([1]) } }', 'must give Text objects, not Integer.'],
  ['import █org.jsoup.Jsoup', 'org.jsoup.Jsoup'],
])('in the script: %s', (script, message) => {
  check({ 'ssgBuilds.groovy': script, 'pages/index.gsp': '', 'images/a.png': '' }, message)
})

test.each([
  ["█build('preview') { }", 'previw', "There is no build 'previw'. Did you mean 'preview'?"],
  ["\n█abstractBuild('base') { }", 'base', "The build 'base' is abstract, so it cannot be run."],
])('%s cannot run %s', (script, name, message) => {
  check({ 'ssgBuilds.groovy': script }, message, { builds: [name] })
})

test.each([
  ['a.gsp', 'a\n█<% if (true) ', "'%>'"],
  ['a.gsp', '\n  ${ █txets.size() }', "Did you mean 'texts'?"],
  ['a.gsp', '$siteSpec.█baseURL', "Did you mean 'baseUrl'?"],
  ['a.gsp', '${ texts[0].█rendr() }', "Did you mean 'render'?"],
  ['a.gsp', "${ parts['haed.gsp'].█render() }", "There is no part 'haed.gsp'. Did you mean 'head.gsp'?"],
  ['a.gsp', "${ parts['head'].█render(a: 1) }", "There is no part 'head'. Did you mean 'head.gsp'?"],
  ['a.gsp', "${ texts['psot.md'].█render() }", "There is no text 'psot.md'. Did you mean 'post.md'?"],
  ['a.gsp', "${ texts['psot.md'].█frontMatter.title }", "There is no text 'psot.md'. Did you mean 'post.md'?"],
  ['a.gsp', "${ models.getByName('none').█get() }", "There is no model 'none'."],
  ['a.gsp', '${ text.█frontMatter.title }', "'text' is null here, because this page is not made from a text."],
  ['a.gsp', "<% █throw new IllegalStateException('no') %>", 'IllegalStateException: no'],
  ['a.ejs', "<%- parts['haed.gsp'].█render() %>", "There is no part 'haed.gsp'. Did you mean 'head.gsp'?"],
  ['a.ejs', "<%- texts['psot.md'].█render() %>", "There is no text 'psot.md'. Did you mean 'post.md'?"],
  ['a.gsp', '${ globals.gretting.█size() }', "There is no global 'gretting'. Did you mean 'greeting'?"],
  ['a.gsp', '${ data.taem.█size() }', "There is no data file 'taem'. Did you mean 'team'?"],
  ['a.gsp', "${ parts['optional']?.render() }${ texts.find { false }.█render() }", 'render() on null object'],
  ['a.gsp', '$█greeting', "Did you mean 'globals.greeting'?"],
  ['a.gsp', '${ texts[0].█lead }', "Did you mean 'frontMatter.lead'?"],
  ['a.gsp', '<script>$█el.hide()</script>', "To write a '$' as it is, use '\\$'."],
  ['a.ejs', '<%= █txets.length %>', "Did you mean 'texts'?"],
])('in %s: %s', (name, page, message) => {
  const site = { 'ssgBuilds.groovy': 'build { globals { greeting = 1 } }', 'data/team.yaml': '', 'texts/post.md': '' }
  check({ ...site, [`pages/${name}`]: page, 'parts/head.gsp': '' }, message)
})

test.each([
  ['$█size', "Did you mean 'binding.size'?"],
  ['$█title', "Did you mean 'text.frontMatter.title'?"],
  ['$█frontMatter.title', "Did you mean 'text.frontMatter'?"],
])('in a part: %s', (part, message) => {
  const text = textWith({ template: 't.gsp', title: 'A' })
  check({ 'texts/a.md': text, 'templates/t.gsp': "${ parts['p.gsp'].render(size: 1) }", 'parts/p.gsp': part }, message)
})

test.each([
  ['pages/a.html', "move it to 'assets'"],
  ['pages/a.md', "Markdown belongs in 'texts'"],
  ['texts/a.mdown', "must end in '.md'"],
])('%s is not passed over in silence', (path, message) => {
  check({ [path]: '█', 'pages/README.md': '', 'texts/photo.png': '' }, message)
})

test('variables of the script are no misplaced settings', () => {
  const script = "baseUrl = 'u'\nspare = 1\nbuild { title = 'T'; globals { a = baseUrl + title } }"
  expect(headlinesOf({ 'ssgBuilds.groovy': script })).toEqual([])
})

test.each([
  ['template: █psot.gsp', "There is no template 'psot.gsp'. Did you mean 'post.gsp'?"],
  ['template: █post', "There is no template 'post'. Did you mean 'post.gsp'?"],
  ['█Template: post.gsp', "Write 'template', not 'Template'."],
  ['█tempalte: post.gsp', "Write 'template', not 'tempalte'."],
  ['template: post.gsp\npermalink: █../a.html', 'lies outside the output folder.'],
])('in a text: %s', (keys, message) => {
  check({ 'texts/a.md': `---\n${keys}\n---\n`, 'templates/post.gsp': '' }, message)
})

test('a part that calls itself is named', () => {
  const call = "<%= parts['a.gsp'].render() %>"
  expect(headlinesOf({ 'pages/a.gsp': call, 'parts/a.gsp': call })).toEqual([
    expect.stringContaining("The part 'a.gsp' calls itself without end"),
  ])
})

test('two sources for one target are both named, and neither is written', () => {
  const { output, problems } = buildSite({ 'pages/a.gsp': '', 'assets/a.html': '', 'pages/b.gsp': 'b' })
  expect(problems).toEqual([expect.stringContaining("'a.html': 'pages/a.gsp' and 'assets/a.html'.")])
  expect(output).toEqual({ 'build/b.html': 'b' })
})

test('a failure names its line, the chain of parts and the page', () => {
  const { problems } = buildSite({
    'texts/a.md': textWith({ template: 't.gsp' }),
    'templates/t.gsp': "\n<%= parts['outer.ejs'].render() %>",
    'parts/outer.ejs': "<%- include('inner') %>",
    'parts/inner.gsp': '<p>${ 1.intdiv(0) }</p>',
  })
  expect(problems[0].split('\n')).toEqual([
    expect.stringMatching(/^parts\/inner\.gsp:1:9: error: ArithmeticException: .* \[exception\]$/),
    '  1 | <p>${ 1.intdiv(0) }</p>',
    '    |         ^^^^^^',
    '  called from parts/outer.ejs:1:5',
    '  called from templates/t.gsp:2:24',
    '  while rendering a.html from texts/a.md:1:1',
  ])
})

test('all problems are reported, each once, however many pages and builds share it', () => {
  const files = {
    'ssgBuilds.groovy': "build('other') { }",
    'templates/broken.gsp': '<% if %>',
    'templates/failing.gsp': '$nothing',
    'templates/varying.gsp': '${ text.path.toInteger() }',
    'pages/good.gsp': '',
  }
  const templates = ['broken.gsp', 'failing.gsp', 'varying.gsp', 'gone.gsp']
  for (let n = 0; n < 1000; n++) files[`texts/${n}.md`] = textWith({ template: templates[n % 4] })
  const { output, problems } = buildSite(files, { builds: ['default', 'other'] })
  expect(problems).toEqual(templates.map(() => expect.stringContaining('250 pages have this problem')))
  expect(Object.keys(output)).toEqual(['build/good.html', 'other/good.html'])
})
