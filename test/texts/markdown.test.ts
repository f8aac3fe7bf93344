import { tests as examples } from 'commonmark-spec'
import { expect, test } from 'vitest'
import { SourceFile } from '../../server/src/source/source-file'
import { excerptOf, summaryOf } from '../../server/src/texts/body'
import { convertMarkdown } from '../../server/src/texts/markdown/markdown-body'
import { ParsedText } from '../../server/src/texts/markdown/parsed-text'

const bodyOf = (source, ...options) => new ParsedText(new SourceFile('/a.md', source)).body(new Set(options))
const renderMarkdown = (source) => convertMarkdown(source).html

test('gives the HTML of every CommonMark example, but for percent signs in links', () => {
  const withTabs = (text) => text.replaceAll('→', '\t')
  const decodeUrls = (html) =>
    html.replace(/(?<=(?:href|src)=")[^"]*/g, (url) => decodeURI(url).replaceAll('"', '&quot;'))
  const wrong = examples.filter(({ markdown, html }) => {
    return decodeUrls(renderMarkdown(withTabs(markdown))) !== decodeUrls(withTabs(html))
  })
  expect(examples.length).toBeGreaterThan(600)
  expect(wrong).toEqual([])
})

test.each([
  ['[a](<mâche b.html?x=[1]&y>)', '<p><a href="mâche b.html?x=[1]&amp;y">a</a></p>\n'],
  [
    '<https://bücher.example/a%20b>',
    '<p><a href="https://bücher.example/a%20b">https://bücher.example/a%20b</a></p>\n',
  ],
  ['[a](javascript:print())', '<p><a href="javascript:print()">a</a></p>\n'],
  ['![a *b* &amp; \\*](c)', '<p><img src="c" alt="a b &amp; *" /></p>\n'],
  ['<div>', '<div>\n'],
  ['```\na', '<pre><code>a\n</code></pre>\n'],
  ['a\r\nb', '<p>a\nb</p>\n'],
  ['"a" -- b.example', '<p>&quot;a&quot; -- b.example</p>\n'],
  ['~~a~~', '<p><s>a</s></p>\n'],
  ['| a |\n| - |', '<table>\n<thead>\n<tr>\n<th>a</th>\n</tr>\n</thead>\n</table>\n'],
])('renders %j', (source, html) => {
  expect(renderMarkdown(source)).toBe(html)
})

test.each([
  ['**Runner bean** (_Phaseolus coccineus_) climbs three', 8, 'Runner bean  ( Phaseolus coccineus ) climbs'],
  ['---\na: b\n---\n# One\ntwo\nthree', 9, 'One two three'],
  ['a `code` b\n\n    block\n\n<div>html</div>', 9, 'a  b'],
  ['*a* *b*', 9, 'a b'],
  ['a&amp;b \\*c ![d](e)', 9, 'a&b *c d'],
  ['a b', 0, ''],
])('the excerpt of %j', (source, count, excerpt) => {
  expect(excerptOf(bodyOf(source), count)).toBe(excerpt)
})

test('a summary has the words that a reader sees', () => {
  const body = bodyOf('# Bean\n\n**Run**ner (_P. c._), `x`<br>![no](a.png)\nclimbs\n\n- high up')
  expect(summaryOf(body, 7)).toBe('Bean Runner (P. c.), x climbs high')
})

test('headings have levels and ids that differ', () => {
  expect(bodyOf('# Mâche & *more*\n\nUse `x`\n---\n\n## Use x').headings).toEqual([
    { level: 1, text: 'Mâche & more', id: 'mâche--more' },
    { level: 2, text: 'Use x', id: 'use-x' },
    { level: 2, text: 'Use x', id: 'use-x-1' },
  ])
})

test('a summary reads raw HTML as a browser shows it', () => {
  const body = bodyOf(
    '<!-- no -->\n<style>p {}</style>\n\n<div><p>Fish &amp; <b>ch</b>ips</p><p>1 < 2</p></div>\n\nEnd',
  )
  expect(summaryOf(body, 20)).toBe('Fish & chips 1 < 2 End')
})

test.each([
  ['headingIds', '# A b\n## A b', '<h1 id="a-b">A b</h1>\n<h2 id="a-b-1">A b</h2>\n'],
  ['typographer', '"a" -- it\'s... `"b"`', '<p>“a” – it’s… <code>&quot;b&quot;</code></p>\n'],
  [
    'highlight',
    '```groovy\ndef a\n```',
    '<code class="hljs language-groovy"><span class="hljs-keyword">def</span> a\n',
  ],
  ['highlight', '```gsp\n<b>\n```', '<span class="hljs-name">b</span>'],
  ['footnotes', 'a[^x]\n\n[^x]: Note', '<li id="fn1" class="footnote-item"><p>Note <a href="#fnref1"'],
  ['footnotes', 'a^[Note]', '<a href="#fn1" id="fnref1">[1]</a>'],
])('%s changes %j', (option, source, html) => {
  expect(bodyOf(source, option).html).toContain(html)
  expect(bodyOf(source).html).not.toContain(html)
})

test.each(['```\n<a>\n```', '```nonesuch\n<a>\n```', '    def a'])('highlighting leaves %j alone', (source) => {
  expect(bodyOf(source, 'highlight').html).toBe(bodyOf(source).html)
})

test('the numbers of equal headings pass over ids that are taken', () => {
  const { headings } = bodyOf(['a', 'a 2', 'a', 'a', 'a 1', 'a', 'a 1'].map((text) => `# ${text}\n`).join(''))
  expect(headings.map(({ id }) => id)).toEqual(['a', 'a-2', 'a-1', 'a-3', 'a-1-1', 'a-4', 'a-1-2'])
})
