// The quick way from Markdown to HTML must never be seen in a result.
import { tests as examples } from 'commonmark-spec'
import { describe, expect, test } from 'vitest'
import { excerptOf, summaryOf } from '../../server/src/texts/body'
import { convertQuickly, convertWithTokens } from '../../server/src/texts/markdown/conversion'
import { convertMarkdown } from '../../server/src/texts/markdown/markdown-body'
import { MARKDOWN_OPTIONS } from '../../server/src/texts/markdown/parser/markdown-options'
import { mixer } from './markdown-mixer'
import { realTexts } from './real-texts'

const NONE = new Set()
const ALL = new Set(Object.keys(MARKDOWN_OPTIONS))

/** Compares the HTML, headings and words of each text that the quick way takes, and gives their share. */
function shareThatAgrees(sources, options) {
  const taken = sources.filter((source) => {
    const quick = convertQuickly(source, options, Infinity)
    const full = quick && convertWithTokens(source, options, Infinity)
    if (JSON.stringify(quick) !== JSON.stringify(full)) expect(quick, JSON.stringify(source)).toEqual(full)
    return quick
  })
  return taken.length / sources.length
}

describe.each([
  ['no options', NONE],
  ['all options', ALL],
])('it gives what markdown-it gives, with %s', (_name, options) => {
  test('for all Markdown in node_modules', () => {
    const sources = realTexts().map(({ source }) => source)
    expect(sources.length).toBeGreaterThan(300)
    expect(shareThatAgrees(sources, options)).toBeGreaterThan(0.98)
  })

  test('for the examples of CommonMark', () => {
    const sources = examples.map(({ markdown }) => markdown.replaceAll('→', '\t'))
    expect(shareThatAgrees(sources, options)).toBeGreaterThan(0.95)
  })

  test('for marks mixed by chance', () => {
    expect(shareThatAgrees(Array.from({ length: 60_000 }, mixer(1)), options)).toBeGreaterThan(0.8)
  })
})

test('it takes footnotes as blogs have them', () => {
  const source = 'a[^x] b[^1] c[^x]\n\n[^1]: One\nline.\n\n    - Two\n[^x]:\t*Three*\n[^unused]: Four\n\nEnd\n'
  expect(shareThatAgrees([source], ALL)).toBe(1)
  expect(
    convertQuickly(source, ALL, 0)
      .html.match(/(?<=id=")[^"]+/g)
      .join(),
  ).toBe('fnref1,fnref2,fnref1:1,fn1,fn2')
})

test.each([
  ['a footnote in its sentence', 'a^[b]\n'],
  ['a footnote that refers to another', 'a[^1]\n\n[^2]: c[^3]\n[^1]: b\n[^3]: d\n'],
  ['brackets that never close', '['.repeat(5000)],
  ['quotes in quotes', `${'>'.repeat(5000)} a`],
  ['emphasis that never closes', '*a '.repeat(5000)],
  ['comments that never close', 'a <!-- '.repeat(5000)],
])('%s is left to markdown-it', (_name, source) => {
  expect(convertQuickly(source, ALL, 0)).toBeUndefined()
  expect(convertMarkdown(source, ALL).html).toBe(convertWithTokens(source, ALL, 0).html)
})

test('a summary and an excerpt go on past the words that a conversion keeps', () => {
  const words = Array.from({ length: 900 }, (_, index) => `w${index}`)
  const body = convertMarkdown(words.map((word, index) => word + (index % 9 === 8 ? '\n\n' : ' ')).join(''), ALL)
  for (const count of [5, 500, 2000]) {
    expect(summaryOf(body, count)).toBe(words.slice(0, count).join(' '))
    expect(excerptOf(body, count)).toBe(words.slice(0, count).join(' '))
  }
})
