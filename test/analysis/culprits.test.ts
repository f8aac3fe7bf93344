import { describe, expect, test } from 'vitest'
import { headlinesOf, textWith } from '../site/build-site'
import { starterFiles } from '../starter-files'
import { applied, checked, lineOf, problemsOf } from './site-with'

const blog = starterFiles('blog')
const changed = (files, path, right, wrong) => ({ ...files, [path]: files[path].replace(right, wrong) })
const text = (body, keys = {}) => textWith({ template: 't.gsp', ...keys }, body)

describe('a dead link is reported at its string, and its fix brings the site back', () => {
  const SITE = {
    'ssgBuilds.groovy': "build { markdown { headingIds = true }; globals { help = 'docs/guide.html#first-steps' } }",
    'sitemap.groovy': "books { book('Soil') { cover 'soil-book.png' } }",
    'data/team.json': '{ "photo": "img/portrait.png" }',
    'assets/img/soil-book.png': '',
    'assets/img/portrait.png': '',
    'assets/img/my picture.png': '',
    'assets/css/site.css': 'a { background: url(../img/portrait.png) }',
    'templates/t.gsp': `<a href="\${ urlBuilder.relative(globals.help) }">a</a><%= text.render() %>
<img src="/img/\${ books.Soil.cover }"><img src="\${ urlBuilder.relative(data.team.photo) }">`,
    'pages/docs/list.ejs': `<a href="guide.html">a</a><a href="/docs/guide.html#first-steps">b</a>
<img src="<%= urlBuilder.relative(texts['docs/guide.md'].frontMatter.image) %>">`,
    'texts/docs/guide.md': text('# First steps\n\n![](../img/my%20picture.png) [a](list.html)', {
      image: 'img/portrait.png',
    }),
    'texts/docs/more.adoc': '= More\n:template: t.gsp\n\nxref:other-one.adoc[a] link:guide.html#first-steps[b]',
    'texts/docs/other-one.adoc': '= Other\n:template: t.gsp',
  }

  test.each([
    [SITE, 'ssgBuilds.groovy', 'guide.html', 'giude.html'],
    [SITE, 'ssgBuilds.groovy', 'first-steps', 'frist-steps'],
    [SITE, 'sitemap.groovy', 'soil-book', 'siol-book'],
    [SITE, 'data/team.json', 'portrait', 'protrait'],
    [SITE, 'assets/css/site.css', 'portrait', 'protrait'],
    [SITE, 'pages/docs/list.ejs', '"guide', '"giude'],
    [SITE, 'pages/docs/list.ejs', '/docs/guide', '/dosc/guide'],
    [SITE, 'pages/docs/list.ejs', 'first-steps', 'frist-steps'],
    [SITE, 'texts/docs/guide.md', 'picture', 'pitcure'],
    [SITE, 'texts/docs/guide.md', 'portrait', 'protrait'],
    [SITE, 'texts/docs/guide.md', '../img/my', 'img/my'],
    [SITE, 'texts/docs/more.adoc', 'other-one', 'ohter-one'],
    [SITE, 'texts/docs/more.adoc', 'first-steps', 'frist-steps'],
    [blog, 'parts/top.gsp', 'css/site.css', 'css/stie.css'],
    [blog, 'parts/top.gsp', 'about/index.html', 'abuot/index.html'],
    [blog, 'texts/posts/welcome.md', 'publishing.md', 'pubilshing.md'],
    [blog, 'texts/posts/markdown.md', 'tide.svg', 'tdie.svg'],
    [blog, 'texts/posts/welcome.md', '#code', '#cdoe'],
    [starterFiles('project'), 'sitemap.groovy', 'books.html', 'boosk.html'],
  ])('%#: in $1, $3', (files, path, right, wrong) => {
    const broken = changed(files, path, right, wrong)
    const problems = problemsOf(broken)
    const line = broken[path].slice(0, broken[path].indexOf(wrong)).split('\n').length
    expect(problems.map(({ place }) => lineOf(place))).toEqual([`${path}:${line}`])
    expect(applied(broken, problems[0].fixes[0])).toEqual(files)
  })
})

test.each([
  ['texts/x.md', text('[abuot.html](«abuot».html)'), 'about'],
  ['texts/x.md', text('![x][n]\n\n[n]: «abuot».html'), 'about'],
  ['texts/x.md', text('[x](«abuot»)'), 'about'],
  ['texts/x.md', text('[x](«plnats»/)'), 'plants'],
  ['pages/x.gsp', '<a href="«plants.html»#a">a</a>', 'plants/'],
  ['pages/x.gsp', '<a href="«plnats.html»">a</a>', 'plants/'],
  ['texts/x.adoc', ':template: t.gsp\n\n[#options]\nEach option is in <<«option»>>.', 'options'],
  ['pages/x.gsp', '<a title="abuot.html" href="«abuot».html">a</a>', 'about'],
  ['texts/x.md', text('', { title: 'abuot', next: '«abuot»' }), 'about'],
])('the fix in %s of %j changes the link alone', (path, marked, right) => {
  const next = '<% if (text.frontMatter.next) { %><a href="/$text.frontMatter.next">a</a><% } %>'
  const siteWith = (source) => ({
    'templates/t.gsp': `<%= text.render() %>${next}`,
    'texts/about.md': text(''),
    'texts/plants/index.md': text(''),
    [path]: source,
  })
  const broken = siteWith(marked.replace(/[«»]/g, ''))
  const { fixes } = problemsOf(broken).find(({ code }) => code.startsWith('dead-'))
  expect(applied(broken, fixes[0])).toEqual(siteWith(marked.replace(/«.*»/, right)))
})

test('a link that works in its own page gets no fix for the sake of another', () => {
  const files = {
    'templates/t.gsp': '<%= text.render() %>',
    'texts/p/b.md': text('[a](c.html)'),
    'texts/p/c.md': text(''),
    'pages/index.gsp': "<%= texts['p/b.md'].render() %>",
  }
  expect(problemsOf(files).map(({ code, fixes }) => [code, fixes])).toEqual([['dead-link', []]])
})

test.each(['$globals.page', '${ urlBuilder.relative(globals.page) }'])(
  'a comment beside %s silences it too',
  (code) => {
    const files = (comment) => ({
      'ssgBuilds.groovy': "build { globals { page = 'gone.html' } }",
      'pages/a.gsp': `${comment}\n<a href="${code}">a</a>`,
    })
    expect(checked(files(''))).toEqual(['ssgBuilds.groovy:1 dead-link'])
    expect(checked(files('<%-- ssg-ignore dead-link --%>'))).toEqual([])
  },
)

test('a place that writes many dead links has one warning, which counts them', () => {
  const files = {
    'ssgBuilds.groovy': "build { globals { names = ['a.png', 'b.png', 'c.png', 'd.png', 'e.png'] } }",
    'pages/a.gsp': '<% globals.names.each { %><img src="made/$it"><% } %>',
  }
  const [{ place, message }, ...others] = problemsOf(files)
  expect([place.file.textOf(place.span), others]).toEqual(['made/', []])
  expect(message).toContain("5 links from here lead nowhere: also 'made/b.png', 'made/c.png', 'made/d.png' and 1 more.")
})

describe('a date is reported once, in its text', () => {
  const USES = [
    ['templates/t.gsp', "${ text.frontMatter.getDate('date').format('yyyy') }"],
    ['templates/t.gsp', "<% def day = text.frontMatter.getDate('date') %>${ day.plusDays(1) }"],
    ['templates/t.gsp', "${ java.time.format.DateTimeFormatter.ISO_DATE.format(text.frontMatter.getDate('date')) }"],
    ['templates/t.gsp', '${ java.time.LocalDate.parse(text.frontMatter.date) }'],
    ['templates/t.gsp', "${ new java.text.SimpleDateFormat('yyyy-MM-dd').parse(text.frontMatter['date']) }"],
    ['pages/list.ejs', "<%= texts[0].frontMatter.getDate('date').year %>"],
    ['ssgBuilds.groovy', "build { pages { texts.each { it.frontMatter.getDate('date').toEpochDay() } } }"],
  ]
  test.each(USES)('%s: %s', (path, code) => {
    const siteWith = (keys) => ({ 'templates/t.gsp': '', [path]: code, 'texts/a.md': text('', keys) })
    expect(checked(siteWith({}))).toEqual(['texts/a.md:1 missing-date'])
    expect(checked(siteWith({ date: 'soon' }))).toEqual(['texts/a.md:3 front-matter-value'])
  })

  test.each([
    ['', 'texts/posts/welcome.md:1:1'],
    ['date: 3/4/26', 'texts/posts/welcome.md:4:7'],
  ])('in the blog starter, with %j', (line, place) => {
    const files = changed(blog, 'texts/posts/welcome.md', 'date: 2026-03-02', line)
    expect(headlinesOf(files).map((headline) => headline.split(': ')[0])).toEqual([place])
    expect(checked(files)).toHaveLength(1)
  })

  test.each([
    ["def day = text.frontMatter.getDate('date'); text.frontMatter.getDate('updated'); day.year", "has no 'date'"],
    ['def day = text.frontMatter.date; text.frontMatter.lead; java.time.LocalDate.parse(day)', "has no 'date'"],
    ["def book = null; text.frontMatter.getDate('updated'); book.year", 'on null object'],
  ])('%s is blamed on what was lacking', (code, message) => {
    const files = { 'templates/t.gsp': `<% ${code} %>`, 'texts/a.md': text('') }
    expect(headlinesOf(files)).toEqual([expect.stringContaining(message)])
  })

  test('unless very many lack it', () => {
    const texts = Array.from({ length: 30 }, (_, index) => [`texts/${index}.md`, text('')])
    const files = { ...Object.fromEntries(texts), [USES[0][0]]: USES[0][1] }
    expect(checked(files)).toEqual(['templates/t.gsp:1 missing-date'])
  })
})

describe('a key that is nearly one which the template reads', () => {
  const post = 'texts/posts/welcome.md'

  test.each([
    [blog, post, 'description:', 'descripton:'],
    [blog, post, 'tags:', 'tgas:'],
    [blog, 'texts/about.md', 'title:', 'titel:'],
    [starterFiles('docs'), 'texts/usage.adoc', ':order:', ':ordre:'],
    [
      { 'templates/t.gsp': '$text.frontMatter.title', 'texts/a.md': text('', { title: 'A' }) },
      'texts/a.md',
      'title',
      'titel',
    ],
    [{ 'templates/t.gsp': '', 'texts/a.md': text('', { permalink: 'b/' }) }, 'texts/a.md', 'permalink', 'permalnik'],
  ])('%#: in $1, $3', (files, path, right, wrong) => {
    const broken = changed(files, path, right, wrong)
    const problems = problemsOf(broken).filter(({ severity }) => severity === 'warning')
    expect(problems.map(({ code }) => code)).toEqual(['unused-front-matter-key'])
    expect(applied(broken, problems[0].fixes[0])).toEqual(files)
  })

  test.each([
    ['beside the right one', changed(blog, post, 'tags:', 'descripton: a\ntags:')],
    [
      'that another page reads',
      { ...changed(blog, post, 'description:', 'descripton:'), 'pages/a.gsp': '${ texts*.frontMatter*.descripton }' },
    ],
    ['that is another word', changed(blog, post, 'tags:', 'craft: wood\ntags:')],
    ['that is nothing like one', changed(blog, post, 'tags:', 'mood: fine\ntags:')],
  ])('is left alone %s', (_case, files) => expect(checked(files)).toEqual([]))
})

test('a broken data file is reported in itself when EJS reads it', () => {
  expect(checked({ 'data/a.json': '{', 'pages/a.ejs': '<%= data.a.b %>' })).toEqual(['data/a.json:1 invalid-data'])
})
