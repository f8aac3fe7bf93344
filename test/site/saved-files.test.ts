// However a file was saved, the site is the same.
import { describe, expect, test } from 'vitest'
import { buildSite, headlinesOf, outputOf, textWith } from './build-site'

const SITE = {
  'ssgBuilds.groovy': "allBuilds {\n  globals {\n    note = '''Café\nouvert'''\n  }\n}\n",
  'sitemap.groovy': "menu {\n  item 'Crème', 'a.html'\n}\n",
  'buildSrc/Shout.groovy': "class Shout {\n  static of(text) { text.toUpperCase() + 'É' }\n}\n",
  'data/team.yaml': 'lead: Zoë\nbio: |\n  One\n  Two\n',
  'data/sizes.json': '{\n  "small": "½"\n}\n',
  'texts/a.md': '---\ntemplate: post.gsp\ntitle: Été\ntags:\n  - thé\n---\n# Über\n\n```\ncode\n```\n',
  'texts/b.adoc': '= Hôtel\n:template: post.gsp\n\nNaïve\n',
  'templates/post.gsp':
    "<% def title = text.frontMatter.title\n%>é ${title} ${text.frontMatter.getList('tags')}\n<%= text.render() %>",
  'parts/foot.ejs': '<% const a = 1\n%>à <%= data.sizes.small %>\n',
  'pages/index.gsp': "${globals.note} ${data.team} ${Shout.of('â')}\n<%= parts['foot.ejs'].render() %>\n",
  'pages/plain.groovy': "p {\n  yield 'ü'\n}\n",
}

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')
const FORMS = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'UTF-16': utf16,
  'UTF-16 with the high byte first': (text) => utf16(text).swap16(),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
}

describe.each(Object.keys(SITE))('%s', (path) => {
  test.each(Object.keys(FORMS))('with %s', (form) => {
    expect(outputOf({ ...SITE, [path]: FORMS[form](SITE[path]) })).toEqual(outputOf(SITE))
  })

  test('in Windows-1252, with a warning', () => {
    const { output, problems } = buildSite({ ...SITE, [path]: Buffer.from(SITE[path], 'latin1') })
    expect(output).toEqual(outputOf(SITE))
    expect(problems).toEqual([expect.stringMatching(new RegExp(`^${path}:.*warning: .*Windows-1252.*\\[encoding\\]`))])
  })
})

test.each([
  ['texts/a.md', 'a blank line first', (text) => `\n${text}`],
  ['texts/b.adoc', 'a blank line first', (text) => `\n${text}`],
  ...['texts/a.md', 'data/team.yaml'].map((path) => [path, 'CR alone', (text) => text.replaceAll('\n', '\r')]),
  ['texts/a.md', 'spaces at line ends', (text) => text.replace(/(?<!code)\n/g, ' \n')],
  ['texts/b.adoc', 'spaces at line ends', (text) => text.replaceAll('\n', ' \n')],
  ['data/sizes.json', 'spaces at line ends', (text) => text.replaceAll('\n', ' \n')],
  ['pages/plain.groovy', 'spaces at line ends', (text) => text.replaceAll('\n', ' \n')],
])('%s with %s', (path, _name, change) => {
  expect(outputOf({ ...SITE, [path]: change(SITE[path]) })).toEqual(outputOf(SITE))
})

test.each(['texts/a.md', 'texts/b.adoc', 'pages/index.gsp', 'pages/plain.groovy', 'data/team.yaml', 'data/sizes.json'])(
  '%s with its extension in capitals',
  (path) => {
    const { [path]: content, ...others } = SITE
    const renamed = path.replace(/\.\w+$/, (extension) => extension.toUpperCase())
    expect(outputOf({ ...others, [renamed]: content })).toEqual(outputOf(SITE))
  },
)

test('odd names are literal on disk and encoded in links', () => {
  const output = outputOf({
    'texts/C# 100% 日本.md': textWith({ template: 'a.gsp' }),
    'templates/a.gsp': '${urlBuilder.relative(targetPath)}',
  })
  expect(output).toEqual({ 'build/C# 100% 日本.html': 'C%23%20100%25%20%E6%97%A5%E6%9C%AC.html' })
})

test('litter is ignored, and the dot files that hosts need are kept', () => {
  const litter = ['.a.md.swp', 'a.md~', '.#a.md', '._a.md', '.DS_Store']
  const kept = ['.well-known/security.txt', '.nojekyll', '.htaccess']
  const paths = ['texts', 'pages', 'parts', 'data', 'assets'].flatMap((folder) =>
    litter.map((name) => `${folder}/${name}`),
  )
  const files = [...paths, ...kept.map((path) => `assets/${path}`)].map((path) => [path, '<% ('])
  expect(Object.keys(outputOf(Object.fromEntries(files))).sort()).toEqual(kept.map((path) => `build/${path}`).sort())
})

test.each([
  [{ 'texts/a.md': '---\ntitle: A\nBody\n' }, /^texts\/a.md:1:1: .*\[unclosed-front-matter\]/],
  [{ 'texts/a.md': textWith({ Template: 'a.gsp' }) }, /^texts\/a.md:2:1: .*\[misspelt-template-key\]/],
  [{ 'texts/a.md': '---\na: 1\na: 2\n---\n' }, /^texts\/a.md:3:1: .*\[duplicate-key\]/],
  [{ 'pages/a.gsp': '${ “a” }' }, /^pages\/a.gsp:1:4: .*(curly|typographic) quot/i],
  [{ 'pages/a.gsp': '', 'pages/A.gsp': '' }, /'A.html' and 'a.html' differ only in case.*\[target-case\]/],
])('what is ambiguous is named: %j', (files, message) => {
  expect(headlinesOf(files)).toEqual([expect.stringMatching(message)])
})

test.each([
  ['template', { 'texts/a.md': textWith({ template: '../../secret.gsp' }) }],
  ['permalink', { 'texts/a.md': textWith({ template: 'a.gsp', permalink: '../../a.html' }), 'templates/a.gsp': '' }],
  [
    'include',
    { 'texts/a.adoc': ':template: a.gsp\n\ninclude::../../secret.gsp[]', 'templates/a.gsp': '${text.render()}' },
  ],
  ['page', { 'ssgBuilds.groovy': "allBuilds { pages { page 'a', '../../a', [:] } }", 'pages/a.groovy': 'p 1' }],
])('no %s leads out', (_name, files) => {
  const { output, problems } = buildSite(files)
  expect(problems).toEqual([expect.stringMatching(/error: .*(outside|no template)/)])
  expect(Object.keys(output).filter((path) => path.includes('..'))).toEqual([])
})
