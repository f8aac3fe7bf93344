import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { editsForMoves } from '../../server/src/analysis/features/moves'
import { Addresses } from '../../server/src/analysis/html/addresses'
import { readerFor } from '../../server/src/analysis/html/written-links'
import { filesFor } from '../../server/src/site/links/link-paths'
import { outputOf, textWith } from '../site/build-site'
import { starterFiles } from '../starter-files'
import { applied, checked, sharedSite, siteWith } from './site-with'

/** The files after a file or a folder has moved. */
function moved(files, from, to, ranAs = {}) {
  const edits = editsForMoves(siteWith(files, ranAs).site, [{ from: `/site/${from}`, to: `/site/${to}` }])
  const pathAfter = (path) => (`${path}/`.startsWith(`${from}/`) ? to + path.slice(from.length) : path)
  return Object.fromEntries(Object.entries(applied(files, { edits })).map(([path, text]) => [pathAfter(path), text]))
}

const page = (body, keys = {}) => textWith({ template: 't.gsp', ...keys }, body)
const BASE = { 'templates/t.gsp': '<%= text.render() %>', 'assets/a.png': '', 'assets/img/b.png': '' }

describe('a path is escaped for its place', () => {
  test.each([
    ['texts/x.md', page('![](a.png "A")'), 'my pic.png', page('![](my%20pic.png "A")')],
    [
      'texts/x.md',
      page('![](<a.png>)\n\n[n]: /a.png'),
      'b (1).png',
      page('![](<b%20%281%29.png>)\n\n[n]: /b%20%281%29.png'),
    ],
    ['texts/x.md', page('`![](a.png)`\n\n    ![](a.png)'), 'c.png', page('`![](a.png)`\n\n    ![](a.png)')],
    ['pages/x.gsp', "${ urlBuilder.relative('a.png') }", "Bob's.png", "${ urlBuilder.relative('Bob\\'s.png') }"],
    ['pages/x.gsp', '${ urlBuilder.relative("a.png") }', '$5.png', '${ urlBuilder.relative("\\$5.png") }'],
    ['pages/x.gsp', '<img src="a.png?v=${ 1 }">', '$5.png', '<img src="%245.png?v=${ 1 }">'],
    ['pages/x.ejs', '<%= urlBuilder.absolute("a.png#x") %>', '#1.png', '<%= urlBuilder.absolute("%231.png#x") %>'],
    ['assets/css/x.css', 'a { background: url(../a.png) }', 'é ü.png', 'a { background: url(../é%20ü.png) }'],
  ])('%s: %j, for %s', (path, before, name, after) => {
    expect(moved({ ...BASE, [path]: before }, 'assets/a.png', `assets/${name}`)[path]).toBe(after)
  })
})

test('a text that moves keeps its links to folders, and to what the site lacks', () => {
  const files = {
    ...BASE,
    'texts/index.md': page(''),
    'texts/sub/index.md': page(''),
    'texts/x.md': page('[a](./) [b](sub/) [c](sub) [d](gone.html#x) [e](#top) [f](/sub/) [g](https://a.example/b)'),
  }
  expect(moved(files, 'texts/x.md', 'texts/sub/x.md')['texts/sub/x.md']).toBe(
    page('[a](../) [b](./) [c](../sub) [d](../gone.html#x) [e](#top) [f](/sub/) [g](https://a.example/b)'),
  )
  expect(moved(files, 'texts/sub', 'texts/deep')['texts/x.md']).toContain('[b](deep/) [c](deep) [d](gone.html#x)')
  expect(moved(files, 'texts/sub/index.md', 'texts/y.md')['texts/x.md']).toContain('[b](y.html)')
})

test.each([
  ['x.md', page('<script>go[i](event)</script>\n\n(0,1](approx)')],
  ['x.adoc', ':template: t.gsp\n\nRun `pull image:latest` and see https://b.example[this].\n\nvideo::rPQ[youtube]'],
  ['x.adoc', ':template: t.gsp\n\n`+link:a.png[a]+` and pass:[link:a.png[]]\n\n----\nlink:a.png[]\n----'],
])('what is no link stays when %s moves: %j', (name, text) => {
  expect(moved({ ...BASE, [`texts/${name}`]: text }, `texts/${name}`, `texts/s/${name}`)[`texts/s/${name}`]).toBe(text)
})

test('under a <base>, a text that moves keeps its links', () => {
  const files = { ...BASE, 'templates/t.gsp': '<base href="/"><%= text.render() %>', 'texts/x.md': page('![](a.png)') }
  expect(moved(files, 'texts/x.md', 'texts/s/x.md')['texts/s/x.md']).toBe(page('![](a.png)'))
})

/** Only what stands between « and » is a link to `index.md`, and becomes one to `me.md`. */
test.each([
  {
    'data/menu.yaml': '- title: index\n  url: «index».html',
    'pages/p.gsp': '<% data.menu.each { %><a href="$it.url">$it.title</a><% } %>',
  },
  { 'pages/p.gsp': '<% [index: \'«index».html\'].each { k, v -> %><a href="$v">$k</a><% } %>' },
  {
    'pages/p.gsp':
      "${ urlBuilder.relative(['a', 'b'].join('/')) }${ urlBuilder.relative(targetPath.replace('index.html', '')) }",
  },
  { 'pages/p.gsp': "${ urlBuilder.relative('old/' + 'index.html') }${ urlBuilder.relative('/' + '«index».html') }" },
  {
    'pages/p.ejs':
      '<% for (const [k, v] of Object.entries({ a: \'«index».html\' })) { %><a href="<%= v %>">a</a><% } %>',
  },
  {
    'sitemap.groovy': "menu { item 'index', '«index».html', 'index.html' }",
    'pages/p.groovy': 'a(href: menu[0].link)',
  },
  { 'templates/deep.gsp': '<a href="../«index».html">', 'texts/s/x.md': textWith({ template: 'deep.gsp' }) },
])('%j', (marked) => {
  const spelt = (name) =>
    Object.fromEntries(Object.entries(marked).map(([path, text]) => [path, text.replace('«index»', name)]))
  const files = { ...BASE, 'texts/index.md': page(''), ...spelt('index') }
  expect(moved(files, 'texts/index.md', 'texts/me.md')).toMatchObject(spelt('me'))
})

describe("a path is followed through the user's own code", () => {
  const blog = starterFiles('blog')

  test.each([[{}], [false]])('in the blog starter, with the run %j', (ranAs) => {
    const styled = moved(blog, 'assets/css/site.css', 'assets/css/look.css', ranAs)
    expect(styled['parts/top.gsp']).toContain("link('css/look.css')")
    const renamed = moved(blog, 'texts/about.md', 'texts/me.md', ranAs)
    expect(renamed['parts/top.gsp']).toContain("About: 'me/index.html'")
    expect([...checked(styled), ...checked(renamed)]).toEqual([])
  })

  test('a page whose target the script chooses keeps it', () => {
    const after = moved(blog, 'pages/index.gsp', 'pages/home.gsp')
    expect(after['parts/top.gsp']).toBe(blog['parts/top.gsp'])
    expect(checked(after)).toEqual([])
  })

  test.each([
    ['project', starterFiles('project'), 'texts/learn.md', 'texts/guide/start.md'],
    ['project', starterFiles('project'), 'assets/icons', 'assets/my icons'],
    ['docs', starterFiles('docs'), 'texts/usage.adoc', 'texts/more/use.adoc'],
    ['toolkit', sharedSite('toolkit'), 'assets/css', 'assets/styles'],
  ])('in %s', (_name, files, from, to) => {
    expect(Object.keys(files).some((path) => path.startsWith(from))).toBe(true)
    expect(checked(moved(files, from, to))).toEqual([])
  })

  test('a string that is no link stays, and one after a folder is read with it', () => {
    const code = (name) =>
      `<% def label = 'b.png'; def picture = { urlBuilder.relative("img/$it") } %><img alt="$label" src="\${ picture('${name}') }">`
    const files = { ...BASE, 'assets/b.png': '', 'pages/x.gsp': code('b.png') }
    expect(moved(files, 'assets/b.png', 'assets/c.png')['pages/x.gsp']).toBe(code('b.png'))
    expect(moved(files, 'assets/img/b.png', 'assets/img/c.png')['pages/x.gsp']).toBe(code('c.png'))
  })
})

/** Each file says `ID-name`, by which a link's end is known wherever it has moved. */
const LINKED = {
  'ssgBuilds.groovy': `build {
  siteSpec { baseUrl = 'https://a.example' }
  globals { logo = 'img/logo.png'; links = [[label: 'a.png', to: "about.html"]] }
  assets { from 'static', into: 'files' }
}`,
  'sitemap.groovy': "menu { item 'Guide', 'docs/guide.html#part' }\nbooks { book('Soil') { cover 'b.png' } }",
  'data/team.yaml': "lead:\n  photo: img/logo.png\n  page: 'about.html'\n",
  'data/more.json': '{ "file": "files/c.txt" }',
  'assets/a.png': 'ID-a',
  'assets/img/b.png': 'ID-b',
  'assets/img/logo.png': 'ID-logo',
  'assets/css/site.css':
    '/* ID-css */ @import "more.css"; a { background: url(../a.png) } b { mask: url("/img/b.png") }',
  'assets/css/more.css': '/* ID-more */',
  'assets/plain.html': 'ID-plain <a href="about.html">a</a><img srcset="a.png 1x, img/b.png 2x">',
  'static/c.txt': 'ID-c',
  'parts/top.gsp': `<% def link = { urlBuilder.relative(it) }; def pages = [Home: 'index.html', Docs: 'docs/'] %>
<link rel="stylesheet" href="\${ link('css/site.css') }"><img src="\${ link(globals.logo) }">
<% pages.each { name, path -> %><a href="\${ link(path) }">$name</a><% } %>
<% menu.each { %><a href="\${ link(it.link) }">a</a><% } %><img src="\${ link(binding.icon) }">`,
  'parts/foot.ejs': `<% for (const { to } of globals.links) { %><a href="<%= urlBuilder.relative(to) %>">a</a><% } %>
<img src="<%= urlBuilder.relative(data.team.lead.photo) %>"><a href="/<%= data.team.lead.page %>">b</a>
<a href="<%= siteSpec.baseUrl %>/plain.html">c</a><a href="<%= urlBuilder.absolute(data.more.file) %>">d</a>`,
  'templates/t.gsp': `<%= parts['top.gsp'].render(icon: "a.png") %><%= text.render() %>
<% if (text.frontMatter.image) { %><img src="\${ urlBuilder.relative(text.frontMatter.image) }"><% } %>`,
  'pages/index.ejs': `ID-home <%- include('foot') %><a href="about.html">a</a><img src='img/b.png'>
<% const name = "b.png" %><img src="<%= urlBuilder.relative(\`img/\${name}\`) %>">
<a href="<%= urlBuilder.relative(texts['about.md'].targetPath) %>">b</a>`,
  'pages/docs/index.groovy': `p 'ID-docs'
a(href: 'guide.html', 'a')
books.each { title, book -> img(src: urlBuilder.relative("img/$book.cover")) }`,
  'texts/about.md': page(
    'ID-about [a](./) [b](docs/) [c](docs/guide.html#part "C") ![d](a.png) [e][n] <img src="img/b.png">\n\n[n]: /files/c.txt',
    { image: 'img/logo.png' },
  ),
  'texts/posts/one.md': page('ID-one [a](../about) [b](https://a.example/docs/guide.html) ![c](<../img/b.png>)', {
    image: '"a.png"',
  }),
  'texts/docs/guide.adoc': `= Guide\n:template: t.gsp\n\nID-guide link:../about.html[a] image:../a.png[b] xref:other.adoc#there[c]
\n[#part]\n== Part\n\ninclude::piece.txt[]`,
  'texts/docs/other.adoc':
    '= Other\n:template: t.gsp\n:imagesdir: ../img\n\n[#there]\nID-other <<guide.adoc#part,a>>\n\nimage::b.png[]',
  'texts/docs/piece.txt': 'A piece.',
}

/** For each file of the output, what each of its links leads to. */
function linksOf(files) {
  const output = new Map(Object.entries(outputOf(files)).map(([path, text]) => [path.replace('build/', ''), text]))
  const addresses = new Addresses({ baseUrl: 'https://a.example' })
  const idOf = (text) => /ID-\w+/.exec(text ?? '')?.[0]
  function endOf(url, target) {
    const { path, anchor } = addresses.resolve(url, addresses.urlOf(target, undefined))
    return `${idOf(output.get(filesFor(path).find((each) => output.has(each)))) ?? `dead ${url}`}#${anchor}`
  }
  const entries = [...output].map(([target, text]) => [
    idOf(text),
    (readerFor(target)?.(text).links ?? []).map(({ url }) => endOf(url, target)),
  ])
  return Object.fromEntries(entries)
}

test('after random moves to awkward names, every link leads where it did', () => {
  const before = linksOf(LINKED)
  expect(
    Object.values(before)
      .flat()
      .filter((end) => end.startsWith('dead')),
  ).toEqual([])
  expect(Object.values(before).flat().length).toBeGreaterThan(50)

  const pieces = [
    ...` '"()[]{}<>#?%&$*_+=;,:!@~^|\`é日🌱`,
    'a',
    'my',
    '--',
    '%20',
    '%>',
    '<%',
    '${',
    '&amp;',
    'v1.2',
    '__',
  ]
  const word = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 }).map((all) => all.join(''))
  const move = fc.record({ source: fc.nat(), name: word, folder: fc.option(word, { freq: 2 }), isFolder: fc.boolean() })
  fc.assert(
    fc.property(fc.array(move, { minLength: 1, maxLength: 3 }), (moves) => {
      let files = LINKED
      for (const { source, name, folder, isFolder } of moves) {
        const paths = Object.keys(files).filter((path) => /^(?:assets|static|texts|pages|parts|templates)\//.test(path))
        const names = paths[source % paths.length].split('/')
        const movesFolder = isFolder && names.length > 2
        const from = (movesFolder ? names.slice(0, -1) : names).join('/')
        const extension = movesFolder ? '' : /\.\w+$/.exec(from)[0]
        const to = [names[0], ...(folder === null ? [] : [folder]), name + extension].join('/')
        const isTaken = paths.some((path) => `${path.replace(/\.\w+$/, '')}/`.includes(`/${name}/`))
        // An include and an attribute of AsciiDoc have no escapes for these.
        const isBeyondAsciiDoc = /[[{]|^ |\/ /.test(to) && ['texts', 'templates'].includes(names[0])
        const isBackup = /~(?:\/|$)|\/#[^/]*#(?:\/|$)/.test(to)
        fc.pre(!isTaken && !isBackup && !isBeyondAsciiDoc && !to.startsWith(`${from}/`))
        files = moved(files, from, to)
      }
      expect(linksOf(files)).toEqual(before)
    }),
    { seed: 20261223, numRuns: Number(process.env.SSG_TEST_RUNS ?? 150) },
  )
}, 600_000)
