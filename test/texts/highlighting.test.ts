// The quick way to highlight must give the bytes of highlight.js.
import highlightJs from 'highlight.js'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { highlight } from '../../server/src/texts/highlighting/highlight'
import { highlightQuickly } from '../../server/src/texts/highlighting/scanner'
import { markdownParserFor } from '../../server/src/texts/markdown/parser/markdown'
import { realTexts } from './real-texts'

const LANGUAGES = highlightJs.listLanguages()
const expected = (code, language) => highlightJs.highlight(code, { language, ignoreIllegals: true }).value

const realBlocks = realTexts()
  .flatMap(({ source }) => markdownParserFor(new Set()).parse(source, {}))
  .filter(({ type }) => type === 'fence')
  .map(({ info, content }) => ({ name: info.trim().split(/\s/)[0], code: content }))

test('the list of languages is that of highlight.js (npm run reference)', async () => {
  const lines = LANGUAGES.map((name) => {
    const aliases = [highlightJs.getLanguage(name).aliases ?? []].flat().map((alias) => alias.toLowerCase())
    return `  "${name}": ${JSON.stringify(aliases).replaceAll(',', ', ')}`
  })
  await expect(`{\n${lines.join(',\n')}\n}\n`).toMatchFileSnapshot('../../server/src/texts/highlighting/aliases.json')
})

test('each alias stands for the language that it stands for there', () => {
  const code = 'if (a < 1) { return "b" } # c\n<p>SELECT @d</p>\n'
  for (const name of LANGUAGES.flatMap((language) => highlightJs.getLanguage(language).aliases ?? [])) {
    expect(highlight(code, name.toUpperCase()), name).toBe(expected(code, name))
  }
  expect(highlight(code, 'gsp')).toBe(expected(code, 'xml'))
  expect(['', 'mermaid', 'constructor', '../core'].map((name) => highlight(code, name))).toEqual(
    Array(4).fill(undefined),
  )
})

test('all code in the Markdown of node_modules has the same HTML', () => {
  const known = realBlocks.filter(({ name }) => highlightJs.getLanguage(name))
  expect(known.length).toBeGreaterThan(1000)
  for (const { name, code } of known) expect(highlight(code, name)).toBe(expected(code, name))
})

test.each(LANGUAGES)('%s has the same HTML for code of all kinds, and for its own words', (language) => {
  const grammar = readFileSync(createRequire(import.meta.url).resolve(`highlight.js/lib/languages/${language}`), 'utf8')
  const others = realBlocks.filter((_, index) => index % 150 === language.length).map(({ code }) => code.slice(0, 600))
  const samples = [
    grammar.slice(0, 4000),
    grammar.slice(-4000),
    grammar.slice(-4000).replace(/['"\\/]/g, ''),
    ...others,
  ]
  const results = samples
    .map((code) => [code, highlightQuickly(code, language)])
    .filter(([, html]) => html !== undefined)
  expect(results.length).toBeGreaterThan(samples.length / 2)
  for (const [code, html] of results) expect(html).toBe(expected(code, language))
})

test('a language that has to be guessed is left to highlight.js', () => {
  const code = 'HTTP/1.1 200 OK\nAge: 1\n\n{ "a": [1, true] }\n'
  expect(highlightQuickly(code, 'http')).toBeUndefined()
  expect(highlight(code, 'http')).toBe(expected(code, 'http'))
})

test('a block has the same HTML whatever was highlighted before it, which highlight.js does not hold to', () => {
  const history = ['""\n#!/node', '.catch('.repeat(2), '.catch('.repeat(4), '.catch(', "''.catch(", "''.catch("]
  const own = highlightJs.newInstance()
  own.registerLanguage('js', createRequire(import.meta.url)('highlight.js/lib/languages/javascript'))
  for (const code of history) {
    highlight(code, 'js')
    own.highlight(code, { language: 'js', ignoreIllegals: true })
  }
  expect(own.highlight('a.catch(x)', { language: 'js' }).value).toContain('hljs-keyword')
  expect(highlight('a.catch(x)', 'js')).toBe('a.<span class="hljs-title function_">catch</span>(x)')
})
