import { describe, expect, test } from 'vitest'
import { buildSite, headlinesOf, outputOf, render, textWith } from './build-site'

const EVERY_TEXT = "defaults { template = 't.gsp'; permalink = '/out.html' }"

function siteWith(path, text, template, blocks = '') {
  return {
    'ssgBuilds.groovy': `allBuilds {\n${EVERY_TEXT}\n${blocks}\n}`,
    'templates/t.gsp': template,
    [`texts/${path}`]: text,
  }
}

const pageOf = (...args) => outputOf(siteWith(...args))['build/out.html']

describe('defaults', () => {
  const BLOCKS =
    "defaults('a/b/') { who = 'deep' }\ndefaults('a') { who = 'shallow'; tags = ['x', 2] }\ndefaults { who = 'all' }"

  test.each([
    ['x.md', '', 'all []'],
    ['ab/x.md', '', 'all []'],
    ['a/x.md', '', 'shallow [x, 2]'],
    ['a/b/c/x.md', '', 'deep [x, 2]'],
    ['a/b/x.md', textWith({ who: 'own', tags: '~' }), 'own []'],
    ['a/x.adoc', ':who: own', 'own [x, 2]'],
  ])('for %s', (path, text, page) => {
    expect(pageOf(path, text, "$text.frontMatter.who ${ text.frontMatter.getList('tags') }", BLOCKS)).toBe(page)
  })

  test('are inherited, unless a build drops them', () => {
    const script = `allBuilds { defaults { template = 't.gsp' }; defaults('a') { who = 'all'; draft = true } }
      build('one') { defaults('a') { draft = false } }
      build('two') { defaults('a', false) { n = 1.50 } }
      build('three') { defaults(false) { } }`
    const files = {
      'ssgBuilds.groovy': script,
      'texts/a/x.md': '',
      'templates/t.gsp': "$text.frontMatter.who${ text.frontMatter.getData('n') }",
    }
    expect(outputOf(files, { builds: ['default', 'one', 'two', 'three'] })).toEqual({
      'one/a/x.html': 'allnull',
      'two/a/x.html': '1.50',
    })
  })

  test.each([
    ["defaults('posts') { template = 'pots.gsp' }", "ssgBuilds.groovy:3:21: error: There is no template 'pots.gsp'."],
    ['defaults { who = { 1 } }', "ssgBuilds.groovy:3:12: error: The default of 'who' must be a string"],
    [
      "defaults('texts/posts') { a = 1 }",
      "ssgBuilds.groovy:3:1: warning: No text lies in 'texts/posts', below the folder of texts. Did you mean 'posts'?",
    ],
    ["defaults('post') { a = 1 }", "Did you mean 'posts'?"],
    ['pretty = true', "'pretty = …' belongs inside 'urls { }'."],
  ])('%s is reported in the script', (block, headline) => {
    expect(headlinesOf(siteWith('posts/a.md', '', '', block))).toEqual([expect.stringContaining(headline)])
  })
})

test.each([
  ['2024-05-01-low-water.md', 'Words.', 'low-water|low-water|2024-05-01T00:00Z'],
  ['2024-05-01_trip/index.markdown', 'Words.\n\n## A *trip*', 'A trip|trip|2024-05-01T00:00Z'],
  ['2024-05-01.md', textWith({ title: 'null', date: '~' }), '2024-05-01|2024-05-01|2024-05-01T00:00Z'],
  ['2024-13-01-a.md', '', '2024-13-01-a|2024-13-01-a|null'],
  [
    '2020-01-01-a.md',
    textWith({ title: 'T', slug: 's', date: '2024-05-01 20:15:07 +0800' }),
    'T|s|2024-05-01T20:15:07+08:00',
  ],
  ['a.md', '+++\ntitle = "T"\ndate = 2024-05-01T08:00:00-04:00\n+++\n', 'T|a|2024-05-01T08:00-04:00'],
  ['a.md', 'title=T\ndate=2024-05-01\ntype=post\n~~~~~~\nWords.', 'T|a|2024-05-01T00:00Z'],
  ['a.md', '{\n\t"title": "T",\n\t"date": "2024-05-01"\n}\nWords.', 'T|a|2024-05-01T00:00Z'],
  ['a.md', "---js\n{ title: 'T', date: '2024-05-01', }\n---\n", 'T|a|2024-05-01T00:00Z'],
  ['a.md', "---yaml\nTitle: T\npubDate: 'May 01 2024'\n---\n", 'T|a|2024-05-01T00:00Z'],
  ['a.adoc', '= Slack\nA. Writer\nv1.0, 5 March 2024\n\nWords.', 'Slack|a|2024-03-05T00:00Z'],
])('the title, slug and date of %s: %j', (path, text, page) => {
  expect(pageOf(path, text, '$text.title|$text.slug|$text.date')).toBe(page)
})

test.each([
  ['2024-05-01T20:00:00.250Z', '2024-05-01T20:00:00.250Z'],
  ['2024/5/1 8:05', '2024-05-01T08:05Z'],
  ['"2024-05-01 10:00:00.000000000 -03:30" # imported', '2024-05-01T10:00-03:30'],
  ['May 1, 2024 12:30 AM', '2024-05-01T00:30Z'],
  ['Wed, 01 May 2024 18:00:00 PDT', '2024-05-01T18:00-07:00'],
  ['Wed May 01 2024 10:00:00 GMT+0800 (China Standard Time)', '2024-05-01T10:00+08:00'],
  ['2024-02-29 # leap', '2024-02-29T00:00Z'],
])('getDateTime of %s', (typed, value) => {
  expect(pageOf('a.md', textWith({ at: typed }), "${ text.frontMatter.getDateTime('at') }")).toBe(value)
})

test('a date that cannot be read is a warning for text.date, and an error for getDateTime', () => {
  const text = textWith({ date: '2024-05-01 25:00' })
  const { output, problems } = buildSite(siteWith('2020-01-01-a.md', text, '$text.date $text.date'))
  expect(output['build/out.html']).toBe('2024-05-01T00:00Z 2024-05-01T00:00Z')
  expect(problems).toEqual([expect.stringContaining("a.md:2:7: warning: '2024-05-01 25:00' has a time or a zone")])
  expect(headlinesOf(siteWith('a.md', text, "${ text.frontMatter.getDateTime('date') }"))).toEqual([
    expect.stringContaining('a.md:2:7: error'),
  ])
})

test('a text without a date is blamed where a template needs one', () => {
  expect(headlinesOf(siteWith('a.md', 'Words.', '$text.date.year'))).toEqual([
    expect.stringMatching(/^texts\/a.md:1:1: error.*missing-date/),
  ])
})

test('newer and older go by the instant, among the texts of one template', () => {
  const post = (date) => textWith({ template: 'post.gsp', date })
  const output = outputOf({
    'templates/post.gsp': '${ text.newer?.slug }<$text.slug>${ text.older?.slug }',
    'templates/page.gsp': '$text.newer',
    'texts/a.md': post('2024-05-01T20:00+09:00'),
    'texts/b.md': post('2024-05-01T12:00Z'),
    'texts/c.md': post(''),
    'texts/d.md': post('2024-05-01T12:00Z'),
    'texts/e.md': textWith({ template: 'page.gsp', date: '2020-01-01' }),
  })
  expect(Object.values(output)).toEqual(['d<a>c', 'null<b>d', 'a<c>null', 'b<d>a', 'null'])
})

test.each([
  ['a.md', 'One two[^1].\n\n[^1]: An aside.', 'One two.'],
  ['a.md', 'One two.\n\n<!-- more -->\n\nThree.\n\n## Four', 'One two.'],
  ['a.md', 'One <!--more--> two', 'One'],
  ['a.adoc', 'One.\n\n+++<!--more-->+++\n\nTwo.', 'One.'],
  ['a.md', '海水每天涨落两次，主要是月亮的引力造成的。'.repeat(9), /^海水每天.{2,10}$/],
  ['a.md', 'น้ำขึ้นน้ำลงเกิดจากแรงดึงดูดของดวงจันทร์'.repeat(9), /^น้ำขึ้น.{3,30}$/],
])('the summary of %s: %j', (path, text, summary) => {
  expect(pageOf(path, text, '${ text.summary(5) }', 'markdown { footnotes = true }')).toMatch(
    typeof summary === 'string' ? new RegExp(`^${summary}$`) : summary,
  )
})

describe("other generators' habits", () => {
  test.each([
    ['a.md', textWith({ layout: 'post' }), /a.md:2:1: warning: .*'template'.*'defaults'.*layout-key/],
    ['a.md', 'template: t.gsp\ntags:\n- a\n---\nWords.', /a.md:1:1: warning: .*'---'.*unopened-front-matter/],
    [
      'a.md',
      textWith({ template: 't.gsp', published: false }),
      /a.md:3:1: warning: This text is published.*'draft: true'/,
    ],
    ['a.md', textWith({ template: 't.gsp', Draft: true }), /a.md:3:1: warning: .*'Draft'/],
    ['a.adoc', '= A\n:template: t.gsp\n:jbake-status: draft', /a.adoc:3:2: warning: .*published-draft/],
    ['a.md', textWith({ template: 't.gsp', published: 'no', draft: false }), /a.md:3:1: warning: .*published-draft/],
    ['a.html', textWith({ title: 'A' }), /a.html:1:1: warning: .*'.md'.*ignored-file/],
    ['a.md', '---js\n{ title: `a` + b() }\n---\n', /a.md:2:\d+: error: .*plain values/],
    ['_drafts/a.md', textWith({ template: 't.gsp' }), /a.md:1:1: warning: .*'_drafts'/],
    ['a.md', '+++\ntemplate = "t.gsp"\ntitle = Neap\n+++\n', /a.md:3:9: error: .*not valid TOML.*straight quotes/],
    ['a.md', '+++\ntemplate = "t.gsp"\n', /a.md:1:1: error: .*'\+\+\+'.*unclosed-front-matter/],
  ])('%s: %j', (path, text, headline) => {
    const files = { 'templates/t.gsp': '', 'pages/other.gsp': '', [`texts/${path}`]: text }
    expect(headlinesOf(files)).toEqual([expect.stringMatching(headline)])
    expect(buildSite(files).output).toHaveProperty(['build/other.html'])
  })

  test.each([
    ['a.md', 'Note: this is a heading\n---\n'],
    ['a.md', textWith({ layout: 'post', template: 't.gsp', published: true, status: 'draft' })],
    ['a.md', textWith({ published: false })],
    ['_drafts/a.md', textWith({ template: 't.gsp', draft: true })],
    ['a.md', '{ "name": "an example"\n}\n'],
    ['demo.html', '<p>To be linked to</p>'],
    ['a.adoc', '+++\n<b>passed</b>\n+++\n'],
  ])('%s: %j is no cause for a warning', (path, text) => {
    expect(headlinesOf({ 'templates/t.gsp': '', [`texts/${path}`]: text })).toEqual([])
  })

  test.each([
    '+++\ndraft = true\ntitle = oops\n+++\nSecret',
    '---\ntitle: x\n\ndraft: true\n\nSecret',
    '{\n"draft": true\n}\nSecret',
    '---js\n{ draft: true, a: `b` }\n---\nSecret',
    'tags: a\ncover image: b\ndraft: true\n---\nSecret',
  ])('a broken draft stays one: %j', (text) => {
    expect(render('${ texts*.render() }', { 'texts/a.md': text })).toBe('[]')
  })
})

describe('parts in a text', () => {
  const PARTS = {
    'parts/figure.gsp': '<figure><img src="$binding.src"><a href="${ urlBuilder.relative(\'m.svg\') }"></a></figure>\n',
    'parts/note.ejs': '<aside><%- binding.body %></aside>',
    'parts/all.groovy': 'yieldUnescaped "$binding in $text.path"',
    'parts/broken.gsp': '${ 1 / 0 }',
    'texts/p/m.svg': '',
  }
  const filesWith = (text, more = {}) => ({
    ...siteWith('p/a.md', text, '<%= text.render() %>', 'markdown { parts = true }'),
    ...PARTS,
    ...more,
  })

  test.each([
    ['{{< figure src="m.svg" >}}', '<figure><img src="p/m.svg"><a href="p/m.svg"></a></figure>'],
    [
      '{{<all a=1 b="x \\"y\\"" c=\'z\'\n  on=true two/>}}',
      '[args:[two], body:, a:1, b:x "y", c:z, on:true] in p/a.md',
    ],
    ['A {{< all.groovy >}} *b*', '<p>A [:] in p/a.md <em>b</em></p>'],
    ['{{< all >}}\n{{< all >}}', '[:] in p/a.md\n[:] in p/a.md'],
    ['{{< note >}}*a*{{< /note >}}', '<aside><em>a</em></aside>'],
    [
      'A\n{{< note >}}\n- ![](m.svg)\n{{< /note >}}\nB',
      '<p>A</p>\n<aside><ul>\n<li><img src="p/m.svg" alt="" /></li>\n</ul>\n</aside><p>B</p>',
    ],
    [
      '{{< note >}}a\n\n{{< note >}}b{{< /note >}}\n\nc{{< /note >}}',
      '<aside><p>a</p>\n<aside>b</aside>\n<p>c</p>\n</aside>',
    ],
    ['<div>{{< all >}}</div>', '<div>[:] in p/a.md</div>'],
    [
      '`{{< x >}}` \\{{< x >}}\n\n    {{< x',
      '<p><code>{{&lt; x &gt;}}</code> {{&lt; x &gt;}}</p>\n<pre><code>{{&lt; x\n</code></pre>',
    ],
    ['[m]({{< ref "m.svg" >}})', '<p><a href="p/m.svg">m</a></p>'],
    [
      '[b]({{< relref "b#x" >}}) [b]({{< ref "/q/b/index.md" >}})',
      '<p><a href="b.html#x">b</a> <a href="b.html">b</a></p>',
    ],
  ])('%j', (text, html) => {
    const files = filesWith(text, { 'texts/q/b/index.md': textWith({ permalink: '/b.html' }) })
    expect(outputOf(files)['build/out.html'].trim()).toBe(html)
  })

  test('are in no summary and no heading, and need the option', () => {
    const text = '# A {{< all >}}\n\n{{< note >}}\nB\n{{< /note >}}'
    const page = '${ text.headings*.id } ${ text.summary(9) } ${ markdown("{{< all >}}") }'
    expect(outputOf(filesWith(text, { 'templates/t.gsp': page }))['build/out.html']).toBe(
      '[a] A B <p>{{&lt; all &gt;}}</p>\n',
    )
    expect(pageOf('a.md', '{{< all >}}', '${ text.render() }')).toBe('<p>{{&lt; all &gt;}}</p>\n')
  })

  test.each([
    ['{{< figrue >}}', "3:5: error: There is no part 'figrue'. Did you mean 'figure'? [unknown-part]"],
    ['{{< figure src="a.png\n\nB', '3:5: error: This tag is not closed.'],
    ['{{< note >}}\nB', "3:5: error: This part takes a body, and is not closed. End the body with '{{< /note >}}'."],
    ['{{< /note >}}', "3:6: error: No '{{< note >}}' stands before this closing tag."],
  ])('%j is one error, and a feed that has the text is built', (tag, headline) => {
    const files = filesWith(`A\n\n${tag}`, { 'pages/feed.xml.gsp': '${ texts[0].render() }' })
    expect(headlinesOf(files)).toEqual([expect.stringContaining(`texts/p/a.md:${headline}`)])
    expect(buildSite(files).output).toEqual({ 'build/feed.xml': expect.stringContaining('{{&lt; ') })
  })

  test('a failure in a part names the tag that called it', () => {
    expect(buildSite(filesWith('A\n\n{{< broken >}}')).problems).toEqual([
      expect.stringMatching(/^parts\/broken.gsp:1:[^]*texts\/p\/a.md:3:5/),
    ])
  })
})

test.each([
  ['## Set up {#install}\n\n## Install', '<h2 id="install">Set up</h2>\n<h2 id="install-1">Install</h2>'],
  [
    '- [ ] a\n- [X] *b*\n- [x](y)',
    /^<ul>\n<li class="task-list-item"><input [^>]*disabled="" \/> a<\/li>\n<li [^>]*><input [^>]*checked="" \/> <em>b<\/em><\/li>\n<li><a href="y">/,
  ],
  [
    '> [!tip]\n> A\n>\n> > B',
    '<div class="markdown-alert markdown-alert-tip">\n<p class="markdown-alert-title">Tip</p>\n<p>A</p>\n<blockquote>\n<p>B</p>\n</blockquote>\n</div>',
  ],
  ['> [!NOTE]\n>\n> A\n\n> [!OTHER]\n> B', /title">Note<\/p>\n<p>A<\/p>\n<\/div>\n<blockquote>/],
  ['**注意：**明天', '<p><strong>注意：</strong>明天</p>'],
])('the options of Markdown read %j', (text, html) => {
  const options = 'markdown { headingIds = true; taskLists = true; alerts = true; cjkEmphasis = true }'
  expect(pageOf('a.md', text, '<%= text.render() %>', options)).toMatch(html)
})

test('in AsciiDoc, an address after a no-break space is a link', () => {
  expect(pageOf('a.adoc', 'See\u00a0https://example.org/a[it].', '<%= text.render() %>')).toContain(
    '\u00a0<a href="https://example.org/a">it</a>',
  )
})

test('a template that another generator has left gives way to defaults, and one of ours does not', () => {
  const { output, problems } = buildSite(
    siteWith('a.md', textWith({ template: 'blog-page.html' }), '$text.frontMatter.template'),
  )
  expect([output['build/out.html'], problems]).toEqual([
    't.gsp',
    [expect.stringMatching(/a.md:2:11: warning.*foreign-template/)],
  ])
  expect(headlinesOf(siteWith('a.md', textWith({ template: 'x.gsp' }), ''))).toEqual([
    expect.stringContaining('unknown-template'),
  ])
})

test('an escape that corrupts a script is a warning in the build', () => {
  const page = '<%-- \\s --%><% "\\s" %>\\\\s\n/\\b/'
  expect(headlinesOf({ 'pages/a.gsp': page })).toEqual([
    expect.stringMatching(/a.gsp:2:2: warning: .*backspace.*text-escape/),
  ])
})
