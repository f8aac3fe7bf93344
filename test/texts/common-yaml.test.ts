// The quick reader of data files must never be seen in a result, and neither must our own resolving of aliases.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseDocument, stringify, visit } from 'yaml'
import { readCommonYaml } from '../../server/src/texts/data/common-yaml'
import { numberOf } from '../../server/src/texts/data/data'
import { parseYaml, parseYamlData } from '../../server/src/texts/data/yaml'

const RUNS = 9000

/** Maps become lists of pairs, since their order counts. */
function inOrder(data: unknown): unknown {
  if (data instanceof Map) return { pairs: Array.from(data, inOrder) }
  return Array.isArray(data) ? data.map(inOrder) : data
}

function byPackageAlone(source: string): unknown {
  const options = { stringKeys: true, merge: true, resolveKnownTags: false }
  const document = parseDocument(source.replace(/\r(?!\n)/g, '\n'), options)
  if (document.errors.length > 0) return 'refused'
  visit(document, {
    Scalar(_key, scalar) {
      if (typeof scalar.value === 'number') scalar.value = numberOf(scalar.source ?? '') ?? scalar.value
    },
  })
  try {
    return { data: inOrder(document.toJS({ mapAsMap: true })) }
  } catch {
    return 'refused'
  }
}

/** Gives the share of the sources that the quick reader has read. */
function requireAgreement(sources: fc.Arbitrary<string>, numRuns: number): number {
  let commonCount = 0
  fc.assert(
    fc.property(sources, (source) => {
      const expected = byPackageAlone(source)
      for (const { data, error } of [parseYamlData(source), parseYaml(source)]) {
        expect(error ? 'refused' : { data: inOrder(data) }).toEqual(expected)
      }
      if (expected !== 'refused' && readCommonYaml(source) !== undefined) commonCount++
    }),
    { seed: 1, numRuns },
  )
  return commonCount / numRuns
}

const joined = (pieces: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(pieces, { maxLength, size: 'max' }).map((parts) => parts.join(''))

const SCRAPS = fc.constantFrom(
  ...[
    'a',
    'b c',
    '1',
    '1.50',
    '0x1F',
    '0o7',
    '-.inf',
    '.nan',
    '~',
    'true',
    ': ',
    '- ',
    ' #',
    '---',
    '...',
    '\r\n',
    "''",
  ],
  ...' \n\t:-?#,[]{}"\'\\|>&*!%\u00a0\u2028',
)
const VALUES = fc.constantFrom(
  ...[
    '',
    '',
    '',
    'a',
    'b c',
    '2',
    '"a"',
    "'a''b'",
    '"a\\n',
    'b"',
    '|',
    '>',
    '|+',
    '>-',
    '|1',
    '# c',
    'a # c',
    '[',
    ']',
  ],
  ...['!!str 1', '!!int "1"', '!tag', '? a', ': b', '\ta'],
  ...['{', '}', 'a,', '[a, {b: 1}]', '{"a":1, <<: *m}', '&x', '&x a', '&x [1]', '*x', '*m', '[*m, *x]', '[&x a, *x]'],
)
const LINES = fc
  .tuple(
    fc.constantFrom('', '', '', ' ', '  ', '  ', '    '),
    fc.constantFrom('', '', '- ', '- ', '- - ', '- a: ', 'a: ', 'b: ', 'c : ', '"d": ', '<<: '),
    fc.oneof({ arbitrary: VALUES, weight: 5 }, { arbitrary: joined(SCRAPS, 3), weight: 1 }),
    fc.constantFrom('\n', '\n', '\n', '\n', '\n', '\r\n', '\n\n', ''),
  )
  .map((parts) => parts.join(''))

test('any lines give what the package gives', () => {
  const openings = fc.constantFrom(
    '',
    '---\n',
    'm: &m {a: 1, e: 2}\nk:\n',
    '- &m {b: 1}\n- ',
    'k: |\n',
    'k: a\n',
    'k: [\n',
  )
  const sources = fc.tuple(openings, joined(LINES, 4)).map((parts) => parts.join(''))
  expect(requireAgreement(sources, RUNS)).toBeGreaterThan(0.1)
})

test('what a program writes gives what the package gives, also after a slip of the hand', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, joined(SCRAPS, 8), fc.integer(), tie('list'), tie('map')),
    list: fc.array(tie('value'), { maxLength: 3 }),
    map: fc.dictionary(joined(SCRAPS, 2), tie('value'), { maxKeys: 3 }),
  }))
  const styles = fc.record({
    collectionStyle: fc.constantFrom('any', 'any', 'flow'),
    indentSeq: fc.boolean(),
    lineWidth: fc.constantFrom(12, 80),
    minContentWidth: fc.constant(4),
  })
  const sources = fc.tuple(value, styles, joined(SCRAPS, 1), fc.nat()).map(([data, style, slip, place]) => {
    const text = stringify({ first: data, again: [data] }, style)
    return text.slice(0, place % text.length) + slip + text.slice(place % text.length)
  })
  expect(requireAgreement(sources, RUNS / 3)).toBeGreaterThan(0.4)
})
