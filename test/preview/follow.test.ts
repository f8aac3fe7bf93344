import { expect, test } from 'vitest'
import { previewOf } from './preview-of'

const SITE = {
  'pages/index.gsp': "${ parts['head.gsp'].render() }${ texts['note.md'].render() }",
  'pages/about.groovy': "layout 'layouts/plain.groovy', a: 1",
  'pages/feed.xml.gsp': '<feed/>',
  'pages/theme.css.gsp': 'a { color: red }',
  'layouts/plain.groovy': "link(rel: 'stylesheet', href: 'theme.css')",
  'templates/post.gsp': `\${ parts['head.gsp'].render() }<link rel="stylesheet" href="/css/post.css">
    <% if (text.frontMatter.rare) out << parts['rare.gsp'].render() %>`,
  'parts/head.gsp': '<head></head>',
  'parts/rare.gsp': 'rare',
  'parts/unused.gsp': '',
  'texts/a b.md': '---\ntemplate: post.gsp\n---\n',
  'texts/c.md': '---\ntemplate: post.gsp\ndraft: true\n---\n',
  'texts/d.md': '---\ntemplate: post.gsp\nrare: yes\n---\n',
  'texts/note.md': 'Embedded',
  'texts/more/alone.md': '# Alone',
  'assets/css/post.css': '@import "base.css";',
  'assets/css/base.css': '',
  'assets/plain.html': '<p>',
}

test.each([
  ['a text shows its page', 'texts/a b.md', 'index.html', 'a%20b.html'],
  ['a draft shows too', 'texts/c.md', undefined, 'c.html'],
  ['a page shows itself', 'pages/about.groovy', 'index.html', 'about.html'],
  ['a page that is no HTML shows as text', 'pages/feed.xml.gsp', 'index.html', 'feed.xml?ssg-plain'],
  ['an HTML asset shows itself', 'assets/plain.html', 'index.html', 'plain.html'],
  ['a template shows a page that uses it', 'templates/post.gsp', 'index.html', 'a%20b.html'],
  ['a template stays on a page that uses it', 'templates/post.gsp', 'd.html#top', 'd.html#top'],
  ['a part stays on a page that uses it', 'parts/head.gsp', 'c.html', 'c.html'],
  ['a part finds the one page that uses it', 'parts/rare.gsp', 'index.html', 'd.html'],
  ['an unused part changes nothing', 'parts/unused.gsp', 'c.html', 'c.html'],
  ['a layout shows a page that uses it', 'layouts/plain.groovy', 'index.html', 'about.html'],
  ['a style sheet shows a page that links it', 'assets/css/post.css', 'index.html', 'a%20b.html'],
  ['an imported style sheet stays on a page that has it', 'assets/css/base.css', 'd.html', 'd.html'],
  ['an imported style sheet finds a page', 'assets/css/base.css', 'index.html', 'a%20b.html'],
  ['a generated style sheet shows a page that links it', 'pages/theme.css.gsp', 'index.html', 'about.html'],
  ['the script stays', 'ssgBuilds.groovy', 'c.html', 'c.html'],
  ['the script starts at home', 'ssgBuilds.groovy', undefined, 'index.html'],
  ['a text without a template shows a page that embeds it', 'texts/note.md', 'c.html', 'index.html'],
])('%s', (_title, file, current, expected) => {
  expect(previewOf(SITE).addressFor(file, current)).toBe(expected)
})

test('a text that nothing embeds shows its own HTML until it has a template, and only to the editor', () => {
  const preview = previewOf(SITE)
  const address = preview.addressFor('texts/more/alone.md', 'index.html')
  expect(preview.html(address)).toContain('<h1>Alone</h1>')
  expect(preview.answer(address).view.marks[0]).toMatchObject({ file: 'texts/more/alone.md', line: 1 })
  expect(preview.answer(address, { showsTexts: false }).kind).toBe('missing')
  expect(preview.answer('?ssg-text=ssgBuilds.groovy').kind).toBe('missing')
  preview.edit('texts/more/alone.md', '---\ntemplate: post.gsp\n---\n')
  expect(preview.answer(address)).toEqual({ kind: 'moved', address: 'more/alone.html' })
})

test.each([
  ['texts/new.md', '---\ntemplate: post.gsp\n---\n'],
  ['pages/new.gsp', ''],
])('%s shows its page before any watcher has told of it', (path, text) => {
  const preview = previewOf(SITE)
  preview.answer('index.html')
  preview.fileSystem.set(`/site/${path}`, text)
  expect(preview.addressFor(path, 'index.html')).toBe('new.html')
})

test('a part with a mistake still finds its page', () => {
  expect(previewOf({ ...SITE, 'parts/rare.gsp': '${ ( }' }).addressFor('parts/rare.gsp', 'index.html')).toBe('d.html')
})

test('one page of each template is tried before a second of any', () => {
  const rendered = []
  const posts = Array.from({ length: 30 }, (_, number) => [`texts/p${number}.md`, '---\ntemplate: post.gsp\n---\n'])
  const files = {
    ...Object.fromEntries(posts),
    'templates/post.gsp': '',
    'templates/last.gsp': "${ parts['a.gsp'].render() }",
    'texts/z.md': '---\ntemplate: last.gsp\n---\n',
    'parts/a.gsp': '',
  }
  expect(previewOf(files, { onRunning: (path) => rendered.push(path) }).addressFor('parts/a.gsp', undefined)).toBe(
    'z.html',
  )
  expect(rendered.filter((path) => path.endsWith('post.gsp'))).toHaveLength(1)
})

test.each(['C:/Sites/a #1', '//host/share/site'])('in %s, pages, sources and problems are found alike', (root) => {
  const preview = previewOf(SITE, { root })
  expect(preview.addressFor('parts/rare.gsp', 'index.html')).toBe('d.html')
  expect(preview.answer('index.html').view.marks.map(({ file }) => file)).toContain('texts/note.md')
  preview.edit('parts/rare.gsp', '$nope')
  expect(preview.answer('d.html').view.problems[0].position).toEqual({ file: 'parts/rare.gsp', line: 1, column: 2 })
})
