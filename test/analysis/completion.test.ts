import { expect, test } from 'vitest'
import { completionsAt } from '../../server/src/analysis/features/completion'
import { signaturesAt } from '../../server/src/analysis/features/signature-help'
import { EXAMPLE, WITH_OWN_CLASSES } from './example-site'
import { siteWith } from './site-with'

function completionsIn(path, marked, more = {}) {
  const { site, document, offset } = siteWith({ ...EXAMPLE, ...more, [path]: marked }, { [path]: EXAMPLE[path] ?? '' })
  return completionsAt(site, document, offset)
}

const [GSP, EJS, MARKUP, SCRIPT, SITEMAP, CLASS] = [
  'templates/plant.gsp',
  'templates/note.ejs',
  'pages/home.groovy',
  'ssgBuilds.groovy',
  'sitemap.groovy',
  'buildSrc/shop/Shed.groovy',
]

test.each([
  [GSP, '${ text.frontMatter.█ }', 'latin getList', 'season'],
  [GSP, '$text.frontMatter.█', 'latin', 'season'],
  [GSP, '<p>${ text.frontMatter.la█', 'latin', ''],
  [GSP, "${ text.frontMatter.getList('█') }", 'tags', 'getList'],
  [GSP, "${ text.frontMatter['█'] }", 'latin', 'season'],
  [GSP, '<% def mine = 1 %>$█', 'mine text globals books', 'tag'],
  [GSP, '<% texts.findAll { it.█ } %>', 'path render frontMatter', ''],
  [GSP, '<% texts.each { post -> %>${ post.frontMatter.█ }<% } %>', 'latin season', ''],
  [GSP, "${ texts['frost.md'].frontMatter.█ }", 'season', 'latin'],
  [GSP, '${ texts.sort { a, b -> b.█ } }', 'path', ''],
  [GSP, '${ texts.collect { it.path }.first().█ }', 'toUpperCase', 'render'],
  [GSP, '${ texts*.█ }', 'path', 'first'],
  [GSP, '${ globals.█ }', 'keeper links', ''],
  [GSP, '<% globals.links.each { link -> link.█ } %>', 'label url', ''],
  [GSP, '${ globals.tool.█ }', 'name weigh', ''],
  [GSP, '${ data.team.lead.█ }', 'name', ''],
  [GSP, '<% books.each { title, book -> book.█ } %>', 'authors cover', ''],
  [GSP, "${ parts['█'] }", 'card.gsp box.ejs', 'plant.gsp'],
  [GSP, "${ parts['█", 'card.gsp', ''],
  [GSP, "${ texts['█'] }", 'bean.md', ''],
  [GSP, "${ urlBuilder.relative('█') }", 'bean.html tags/a.html', ''],
  [GSP, "${ parts['card.gsp'].render(█) }", 'title item', ''],
  [GSP, "${ parts['card.gsp'].render([title: 'a', █]) }", 'item', 'title'],
  [GSP, '${ new Str█ }', 'StringBuilder', 'text'],
  ['parts/card.gsp', '${ binding.█ }', 'title item', ''],
  ['parts/card.gsp', '${ binding.item.frontMatter.█ }', 'latin', 'season'],
  ['parts/card.gsp', '${ text.frontMatter.█ }', 'latin', 'season'],
  ['pages/tag.gsp', '${ █ }', 'tag posts', ''],
  ['pages/tag.gsp', '${ posts[0].█ }', 'frontMatter', ''],
  [EJS, '<%= text.frontMatter.█ %>', 'season', 'latin'],
  [EJS, '<%= text.█', 'render', 'getMetaClass'],
  [EJS, '<% const mine = 1 %><%= █ %>', 'mine texts include', 'def'],
  [EJS, '<%= texts.█ %>', 'filter length', 'findAll'],
  [EJS, '<% texts.filter((post) => post.█) %>', 'path', ''],
  [EJS, '<% for (const link of globals.links) { %><%= link.█ %><% } %>', 'label', 'each'],
  [EJS, '<%= texts.map((post) => post.path)[0].█ %>', 'toUpperCase length', 'capitalize'],
  [EJS, "<%- include('█') %>", 'box card.gsp', ''],
  [EJS, "<%- include('box', { █ }) %>", 'heading', ''],
  [EJS, "<%- parts['card.gsp'].render({ █ }) %>", 'title', ''],
  ['parts/box.ejs', '<%= █ %>', 'heading binding', ''],
  [MARKUP, 'div { █ }', 'yield layout books', ''],
  [MARKUP, 'p globals.█', 'keeper', ''],
  [MARKUP, "layout '█'", 'layouts/main.groovy', ''],
  [MARKUP, "include template: '█'", 'layouts/main.groovy', ''],
  [MARKUP, "layout 'layouts/main.groovy', █", 'pageTitle', ''],
  [MARKUP, 'import shop.Tool\nmodelTypes = { List<Tool> tools }\ntools.each { p it.█ }', 'weigh', ''],
  ['layouts/main.groovy', 'p █', 'pageTitle mainContent', ''],
  ['layouts/main.groovy', 'p pageTitle.█', 'toUpperCase', ''],
  [SCRIPT, '█', 'build allBuilds args', 'siteSpec'],
  [SCRIPT, 'build { █ }', 'siteSpec outDir name', 'baseUrl allBuilds'],
  [SCRIPT, 'build { siteSpec {\n█', 'baseUrl', 'globals'],
  [SCRIPT, 'build { providers { types -> types.█ } }', 'textTypes', ''],
  [SCRIPT, "build('a') {}\nbuild('b', extending: '█') {}", 'a', ''],
  [SCRIPT, "build { pages { page '█' } }", 'tag', ''],
  [SCRIPT, 'build { pages { globals.█ } }', 'keeper', ''],
  [SCRIPT, 'import shop.█', 'shop.Tool', ''],
  ['sitemap.groovy', EXAMPLE['sitemap.groovy'].replace(/}\n$/, "book('Seed') {\n█\n}\n}"), 'authors cover', 'book'],
  ['sitemap.groovy', 'pages { █ }', 'page texts', ''],
  [
    'buildSrc/shop/Shed.groovy',
    'package shop\nclass Shed { List<Tool> tools\n def f() { tools.each { it.█ } } }',
    'weigh',
    '',
  ],
  [
    'buildSrc/shop/Shed.groovy',
    'package shop\nclass Shed { int size\n def f(int extra) { █ } }',
    'size extra Tool',
    'texts',
  ],
  [GSP, '<% def show = { post -> post.█ } %>${ show(text) }', 'frontMatter', ''],
  [GSP, '<% def show = { it.frontMatter.█ } %>${ show(text) }', 'latin', 'season'],
  [GSP, '<% def show(options) { options.█ } %>${ show(width: 1) }', 'width', ''],
  [GSP, "<% def (first, last) = sourcePath.split('/') %>${ last.█ }", 'toUpperCase', 'valueOf'],
  [GSP, '<% texts.withIndex().each { post, index -> post.█ } %>', 'path', 'abs'],
  [GSP, "${ texts.find { it.path == '█' } }", 'bean.md', ''],
  [GSP, "${ tagBuilder.a([href: '█']) }", 'bean.html', ''],
  [GSP, '${ new shop.Tool(█) }', 'name', ''],
  ['pages/tags/all.gsp', '<a href="█">', 'a.html ../bean.html', ''],
  [EJS, '<a href="/█">', '/bean.html', ''],
  [EJS, '<% const { frontMatter } = text %><%= frontMatter.█ %>', 'season', 'latin'],
  [EJS, '<% const { █ } = text %>', 'path', ''],
  [EJS, '<%= texts.map(({ frontMatter }) => frontMatter.█) %>', 'season latin', ''],
  [EJS, '<% for (const [title, book] of Object.entries(books)) { %><%= book.█ %><% } %>', 'authors', ''],
  [EJS, '<% Object.entries(books).forEach(([title, book]) => title.█) %>', 'toUpperCase', 'authors'],
  [EJS, '<%= Object.values(books)[0].█ %>', 'authors', ''],
  [EJS, '<%= Object.█ %>', 'entries', ''],
  [EJS, '<%= Ma█ %>', 'Math', ''],
  [EJS, "<%= texts['█'] %>", 'bean.md', ''],
  [EJS, "<%= urlBuilder.relative('█') %>", 'bean.html', ''],
  [MARKUP, "a(href: '█')", 'bean.html', ''],
  [MARKUP, "yield parts['█']", 'card.gsp', ''],
  [MARKUP, "yield texts['█']", 'bean.md', ''],
  [MARKUP, "yield parts['card.gsp'].render(█)", 'title item', ''],
  [MARKUP, "layout 'layouts/main.groovy', a: contents {\n div {\n books.each { title, book -> p book.█", 'cover', ''],
  [MARKUP, 'def row = { post -> td post.█ }\ntexts.each { row(it) }', 'path', ''],
  [MARKUP, 'include █', 'template escaped', ''],
  [SCRIPT, "build { pages { page 'tag', 'a', [tag: 1, █] } }", 'posts', 'tag'],
  [SCRIPT, 'build { globals { █ } }', 'keeper', ''],
  [SCRIPT, "build { assets { from 'a', █ } }", 'into', ''],
  [SCRIPT, 'build { pages { texts.each { it.frontMatter.█ } } }', 'latin season', ''],
  [SITEMAP, "pages { page '█' }", 'tag', ''],
  [SITEMAP, "pages { page 'tag', 'a', [█] }", 'tag posts', ''],
  [SITEMAP, 'books { }\npages { books.each { title, book -> book.█ } }', 'authors', ''],
  [CLASS, 'package shop\n@To█\nclass Shed { }', 'ToString', 'Tool'],
  [CLASS, 'package shop\nclass Shed { █ }', 'Tool String', ''],
  [CLASS, 'package shop\nclass Shed extends Tool { def f() { super.█ } }', 'weigh', ''],
  [CLASS, 'package shop\nclass Shed { def tool = new Tool()\n def f() { tool.█ } }', 'weigh', ''],
  [CLASS, 'package shop\nclass Shed { def make() { new Tool() }\n def f() { make().█ } }', 'weigh', ''],
  ['texts/pea.md', '---\ntemplate: plant.gsp\n█\n---\n', 'latin tags draft', 'season template'],
  ['texts/pea.md', '---\ntemplate: █\n---\n', 'plant.gsp note.ejs', ''],
  ['texts/pea.md', '---\ntemplate: █', 'plant.gsp', ''],
  ['texts/pea.md', '---\ntags:\n  - █\n---\n', 'climber', ''],
  ['texts/deep/pea.md', 'See [it](█)', '../bean.html', ''],
  ['texts/pea.adoc', '= Pea\n:template: plant.gsp\n:█\n\nText', 'latin', ''],
  ['texts/pea.adoc', 'include::buildSrc/█', 'shop/', ''],
  ['texts/pea.adoc', 'include::test/a.groovy[tag=█]', 'sowing', ''],
])('%s: %j', (path, marked, offered, withheld) => {
  const found = completionsIn(path, marked, { 'test/a.groovy': '// tag::sowing[]\n1\n// end::sowing[]\n' })
  const labels = found.items.map(({ label }) => label)
  expect(labels).toEqual(expect.arrayContaining(offered.split(' ')))
  expect(labels.filter((label) => withheld.split(' ').includes(label))).toEqual([])
})

test.each([
  ['█', 'books'],
  ['books { █ }', 'book'],
  ["books { book('Seed') { █", 'cover'],
  ['books { loan { █ } }', 'cover'],
  ['books { gift { █ } }', 'cover'],
])('a sitemap with classes of its own: %j offers %s', (marked, label) => {
  const { site, document, offset } = siteWith({ ...WITH_OWN_CLASSES, [SITEMAP]: marked }, WITH_OWN_CLASSES)
  const labels = completionsAt(site, document, offset).items.map((item) => item.label)
  expect(labels).toContain(label)
  expect(labels).not.toContain('putAll')
})

test.each([
  [GSP, '<a href="█">', 'bean.html', "${ urlBuilder.relative('bean.html') }"],
  [EJS, '<a href="█">', 'bean.html', "<%= urlBuilder.relative('bean.html') %>"],
])('in %s, %j writes %s as %s', (path, marked, label, text) => {
  expect(completionsIn(path, marked).items.find((item) => item.label === label).text).toBe(text)
})

test.each([
  [GSP, "${ tagBuilder.create('img', [█]) }", { tag: 'img' }],
  [SITEMAP, "books { book('Soil') { note { █ } } }", {}],
  [SITEMAP, "books { book('Soil') { █ } }", undefined],
  [GSP, '${ tagBuilder.█ }', {}],
  [GSP, '${ tagBuilder.img(█) }', { tag: 'img' }],
  [EJS, '<%- tagBuilder.a({ █ }) %>', { tag: 'a' }],
  [MARKUP, 'div {\n  █\n}', {}],
  [MARKUP, "a(class: 'x', █)", { tag: 'a' }],
  [MARKUP, 'a(class: █)', undefined],
])("asks for HTML's names in %s: %j", (path, marked, markup) => {
  expect(completionsIn(path, marked).markup).toEqual(markup)
})

test.each([
  [GSP, '<p █>', 'html'],
  [EJS, '<% if (a) { %><█<% } %>', 'html'],
  [GSP, '<%-- █ --%>', undefined],
  [GSP, "${ 'te█' }", undefined],
  [SCRIPT, '// █', undefined],
  ['texts/pea.md', '---\na: 1\n---\nlat█', undefined],
])('offers no code in %s: %j', (path, marked, result) => {
  expect(completionsIn(path, marked)).toBe(result)
})

test('a block of the script is a snippet, with its documentation', () => {
  const item = completionsIn(SCRIPT, 'build { █ }').items.find(({ label }) => label === 'siteSpec')
  expect(item).toMatchObject({ snippet: 'siteSpec {\n\t$0\n}', description: { documentation: /title/ } })
})

test.each([
  [GSP, "${ 'a'.padLeft(3, █) }", 'padLeft', "CharSequence padding = ' '"],
  [GSP, '${ text.summary(█', 'summary', 'int words'],
  [GSP, "${ parts['card.gsp'].render(title: 'a', item: █) }", 'render', 'item:'],
  [EJS, '<%= text.summary(█) %>', 'summary', 'int words'],
  [MARKUP, 'p globals.tool.weigh(█)', 'weigh', 'boolean isWet'],
  [SCRIPT, "build { pages { page 'a', █ } }", 'page', 'String target'],
  ['sitemap.groovy', 'pages { page(█) }', 'page', 'String source'],
  [
    'buildSrc/shop/Shed.groovy',
    'package shop\nclass Shed { def f() { new Tool().weigh(█) } }',
    'weigh',
    'boolean isWet',
  ],
])('helps with the signature in %s: %j', (path, marked, name, parameter) => {
  const { site, document, offset } = siteWith({ ...EXAMPLE, [path]: marked }, { [path]: EXAMPLE[path] ?? '' })
  const [{ signature, parameters, activeParameter }] = signaturesAt(site, document, offset)
  expect(signature).toContain(`${name}(`)
  expect(parameters[activeParameter]).toBe(parameter)
})

test.each([
  [GSP, "${ models.getByName('█') }", ['dover']],
  [EJS, "<%= models.findByName('do█') %>", ['dover']],
  [MARKUP, "p models.getByNameAndType('█', Map)", ['dover']],
  [GSP, "${ tasks.getByName('█') }", undefined],
])('offers the names of models in %s: %j', (path, marked, labels) => {
  const script = "allBuilds { providers { models CollectionProviders.fromCollection([Models.of('dover', [:])]) } }"
  const found = completionsIn(path, marked, { [SCRIPT]: script })
  expect(found?.items.map(({ label }) => label)).toEqual(labels)
})
