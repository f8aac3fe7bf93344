import { describe, expect, test } from 'vitest'
import { checkProject } from '../../server/src/analysis/check-project'
import { extractPart } from '../../server/src/analysis/features/extract-part'
import { SiteCheck } from '../../server/src/analysis/site-check'
import { outputOf, textWith } from '../site/build-site'
import { WITH_OWN_CLASSES } from './example-site'
import { applied, checked, CURSOR, lineOf, optionsFor, problemsOf, siteWith, staticFindings } from './site-with'

const withTemplate = (name, source, keys = {}) => ({
  [`templates/${name}`]: source,
  'texts/a.md': textWith({ template: name, title: 'Q&A', quote: 'say "hi"', plain: 'x', ...keys }),
})
const gsp = (source) => withTemplate('t.gsp', source)
const ejs = (source) => withTemplate('t.ejs', source)
const markup = (source) => withTemplate('t.groovy', source)
const codesOf = (files) => staticFindings(files, {}).map(({ code }) => code)

describe('finds', () => {
  test.each([
    [gsp('<% if (false) { %>$nope<% } %>'), 'unknown-name'],
    [ejs('<% if (false) { %><%= nope %><% } %>'), 'unknown-name'],
    [ejs('<% texts.forEach((post) => { %><%= post.pth %><% }) %>'), 'unknown-member'],
    [ejs("<%- include('nope') %>"), 'unknown-part'],
    [ejs('<%= text.frontMatter.titel %>'), 'unknown-front-matter-key'],
    [markup('p text.frontMatter.titel'), 'unknown-front-matter-key'],
    [gsp('<% if (text.frontMatter.image) return %>$text.frontMatter.caption'), 'unknown-front-matter-key'],
    [gsp('<% if (!text.frontMatter.title) return %>$text.frontMatter.caption'), 'unknown-front-matter-key'],
    [gsp('<% if (!text.frontMatter.image) { %>none<% } %>$text.frontMatter.caption'), 'unknown-front-matter-key'],
    [gsp('$text.frontMatter.caption<% if (!text.frontMatter.image) return %>'), 'unknown-front-matter-key'],
    [markup('if (false) p nope.name'), 'unknown-name'],
    [markup("include template: 'includes/nope.groovy'"), 'unknown-layout'],
    [gsp('<% import org.jsoup.Jsoup %>'), 'unavailable-import'],
    [{ 'pages/a.ejs': '<%= text.path %>' }, 'no-text'],
    [{ 'pages/a.groovy': 'p text.path' }, 'no-text'],
    [{ 'pages/a.gsp': "${ parts['p.gsp'].render() }", 'parts/p.gsp': '$text.path' }, 'no-text'],
    [{ 'buildSrc/Shed.groovy': '@toString\nclass Shed { }' }, 'unknown-class'],
    [{ 'parts/p.gsp': '' }, 'unused-part'],
    [{ 'templates/t.gsp': '' }, 'unused-template'],
    [{ 'pages/a.ejs': "<%- include('p', { a: 1 }) %>", 'parts/p.ejs': '' }, 'unused-key'],
    [{ 'pages/a.groovy': "yield parts['p.groovy'].render(a: 1)", 'parts/p.groovy': 'br()' }, 'unused-key'],
    [{ 'pages/a.gsp': '$data.taem', 'data/team.json': '1' }, 'unknown-data-file'],
    [gsp('$text.frontMatter.title'), 'unescaped-front-matter'],
    [gsp('<a title="${ text.frontMatter.quote }">'), 'unescaped-front-matter'],
    [gsp('<% def t = text.frontMatter.title; out << "<b>$t</b>" %>'), 'unescaped-front-matter'],
    [
      { ...gsp("${ parts['p.gsp'].render(t: text.frontMatter.title) }"), 'parts/p.gsp': '$binding.t' },
      'unescaped-front-matter',
    ],
    [ejs('<%- text.frontMatter.title %>'), 'unescaped-front-matter'],
    [markup('h1 text.frontMatter.title'), 'unescaped-front-matter'],
    [gsp('<% def show = { out << it } %><% show(text.frontMatter.title) %>'), 'unescaped-front-matter'],
    [gsp('<% if (text.frontMatter.image) { %>$text.frontMatter.plian<% } %>'), 'unknown-front-matter-key'],
    [ejs('<% const { titel } = text.frontMatter %>'), 'unknown-front-matter-key'],
    [markup('total = 0\n[1].each { total += it }'), 'markup-pitfall'],
    [markup("p $a(href: 'a.html', $b('x'))"), 'markup-pitfall'],
    [{ ...markup("layout 'layouts/m.groovy'"), 'layouts/m.groovy': '' }, 'markup-pitfall'],
    [markup("include unescape: 'a.txt'"), 'markup-pitfall'],
    [gsp('<% if (!text.frontMatter.image) { %>$text.frontMatter.caption<% } %>'), 'unknown-front-matter-key'],
    [markup("yeild 'a'"), 'unknown-name'],
    [markup("yieldUnescape 'a'"), 'unknown-name'],
    [
      { ...markup("layout 'layouts/m.groovy', sidebar: contents { }"), 'layouts/m.groovy': 'sidbear()' },
      'unknown-name',
    ],
    [
      { ...markup("layout 'layouts/m.groovy', haeding: 1"), 'layouts/m.groovy': 'if (heading) h1 heading' },
      'unused-key',
    ],
    [{ 'sitemap.groovy': "pages { page 'a', 'a', [boks: 1] }", 'pages/a.groovy': 'books.each { }' }, 'unused-key'],
    [{ 'sitemap.groovy': "pages { page 'nope', 'a' }" }, 'unknown-page'],
    [{ 'sitemap.groovy': 'pages { if (false) texts.first().pth }' }, 'unknown-member'],
    [{ 'buildSrc/A.groovy': 'class A { def f() { nope() } }' }, 'unknown-name'],
    [{ 'ssgBuilds.groovy': "build { pages { texts['nope.md'].path } }" }, 'unknown-text'],
  ])('%j: %s', (files, code) => expect(codesOf(files)).toEqual([code]))
})

describe('lets pass', () => {
  test.each([
    gsp('<% if (text.frontMatter.image) { %>$text.frontMatter.image<% } %>'),
    gsp("${ text.frontMatter.image ?: 'none' } ${ text.frontMatter.find('other').orElse('') }"),
    gsp('<% def image = text.frontMatter.image %><% if (!image.isBlank()) { %>$image<% } %>'),
    gsp("${ parts['extra.gsp']?.render() }<% def extra = texts['x.md']; if (extra) out << extra.render() %>"),
    gsp("<% def parts = sourcePath.split('/') %>${ parts[0] }"),
    gsp('<% counter = 1; def next = { counter++ } %>${ next() }'),
    gsp('<% try { out << maybe } catch (e) { } %>'),
    gsp('${ escape(text.frontMatter.title) } $text.frontMatter.quote $text.frontMatter.plain'),
    gsp('${ globals.analytics ? 1 : 2 }'),
    { ...gsp("${ parts[text.frontMatter.plain + '.gsp'].render(a: 1) }"), 'parts/x.gsp': '$binding.a $text.path' },
    {
      ...gsp("${ parts['p.gsp'].render(a: text.frontMatter.image) }"),
      'parts/p.gsp': '<% if (binding.a) { %>1<% } %>',
    },
    { ...gsp("${ parts['p.gsp'].render(a: 1) }"), 'parts/p.gsp': '${ binding.each { k, v -> k } }' },
    {
      ...gsp("${ parts['p.gsp'].render(n: 2) }"),
      'parts/p.gsp': "${ binding.n ? parts['p.gsp'].render(n: binding.n - 1) : '' }",
    },
    { 'pages/a.gsp': "${ text ? text.path : '' } ${ text?.path }" },
    ejs('<%= text.frontMatter.title %><%= later() %><% function later() { return Math.max(1, 2).toFixed(1) } %>'),
    ejs(
      '<% const { path, frontMatter: { plain } } = text; for (const [k, v] of Object.entries(globals)) { %><%= k + v + path + plain %><% } %>',
    ),
    ejs("<%= typeof maybe === 'undefined' ? '' : maybe %><%= globals.hasOwnProperty('a') %><%= locals.other %>"),
    ejs(
      "<% try { JSON.parse('') } catch (error) { %><%= error.message %><% } %><% switch (1) { case 1: var x = 1 } %><%= x %>",
    ),
    ejs("<%= [...texts].length %><%= text.path.split('/').at(-1).normalize() %><%= `${ text.path }` %><%# nope %>"),
    markup('p optional\nif (extra) extra()\nyield text.frontMatter.title\n(more ?: []).each { p it }'),
    { 'pages/a.groovy': "layout 'layouts/m.groovy', a: 1", 'layouts/m_en_US.groovy': 'p a' },
    { 'ssgBuilds.groovy': "['a', 'b'].each { n -> build(n) { } }\nbuild('c', extending: 'a') { }" },
    { 'ssgBuilds.groovy': "build { pages { [].each { page 'a', it, [tag: it] } } }", 'pages/a.gsp': '$tag' },
    { 'ssgBuilds.groovy': "build('live') { globals { a = [b: 1] } }", 'pages/a.gsp': '$globals.a.b' },
    gsp('<%-- ssg-ignore unescaped-front-matter --%>\n$text.frontMatter.title'),
    ejs('<%- text.frontMatter.title %><%# ssg-ignore %>'),
    gsp("${ ['a.css'] + text.frontMatter.getList('sheets') } ${ [*text.frontMatter.getList('scripts')] }"),
    gsp("<% def orNone = { value -> value ?: 'none' } %>${ orNone(text.frontMatter.image) }"),
    gsp("<% def orNone(value) { value ?: 'none' } %>${ orNone(text.frontMatter.image) }"),
    gsp("<% def size = { it.toString() == 'a' ? it.size() : it.abs() } %>${ size('a') }"),
    gsp("<% def a = 'x' %>${ a in List ? a.flatten() : a }"),
    gsp('<% if (text.frontMatter.image) { %>$text.frontMatter.caption<% } %>'),
    gsp('<% def image = text.frontMatter.image %>${ image ? text.frontMatter.caption : 0 }'),
    gsp('<% if (globals.analytics) { %>$globals.trackingId<% } %>'),
    { ...gsp("${ parts['p.gsp'].render() }"), 'parts/p.gsp': "<% if ('a' in binding) out << binding.a.size() %>" },
    markup('if (sidebar) p caption.trim()'),
    gsp(
      "${ Optional.ofNullable(text.frontMatter.a) } ${ [text.frontMatter.b, 'x'].findAll() } ${ text.frontMatter.c as boolean }",
    ),
    gsp(
      "${ text.frontMatter.a.toBoolean() } ${ text.frontMatter.b.startsWith('x') ? 1 : 2 } ${ text.frontMatter.c.size() > 0 ? 1 : 2 }",
    ),
    gsp('<% if (!text.frontMatter.image) { %>none<% } else { %>$text.frontMatter.caption<% } %>'),
    {
      ...gsp("${ parts['p.gsp'].render(image: text.frontMatter.image, caption: text.frontMatter.caption) }"),
      'parts/p.gsp': '<% if (binding.image) { %>$binding.caption<% } %>',
    },
    gsp('<% if (!text.frontMatter.image) return %>$text.frontMatter.caption'),
    gsp('<% def image = text.frontMatter.image; if (!image) { %>none<% return } %>$text.frontMatter.caption'),
    ejs('<% if (!text.frontMatter.title || !text.frontMatter.image) return %><%= text.frontMatter.caption %>'),
    markup('if (text.frontMatter.image.isEmpty()) return\np text.frontMatter.caption'),
    {
      'pages/a.gsp': "${ parts['p.gsp'].render() }",
      'parts/p.gsp': '<% if (binding.image == null) return %>$binding.caption',
    },
    gsp('<% List<String> all = texts.collect { it } %>${ all[0].path }'),
    { 'pages/a.gsp': "${ parts['p.gsp'].render(title: 'a') }", 'parts/p.gsp': '${ binding.title ?: text.path }' },
    { ...gsp('<% if (books.Soil.note) out << books.Soil.note() %>'), 'sitemap.groovy': "books { book('Soil') { } }" },
    { ...ejs('<%= books.Soil.note?.() %>'), 'sitemap.groovy': "books { book('Soil') { } }" },
    markup("def action() { }\ndef summaryOf(a) { }\nsection { summary 'a' }"),
    markup('def counter = new Runnable() { int count; void run() { count++ } }'),
    markup(
      "field(); comments 'a'; content 'b'; includes { }; fragments(); layouts(); pie(); mode(); newline2 ? newline2() : 0",
    ),
    {
      ...markup("layout 'layouts/m.groovy', buttons: contents { }, spare: 1"),
      'layouts/m.groovy': 'button { buttons() }',
    },
    markup("def total = 0\n[1].each { total += it }\np stringOf { a($b('x')) }"),
    markup("include template: 'a', parse: 'text'"),
    { ...markup("a = 'x'\ninclude template: 'includes/i.groovy'\np b.trim()"), 'includes/i.groovy': 'b = a.trim()' },
    {
      'pages/a.groovy': "['m'].each { layout \"layouts/${ it }.groovy\", text: 'a', tasks: 'b' }",
      'layouts/m.groovy': 'p text.trim() + tasks.trim()',
    },
    { 'deploy.groovy': 'import org.apache.sshd.SshClient' },
    WITH_OWN_CLASSES,
    {
      ...WITH_OWN_CLASSES,
      'sitemap.groovy': 'Book spare = new Book()',
      'buildSrc/model/Outline.groovy': WITH_OWN_CLASSES['buildSrc/model/Outline.groovy'].replace(
        'DelegatingScript.name)',
        `$&.addCompilationCustomizers(new org.codehaus.groovy.control.customizers.ImportCustomizer().addStarImports('model'))`,
      ),
    },
    { 'parts/p.groovy': '\n\n// ssg-ignore-file unused-part' },
  ])('%j', (files) => expect(checked(files)).toEqual([]))
})

test('a base class of templates is known before the script has run', () => {
  const files = {
    'ssgBuilds.groovy': 'build { markup { baseTemplateClass = site.Base } }',
    'buildSrc/site/Base.groovy':
      'package site\nabstract class Base extends groovy.text.markup.BaseTemplate { String relative(String path) { path } }',
    'pages/a.groovy': "p this.relative('a').trim()\np relative('a').trimm()\np relatve('a')",
  }
  expect(staticFindings(files).map(({ place, code }) => `${lineOf(place)} ${code}`)).toEqual([
    'pages/a.groovy:2 unknown-member',
    'pages/a.groovy:3 unknown-name',
  ])
})

test.each(['psots/entry-250.md', 'posts/entry-250.mdd'])('among many texts, the one near %s is found', (name) => {
  const texts = Array.from({ length: 500 }, (_, index) => [`texts/posts/entry-${index}.md`, ''])
  const [{ message }] = staticFindings({ ...Object.fromEntries(texts), 'pages/a.gsp': `\${ texts['${name}'].path }` })
  expect(message).toContain("Did you mean 'posts/entry-250.md'?")
})

test('classes are looked for in the folders that the command names', () => {
  const files = { 'src/shop/Tool.groovy': 'package shop\nclass Tool { }', 'pages/a.gsp': '<% import shop.Tool %>' }
  const options = { ...optionsFor(files), buildSrcDirs: ['src'] }
  expect(checkProject(options, new SiteCheck(options))).toEqual([])
})

test('a comment silences only its own code', () => {
  expect(checked(gsp('<%-- ssg-ignore unused-key --%>$text.frontMatter.title'))).toEqual([
    'templates/t.gsp:1 unescaped-front-matter',
  ])
})

test("a failure of one page stands at the template's line, and names the page", () => {
  const files = {
    ...withTemplate('t.gsp', '\n${ text.frontMatter.n.toInteger() }', { n: 1 }),
    'texts/b.md': textWith({ template: 't.gsp', n: 'x' }),
  }
  const [problem, ...others] = problemsOf(files)
  expect([lineOf(problem.place), problem.notes.at(-1).message, others]).toEqual([
    'templates/t.gsp:2',
    'while rendering b.html from',
    [],
  ])
})

describe('quick fixes', () => {
  test.each([
    [gsp('$sourcPath'), "Change to 'sourcePath'", 'templates/t.gsp', '$sourcePath'],
    [ejs('<%= text.rendr() %>'), "Change to 'render'", 'templates/t.ejs', '<%= text.render() %>'],
    [markup('p text.frontMatter.plian'), "Change to 'plain'", 'templates/t.groovy', 'p text.frontMatter.plain'],
    [
      { 'ssgBuilds.groovy': 'build { markdwn { } }' },
      "Change to 'markdown'",
      'ssgBuilds.groovy',
      'build { markdown { } }',
    ],
    [
      gsp('<script>`${ price }`</script>'),
      "Write the '$' as it is: '\\$'",
      'templates/t.gsp',
      '<script>`\\${ price }`</script>',
    ],
    [
      { 'sitemap.groovy': "pages { page 'abuot', 'a' }", 'pages/about.gsp': '' },
      "Change to 'about'",
      'sitemap.groovy',
      "pages { page 'about', 'a' }",
    ],
    [
      { 'buildSrc/A.groovy': 'class A { int size; def f() { szie } }' },
      "Change to 'size'",
      'buildSrc/A.groovy',
      'class A { int size; def f() { size } }',
    ],
    [
      { 'templates/plant.gsp': '', 'texts/a.md': '---\ntemplate: plnat.gsp\n---\n' },
      "Change to 'plant.gsp'",
      'texts/a.md',
      '---\ntemplate: plant.gsp\n---\n',
    ],
    [markup("include template: 'includes/new.groovy'"), "Create 'includes/new.groovy'", 'includes/new.groovy', ''],
    [
      ejs('<%- text.frontMatter.title %>'),
      'Wrap in escape()',
      'templates/t.ejs',
      '<%- escape(text.frontMatter.title) %>',
    ],
    [gsp('$text.frontMatter.title'), 'Wrap in escape()', 'templates/t.gsp', '${ escape(text.frontMatter.title) }'],
    [
      markup('h1 text.frontMatter.title'),
      'Wrap in escape()',
      'templates/t.groovy',
      'h1 escape(text.frontMatter.title)',
    ],
    [gsp("${ parts['a/new.gsp'].render() }"), "Create 'parts/a/new.gsp'", 'parts/a/new.gsp', ''],
    [ejs("<%- include('new') %>"), "Create 'parts/new.ejs'", 'parts/new.ejs', ''],
    [
      { 'texts/a.md': textWith({ template: 'new.gsp' }) },
      "Create 'templates/new.gsp'",
      'templates/new.gsp',
      '<%= text.render() %>\n',
    ],
  ])('%j: %s', (files, title, path, text) => {
    const after = applied(
      files,
      staticFindings(files, {})
        .flatMap(({ fixes }) => fixes)
        .find((fix) => fix.title === title),
    )
    expect(after[path]).toBe(text)
    expect(checked(after)).toEqual([])
  })
})

describe('extracting a part', () => {
  function extracted(files) {
    const { site, document, offset, end } = siteWith(files)
    return extractPart(site, document, { start: offset, end })
  }

  test.each([
    [
      gsp('<% [1, 2].each { n -> %>█<li>$n ${ n * 2 } $text.path</li>█<% } %>'),
      '<li>$binding.n ${ binding.n * 2 } $text.path</li>',
    ],
    [
      ejs('<% for (const n of [1, 2]) { %>█<li><%= JSON.stringify({ n }) %></li>█<% } %>'),
      '<li><%= JSON.stringify({ n: binding.n }) %></li>',
    ],
    [markup('[1, 2].each { █li { b it }█ }'), 'li { b it }'],
    [markup('[1, 2].each { n -> █li(n)█ }'), 'li(binding.n)'],
    [{ ...gsp("${ parts['p.gsp'].render(a: 1) }"), 'parts/p.gsp': '<p>█<b>$binding.a</b>█</p>' }, '<b>$binding.a</b>'],
  ])('%j leaves the site as it was', (files, part) => {
    const change = extracted(files)
    expect(change.creates.text).toBe(part)
    expect(outputOf(applied(files, change))).toEqual(outputOf(applied(files, { edits: [] })))
  })

  test.each([
    '█<% if (true) { %>a█<% } %>',
    '█<% def a = 1 %>█$a',
    '<% def a = 1 %>█<% a = 2 %>█$a',
    '${ █text█.path }',
  ])('is not offered for %s', (source) => {
    expect(source).toContain(CURSOR)
    expect(extracted(gsp(source))).toBeUndefined()
  })
})
