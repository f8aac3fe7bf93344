import { expect, test } from 'vitest'
import { previewOf } from './preview-of'

const scriptWith = (baseUrl) => ({ 'ssgBuilds.groovy': `build { siteSpec { baseUrl = '${baseUrl}' } }` })

test.each([
  ['', '/', '<a href="../a.html">', '<a href="../a.html">'],
  ['', '/', "<link href='/a.css'>", "<link href='/a.css'>"],
  ['', '/proxy/1/', "<link href='/a.css?a&amp;b' id=x>", '<link href="/proxy/1/a.css?a&amp;b" id=x>'],
  ['', '/proxy/1/', '<img src=/a.png>', '<img src="/proxy/1/a.png">'],
  ['', '/proxy/1/', '<img srcset="/a,b.png 1x, /c.png 2x">', '<img srcset="/proxy/1/a,b.png 1x, /proxy/1/c.png 2x">'],
  ['', '/proxy/1/', '<p style="background: url(/a.png)">', '<p style="background: url(/proxy/1/a.png)">'],
  ['', '/proxy/1/', '<style>@import "/a.css";</style>', '<style>@import "/proxy/1/a.css";</style>'],
  ['', '/proxy/1/', '<a href="//cdn.example/a">/a</a>', '<a href="//cdn.example/a">/a</a>'],
  ['https://a.example', '/', '<a href="https://a.example/b.html#c">', '<a href="/b.html#c">'],
  ['https://a.example/', '/', '<a href="http://a.example">', '<a href="/">'],
  ['https://a.example', '/', '<a href="https://a.example.org/">', '<a href="https://a.example.org/">'],
  ['https://a.example/docs', '/proxy/1/', '<a href="https://a.example/docs/b">', '<a href="/proxy/1/docs/b">'],
  ['https://a.example/docs', '/', '<a href="https://a.example/docs2/b">', '<a href="https://a.example/docs2/b">'],
  ['https://a.example', '/', '<meta content="0; url=https://a.example/b">', '<meta content="0; url=/b">'],
  ['', '/', '<meta http-equiv="Content-Security-Policy">', '<meta http-equiv="">'],
])('with the baseUrl %j under %s, %s becomes %s', (baseUrl, prefix, written, served) => {
  const preview = previewOf({ ...scriptWith(baseUrl), 'pages/index.gsp': written }, { prefix })
  expect(preview.html(preview.addressFor('pages/index.gsp', undefined))).toBe(served)
})

test('the URLs in a style sheet lead to the preview', () => {
  const css = 'a { background: url("/a.png"), url(b.png), url(https://a.example/c.png) }'
  const preview = previewOf({ ...scriptWith('https://a.example'), 'assets/a.css': css }, { prefix: '/p/' })
  expect(preview.answer('a.css').content).toBe('a { background: url("/p/a.png"), url(b.png), url(/p/c.png) }')
})

const PAGES = {
  'pages/index.gsp': 'home',
  'pages/docs/index.gsp': 'docs',
  'pages/50% #ü.gsp': 'odd',
  'assets/a.css': 'css',
}

test.each([
  ['', '', 'home'],
  ['', 'docs/', 'docs'],
  ['', 'docs?a', '→ docs/?a'],
  ['', '50%25%20%23%C3%BC', 'odd'],
  ['', '50% %23ü.html', 'odd'],
  ['https://a.example/docs/', '', '→ docs/'],
  ['https://a.example/docs/', 'docs', '→ docs/'],
  ['https://a.example/docs/', 'docs/', 'home'],
  ['https://a.example/docs/', 'docs/docs/', 'docs'],
  ['/docs', 'docs/a.css', 'css'],
  ['/docs', 'a.css', 'css'],
])('with the baseUrl %j, /%s gives %s', (baseUrl, address, expected) => {
  const answer = previewOf({ ...scriptWith(baseUrl), ...PAGES }).answer(address)
  expect(answer.kind === 'moved' ? `→ ${answer.address}` : (answer.content ?? answer.view.html)).toBe(expected)
})

test('a missing page lists near ones, and its name stays text', () => {
  const preview = previewOf({ 'pages/plants/bean.gsp': '', 'pages/about.gsp': '' })
  const links = (address) => Array.from(preview.html(address).matchAll(/href="(.*?)"/g), ([, url]) => url)
  expect(links('plants/baen.html')).toEqual(['/plants/bean.html'])
  expect(links('bean')).toEqual(['/plants/bean.html'])
  expect(links('')).toEqual(['/about.html', '/plants/bean.html'])
  expect(preview.html('%3Cimg%20src=x%3E')).toContain('&lt;img src=x&gt;')
})

test('a page is found again after its permalink has changed', () => {
  const preview = previewOf({ 'templates/t.gsp': '', 'texts/a.md': '---\ntemplate: t.gsp\n---\n' })
  const { identity } = preview.answer('a.html').view
  preview.edit('texts/a.md', '---\ntemplate: t.gsp\npermalink: b/\n---\n')
  expect(preview.answer('a.html', { identity })).toEqual({ kind: 'moved', address: 'b/index.html' })
})

test('a broken script fails the page, and its style sheets stay', () => {
  const preview = previewOf(PAGES)
  preview.answer('')
  preview.edit('ssgBuilds.groovy', '\nbuild {')
  expect(preview.answer('').view).toMatchObject({
    html: undefined,
    problems: [{ position: { file: 'ssgBuilds.groovy', line: 2 } }],
  })
  expect(preview.answer('a.css').content).toBe('css')
})

test('what a task writes is served', () => {
  const script = `
    class Robots extends AbstractTask {
      File folder
      Robots(File folder) { super('robots'); this.folder = folder }
      Collection<Diagnostic> execute(Collection<Task> all) { new File(folder, 'robots.txt').text = 'Allow'; [] }
    }
    class Factory implements TaskFactory {
      Result<Collection<Task>> getTasks(TaskSpec spec) { Result.of([new Robots(spec.outputDir)]) }
    }
    build { taskFactories { register('robots', Factory::new) } }`
  expect(String(Buffer.from(previewOf({ 'ssgBuilds.groovy': script }).answer('robots.txt').content))).toBe('Allow')
})

test('a build that writes into the output folder of the shown one is served there', () => {
  const script = `
    build { globals { version = 2 } }
    build('old') { outDir = 'build/1.0'; globals { version = 1 } }
    build('apart') { globals { version = 0 } }`
  const preview = previewOf({ 'ssgBuilds.groovy': script, 'pages/index.gsp': 'v$globals.version', 'assets/a.css': 'a' })
  expect([preview.html(''), preview.html('1.0/'), preview.answer('1.0/a.css').content]).toEqual(['v2', 'v1', 'a'])
  expect(preview.answer('1.0')).toEqual({ kind: 'moved', address: '1.0/' })
  expect(preview.answer('../apart/index.html').kind).toBe('missing')
  preview.edit('pages/index.gsp', 'Version $globals.version')
  expect(preview.html('1.0/')).toBe('Version 1')
})

test('a file beside a text is served while a page links to it', () => {
  const preview = previewOf({
    'templates/t.gsp': '${ text.render() }${ text.file(text.frontMatter.cover) }',
    'texts/a.md': '---\ntemplate: t.gsp\ncover: c.txt\n---\n[a](a.txt)',
    ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`texts/${name}.txt`, name])),
  })
  const kinds = () => ['a.txt', 'b.txt', 'c.txt', 'a.md'].map((address) => preview.answer(address).kind)
  expect(kinds()).toEqual(['content', 'missing', 'content', 'missing'])
  preview.edit('texts/a.md', '---\ntemplate: t.gsp\ncover: c.txt\n---\n[b](b.txt)')
  expect(kinds()).toEqual(['missing', 'content', 'content', 'missing'])
})
