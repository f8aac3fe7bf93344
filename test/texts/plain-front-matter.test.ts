// The short cut for plain front matter must never be seen in a result.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { SourceFile } from '../../server/src/source/source-file'
import { parseAnyFrontMatter } from '../../server/src/texts/front-matter/front-matter'
import { parsePlainFrontMatter } from '../../server/src/texts/front-matter/plain-front-matter'

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''))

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
