import { readFileSync, rmSync } from 'node:fs'
import { parseXml } from '@rgrove/parse-xml'
import { expect, test } from 'vitest'
import { filesIn, folderWith, writeFiles } from '../temporary-folder'
import { ssg } from './ssg'

const TITLE = 'Q&A: <b>"x"</b>'
const TEXTS = {
  blog: {
    'texts/posts/q.md': `---\ntemplate: post.gsp\ntitle: ${TITLE}\ndate: 18 July 2014\ntags: [Q&A, <i>]\n---\nA & B`,
  },
  docs: { 'texts/q.adoc': `= ${TITLE}\n:template: page.ejs\n\nA & B` },
  project: { 'texts/q.md': `---\ntemplate: article.groovy\ntitle: ${TITLE}\n---\nA & B` },
}

function started(name) {
  const folder = folderWith()
  expect(ssg(folder, `init --starter ${name}`).status).toBe(0)
  return folder
}

function replaceIn(folder, path, right, wrong) {
  const text = readFileSync(`${folder}/${path}`, 'utf8')
  expect(text).toContain(right)
  writeFiles(folder, { [path]: text.replace(right, wrong) })
}

test.each(Object.keys(TEXTS))('%s builds, checks and tests, also with markup in a title', (name) => {
  const folder = started(name)
  for (const files of [{}, TEXTS[name]]) {
    writeFiles(folder, files)
    for (const line of ['check --strict', 'test --strict', 'build', 'check --strict'])
      expect(ssg(folder, line)).toMatchObject({ status: 0 })
  }
  const output = filesIn(`${folder}/build`)
  const all = Object.values(output).join()
  expect(all).toContain('Q&amp;A: &lt;b&gt;')
  expect(all).not.toMatch(/<b>"x"|<i>|(?:src|stylesheet" href)="https?:\/\/(?!example\.org)/)
  const documents = Object.keys(output)
    .filter((path) => path.endsWith('.xml'))
    .map((path) => parseXml(output[path]).root)
  expect(documents.map((root) => root.name).sort()).toEqual(name === 'blog' ? ['feed', 'urlset'] : [])
  if (name === 'blog') expect(documents.find((root) => root.name === 'feed').text).toContain(TITLE)
})

test("the blog takes other generators' posts, in the order of their times", () => {
  const folder = started('blog')
  rmSync(`${folder}/texts/posts`, { recursive: true })
  expect(ssg(folder, 'check --strict')).toMatchObject({ status: 0 })
  writeFiles(`${folder}/texts/posts`, {
    '2024-05-01-neap.markdown': '---\nlayout: post\ntitle: Neap\ntags: moon, 🎉\n---\n```\n\x1b[31m\uffff\n```',
    'spring/index.md':
      '+++\ntitle = "Spring"\ndate = 2024-05-01T08:00:00Z\naliases = ["/s"]\n[taxonomies]\ntags = ["ไม้", "Moon"]\n+++\n![](m.svg)',
    'spring/m.svg': '<svg/>',
    'spring/budget.txt': '',
    'slack.adoc': '= Slack\nA. Writer\n2024-03-05\n:jbake-tags: 🚀, ไม่\n\nWords.',
    'undated.md': '# No day',
  })
  expect(ssg(folder, 'build')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^texts\/posts\/undated.md:1:1: warning/),
  })
  const output = filesIn(`${folder}/build`)
  const entries = parseXml(output['feed.xml']).root.children.filter(({ name }) => name === 'entry')
  expect(entries.map(({ children }) => children[1].text)).toEqual(['Spring', 'Neap', 'Slack', 'No day'])
  expect(entries[0].text).toMatch(/2024-05-01T08:00:00Z[^]*src="https:\/\/example.org\/posts\/spring\/m.svg"/)
  expect(output['posts/2024-05-01-neap/index.html']).toMatch(
    /href="..\/spring\/">.*Spring[^]*href="..\/slack\/">.*Slack/,
  )
  expect(output['posts/undated/index.html'].match(/<h1/g)).toHaveLength(1)
  const paths = Object.keys(output).filter((path) => /^(?:tags\/.*\/|s\/|posts\/spring\/(?!index))/.test(path))
  expect(paths.sort()).toEqual([
    'posts/spring/m.svg',
    's/index.html',
    ...['moon', 'ไม่', 'ไม้', '🎉', '🚀'].map((tag) => `tags/${tag}/index.html`),
  ])
})

test('the same mistake in many posts is shown three times, and the summary counts what was left out', () => {
  const posts = Array.from({ length: 12 }, (_, number) => [`texts/${number}.md`, '---\nlayout: post\n---\n'])
  const folder = folderWith({ ...Object.fromEntries(posts), 'texts/draft.md': '---\ndraft: true\n---\n' })
  const { stderr } = ssg(folder, 'build')
  expect(stderr.match(/layout-key/g)).toHaveLength(3)
  expect(stderr).toMatch(/12 files have this problem[^]*Left out 1 draft and 12 texts without a page\.\n.*12 warnings/)
  expect(ssg(folder, 'check').stdout.match(/layout-key/g)).toHaveLength(3)
  expect(JSON.parse(ssg(folder, 'check --format json').stdout)).toHaveLength(12)
})

test('the docs take a chapter in Markdown', () => {
  const folder = started('docs')
  writeFiles(folder, { 'texts/extra.md': '# Extra\n\n## Setting up\n\nSee [the usage](usage.adoc).' })
  for (const line of ['check --strict', 'build']) expect(ssg(folder, line)).toMatchObject({ status: 0 })
  const page = filesIn(`${folder}/build`)['extra.html']
  expect(page.match(/<h1.*|href="#setting-up"|href="usage.html">the/g)).toEqual([
    'href="#setting-up"',
    '<h1 id="extra">Extra</h1>',
    'href="usage.html">the',
  ])
})

test('the docs have one version for each build', () => {
  const folder = started('docs')
  ssg(folder, 'build -b default -b 1.0')
  const output = filesIn(`${folder}/build`)
  expect([output['usage.html'].includes('Long titles'), output['1.0/usage.html'].includes('Long titles')]).toEqual([
    true,
    false,
  ])
})

test('a broken assertion fails ssg test, which shows the values and names the document', () => {
  const folder = started('docs')
  replaceIn(folder, 'test/SlugTest.groovy', "== 'hello-world'", "== 'hello'")
  const { status, stdout } = ssg(folder, 'test')
  expect(status).toBe(1)
  expect(stdout).toMatch(/test\/SlugTest.groovy:8:9: error: [^]*'hello-world'[^]*included at texts\/index.adoc:10:1/)
  expect(stdout).not.toContain('usage.adoc')
})

test('a tag that is removed fails the build at its include', () => {
  const folder = started('docs')
  replaceIn(folder, 'test/SlugTest.groovy', '// tag::title[]', '')
  expect(ssg(folder, 'build')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^texts\/index.adoc:10:\d+: error/),
  })
})

test('a linked heading that is renamed fails ssg check at the link', () => {
  const folder = started('docs')
  replaceIn(folder, 'texts/usage.adoc', '== Titles without words', '== Empty titles')
  expect(ssg(folder, 'check --strict')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^texts\/index.adoc:19:\d+: warning.*dead-anchor/),
  })
})
