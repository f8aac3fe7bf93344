import { describe, expect, test } from 'vitest'
import { buildSite, headlinesOf, outputOf, textWith } from './build-site'

const script = (blocks = '') => `allBuilds {\n  defaults { template = 't.gsp' }\n${blocks}\n}`
const SITE = {
  'ssgBuilds.groovy': script(),
  'templates/t.gsp': '<%= text.render() %>',
  'pages/list.gsp': '',
  'assets/img/logo.svg': 'logo',
  'texts/trip/map.svg': 'map',
  'texts/trip/my map & key.svg': 'key',
  'texts/trip/cafe\u0301.svg': 'café',
  'texts/trip/a/own.svg': 'own',
  'texts/trip/b.md': textWith({ permalink: '/2024/b/' }),
  'texts/trip/c/index.md': textWith({ permalink: '/c.html' }),
  'texts/trip/draft.md': textWith({ draft: true }),
  'texts/trip/.secret.svg': 'secret',
  'notes.txt': 'secret',
}
const urlIn = (html) => /(?:href|src|srcset|poster)="([^"]*)"/.exec(html)[1]

describe('in a page that lies apart from its text', () => {
  test.each([
    ['![](map.svg)', '../../trip/map.svg', 'trip/map.svg'],
    ['![](./map.svg?v=2&w=1#top)', '../../trip/map.svg?v=2&amp;w=1#top', 'trip/map.svg'],
    ['![](<my map & key.svg>)', '../../trip/my%20map%20&amp;%20key.svg', 'trip/my map & key.svg'],
    ['![](my%20map%20%26%20key.svg)', '../../trip/my%20map%20&amp;%20key.svg', 'trip/my map & key.svg'],
    ['![](café.svg)', '../../trip/cafe%CC%81.svg', 'trip/cafe\u0301.svg'],
    ['![](own.svg)', '../../trip/a/own.svg', 'trip/a/own.svg'],
    [
      '<img srcset="map.svg 2x, https://a.example/b.svg 3x">',
      '../../trip/map.svg 2x, https://a.example/b.svg 3x',
      'trip/map.svg',
    ],
    ['<VIDEO title="a > b" poster="map.svg"></VIDEO>', '../../trip/map.svg', 'trip/map.svg'],
    ['![](../../assets/img/logo.svg)', '../../img/logo.svg'],
    ['![](../../img/./logo.svg)', '../../img/./logo.svg'],
    ['[b](b.md#x)', '../../2024/b/index.html#x'],
    ['[b](b)', '../../2024/b/index.html'],
    ['[c](c/)', '../../c.html'],
    ['[list](../../pages/list.gsp)', '../../list.html'],
    ['[draft](draft.md)', 'draft.md'],
    ['![](.secret.svg)', '.secret.svg'],
    ['[notes](../../notes.txt)', '../../notes.txt'],
    ['![](/trip/map.svg)', '/trip/map.svg'],
    ['<!-- <img src="map.svg"> -->', 'map.svg'],
    [`<script>a = '<img src="map.svg">'</script>`, 'map.svg'],
  ])('%s', (body, url, copy) => {
    const output = outputOf({ ...SITE, 'texts/trip/a.md': textWith({ permalink: '/x/y/' }, body) })
    expect(urlIn(output['build/x/y/index.html'])).toBe(url)
    expect(Object.keys(output).filter((path) => path.startsWith('build/trip/'))).toEqual(copy ? [`build/${copy}`] : [])
    expect(Object.values(output)).not.toContain('secret')
  })

  test.each([
    ['image::map.svg[]', '../../trip/map.svg'],
    [':imagesdir: a\n\nimage::own.svg[]', '../../trip/a/own.svg'],
    ['xref:d.adoc#x[D]', '../../dee.html#x'],
    ['link:b.md[B]', '../../2024/b/index.html'],
  ])('in AsciiDoc, %j', (body, url) => {
    const texts = { 'texts/trip/a.adoc': `:permalink: /x/y/\n\n${body}`, 'texts/trip/d.adoc': ':permalink: /dee.html' }
    expect(urlIn(outputOf({ ...SITE, ...texts })['build/x/y/index.html'])).toBe(url)
  })
})

test('a link that is right already keeps its spelling, and a list and a feed get their own', () => {
  const shown = "${ texts['trip/a.md'].render() }"
  const output = outputOf({
    ...SITE,
    'ssgBuilds.groovy': script("siteSpec { baseUrl = 'https://tides.example/log/' }"),
    'texts/trip/a.md': '![](./map.svg)',
    'pages/list.gsp': shown,
    'pages/feed.xml.gsp': shown,
  })
  expect(['trip/a.html', 'list.html', 'feed.xml'].map((page) => urlIn(output[`build/${page}`]))).toEqual([
    './map.svg',
    'trip/map.svg',
    'https://tides.example/log/trip/map.svg',
  ])
})

test('a text that no page shows publishes nothing, and is counted with the drafts', () => {
  const { output, report } = buildSite({
    ...SITE,
    'texts/trip/unused.md': textWith({ permalink: false }, '![](map.svg)'),
    'texts/trip/shown.md': textWith({ permalink: false }, '![](a/own.svg)'),
    'texts/trip/facts.md': textWith({ permalink: false, depth: 4 }),
    'pages/list.gsp': "${ texts['trip/shown.md'].render() }${ texts.sum { it.frontMatter.depth } }",
  })
  expect(Object.keys(output).filter((path) => path.startsWith('build/trip/'))).toEqual(['build/trip/a/own.svg'])
  expect(report.builds[0]).toMatchObject({ draftCount: 1, unusedTextCount: 1, assetCount: 2 })
})

test('a file never takes the place of an asset', () => {
  const files = {
    'assets/trip/map.svg': 'asset',
    'texts/trip/a.md': textWith({ permalink: '/a.html' }, '![](map.svg)'),
  }
  expect(outputOf({ ...SITE, ...files })['build/trip/map.svg']).toBe('asset')
})

test.each([
  ['map.svg', 'trip/map.svg'],
  ['b.md#x', '2024/b/index.html#x'],
  ['../../assets/img/logo.svg', 'img/logo.svg'],
  ['img/logo.svg', 'img/logo.svg'],
  ['/img/logo.svg', 'img/logo.svg'],
  ['50% #1.svg', 'trip/50%25%20%231.svg'],
  ['https://a.example/b.png', 'https://a.example/b.png'],
  ['', 'null'],
])('text.file(%j)', (name, target) => {
  const page = `\${ texts['trip/a.md'].file('${name}') }`
  const output = outputOf({ ...SITE, 'texts/trip/a.md': '', 'texts/trip/50% #1.svg': '', 'pages/list.gsp': page })
  expect(output['build/list.html']).toBe(target)
  if (target.startsWith('trip/')) expect(output).toHaveProperty([`build/${decodeURIComponent(target)}`])
})

test('the script can name a cover for a page of its own', () => {
  const output = outputOf({
    ...SITE,
    'ssgBuilds.groovy': script("pages { page 'list', 'list', [cover: texts['trip/b.md'].file('map.svg')] }"),
    'pages/list.gsp': '$cover',
  })
  expect([output['build/list.html'], output['build/trip/map.svg']]).toEqual(['trip/map.svg', 'map'])
})

describe('urls { }', () => {
  test('pretty', () => {
    const output = outputOf({
      'ssgBuilds.groovy': script("urls { pretty = true }\npages { page 'tag', 'tags/a'; page 'tag', 'tags/b.html' }"),
      'templates/t.gsp':
        "${ ['index.html', 'a/index.html#x', 'my-index.html'].collect { urlBuilder.relative(it) } } $urlBuilder.absolute",
      ...Object.fromEntries(
        ['index.gsp', '404.gsp', 'x/y.gsp', 'feed.xml.gsp', 'tag.gsp'].map((name) => [`pages/${name}`, '']),
      ),
      'texts/a.md': '',
      'texts/b/index.md': '',
    })
    expect(Object.keys(output).sort().join(' ').replaceAll('build/', '')).toBe(
      '404.html a/index.html b/index.html feed.xml index.html tags/a/index.html tags/b.html x/y/index.html',
    )
    expect(output['build/a/index.html']).toBe('[../, ./#x, ../my-index.html] /a/')
  })

  test.each([
    ['/img/logo.svg', '/log/img/logo.svg', 'https://tides.example/log/img/logo.svg'],
    ['/', '/log/', 'https://tides.example/log/'],
    ['/assets/img/logo.svg', 'img/logo.svg', 'https://tides.example/log/img/logo.svg'],
    ['/texts/trip/map.svg', 'trip/map.svg', 'https://tides.example/log/trip/map.svg'],
    ['//cdn.example/a.svg', '//cdn.example/a.svg', '//cdn.example/a.svg'],
  ])('fromSiteRoot, with %s', (typed, inPage, inFeed) => {
    const output = outputOf({
      ...SITE,
      'ssgBuilds.groovy': script("urls { fromSiteRoot = true }\nsiteSpec { baseUrl = 'https://tides.example/log' }"),
      'texts/a.md': `![](${typed})`,
      'pages/feed.xml.gsp': "${ texts['a.md'].render() }",
    })
    expect([urlIn(output['build/a.html']), urlIn(output['build/feed.xml'])]).toEqual([inPage, inFeed])
  })

  const REDIRECTING = { 'ssgBuilds.groovy': script('urls { redirects = true }'), 'templates/t.gsp': '$text.path' }

  test('redirects', () => {
    const output = outputOf({
      ...REDIRECTING,
      'pages/all.gsp': '${ tasks.byType(HtmlTask)*.htmlPath }',
      'texts/a.md': textWith({ aliases: '[/old/one, /old/one/, two.html, /a.html]' }),
      'texts/b.md': textWith({ aliases: '/three/', draft: true }),
    })
    expect(Object.keys(output).sort()).toEqual([
      'build/a.html',
      'build/all.html',
      'build/old/one/index.html',
      'build/two.html',
    ])
    expect(output['build/old/one/index.html']).toContain('content="0; url=../../a.html"')
    expect(output['build/all.html']).toBe('[a.html, all.html]')
  })

  test.each([
    ['/a.html', "texts/b.md:2:11: error: This alias is taken: 'texts/a.md' has the target 'a.html' already."],
    ['/old/', "texts/b.md:2:11: error: This alias is taken: 'texts/a.md' has the target 'old/index.html'"],
    ['/?p=12', "texts/b.md:2:11: error: '/?p=12' is no path in the site"],
    ['../up', "texts/b.md:2:11: error: '../up' is no path in the site"],
  ])('the alias %s is one error, and the pages are built', (alias, headline) => {
    const files = {
      ...REDIRECTING,
      'texts/a.md': textWith({ aliases: '/old/' }),
      'texts/b.md': textWith({ aliases: `[${alias}]` }),
    }
    expect(headlinesOf(files)).toEqual([expect.stringContaining(headline)])
    expect(buildSite(files).output).toMatchObject({ 'build/a.html': 'a.md', 'build/b.html': 'b.md' })
  })
})

describe('a permalink', () => {
  const siteWith = (permalink, name = '2024-5-1-neap.md') => ({ ...SITE, [`texts/p/${name}`]: textWith({ permalink }) })

  test.each([
    ['/:year/:month/:day/:slug/', '2024/05/01/neap/index.html'],
    ['/:year:month-:slug.html', '202405-neap.html'],
    ['/v2/:path.html', 'v2/p/2024-5-1-neap.html'],
    ['/wiki/Talk:Main/', 'wiki/Talk:Main/index.html'],
    ['/low/ # the old one', 'low/index.html'],
    ['null', 'p/2024-5-1-neap.html'],
    ['_redirects', '_redirects'],
  ])('%s', (permalink, target) => {
    expect(outputOf(siteWith(permalink))).toHaveProperty([`build/${target}`])
  })

  test.each([
    ['/:title/', "2:12: error: A permalink cannot have ':title'. Did you mean ':slug'?"],
    ['/:slug:colour/', "2:12: error: A permalink cannot have ':colour'. It can have :path"],
    ['/:year/', "2:12: error: The permalink has ':year', and this text has no date."],
    ['/hello', "2:12: warning: This permalink has neither an extension nor a final '/'"],
  ])('%s is reported, and the other pages are built', (permalink, headline) => {
    expect(headlinesOf(siteWith(permalink, 'a.md'))).toEqual([expect.stringContaining(`texts/p/a.md:${headline}`)])
    expect(buildSite(siteWith(permalink, 'a.md')).output).toHaveProperty(['build/c.html'])
  })
})
