import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { loadProject } from '../../server/src/build/load-project'
import { elementsAt } from '../../server/src/preview/page/marks'
import { DiskFileSystem } from '../../server/src/source/disk-file-system'
import { fromSystemPath } from '../../server/src/source/paths'
import { originAt } from '../../server/src/templates/tracing/origins'
import { previewOf, SILENT } from './preview-of'

function viewOf(files) {
  const { html, marks, problems } = previewOf(files).answer('index.html').view
  expect(problems).toEqual([])
  return { marks, tags: Array.from(html.matchAll(/<(\w+) data-ssg=/g), ([, name]) => name) }
}

/** Each element of index.html as `tag file:line`, where a click on it leads. */
function sourcesOf(files) {
  const { marks, tags } = viewOf(files)
  return marks.filter(({ role }) => role === 'tag').map(({ element, file, line }) => `${tags[element]} ${file}:${line}`)
}

const text = (body) => ({
  'templates/t.gsp': '${ text.render() }',
  'texts/index.md': `---\ntemplate: t.gsp\n---\n${body}`,
})

describe('an element leads to the line that wrote it', () => {
  test('in GSP, with loops, escapes and CRLF', () => {
    const page = '<ul>\\t\\$\r\n<% [1, 2].each { %>\r\n<li>$it\r\n<b>\\u0041</b></li><% } %>\r\n</ul><hr>'
    expect(sourcesOf({ 'pages/index.gsp': page }).join(', ').replaceAll('pages/index.gsp', '')).toBe(
      'ul :1, li :3, b :4, li :3, b :4, hr :5',
    )
  })

  test('in Markdown, down to the line of a paragraph', () => {
    const body =
      '# Beans\n\nSow\n*late*, and\n[deep](a.html).\n\n- a\n- `b`\n\n<div>\n<hr>\n</div>\n\n|h|\n|-|\n|c|\n\n```\nx\n```\n![i](i.png)'
    expect(sourcesOf(text(body)).join(', ').replaceAll('texts/index.md', '')).toBe(
      'h1 :4, p :6, em :7, a :8, ul :10, li :10, li :11, code :11, div :13, hr :14, table :17, thead :17, tr :17, ' +
        'th :17, tbody :19, tr :19, td :19, pre :21, code :21, p :24, img :24',
    )
  })

  test('in Markdown with links that are looked up, and with parts', () => {
    const sources = sourcesOf({
      ...text('![](../assets/a.svg) *a*\n\n{{< note\n  kind="x" >}}\n- [x] b\n{{< /note >}}\n\n> [!TIP]\n> c'),
      'assets/a.svg': '',
      'parts/note.gsp': '\n<aside>$binding.body</aside>',
      'ssgBuilds.groovy': 'build { markdown { parts = true; alerts = true; taskLists = true } }',
    })
    expect(sources.join(', ').replaceAll('texts/index.md', '')).toBe(
      'p :4, img :4, em :4, aside parts/note.gsp:2, ul :8, li :8, input :8, div :11, p :11, p :12',
    )
  })

  test('in Markdown with every option', () => {
    const script = 'build { markdown { headingIds = true; footnotes = true; typographer = true; highlight = true } }'
    const sources = sourcesOf({
      ...text('# "A"\n\nIt\'s[^1]\n\n```js\nlet a\n```\n\n> *b*\n\n[^1]: Note'),
      'ssgBuilds.groovy': script,
    })
    expect(sources).toEqual(
      expect.arrayContaining([
        'h1 texts/index.md:4',
        'span texts/index.md:9',
        'em texts/index.md:12',
        'p texts/index.md:14',
      ]),
    )
  })

  test("through a part's binding, from a literal, a text, another part and tagBuilder", () => {
    const sources = sourcesOf({
      ...text('# Beans'),
      'templates/t.gsp': `<%
        def link = tagBuilder.a(href: 'x', '<i>x</i>')
        out << parts['frame.gsp'].render(note: '<em>' + sourcePath + '</em>', content: """
          <article>
            \${ text.render() } $link
            \${ parts['sign.ejs'].render() }
          </article>""") %>`,
      'parts/frame.gsp': '<main>\n${ binding.content }\n${ binding.note }</main>',
      'parts/sign.ejs': '<%# a sign %>\n<footer></footer>',
    })
    expect(sources).toEqual([
      'main parts/frame.gsp:1',
      'article templates/t.gsp:4',
      'h1 texts/index.md:4',
      'a templates/t.gsp:2',
      'i templates/t.gsp:2',
      'footer parts/sign.ejs:2',
      'em templates/t.gsp:3',
    ])
  })

  test('in strings that were joined, trimmed, indented or had something replaced', () => {
    const sources = sourcesOf({
      'pages/index.gsp': `\${ [1, 2].collect { parts['a.gsp'].render(n: it).trim() }.join(', ') }
        \${ parts['b.gsp'].render().replace('old', 'new').replace('\\n', '\\n  ') }`,
      'parts/a.gsp': '\n<b>$binding.n</b>\n',
      'parts/b.gsp': '<h2>Unchanged</h2>\n<p>The old one</p>\n<h3>Unchanged</h3>',
    })
    expect(sources).toEqual([
      'b parts/a.gsp:2',
      'b parts/a.gsp:2',
      'h2 parts/b.gsp:1',
      'p pages/index.gsp:2',
      'h3 parts/b.gsp:3',
    ])
  })

  test('at the expression, for markup from data', () => {
    const files = { 'data/a.json': '{"html": "<em>x</em>"}', 'pages/index.gsp': '<em><%  %>\n${ data.a.html }</em>' }
    expect(sourcesOf(files)).toEqual(['em pages/index.gsp:1', 'em pages/index.gsp:2'])
  })

  test('in EJS, with includes, literals and tagBuilder', () => {
    const sources = sourcesOf({
      'pages/index.ejs': `<h1></h1>
        <%_ const note = \`<p>\${sourcePath}
          <b>!</b></p>\`
          const rule = tagBuilder.hr() _%>
        <%- include('box', { note, rule }) -%>
        <br>`,
      'parts/box.ejs': '\n<div><%- note %>\n<%- rule %></div>',
    })
    expect(sources).toEqual([
      'h1 pages/index.ejs:1',
      'div parts/box.ejs:2',
      'p pages/index.ejs:2',
      'b pages/index.ejs:3',
      'hr pages/index.ejs:4',
      'br pages/index.ejs:6',
    ])
  })

  test('in markup, with layouts, includes, fragments and captured tags', () => {
    const sources = sourcesOf({
      'pages/index.groovy': `layout 'layouts/a.groovy', main: contents {
        h1('A')
        def bold = $b('x')
        p(bold)
        fragment 'i(x)', x: 1
        include unescaped: 'html/a.html'
      }`,
      'layouts/a.groovy': "div {\n  main()\n  include template: 'includes/a.groovy'\n}",
      'includes/a.groovy': "\nfooter { yieldUnescaped '''\n<hr>''' }",
      'html/a.html': 'A\n<aside></aside>',
    })
    expect(sources).toEqual([
      'div layouts/a.groovy:1',
      'h1 pages/index.groovy:2',
      'p pages/index.groovy:4',
      'b pages/index.groovy:3',
      'i pages/index.groovy:5',
      'aside html/a.html:2',
      'footer includes/a.groovy:2',
      'hr includes/a.groovy:3',
    ])
  })
})

test('text that a part wrote without a tag leads to the part', () => {
  const { marks } = viewOf({
    'pages/index.gsp': "<p>A &amp; ${ parts['year.gsp'].render() }</p>",
    'parts/year.gsp': '\n1999',
  })
  expect(marks.filter(({ role }) => role === 'text')).toMatchObject([
    { file: 'parts/year.gsp', line: 2, textOffset: 2 },
  ])
})

test.each([
  ['<ul>█\n<% [1, 2].each { %>\n<li>$it</li>\n<% } %></ul>', ['ul']],
  ['<ul>\n<% [1, 2].each { %>\n█  <li>$it</li>\n<% } %></ul>', ['li', 'li']],
  ['<p>a <b>b█</b></p>', ['b']],
  ['<div>\n<p></p>\n</d█iv>', ['div']],
  ["<div><p></p>\n${ par█ts['a.gsp'].render() }</div>", ['nav']],
  ['<% def a█ = 1 %>\n<p></p>', []],
])('the cursor in %j finds %j', (marked, expected) => {
  const lines = marked.slice(0, marked.indexOf('█')).split('\n')
  const position = { file: 'pages/index.gsp', line: lines.length, column: lines.at(-1).length + 1 }
  const { marks, tags } = viewOf({ 'pages/index.gsp': marked.replace('█', ''), 'parts/a.gsp': '<nav><a></a></nav>' })
  expect(elementsAt(marks, position).map((element) => tags[element])).toEqual(expected)
})

test('templates see no markers, and the page has no other change than them', () => {
  const odd = '<!-- <b> --><script>"<i>"</script><textarea><b></textarea></p><BR/><svg><foreignObject x=1 /></svg>a < b'
  const preview = previewOf({
    'pages/index.gsp': `\${ parts['a.gsp'].render().size() }${odd}`,
    'parts/a.gsp': '<p>1</p>',
  })
  expect(preview.html('index.html')).toBe(`8${odd}`)
  expect(preview.answer('index.html').view.html.match(/\w+(?= data-ssg)/g)).toEqual([
    'script',
    'textarea',
    'BR',
    'svg',
    'foreignObject',
  ])
})

test.each([
  'test/fixtures/sites/garden/site',
  'test/fixtures/sites/handbook/site',
  'test/fixtures/sites/toolkit/site',
  'examples/night-sky',
])('a traced page of %s is the page of a build, and each of its tags has a source', (folder) => {
  const root = fromSystemPath(join(import.meta.dirname, '../..', folder))
  const { pages } = loadProject({ root, fileSystem: new DiskFileSystem(), console: SILENT }).plan('default')
  expect(pages).not.toEqual([])
  for (const page of pages) {
    const { html, origins, usedFiles, problems } = page.trace()
    expect(problems).toEqual([])
    expect(html).toBe(page.render().html)
    for (const { index } of html.matchAll(/<[a-z]/g)) {
      expect([...usedFiles, `${root}/sitemap.groovy`]).toContain(
        originAt({ text: html, origins }, index).place.file.path,
      )
    }
  }
})

test('an endless loop is blamed on the template that has it, not on the part that it calls', () => {
  const running = []
  const files = { 'pages/index.gsp': "<% 500.times { parts['a.gsp'].render() } %>", 'parts/a.gsp': '' }
  previewOf(files, { onRunning: (path) => running.push(path) }).answer('index.html')
  expect(running.slice(0, 2)).toEqual(['/site/pages/index.gsp', '/site/parts/a.gsp'])
  expect(running.at(-1)).toBe('/site/pages/index.gsp')
  expect(running.length).toBeLessThan(500)
})

test('words of the script and the sitemap lead to their string, and equal words of a text or a template do not', () => {
  const { marks } = viewOf({
    'ssgBuilds.groovy': "build {\n  globals {\n    label = 'Home'\n    motto = 'Home'\n    own = 'Ours'\n  }\n}",
    'sitemap.groovy': "menu {\n  item 'Tips & tricks', 'index.html'\n  item 'Beans', 'index.html'\n}",
    'parts/menu.ejs': '<b><%= menu[0].name %></b>',
    'templates/t.gsp':
      "<p>$globals.motto</p>${ parts['menu.ejs'].render() }<i>$text.frontMatter.title</i><u>${ 'Ours' }</u>",
    'texts/index.md': '---\ntemplate: t.gsp\ntitle: Beans\n---\n',
  })
  const ofText = marks.filter(({ role }) => role === 'text').map(({ file, line }) => `${file}:${line}`)
  expect(ofText).toEqual(['ssgBuilds.groovy:4', 'sitemap.groovy:2'])
  const elementsOnLine = (line) => elementsAt(marks, { file: 'ssgBuilds.groovy', line, column: 1 })
  expect([4, 5].map(elementsOnLine)).toEqual([[0], []])
})
