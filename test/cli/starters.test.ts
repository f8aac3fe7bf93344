import { parseXml } from '@rgrove/parse-xml'
import { readFileSync } from 'node:fs'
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
  expect(stdout).toMatch(/test\/SlugTest.groovy:8:9: error: [^]*'hello-world'[^]*included at texts\/index.adoc:11:1/)
  expect(stdout).not.toContain('usage.adoc')
})

test('a tag that is removed fails the build at its include', () => {
  const folder = started('docs')
  replaceIn(folder, 'test/SlugTest.groovy', '// tag::title[]', '')
  expect(ssg(folder, 'build')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^texts\/index.adoc:11:\d+: error/),
  })
})

test('a linked heading that is renamed fails ssg check at the link', () => {
  const folder = started('docs')
  replaceIn(folder, 'texts/usage.adoc', '== Titles without words', '== Empty titles')
  expect(ssg(folder, 'check --strict')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^texts\/index.adoc:20:\d+: warning.*dead-anchor/),
  })
})
