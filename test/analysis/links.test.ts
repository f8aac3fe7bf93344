import { expect, test } from 'vitest'
import { textWith } from '../site/build-site'
import { checked } from './site-with'

const SITE = {
  'pages/index.gsp': '<h1 id="top-of-it">Home</h1>',
  'pages/docs/index.gsp': '<a name="old"></a>',
  'assets/a b.png': '',
  'build/compiled.css': '',
}
const withBase = (baseUrl) => ({ 'ssgBuilds.groovy': `allBuilds { siteSpec { baseUrl = '${baseUrl}' } }` })
const problemsWith = (html, more = {}) => checked({ ...SITE, ...more, 'pages/deep/page.gsp': `\n${html}` })

test.each([
  '<a href="../index.html#top-of-it">',
  '<a href="/">',
  '<a href="/docs/#old">',
  '<a href="../docs?x=1">',
  '<a href="#">',
  '<img src="../a%20b.png" srcset="/a%20b.png 2x">',
  '<link rel="stylesheet" href="/compiled.css">',
  '<a href="mailto:a@b.example"><a href="https://elsewhere.example/x">',
  '<!-- <a href="gone.html"> --><template><img src="{{url}}"></template>',
])('%s leads somewhere', (html) => expect(problemsWith(html)).toEqual([]))

test.each([
  ['<a href="index.html">', 'dead-link'],
  ['<a href="../../index.html">', 'dead-link'],
  ['<a href="../Index.html">', 'dead-link'],
  ['<img src="/b.png">', 'dead-link'],
  ['<script src="a.js"></script>', 'dead-link'],
  ['<p style="background: url(/b.png)">', 'dead-link'],
  ['<a href="#nowhere">', 'dead-anchor'],
  ['<a href="/#nowhere">', 'dead-anchor'],
])('%s is a %s', (html, code) => expect(problemsWith(html)).toEqual([`pages/deep/page.gsp:2 ${code}`]))

test.each([
  ['https://a.example/site/docs/', []],
  ['https://a.example/site/gone.html', ['pages/deep/page.gsp:2 dead-link']],
  ['/site/docs/', []],
  ['/docs/', ['pages/deep/page.gsp:2 dead-link']],
  ['/another-site/', []],
])('under a baseUrl, %s gives %j', (url, found) => {
  expect(problemsWith(`<a href="${url}">`, withBase('https://a.example/site'))).toEqual(found)
})

test('each dead link stands once, at the line that wrote it', () => {
  const files = {
    'templates/t.ejs': "<%- include('nav') %><%- text.render() %>",
    'parts/nav.ejs': '<nav>\n<a href="gone.html">a</a></nav>',
    'texts/a.md': textWith({ template: 't.ejs' }, 'One\n\nand [two](lost.html)'),
    'texts/b.md': textWith({ template: 't.ejs' }, '[two](lost.html)'),
    'texts/c.adoc': '= C\n:template: t.ejs\n\nOne\n\nlink:a.html#x[two]',
    'pages/m.groovy': "p 'a'\na(href: 'none.html', 'b')",
    'assets/a.css': '\nb { background: url("b.png") }',
  }
  const links = ['assets/a.css:2', 'pages/m.groovy:2', 'parts/nav.ejs:2', 'texts/a.md:6', 'texts/b.md:4']
  expect(checked(files)).toEqual([...links.map((place) => `${place} dead-link`), 'texts/c.adoc:6 dead-anchor'])
})
