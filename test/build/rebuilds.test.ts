import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { LiveProject } from '../../server/src/build/live-project'
import { loadProject } from '../../server/src/build/load-project'
import { onDisk, runBuilds } from '../../server/src/build/run-builds'
import { DiskFileSystem } from '../../server/src/source/disk-file-system'
import { buildSite, textWith } from '../site/build-site'
import { filesIn, folderWith, writeFiles } from '../temporary-folder'

const QUIET = { print() {}, printError() {}, log() {} }
const optionsFor = (root) => ({ root, fileSystem: new DiskFileSystem(), console: QUIET })

/** Builds to the disk, and gives the targets that were rendered. */
function build(root, project = loadProject(optionsFor(root)), isForced = false) {
  const rendered = []
  const counting = (page) =>
    Object.assign(Object.create(page), { render: (output) => (rendered.push(page.targetPath), page.render(output)) })
  const plan = (name) => {
    const whole = project.plan(name)
    return { ...whole, pages: whole.pages.map(counting) }
  }
  const { problems } = runBuilds({ ...project, plan }, [], onDisk(project, optionsFor(root), isForced))
  return { rendered: rendered.sort(), problems }
}

const post = (template, title, body) => textWith({ template, title }, body)

/** Each file has versions that matter to other files in different ways. */
const VERSIONS = {
  'ssgBuilds.groovy': [
    "allBuilds { globals { a = 1; note = new File('note.txt').text } }",
    "allBuilds { globals { a = 2; note = ''; more = [1] }; siteSpec { siteTitle = 'T' }; markdown { headingIds = true } }",
    "allBuilds { globals { a = new shop.Box(size: 3); note = '' }; markup { useDoubleQuotes = true }; asciidoc { attributes v: 2 } }",
    "allBuilds { globals { a = 1; note = '' }; pages { texts.each { page 'one', 'of/' + it.path.replace('.', '-'), [item: it] } } }",
    ...['x', 'y'].map(
      (word) =>
        `class B extends groovy.text.markup.BaseTemplate { B(e, m, t, c) { super(e, m, t, c) }; def p(Object[] all) { yield '${word}' } }
        allBuilds { globals { a = 1; note = '' }; markup { baseTemplateClass = B } }`,
    ),
    "String.metaClass.toUpperCase = { -> 'loud' }\nallBuilds { globals { a = 1; note = '' } }",
    "def seen = []\nallBuilds { globals { a = seen; note = ''; see = { seen << it } } }",
  ],
  'note.txt': ['one', 'two'],
  'data/team.yaml': ['lead: Ada', 'lead: Bo'],
  'data/more.json': ['[1]', '[2]'],
  'sitemap.groovy': ["menu { item 'A', 'a.html' }", "menu { item 'B', 'b.html' }"],
  'buildSrc/shop/Box.groovy': [1, 2].map(
    (n) =>
      `package shop\nclass Box { int size; static final String NOTE = new File('note.txt').text; static int count; static int n() { ${n} }; String toString() { "box \${ ++size }" } }`,
  ),
  'texts/a.md': [
    post('t.gsp', 'A', '# One'),
    post('t.gsp', 'A', 'Two'),
    post('t.ejs', 'A2', 'Two'),
    textWith({ template: 't.gsp', permalink: 'z/' }),
  ],
  'texts/b.md': [
    post('t.ejs', 'B', 'b'),
    post('t.groovy', 'B2', 'b'),
    textWith({ draft: true, template: 't.gsp' }),
    'no page',
  ],
  'texts/c.adoc': [
    '= C\n:template: t.gsp\n\n{v}\n\ninclude::note.txt[]',
    '= C2\n:template: t.gsp\n\ninclude::snippet.txt[opts=optional]',
  ],
  'snippet.txt': ['s1', 's2'],
  'templates/t.gsp': [
    "${ parts['p.gsp']?.render() } ${ text.render() }",
    '$text.frontMatter.title $globals.a $siteSpec.siteTitle',
    '${ shop.Box.count++ }',
    '${ shop.Box.NOTE } ${ text.path.toUpperCase() }',
  ],
  'templates/t.ejs': [
    "<%- include('q') %> <%= data.team?.lead %>",
    '<%= Object.keys(data) %> <%= globals.more %>',
    '<%= typeof left %><% left = text.path %>',
  ],
  'templates/t.groovy': ["layout 'layouts/l.groovy', x: text.path", "include unescaped: 'note.txt'"],
  'layouts/l.groovy': ['p(id: x)', 'p menu*.name'],
  'layouts/l_en_US.groovy': ['b x'],
  'parts/p.gsp': [
    'p $globals.note',
    '${ texts*.frontMatter*.title } ${ shop.Box.n() }',
    "${ texts['a.md']?.targetPath } ${ parts.keySet() }",
  ],
  'parts/q.ejs': ['q1', "<%- texts['a.md']?.render() %>"],
  'templates/q.ejs': ['beside'],
  'pages/index.gsp': [
    '${ tasks.byType(HtmlTask)*.htmlPath }',
    '${ texts*.summary(3) }',
    '${ globals.see?.call(1) }<% Integer.metaClass.plus = { String other -> 0 } %>',
    '${ globals.see?.call(2) }',
    "${ new File('snippet.txt').with { exists() ? text : '' } }",
  ],
  'pages/one.gsp': [
    "${ binding.hasVariable('item') ? item.frontMatter.title + item.getExcerpt(2) : '' }",
    "${ new File('data').list()?.sort() } $globals.a",
  ],
  'assets/a.css': ['a', 'b'],
}
const PATHS = Object.keys(VERSIONS)

const edits = fc.array(
  fc.record({
    path: fc.constantFrom(...PATHS),
    version: fc.nat(119),
    action: fc.constantFrom('write', 'write', 'write', 'write', 'remove', 'rename'),
  }),
  { minLength: 12, maxLength: 25 },
)

test('after any edits, a rebuild in a new process and in a live one equal a clean build', () => {
  let comparisons = 0
  const property = fc.property(edits, (steps) => {
    const files = Object.fromEntries(
      PATHS.filter((path) => !/_en_US|templates\/q/.test(path)).map((path) => [path, VERSIONS[path][0]]),
    )
    const [fresh, watched] = [folderWith(files), folderWith(files)]
    const live = new LiveProject(optionsFor(watched))
    for (const { path, version, action } of steps) {
      const renamed = path.replace(/\/(\w+)\./, '/$1x.')
      const written =
        action === 'write'
          ? { [path]: VERSIONS[path][version % VERSIONS[path].length] }
          : action === 'rename' && path in files
            ? { [renamed]: files[path] }
            : {}
      // A site without these has no working page to compare.
      const isNeeded = /^(?:ssgBuilds|note|buildSrc|templates\/t\.|layouts\/l\.|parts\/q|pages\/one|sitemap)/.test(path)
      if (action !== 'write' && isNeeded) continue
      if (action !== 'write') delete files[path]
      Object.assign(files, written)
      for (const root of [fresh, watched]) {
        if (action !== 'write') rmSync(`${root}/${path}`, { force: true })
        writeFiles(root, written)
      }
      live.changed([path, renamed].map((each) => `${watched}/${each}`))
      const clean = buildSite(files)
      const results = [build(fresh), build(watched, live.project())]
      for (const [index, root] of [fresh, watched].entries()) {
        expect(results[index].problems.map(({ code }) => code)).toEqual(clean.report.problems.map(({ code }) => code))
        const output = Object.fromEntries(
          Object.entries(filesIn(`${root}/build`)).map(([target, text]) => [`build/${target}`, text]),
        )
        // A page that fails keeps its last file.
        expect(output)[clean.problems.length === 0 ? 'toEqual' : 'toMatchObject'](clean.output)
      }
      if (clean.problems.length === 0) comparisons++
    }
  })
  fc.assert(property, { seed: 5, numRuns: 20, endOnFailure: true })
  expect(comparisons).toBeGreaterThan(150)
}, 240_000)

test('after any edits, the pages of a plan that is kept or made anew equal a clean build', () => {
  const editable = PATHS.filter((path) => /^(?:ssgBuilds|texts|templates\/t|parts|pages|layouts\/l\.)/.test(path))
  const versions = {
    ...VERSIONS,
    'ssgBuilds.groovy': [
      VERSIONS['ssgBuilds.groovy'][0],
      VERSIONS['ssgBuilds.groovy'][2],
      "allBuilds { globals { a = new File('parts/p.gsp').text; note = '' } }",
      "allBuilds { globals { a = 1; note = '' }; pages { page 'one', texts['a.md'].summary(1), [item: texts['a.md']] } }",
    ],
    'texts/c.adoc': ['= C\n:template: t.gsp\n\ninclude::parts/q.ejs[]', '= C\n:template: t.gsp'],
    'texts/a.md': ['One', 'Two', 'Three'].map((body) => post('t.gsp', 'A', body)),
  }
  let keptCount = 0
  const steps = fc.array(fc.tuple(fc.constantFrom(...editable), fc.nat(11)), { minLength: 25, maxLength: 25 })
  const property = fc.property(steps, (edits) => {
    const files = Object.fromEntries(PATHS.map((path) => [path, versions[path][0]]))
    const root = folderWith(files)
    const live = new LiveProject(optionsFor(root))
    /** By target, as the editor's check keeps them. */
    const rendered = new Map()
    for (const [path, version] of edits) {
      const earlier = live.plan('default')
      files[path] = versions[path][version % versions[path].length]
      writeFiles(root, { [path]: files[path] })
      live.changed([`${root}/${path}`])
      if (live.plan('default') === earlier) keptCount++
      const output = live.plan('default').pages.flatMap((page) => {
        let known = rendered.get(page.targetPath)
        if (known?.reads === undefined || known.stamp !== page.stampFor(known.reads)) {
          const { html, reads } = page.render()
          rendered.set(page.targetPath, (known = { html, reads, stamp: page.stampFor(reads ?? '') }))
        }
        return known.html === undefined ? [] : [[`build/${page.targetPath}`, known.html]]
      })
      const clean = Object.entries(buildSite(files).output).filter(([target]) => target.endsWith('.html'))
      expect(Object.fromEntries(output)).toEqual(Object.fromEntries(clean))
    }
  })
  fc.assert(property, { seed: 6, numRuns: 12, endOnFailure: true })
  expect(keptCount).toBeGreaterThan(40)
}, 240_000)

const BLOG = {
  'texts/a.md': post('t.gsp', 'A', 'a'),
  'texts/b.md': post('t.gsp', 'B', 'b'),
  'templates/t.gsp': "${ parts['p.gsp'].render() }${ text.render() }",
  'parts/p.gsp': 'p',
  'pages/index.gsp': '${ texts*.frontMatter*.title }',
  'pages/team.gsp': '$data.team',
  'data/team.json': '1',
}
const ALL = ['a.html', 'b.html', 'index.html', 'team.html']

test.each([
  [{}, []],
  [{ 'texts/a.md': post('t.gsp', 'A', 'new') }, ['a.html']],
  [{ 'texts/a.md': post('t.gsp', 'New', 'a') }, ['a.html', 'index.html']],
  [{ 'parts/p.gsp': 'new' }, ['a.html', 'b.html']],
  [{ 'data/team.json': '2' }, ['team.html']],
  [{ 'build/b.html': 'changed by hand' }, ['b.html']],
  [{ 'ssgBuilds.groovy': '// Nothing that a page can see.' }, []],
])('after %j only %j are rendered', (change, stale) => {
  const root = folderWith(BLOG)
  expect(build(root).rendered).toEqual(ALL)
  const before = statSync(`${root}/build/index.html`).mtimeMs
  writeFiles(root, change)
  expect(build(root).rendered).toEqual(stale)
  expect(statSync(`${root}/build/index.html`).mtimeMs === before).toBe(!stale.includes('index.html'))
})

test.each(['${ new Date() }', '${ Math.random() }', "${ System.getenv('HOME') }", "<% logger.warn('x') %>"])(
  '%s is always rendered',
  (source) => {
    const root = folderWith({ ...BLOG, 'pages/team.gsp': source })
    build(root)
    expect(build(root).rendered).toEqual(['team.html'])
  },
)

test.each(['new Intl.DateTimeFormat().format()', "Math['random']()", 'process.pid'])(
  'EJS with %s is always rendered',
  (code) => {
    const root = folderWith({ 'pages/a.ejs': `<%= ${code} %>`, 'pages/b.ejs': '<%= Math.max(...Object.keys([1])) %>' })
    build(root)
    expect(build(root).rendered).toEqual(['a.html'])
  },
)

test.each(['', '{"version":1}', '{"version":2,"lists":[],"pages":[]}', 'null'])(
  'a cache of %j means a full build',
  (text) => {
    const root = folderWith(BLOG)
    build(root)
    writeFileSync(`${root}/.ssg/${readdirSync(`${root}/.ssg`).find((name) => name.startsWith('pages-'))}`, text)
    expect(build(root)).toEqual({ rendered: ALL, problems: [] })
  },
)

const CONSTANT = (value) => ({
  'buildSrc/C.groovy': `class C { static final String V = ${value}; static final List L = [1] }`,
  'pages/a.gsp': '$C.V',
  'pages/b.gsp': '${ C.V }',
  'note.txt': 'one',
})

test.each([
  ["System.getenv('HOME')", ['a.html', 'b.html']],
  ["new File('note.txt').text", ['a.html', 'b.html']],
  ['new Date().toString()', ['a.html', 'b.html']],
  ["'plain' * 2", []],
])('with the constant %s, %j are rendered again', (value, stale) => {
  const root = folderWith(CONSTANT(value))
  expect(build(root)).toEqual({ rendered: ['a.html', 'b.html'], problems: [] })
  expect(build(root).rendered).toEqual(stale)
})

const withBase = (word) =>
  `class B extends groovy.text.markup.BaseTemplate { B(e, m, t, c) { super(e, m, t, c) }; def word() { '${word}' } }
  allBuilds { markup { baseTemplateClass = B } }`
const SHOUT = "String.metaClass.toUpperCase = { -> 'new' }"
const SHARING = 'def seen = []\nallBuilds { globals { list = seen; see = { seen << it } } }'

test.each([
  [
    'a base class in the script',
    { 'ssgBuilds.groovy': withBase('old'), 'pages/z.groovy': 'yield word()' },
    { 'ssgBuilds.groovy': withBase('new') },
  ],
  ['a metaClass in the script', { 'pages/z.gsp': "${ 'a'.toUpperCase() }" }, { 'ssgBuilds.groovy': SHOUT }],
  ['a metaClass in an earlier page', { 'pages/z.gsp': "${ 'a'.toUpperCase() }" }, { 'pages/a.gsp': `<% ${SHOUT} %>` }],
  [
    'a list that an earlier page adds to',
    { 'ssgBuilds.groovy': SHARING, 'pages/z.gsp': '${ globals.list.join() }' },
    { 'pages/a.gsp': "${ globals.see('new') }" },
  ],
  [
    'a field of an enum',
    {
      'buildSrc/E.groovy': "enum E { A(new File('note.txt').text); String word; E(word) { this.word = word } }",
      'pages/a.gsp': '${ E.values()[0].word }',
      'pages/z.gsp': '${ E.values()[0].word }',
      'note.txt': 'old',
    },
    { 'note.txt': 'new' },
  ],
])('a change of %s shows', (_what, files, change) => {
  const root = folderWith(files)
  expect(build(root).problems).toEqual([])
  writeFiles(root, change)
  expect(build(root).problems).toEqual([])
  expect(filesIn(`${root}/build`)['z.html']).toBe('new')
})

test('--force renders everything, and so does an output folder that was emptied', () => {
  const root = folderWith(BLOG)
  build(root)
  expect(build(root, undefined, true).rendered).toEqual(ALL)
  rmSync(`${root}/build`, { recursive: true })
  mkdirSync(`${root}/build`)
  expect(build(root).rendered).toEqual(ALL)
})
