import { rmSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { editorWith } from './client'

const SITE = {
  'ssgBuilds.groovy': "build { markdown { headingIds = true }; globals { seasons = [[label: 'Spring']] } }",
  'assets/site.css': '/* .no */ :root { --accent: red }\n.card > .md\\:wide, a[href=".pdf"] { margin: .5em }',
  'assets/more.css': '',
  'assets/img/a.png': '',
  'templates/t.gsp': '<main id="content"><%= text.render() %></main>',
  'texts/a.md': '---\ntemplate: t.gsp\ntitle: All about beans\n---\n# First steps\n',
  'texts/docs/b.adoc': '= B\n:template: t.gsp\n\n== Sowing\n',
  'texts/docs/c.adoc': '',
  'buildSrc/Tool.groovy': 'class Tool { int weigh() { 1 } }',
  'pages/g.gsp': '',
  'pages/b.ejs': '',
  'pages/c.groovy': '',
}
const capabilities = {
  textDocument: {
    completion: { completionItem: { snippetSupport: true } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
  },
}

async function editing(path, initialize = { capabilities }) {
  const editor = await editorWith(SITE, initialize)
  const ask = (method, marked, params = {}) => editor.requestAtCursor(`textDocument/${method}`, path, marked, params)
  const labels = async (marked, context) =>
    (await ask('completion', marked, { context }))?.items.map(({ label }) => label) ?? []
  return { editor, ask, labels }
}

const columnsOf = (ranges) => ranges.map((each) => (each.range ?? each).start.character)
const after = (triggerCharacter) => ({ triggerKind: 2, triggerCharacter })

describe.each(['pages/g.gsp', 'pages/b.ejs'])('in %s', (path) => {
  test('tags are edited in pairs, quoted, closed, listed and selected', async () => {
    const { editor, ask } = await editing(path)
    const pair = '<di█v><% if (texts) { %><p></p><% } %></div>'
    expect(columnsOf((await ask('linkedEditingRange', pair)).ranges)).toEqual([1, 39])
    expect(columnsOf((await ask('rename', pair, { newName: 'nav' })).changes[editor.uri(path)])).toEqual([1, 39])
    expect(columnsOf(await ask('documentHighlight', pair))).toEqual([1, 39])
    expect(await ask('prepareRename', '<h█<%= 1 %>>a</h<%= 1 %>>')).toBeNull()

    async function inserted(method, text) {
      await editor.type(path, text)
      return editor.request(method, { uri: editor.uri(path), position: { line: 0, character: text.length } })
    }
    expect(await inserted('ssg/attributeQuotes', '<a href=')).toBe('"$1"')
    expect(await inserted('ssg/attributeQuotes', '<a <% a =')).toBeNull()
    expect(await inserted('ssg/closingTag', '<h<%= 1 %>>')).toBe('$0</h<%= 1 %>>')
    expect(await inserted('ssg/closingTag', '<li<%= 1 %>>')).toBe('$0</li>')
    expect(await inserted('ssg/closingTag', '<p><%= 1 %>')).toBeNull()

    const tree = (symbols) =>
      symbols.map(({ name, children }) => (children.length > 0 ? { [name]: tree(children) } : name))
    const page = '<ul id="a" class="<%= 1 %>"><li></li></ul><style>b { }</style><script>function go() { }</script>█'
    expect(tree(await ask('documentSymbol', page))).toEqual([
      { 'ul#a.…': ['li'] },
      { style: ['b'] },
      { script: ['go'] },
    ])

    const text = '<p><b><%= texts.size %></b></p>'
    await editor.type(path, text)
    const params = { textDocument: { uri: editor.uri(path) }, positions: [{ line: 0, character: 12 }] }
    const selections = []
    for (let [step] = await editor.request('textDocument/selectionRange', params); step; step = step.parent) {
      selections.push(text.slice(step.range.start.character, step.range.end.character))
    }
    expect(selections).toEqual(expect.arrayContaining(['texts', 'texts.size', '<b><%= texts.size %></b>', text]))
  })

  test('a script and a style have the help that they have in HTML', async () => {
    const { editor, ask, labels } = await editing(path)
    const { items } = await ask('completion', '<script>const a = <%= 1 %>; document.█</script>')
    const item = items.find(({ label }) => label === 'querySelector')
    expect((await editor.request('completionItem/resolve', item)).detail).toContain('selectors')
    expect(await labels('<a onclick="history.█">')).toContain('back')
    expect(await labels('<script type="application/ld+json">docu█</script>')).toEqual([])
    expect((await ask('hover', '<script>Math.ro█und(1)</script>')).contents.value).toContain('Math.round(x: number)')
    expect((await ask('signatureHelp', '<script>parseInt(1, █)</script>')).activeParameter).toBe(1)
    expect(columnsOf(await ask('definition', '<script>let a = 1</script><script>a█</script>'))).toEqual([12])
    expect(await ask('prepareRename', '<script>docu█ment.title</script>')).toBeNull()
    expect(columnsOf(await ask('documentColor', '<p style="color: #f00"><style>a { color: blue }</style>█'))).toEqual([
      17, 41,
    ])

    await editor.type(
      path,
      '<style>a { colr: red }</style>\n<script>let = = 1</script>\n<script>a(<%= 1 %> <%= 2 %>)</script>',
    )
    await expect
      .poll(() => new Set(editor.problemsIn(path).map((each) => each.replace(/:\d+/, ''))))
      .toEqual(new Set(['1 inline-style', '2 inline-script']))
  })

  test('Emmet and snippets are offered only where they fit', async () => {
    const { labels } = await editing(path)
    expect(await labels('!█', after('!'))).toContain('!')
    expect(await labels('<nav>ul>li*3█</nav>', after('3'))).toEqual(['ul>li*3'])
    expect(await labels('<style>a { m10█ }</style>', after('0'))).toEqual(['margin: 10px;'])
    expect(await labels('<ul>█', after('>'))).toEqual([])
    expect(await labels('<%= 1 %>█', after('>'))).toEqual([])
    expect(await labels('<%= 3 *█ %>', after('*'))).toEqual([])
    expect(await labels('<p>\n  ea█')).toContain('each')
    for (const marked of [
      '<a title="ea█">',
      '<a ea█>',
      '<script>\nea█</script>',
      '<style>\nea█</style>',
      '<!--\nea█ -->',
      'one ea█',
    ]) {
      expect(await labels(marked), marked).not.toContain('each')
    }
  })

  test("the site's classes, variables and anchors complete", async () => {
    const { editor, ask, labels } = await editing(path)
    expect((await labels('<style>.own { }</style><p class="a <%= 1 %> █">')).sort()).toEqual(['card', 'md:wide', 'own'])
    expect(await labels('<p style="color: var(--█)">')).toEqual(['--accent'])
    expect(await labels('<a href="a.html#█">')).toEqual(['first-steps', 'content'])
    expect(await labels("<%= urlBuilder.relative('docs/b.html#█') %>")).toEqual(['_sowing', 'content'])
    for (const [marked, line] of [
      ['<p class="ca█rd">', 1],
      ['<style>a { color: var(--acc█ent) }</style>', 0],
    ]) {
      expect(await ask('definition', marked)).toMatchObject([
        { uri: editor.uri('assets/site.css'), range: { start: { line } } },
      ])
    }
  })
})

test("the user's settings for HTML and Emmet count", async () => {
  const { editor, labels } = await editing('pages/g.gsp', { capabilities: { workspace: { configuration: true } } })
  const settings = { html: { suggest: { html5: false } }, emmet: { includeLanguages: { gsp: 'html' } } }
  editor.connection.onRequest('workspace/configuration', ({ items }) => items.map(({ section }) => settings[section]))
  expect(await labels('ul>li*3█')).toEqual([])
  expect(await labels('<se█')).not.toContain('section')
})

test('classes complete in markup, and variables in another style sheet', async () => {
  expect(await (await editing('pages/c.groovy')).labels("div(class: 'a █')")).toContain('card')
  expect(await (await editing('assets/more.css')).labels('a { color: var(█) }')).toEqual(['--accent'])
})

test("EJS knows JavaScript's library", async () => {
  const { ask, labels } = await editing('pages/b.ejs')
  expect(await labels('<%= new Date().█ %>')).toEqual(expect.arrayContaining(['toISOString', 'getFullYear']))
  expect(await labels('<%= Math.█')).toEqual(
    expect.arrayContaining(Object.getOwnPropertyNames(Math).filter((name) => name !== 'f16round')),
  )
  expect(await labels("<%= new Intl.DateTimeFormat('en').█ %>")).toContain('formatToParts')
  expect(await labels('<%= targetPath.█ %>')).toEqual(expect.arrayContaining(['slice', 'normalize']))
  expect(await labels('<%= targetPath.match(/a/).█ %>')).toContain('groups')
  expect(await labels('<%= enc█ %>')).toContain('encodeURIComponent')
  expect(await labels('<%= urlBuilder.█ %>')).not.toContain('urlBuilder')
  expect((await ask('hover', '<%= JSON.str█ingify(1) %>')).contents.value).toContain('JSON')
  expect((await ask('signatureHelp', '<%= Math.pow(2, █) %>')).signatures[0].label).toContain('y: number')
})

test('the first completion waits for the real values', async () => {
  const { labels } = await editing('pages/g.gsp')
  expect(await labels('${ globals.seasons*.█ }')).toContain('label')
})

test('links, images, attributes and sections in texts', async () => {
  const markdown = await editing('texts/a.md')
  expect(await markdown.labels('# Own\n[a](#█)')).toEqual(['own'])
  expect(await markdown.labels('[a](docs/b.html#█)')).toContain('_sowing')

  const { ask, labels } = await editing('texts/docs/c.adoc')
  const head = '= C\n:template: t.gsp\n:crop: beans\n\n== One\n\n'
  expect(await labels(`${head}link:█`)).toContain('../a.html')
  expect(await labels(`${head}link:../a.html#█`)).toContain('first-steps')
  expect(await labels(`${head}xref:█`)).toEqual(['_one', 'b.adoc'])
  expect(await labels(`${head}<<b.adoc#█`)).toContain('_sowing')
  expect(await labels(`${head}image::█`)).toEqual(['../img/a.png'])
  expect(await labels(`= C\n:imagesdir: ../img\n\nimage:█`)).toEqual(['a.png'])
  expect(await labels(`${head}{█`, after('{'))).toEqual(expect.arrayContaining(['crop', 'docname', 'nbsp']))
  const [title] = await ask('documentSymbol', `${head}----\n== No\n----\n\n=== Deep\n\n== Two█`)
  expect(title.children.map(({ name, children }) => [name, ...children.map((each) => each.name)])).toEqual([
    ['template'],
    ['crop'],
    ['One', 'Deep'],
    ['Two'],
  ])
})

test('workspace symbols find classes, members, globals, templates and titles', async () => {
  const { editor } = await editing('pages/g.gsp')
  const found = async (query) =>
    (await editor.request('workspace/symbol', { query })).map(
      ({ name, location }) => `${name} ${editor.relativePath(location.uri)}`,
    )
  expect(await found('weigh')).toEqual(['weigh buildSrc/Tool.groovy'])
  expect(await found('seasons')).toEqual(['seasons ssgBuilds.groovy'])
  expect(await found('abt beans')).toEqual(['All about beans texts/a.md'])
  expect(await found('t.gsp')).toEqual(['t.gsp templates/t.gsp'])
})

test('an open file that is removed leaves the site, and a README is no source', async () => {
  const { editor } = await editing('pages/g.gsp')
  await editor.type('pages/b.ejs', '<a href="a.html">a</a>')
  await editor.open('texts/a.md')
  const isSource = (path) => editor.request('ssg/isSource', { uri: editor.uri(path) })
  expect(await Promise.all(['texts/a.md', 'assets/site.css', 'README.md'].map(isSource))).toEqual([true, true, false])
  rmSync(`${editor.folder}/texts/a.md`)
  rmSync(`${editor.folder}/pages/g.gsp`)
  await expect.poll(() => editor.problemsIn('pages/b.ejs')).toEqual(['1:10 dead-link'])
})
