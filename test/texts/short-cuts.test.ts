// The short cuts for plain Markdown and plain front matter must never be seen in a result.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { SourceFile } from '../../server/src/source/source-file'
import { parseAnyFrontMatter } from '../../server/src/texts/front-matter/front-matter'
import { parsePlainFrontMatter } from '../../server/src/texts/front-matter/plain-front-matter'
import { markdownParserFor } from '../../server/src/texts/markdown/markdown'
import { convertMarkdown } from '../../server/src/texts/markdown/markdown-body'
import { plainBlocksHtml } from '../../server/src/texts/markdown/plain-blocks'
import { plainInlineHtml } from '../../server/src/texts/markdown/plain-inline'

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

const markdownLine = fc
  .tuple(
    fc.oneof(
      {
        weight: 4,
        arbitrary: fc.constantFrom('', '', '', '- ', '* ', '1. ', '2. ', '> ', '## ', '```\n', '```\n', '```c++\n'),
      },
      fc.constantFrom('```', '```js', ' ```', '````', '~~~', '    ', ' ', '\t', '+ ', '1) ', '10. ', '####### ', '>'),
    ),
    fc.oneof(
      { weight: 4, arbitrary: fc.constantFrom('', 'ab', 'a *b*', '*a* c', '[a](b)', '`a`', '12 a', 'é\\', '![a](b)') },
      joined([...'a *_`[]()!<>"#|-=:1.\t\u00a0\u2028', '[a]: b', '---', '<div>', '-|-', '&amp;', '  '], 4),
    ),
    fc.constantFrom('\n', '\n', '\n\n', '\n\n\n'),
  )
  .map((parts) => parts.join(''))

test('plain blocks give the HTML that markdown-it gives', () => {
  const parser = markdownParserFor(new Set())
  const seen = new Set()
  fc.assert(
    fc.property(fc.array(markdownLine, { minLength: 1, maxLength: 4 }), (lines) => {
      const html = plainBlocksHtml(lines.join(''), (text) => parser.renderInline(text))
      for (const [tag] of html?.matchAll(/^<\w+/gm) ?? []) seen.add(tag)
      return html === undefined || html === parser.render(lines.join(''))
    }),
    { seed: 1, numRuns: 60_000 },
  )
  expect([...seen]).toEqual(expect.arrayContaining(['<p', '<h2', '<ul', '<ol', '<blockquote', '<pre']))
})

const frontMatterLine = fc
  .tuple(
    fc.constantFrom('a:', 'b:', 'title:', '_a:', '1:', 'c:\n  - x', '  - x', '  - 2', '', '# c'),
    fc.constantFrom('', ' ', ' ', ' '),
    joined(['x', 'x', '"x"', '[x, 1.0]', '[a b, 2]', 'true', '---', ': ', ' #', ...`1 "'/é\t\u2028\\-:~,%@&*|`], 3),
  )
  .map((parts) => parts.join(''))

test('plain front matter has the entries that the full reader finds', () => {
  const whole = ({ entries, ...rest }) => [
    Array.from(entries.values(), (each) => [each.key, each.text, each.list, each.data, each.keySpan, each.valueSpan]),
    rest,
  ]
  let plainCount = 0
  fc.assert(
    fc.property(fc.array(frontMatterLine, { maxLength: 3 }), fc.constantFrom('\n', '\r\n'), (lines, end) => {
      const text = ['---', ...lines, '---', 'Body'].join('\n').replaceAll('\n', end)
      const plain = parsePlainFrontMatter(text)
      if (!plain) return
      if (lines.length > 0) plainCount++
      expect(whole(plain)).toEqual(whole(parseAnyFrontMatter(new SourceFile('/a.md', text), text)))
    }),
    { seed: 1, numRuns: 40_000 },
  )
  expect(plainCount).toBeGreaterThan(500)
})
