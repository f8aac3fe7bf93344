// The short cuts for plain Markdown and plain front matter must never be seen in a result.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { SourceFile } from '../../server/src/source/source-file'
import { entryIn, parseAnyFrontMatter, parseFrontMatter } from '../../server/src/texts/front-matter'
import { markdownParserFor } from '../../server/src/texts/markdown'
import { convertMarkdown } from '../../server/src/texts/markdown-body'
import { PlainFrontMatter } from '../../server/src/texts/plain-front-matter'
import { plainInlineHtml } from '../../server/src/texts/plain-inline'

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''))

const INLINE = [
  ...['a', 'bc', ' ', ' ', ' ', ' *a* ', ' **a b** ', '_a_', '__a__', '`a <b>`', '[a](b.html#c)', 'a_b', '[^1]', '\n'],
  ...'*_`[]()!&<>"~\\.,;:#|^-é\u00a0\t',
  ...['&amp;', '~~', '\n\n', '\n- ', '\n# ', '\n> ', '\n\n[a]: b\n', '\n\n[^1]: *a*\n', '\na|b\n-|-\n', '[a](%zz)'],
]

test.each([[[]], [['footnotes']]])('plain paragraphs give the HTML that markdown-it gives, with %j', (names) => {
  const options = new Set(names)
  let plainCount = 0
  fc.assert(
    fc.property(joined(INLINE, 8), (source) => {
      if (plainInlineHtml(source)?.includes('<')) plainCount++
      expect(convertMarkdown(`${source}\n`, options).html).toBe(markdownParserFor(options).render(`${source}\n`))
    }),
    { seed: 1, numRuns: 30_000 },
  )
  expect(plainCount).toBeGreaterThan(500)
})

const line = fc
  .tuple(
    fc.constantFrom('a:', 'b:', 'title:', 'template:', 'ab:', '1:', '  - x', '  - 2', '', '# c'),
    fc.constantFrom('', ' ', ' ', ' '),
    joined(['x', 'x', '1', ' ', '"', "'", ': ', ' #', '[x, y]', '/', 'é', 'true', '---', '\t', '\u2028'], 3),
  )
  .map((parts) => parts.join(''))

test('plain front matter has the entries that the full reader finds', () => {
  const shown = (entry) =>
    entry && JSON.stringify({ ...entry, value: entry.value, items: entry.items, data: entry.data })
  let plainCount = 0
  fc.assert(
    fc.property(fc.array(line, { maxLength: 3 }), fc.constantFrom('\n', '\r\n'), (lines, end) => {
      const file = new SourceFile('/a.md', ['---', ...lines, '---', 'Body'].join(end))
      const [quick, full] = [parseFrontMatter(file), parseAnyFrontMatter(file, file.text)]
      if (quick instanceof PlainFrontMatter && lines.length > 0) plainCount++
      for (const key of ['a', 'b', 'title', 'x']) expect(shown(entryIn(quick, key))).toBe(shown(full.entries.get(key)))
      const whole = ({ entries, span, bodyStart, problems }) => [
        [...entries.values()].map(shown),
        span,
        bodyStart,
        problems,
      ]
      expect(whole(quick)).toEqual(whole(full))
    }),
    { seed: 1, numRuns: 20_000 },
  )
  expect(plainCount).toBeGreaterThan(500)
})
