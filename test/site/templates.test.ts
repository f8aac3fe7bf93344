import { describe, expect, test } from 'vitest'
import { buildSite, headlinesOf, outputOf, render, textWith } from './build-site'

const SITE = {
  'ssgBuilds.groovy': "build { siteSpec { baseUrl = 'https://a.example/docs/' }; globals { menu = [2, 1] } }",
  'texts/b.md': '---\ntemplate: t.gsp\ntitle: Frost: a #1 foe\ntags:\n  - x\n  - y\n---\n# One *two*\n\nthree',
  'texts/a.md': 'A',
  'templates/t.gsp': '',
}

function valueOf(expression) {
  return outputOf({ ...SITE, 'pages/dir/p.gsp': `<%= ${expression} %>` })['build/dir/p.html']
}

test.each([
  ['[sourcePath, targetPath, text]', '[dir/p.gsp, dir/p.html, null]'],
  ['texts*.path', '[a.md, b.md]'],
  ['texts.path', '[a.md, b.md]'],
  ['texts.sort { a, b -> b.path <=> a.path }*.path + texts*.path', '[b.md, a.md, a.md, b.md]'],
  ["[texts['a.md'].render(), texts['none.md'], texts[-1].path]", '[<p>A</p>\n, null, b.md]'],
  [
    '[texts.size(), texts.empty, texts.first().path, texts.reverse()[0].path, texts[0..0].size()]',
    '[2, false, a.md, b.md, 1]',
  ],
  ['(texts + texts).size() + (texts - texts[0]).size() + (texts as List).size()', '7'],
  ['texts.groupBy { it.frontMatter.template }.keySet()', '[, t.gsp]'],
  ["texts.stream().filter { it.path == 'a.md' }.count()", '1'],
  ['texts*.targetPath', '[null, b.html]'],
  ["texts[1].with { [frontMatter.title, frontMatter['tags'], frontMatter.get('none')] }", '[Frost: a #1 foe, x, ]'],
  ["texts[1].frontMatter.with { [getList('tags'), getList('none')] }", '[[x, y], []]'],
  ["texts[1].frontMatter.with { [it.find('none').orElse('-'), findList('tags').get()] }", '[-, [x, y]]'],
  ['texts[1].getExcerpt(2)', 'One two'],
  [
    'tasks.byType(TextToHtmlTask).collect { [it.input.path, it.input.name, it.output.htmlPath] }',
    '[[b.md, b.md, b.html]]',
  ],
  ['tasks.byType(PageToHtmlTask).collect { [it.htmlPath, it.path] }', '[[dir/p.html, dir/p.html]]'],
  ['[ModelToHtmlTask, HtmlTask, Task].collect { tasks.byType(it).size() }', '[0, 2, 2]'],
  ['tasks.findAllByType(taskTypes.specialPageToHtmlFile)*.name', '[pageToHtml:dir/p.html]'],
  ['escape(/<a href="x">&\'/) + escape(null)', '&lt;a href=&quot;x&quot;&gt;&amp;&#39;'],
  ["markdown('*a*')", '<p><em>a</em></p>\n'],
  ["['<'].collect(escape) + ['>'].collect { escape(it) }", '[&lt;, &gt;]'],
])('%s', (expression, value) => {
  expect(valueOf(expression)).toBe(value)
})

test.each([
  ["relative('a.html')", '../a.html'],
  ["relative('dir/sub/a.html')", 'sub/a.html'],
  ["relative('/dir/a b.html#x')", 'a%20b.html#x'],
  ["relative('dir/')", './'],
  ["relative('https://b.example/x')", 'https://b.example/x'],
  ["absolute('/a b.html')", 'https://a.example/docs/a%20b.html'],
  ["absolute('mailto:a@b.example')", 'mailto:a@b.example'],
  ['absolute', 'https://a.example/docs/dir/p.html'],
])('urlBuilder.%s', (call, url) => {
  expect(valueOf(`urlBuilder.${call}`)).toBe(url)
})

test.each([
  ["a(href: 'b.html', 'Go')", '<a href="b.html">Go</a>'],
  ["img(src: 'a')", '<img src="a" />'],
  ['hr()', '<hr />'],
  ["p('<b>')", '<p><b></p>'],
  ['p("${ 1 + 1 }")', '<p>2</p>'],
  [
    "input(size: 3, required: true, open: false, step: 0.5, title: 'a\"b')",
    '<input size=3 required open="false" step="0.5" title="a&quot;b" />',
  ],
  ["create('my-tag')", '<my-tag />'],
  ["create('my-tag', 'x')", '<my-tag>x</my-tag>'],
  ["create('my-tag', [id: 'a'])", '<my-tag id="a" />'],
  ["create('my-tag', [id: 'a'], 'x')", '<my-tag id="a">x</my-tag>'],
  ["create('my-tag', id: 'a', 'x')", '<my-tag id="a">x</my-tag>'],
  ["use(href: '#a')", '<use href="#a" />'],
])('tagBuilder.%s', (call, html) => {
  expect(valueOf(`tagBuilder.${call}`)).toBe(html)
})

describe('parts', () => {
  test("see their map as binding, and the page's names", () => {
    const output = outputOf({
      'texts/a/b.md': textWith({ template: 'dir/t.gsp' }),
      'templates/dir/t.gsp': "<%= parts['dir/x.gsp'].render(n: 1) %>",
      'parts/dir/x.gsp': "$binding.n <%= parts['y.gsp'].render() %>",
      'parts/y.gsp': '$binding $binding.n $text.path $sourcePath $targetPath',
    })
    expect(output).toEqual({ 'build/a/b.html': '1 [:] null a/b.md a/b.md a/b.html' })
  })

  test('of any language call each other', () => {
    const files = {
      'parts/a.ejs': "<%= binding.list.map((n) => n + 1) %> <%- parts['b.groovy'].render({ list: [3] }) %>",
      'parts/b.groovy': "p(binding.list[0]); yieldUnescaped parts['c.gsp'].render(map: [k: 4])",
      'parts/c.gsp': '$binding.map.k',
    }
    expect(render("<%= parts['a.ejs'].render(list: [0, 1]) %>", files)).toBe('1,2 <p>3</p>4')
  })

  test('may be optional', () => {
    expect(render("${ parts['x.gsp']?.render() ?: 'none' } ${ parts.containsKey('x.gsp') }")).toBe('none false')
  })
})

test('what one page changes, no other page sees', () => {
  const page = '<% out << [globals.menu, texts.size()]; globals.menu.sort(); globals.menu << 3; texts.clear(); x = 1 %>'
  const output = outputOf({ ...SITE, 'pages/p.gsp': page, 'pages/q.gsp': page })
  expect([output['build/p.html'], output['build/q.html']]).toEqual(['[[2, 1], 2]', '[[2, 1], 2]'])
})

test.each([
  ['<% def a = [b: [c: 1]] %><%= a.b.c %> ${ a.b } $a.b.c. ${ null } <%= "<" %>', '1 [c:1] 1. null <'],
  ['\\$a \\\\ \\t|\r\n|', '$a \\ \t|\n|'],
  ['$5 $(x) \\d $', '$5 $(x) \\d $'],
  ['a<%-- ${ none } --%>b', 'ab'],
  ['<% import java.time.LocalDate %>${ LocalDate.of(2024, 2, 29) }', '2024-02-29'],
  ["<% out << 'a' << 1; print 'b'; println 'c' %>", 'a1bc\n'],
  ['<% for (n in 1..2) { %>[$n]<% } %>', '[1][2]'],
  ["<% def b = tagBuilder.b(id: 'x', 'Hi'); assert b == '<b id=\"x\">Hi</b>'; out << b %>", '<b id="x">Hi</b>'],
])('GSP renders %j', (page, html) => {
  expect(render(page)).toBe(html)
})

test('a template can run a template of its own', () => {
  const page = `<% import groovy.text.SimpleTemplateEngine
    out << new SimpleTemplateEngine().createTemplate(new File('row.tmpl')).make(beds: ['leek', 'kale']) %>`
  expect(render(page, { 'row.tmpl': '<% beds.each { println "- $it" } %>${ beds.size() }' })).toBe('- leek\n- kale\n2')
})

test('the logger fills in its braces', () => {
  const { printed } = buildSite({ 'pages/a.gsp': "<% logger.info('a {} {}', 1, [2]); logger.error('b') %>" })
  expect(printed).toBe('info: a 1 [2]\nerror: b\n')
})

test.each([
  ['pages/a/b.gsp', 'a/b.html'],
  ['specialPages/a.gsp', 'a.html'],
  ['pages/a.ejs', 'a.html'],
  ['pages/feed.xml.gsp', 'feed.xml'],
  ['pages/robots.txt.ejs', 'robots.txt'],
  ['pages/a.html.gsp', 'a.html'],
  ['pages/v1.2.gsp', 'v1.2.html'],
])('%s gives %s', (source, target) => {
  expect(outputOf({ [source]: 'x' })).toEqual({ [`build/${target}`]: 'x' })
})

test.each([
  "title = 'A'",
  "globalThis.title = 'A'",
  "this.title = 'A'",
  "(function () { this.title = 'A' })()",
  "[title] = ['A']",
  "for (title of ['A']) {}",
  "Object.prototype.title = 'A'; title = ({}).title",
])('what an EJS page sets with %s stays in it, with its includes and parts', (code) => {
  const output = outputOf({
    'pages/a.ejs': `<% ${code} %><%- include('head') %><%- parts['head.ejs'].render() %><%= seen %>`,
    'pages/b.ejs': "<%- include('head') %>",
    'parts/head.ejs': "<% seen = '!' %><%= typeof title === 'undefined' ? '-' : title %>",
  })
  expect(output).toEqual({ 'build/a.html': 'AA!', 'build/b.html': '-' })
  expect(globalThis).not.toHaveProperty('title')
})

test('an EJS page replaces a global for itself alone, and fails on a name that it has not set yet', () => {
  expect(outputOf({ 'pages/a.ejs': '<% URL = 1 %><%= URL %>', 'pages/b.ejs': '<%= URL.name %>' })).toEqual({
    'build/a.html': '1',
    'build/b.html': 'URL',
  })
  expect(headlinesOf({ 'pages/a.ejs': '<%= late %><% late = 1 %>' })).toEqual([
    expect.stringContaining("pages/a.ejs:1:5: error: There is no variable 'late'"),
  ])
})

test.each([
  ["<% var name; if (false) name = 'a' %>[<%= name %>]", '[]'],
  ["<% var i; for (i = 0; i < 3; i++) { %><%- include('loop') %><% } %>", 'ppp'],
  ["<% i = 7 %><%- include('loop') %><%= i %>", 'p7'],
  ['<% x = 1; delete x %><%= typeof x %>', 'undefined'],
])("a `var` of EJS is its own template's, as in JavaScript: %s", (page, html) => {
  const files = { 'pages/a.ejs': page, 'parts/loop.ejs': '<% var i; for (i = 0; i < 5; i++) {} %>p' }
  expect(outputOf(files)).toEqual({ 'build/a.html': html })
})

test.each([
  ["Object.assign(Math, { site: 'A' })", 'Math.site'],
  ["''.__proto__.site = 'A'", "''.site"],
  ["process.env.SITE_OF_A = 'A'", 'process.env.SITE_OF_A'],
])('%s is undone after its page', (code, value) => {
  const output = outputOf({ 'pages/a.ejs': `<% ${code} %><%= ${value} %>`, 'pages/b.ejs': `<%= ${value} %>` })
  expect(output).toEqual({ 'build/a.html': 'A', 'build/b.html': '' })
})
