import { describe, expect, test } from 'vitest'
import { completionsAt } from '../../server/src/analysis/features/completion'
import { embeddingsOf } from '../../server/src/analysis/features/embedding'
import { hoverAt } from '../../server/src/analysis/features/hover'
import { editsForMoves } from '../../server/src/analysis/features/moves'
import { newText } from '../../server/src/analysis/features/new-text'
import { allOccurrencesOf, definitionsOf, occurrenceAt } from '../../server/src/analysis/features/occurrences'
import { rename } from '../../server/src/analysis/features/rename'
import { fixesOfRun } from '../../server/src/analysis/features/run-fixes'
import { textWith } from '../site/build-site'
import { starterFiles } from '../starter-files'
import { applied, checked, lineOf, problemsOf, siteWith, staticFindings } from './site-with'

const SCRIPT = `allBuilds {
  defaults('posts') {
    template = 'post.gsp'
    author = 'Ada'
  }
  urls { pretty = true }
  markdown { parts = true; headingIds = true }
}`
const SITE = {
  'ssgBuilds.groovy': SCRIPT,
  'templates/post.gsp': '$text.title $text.date ${ escape(text.frontMatter.author) } <%= text.render() %>',
  'parts/figure.gsp': '<img src="$binding.src" alt="$binding.caption">',
  'parts/note.ejs': '<aside><%- binding.body %></aside>',
  'assets/img/logo.svg': '',
  'texts/posts/b.md': '## Set up\n\n{{< figure src="map.svg" caption="Map" >}}\n\n{{< note >}}\nA\n{{< /note >}}',
  'texts/posts/map.svg': '',
}
const [A, ADOC] = ['texts/posts/a.md', 'texts/posts/a.adoc']
const RUNS = [[{}], [false]]

describe.each(RUNS)('with the run %j', (ranAs) => {
  const at = (path, marked, more = {}) =>
    siteWith({ ...SITE, ...more, [path]: marked }, ranAs && { [path]: SITE[path] ?? '' })

  test('keys of defaults, and parts that only texts call, raise no alarm', () => {
    expect(staticFindings(SITE, ranAs)).toEqual([])
  })

  test.each([
    [A, '{{<█', 'figure note'],
    [A, '{{< note >}}\n{{< /n█', 'note figure'],
    [A, '{{< figure src="a b" █ >}}', 'caption'],
    [A, '{{< figure\n  src="█" >}}', 'map.svg'],
    [A, '[b](b.md#█)', 'set-up'],
    [A, '[b](█)', '../b/'],
    [A, '---\n█\n---\n', 'title date'],
    [A, '---\npermalink: /x/:█\n---\n', ':path :slug'],
    [A, '+++\ntemplate = "█"\n+++\n', 'post.gsp'],
    [A, '+++\nti█\n+++\n', 'title'],
    [ADOC, 'image::█', 'map.svg ../../img/logo.svg'],
    ['parts/figure.gsp', '$binding.█', 'src caption'],
    ['templates/post.gsp', '$text.frontMatter.█', 'author'],
    ['ssgBuilds.groovy', SCRIPT.replace("author = 'Ada'", '█'), 'permalink draft'],
    ['ssgBuilds.groovy', SCRIPT.replace('post.gsp', '█'), 'post.gsp'],
    ['ssgBuilds.groovy', SCRIPT.replace("'posts'", "'█'"), 'posts'],
    ['ssgBuilds.groovy', SCRIPT.replace('pretty = true', '█'), 'pretty redirects'],
  ])('completion in %s: %j', (path, marked, labels) => {
    const { site, document, offset } = at(path, marked)
    expect(completionsAt(site, document, offset).items.map(({ label }) => label)).toEqual(
      expect.arrayContaining(labels.split(' ')),
    )
  })

  test.each([
    [A, '{{< fig█ure >}}', 'parts/figure.gsp:1'],
    [A, '{{< figure cap█tion="a" >}}', 'parts/figure.gsp:1'],
    [A, '{{< figure src="m█ap.svg" >}}', 'texts/posts/map.svg:1'],
    [A, '[b](b█.md#set-up)', 'texts/posts/b.md:1'],
    ['templates/post.gsp', '$text.frontMatter.au█thor', 'ssgBuilds.groovy:4'],
  ])('definition in %s: %j', (path, marked, place) => {
    const { site, document, offset } = at(path, marked)
    expect(definitionsOf(site, occurrenceAt(site, document, offset), document).map(lineOf)).toEqual([place])
  })

  test.each([
    [A, '{{< fig█ure >}}', 'Used by 2 pages. Reads src, caption.'],
    [A, '{{< figure cap█tion="a" >}}', 'Read by parts/figure.gsp.'],
    [A, '---\nperma█link: /x/:slug/\n---\n', "This text's page is x/a/index.html."],
  ])('hover in %s: %j', (path, marked, remark) => {
    const { site, document, offset } = at(path, marked)
    expect(hoverAt(site, document, offset).remark).toBe(remark)
  })

  function renamed(path, marked, name) {
    const { site, document, offset } = at(path, marked)
    return applied({ ...SITE, [path]: marked }, rename(site, occurrenceAt(site, document, offset), document, name))
  }

  test('references and rename reach the tags of texts, and defaults', () => {
    const { site } = at(A, '█')
    expect(
      allOccurrencesOf(site, { kind: 'file', id: '/site/parts/note.ejs' }).map(({ place }) => lineOf(place)),
    ).toEqual(['texts/posts/b.md:5', 'texts/posts/b.md:7'])
    const part = renamed(A, '{{< no█te />}}', 'aside')
    expect([
      part[A],
      part['texts/posts/b.md'].endsWith('{{< aside >}}\nA\n{{< /aside >}}'),
      'parts/aside.ejs' in part,
    ]).toEqual(['{{< aside />}}', true, true])
    expect(renamed('parts/figure.gsp', '$binding.cap█tion', 'words')['texts/posts/b.md']).toContain('words="Map"')
    expect(renamed(A, '+++\nau█thor = "Bo"\n+++\n', 'writer')).toMatchObject({
      [A]: '+++\nwriter = "Bo"\n+++\n',
      'ssgBuilds.groovy': expect.stringContaining("writer = 'Ada'"),
      'templates/post.gsp': expect.stringContaining('frontMatter.writer'),
    })
    for (const name of ['my figure', 'note'])
      expect(() => renamed(A, '{{< fig█ure >}}', name)).toThrow('A text could not')
    expect(() => renamed(A, '---\nti█tle: A\n---\n', 'name')).toThrow("'text.title'")
  })

  test.each([
    [
      A,
      '![](map.svg) [b](./b.md#x) [b](b) [b](../b/)',
      'texts/posts/b.md',
      'texts/posts/c d.md',
      '![](map.svg) [b](./c%20d.md#x) [b](c%20d) [b](../c%20d/)',
    ],
    [
      A,
      '![](map.svg) {{< figure src="map.svg" >}}',
      'texts/posts/map.svg',
      'assets/m.svg',
      '![](../../assets/m.svg) {{< figure src="../../assets/m.svg" >}}',
    ],
    [
      A,
      '![](map.svg) ![](../../assets/img/logo.svg)',
      A,
      'texts/posts/x/a.md',
      '![](../map.svg) ![](../../../assets/img/logo.svg)',
    ],
    [A, '+++\ncover = "map.svg"\n+++\n', 'texts/posts/map.svg', 'texts/posts/m.svg', '+++\ncover = "m.svg"\n+++\n'],
    [A, '![](map.svg) [b](b.md)', 'texts/posts', 'texts/blog', '![](map.svg) [b](b.md)'],
    [ADOC, ':imagesdir: pics\n\nimage::p.svg[]', ADOC, 'texts/posts/x/a.adoc', ':imagesdir: ../pics\n\nimage::p.svg[]'],
    [
      ADOC,
      ':imagesdir: pics\n\nimage::p.svg[]',
      'texts/posts/pics/p.svg',
      'texts/posts/pics/q.svg',
      ':imagesdir: pics\n\nimage::q.svg[]',
    ],
    ['texts/posts/pics.md', '![](p.svg)', 'texts/posts/pics.md', 'texts/posts/z.md', '![](pics/p.svg)'],
    ['texts/posts/pics.md', '![](p.svg)', 'texts/posts', 'texts/blog', '![](p.svg)'],
    [
      A,
      '![](/posts/map.svg) ![](/texts/posts/map.svg)',
      'texts/posts/map.svg',
      'texts/m.svg',
      '![](../m.svg) ![](/texts/m.svg)',
    ],
    [
      A,
      '![](/posts/map.svg) ![](/texts/posts/map.svg)',
      A,
      'texts/a.md',
      '![](/posts/map.svg) ![](/texts/posts/map.svg)',
    ],
    [A, '![](../../img/logo.svg)', 'assets/img/logo.svg', 'texts/posts/logo.svg', '![](logo.svg)'],
    [
      A,
      'A[^1]\n\n[^1]: [b](b.md)\n\n    [b](b.md)',
      'texts/posts/b.md',
      'texts/posts/z.md',
      'A[^1]\n\n[^1]: [b](z.md)\n\n    [b](z.md)',
    ],
    [A, '[b]({{< ref "posts/b#x" >}})', 'texts/posts/b.md', 'texts/posts/z.md', '[b]({{< ref "z.md#x" >}})'],
    [ADOC, 'xref:c.adoc#x[]', 'texts/posts/c.adoc', 'texts/posts/d.adoc', 'xref:d.adoc#x[]'],
  ])('%s: %j, where %s moves to %s', (path, before, from, to, after) => {
    const files = {
      ...SITE,
      'texts/posts/pics/p.svg': '',
      'texts/posts/c.adoc': '',
      'pages/x.gsp': '${ texts[0].file(null) }',
      [path]: before,
    }
    const edits = editsForMoves(siteWith(files, ranAs).site, [{ from: `/site/${from}`, to: `/site/${to}` }])
    expect(applied(files, { edits })[path]).toBe(after)
  })

  test('a folder of texts that moves keeps its defaults', () => {
    const edits = editsForMoves(siteWith(SITE, ranAs).site, [{ from: '/site/texts/posts', to: '/site/texts/blog' }])
    expect(applied(SITE, { edits })['ssgBuilds.groovy']).toBe(SCRIPT.replace("'posts'", "'blog'"))
  })

  test.each([
    [{}, 'texts/posts/low-water.md', '---\ntitle: Low water\ndate: 2024-03-09\n---\n\n'],
    [{ [ADOC]: '', 'texts/posts/c.adoc': '' }, 'texts/posts/low-water.adoc', '= Low water\n:date: 2024-03-09\n\n'],
  ])('a new text beside %j', (more, path, text) => {
    expect(newText(siteWith({ ...SITE, ...more }, ranAs).site, 'Low water', 'post.gsp', '2024-03-09')).toEqual({
      path: `/site/${path}`,
      text,
    })
  })

  test.each([
    [ADOC, '█', { name: 'map.svg' }, 'image::map-1.svg[${1:map-1}]', 'texts/posts/map-1.svg'],
    [
      ADOC,
      ':imagesdir: pics\n\nA █',
      { name: 'my pic.png', path: '/home/my pic.png' },
      'image:my%20pic.png[${1:my pic}]',
      'texts/posts/pics/my pic.png',
    ],
    [ADOC, ':imagesdir: /img\n\n█', { name: 'a.png' }, 'image::a.png[${1:a}]', 'assets/img/a.png'],
    [ADOC, '█', { name: 'logo.svg', path: '/site/assets/img/logo.svg' }, 'image::../../assets/img/logo.svg[${1:logo}]'],
    [ADOC, '█', { name: 'b.md', path: '/site/texts/posts/b.md' }, 'link:b.md[${1:b}]'],
    [
      'pages/x.gsp',
      '<p>█</p>',
      { name: 'logo.svg', path: '/site/assets/img/logo.svg' },
      `<img src="\\\${ urlBuilder.relative('img/logo.svg') \\}" alt="$1">`,
    ],
    [
      'pages/x.ejs',
      '█',
      { name: 'a.css', path: '/site/assets/a.css' },
      `<link href="<%= urlBuilder.relative('a.css') %>" rel="stylesheet">`,
    ],
    [
      'pages/x.groovy',
      '█',
      { name: "Bo's.png" },
      `img src: urlBuilder.relative('images/Bo\\\\'s.png'), alt: '$1'`,
      "assets/images/Bo's.png",
    ],
    [ADOC, 'A\n█', { name: 'a.png' }, '\nimage::a.png[${1:a}]', 'texts/posts/a.png'],
    [ADOC, ':imagesdir: pics\n\nA █', { name: 'a.mp4' }, 'link:a.mp4[${1:a}]', 'texts/posts/a.mp4'],
    [
      'pages/x.ejs',
      '<img src="█">',
      { name: 'a.png' },
      "<%= urlBuilder.relative('images/a.png') %>",
      'assets/images/a.png',
    ],
    ['pages/x.gsp', '<% def a = █ %>', { name: 'a.png' }],
    ['pages/x.gsp', '█', { name: 'notes.txt', path: '/site/notes.txt' }],
    [A, '█', { name: 'a.png' }],
  ])('into %s: %j comes %j', (path, marked, file, snippet, copyTo) => {
    const { site, document, offset } = at(path, marked)
    expect(embeddingsOf(site, document, offset, [file])).toEqual(
      snippet ? [{ snippet, copyTo: copyTo && `/site/${copyTo}` }] : [],
    )
  })
})

test.each([
  ['[d](d.md)', 'This link leads nowhere: that text is a draft.'],
  ['[n](../note.md)', 'This link leads nowhere: that text has no page.'],
  ['![](.h.svg)', 'This image leads nowhere: a hidden file is never copied.'],
  [
    '[s](../../ssgBuilds.groovy)',
    "This link leads nowhere: only files beside the texts and in 'assets' are copied, and no sources.",
  ],
  ['![](mpa.svg)', "This image leads nowhere: there is no file 'mpa.svg'. Did you mean 'map.svg'?"],
  ['{{< figure src="photo.jpg" >}}', "This image leads nowhere: there is no file 'photo.jpg' beside this text."],
])('the dead link %s says why, once', (body, message) => {
  const others = { 'texts/posts/d.md': textWith({ draft: true }), 'texts/note.md': '', 'texts/posts/.h.svg': '' }
  const problems = problemsOf({
    ...SITE,
    ...others,
    'pages/all.gsp': '${ texts*.render() }',
    [A]: `![](map.svg)\n\n${body}`,
  })
  expect(problems.map((problem) => [lineOf(problem.place), problem.message])).toEqual([[`${A}:3`, message]])
})

test.each([
  ['texts/x.md', textWith({ layout: 'post', title: 'A' }), textWith({ template: 'post.gsp', title: 'A' })],
  ['texts/x.md', '+++\nlayout = "post"\n+++\n', '+++\ntemplate = "post.gsp"\n+++\n'],
  [A, 'title: A\n---\n', '---\ntitle: A\n---\n'],
  [A, textWith({ published: 'false' }), textWith({ draft: true })],
  [ADOC, '= A\n:jbake-status: draft\n', '= A\n:draft: true\n'],
  ['texts/posts/_drafts/a.md', 'A', '---\ndraft: true\n---\n\nA'],
  ['texts/posts/_drafts/a.md', '+++\r\n[extra]\r\n+++\r\n', '+++\r\ndraft = true\r\n[extra]\r\n+++\r\n'],
  ['texts/posts/_drafts/a.adoc', '= A\nAda\n\nB', '= A\nAda\n:draft: true\n\nB'],
  [A, textWith({ permalink: '"/hello" # old' }), textWith({ permalink: '"/hello/" # old' })],
  [A, textWith({ permalink: '/:title/' }), textWith({ permalink: '/:slug/' })],
  [
    'ssgBuilds.groovy',
    SCRIPT.replace("author = 'Ada'", "author = 'Ada'; permalink = '/:slug'"),
    SCRIPT.replace("author = 'Ada'", "author = 'Ada'; permalink = '/:slug/'"),
  ],
  [
    'ssgBuilds.groovy',
    `${SCRIPT}\nallBuilds { defaults('post') { a = 1 } }`,
    `${SCRIPT}\nallBuilds { defaults('posts') { a = 1 } }`,
  ],
  [A, textWith({ template: 'post', title: 'A' }), textWith({ title: 'A' })],
  [A, '{\n  "title": "A",\n  "published": false\n}\n', '{\n  "title": "A",\n  "draft": true\n}\n'],
  [A, '{% highlight js linenos %}\n{% if a %}\n{% endhighlight %}', '```js\n{% if a %}\n```'],
  [A, '{% comment %}a{% endcomment %} `{% raw %}` {{ b }}', '<!--a--> `{% raw %}` {{ b }}'],
  [A, 'A {% highlight js %}a{% endhighlight %}', 'A `a`'],
  [A, 'A {% highlight js %}a\r\nb{% endhighlight %} B', 'A \r\n```js\r\na\r\nb\r\n```\r\n B'],
  [A, '{{% note %}}\nA\n{{% /note %}}', '\nA\n'],
  [A, '{{< ntoe >}}a{{< /ntoe >}}', '{{< note >}}a{{< /note >}}'],
  [A, '{{< figure\r\nwidth="1"\r\nsrc="map.svg" >}}', '{{< figure\r\nsrc="map.svg" >}}'],
  [A, '[b]({% post_url b %})', '[b](b.md)'],
  [A, '![]({{ site.baseurl }}/img/logo.svg)', '![](/img/logo.svg)'],
  [A, '{{< figrue src=map.svg >}}', '{{< figure src=map.svg >}}'],
  [A, '{{< figure src=map.svg captoin="a" >}}', '{{< figure src=map.svg caption="a" >}}'],
  [A, '{{< note >}}\nA\n\nB', '{{< note >}}\nA\n{{< /note >}}\n\nB'],
  ['pages/x.gsp', '<script>/\\\\s\\n\\s/</script><% "\\s" %>', '<script>/\\\\s\\n\\\\s/</script><% "\\s" %>'],
])('in %s, %j is one problem, which its fix mends', (path, before, after) => {
  const files = { ...SITE, [path]: before }
  const problems = problemsOf(files)
  expect(problems).toHaveLength(1)
  const [fix] = problems[0].fixes ?? fixesOfRun(siteWith(files).site, problems[0], '2024-03-09')
  expect(applied(files, fix)[path]).toBe(after)
  expect(checked(applied(files, fix))).toEqual([])
})

test('a post without a date gets one from its fix, and a file in data/ can move to the assets', () => {
  const files = { ...starterFiles('blog'), [A]: textWith({ title: 'A' }), 'data/a.pdf': '' }
  const { site } = siteWith(files)
  const mended = problemsOf(files).reduce(
    (all, problem) => applied(all, fixesOfRun(site, problem, '2024-03-09')[0]),
    files,
  )
  expect(mended).toMatchObject({ [A]: textWith({ title: 'A', date: '2024-03-09' }), 'assets/a.pdf': '' })
  expect(checked(mended)).toEqual([])
})

test('a mark that defaults gives is not edited in the text, and a template that it misspells is mended in the script', () => {
  const fixed = (script) => {
    const files = { ...SITE, 'ssgBuilds.groovy': script, [A]: textWith({ title: 'A' }) }
    const problem = problemsOf(files).find(({ code }) => /published-draft|unknown-template/.test(code))
    return fixesOfRun(siteWith(files).site, problem, '').map((fix) => applied(files, fix))
  }
  expect(fixed(SCRIPT.replace("'Ada'", "'Ada'; published = false"))).toMatchObject([
    { [A]: textWith({ title: 'A', draft: true }) },
  ])
  expect(fixed(SCRIPT.replace('post.gsp', 'pots.gsp'))).toMatchObject([{ 'ssgBuilds.groovy': SCRIPT }])
})

test('a new post of the blog gets a date, whatever the others have, and a new page none', () => {
  const { site } = siteWith({ ...starterFiles('blog'), 'texts/posts/2020-01-01-hi.md': '' })
  expect(['post.gsp', 'page.gsp'].map((template) => newText(site, 'A', template, '2024-03-09'))).toEqual([
    { path: '/site/texts/posts/a.md', text: '---\ntitle: A\ndate: 2024-03-09\n---\n\n' },
    { path: '/site/texts/a.md', text: '---\ntitle: A\n---\n\n' },
  ])
})
