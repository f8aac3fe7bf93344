// Work is counted, not timed: each use of the scanner or the parser is a step, and so is each character of a match.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Parser } from '../../../server/src/groovy/syntax/parser'
import { Scanner } from '../../../server/src/groovy/syntax/scanner'
import { FRAGMENTS } from './fragments'
import { script, template } from './parse-source'

let steps = 0

// A mock would keep the arguments of millions of calls.
for (const prototype of [Parser.prototype, Scanner.prototype]) {
  for (const [name, { value: original }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (name === 'constructor' || typeof original !== 'function') continue
    prototype[name] = function (...args: unknown[]) {
      const result = original.apply(this, args)
      steps += name === 'match' ? 1 + result.length : 1
      return result
    }
  }
}

const CONTEXTS = ['', 'class A {', 'enum A {', 'switch (a) {', 'def f(', 'a = ', '"${', 'f { ']

/** Enough for the bounded look-aheads to reach their bounds. Four times as many take sixteen times a quadratic's work. */
const REPEATS = 120
const MOST_GROWTH = 6

function growthOf(parse: typeof script, context: string, unit: string): number {
  const [fewer, more] = [REPEATS, 4 * REPEATS].map((count) => {
    steps = 0
    parse(`${parse === template ? '<% ' : ''}${context}${unit.repeat(count)}`)
    return steps
  })
  return more / fewer
}

test('the count of steps follows the length of sound code', () => {
  expect(growthOf(script, '', 'def a = f(1)\n')).toBeCloseTo(4, 1)
  expect(growthOf(template, '%>', '<p>${ a }</p>')).toBeCloseTo(4, 1)
})

test.each(['@;', '<%@', '@A\n', 'a.', 'A<', 'a < ', '"${', '/*', '$/', '<%--', 'a, ', 'static '])(
  'the work on many of %j is linear',
  (unit) => {
    for (const context of CONTEXTS) {
      expect(growthOf(script, context, unit), context).toBeLessThan(MOST_GROWTH)
      expect(growthOf(template, context, unit), context).toBeLessThan(MOST_GROWTH)
    }
  },
)

test('the work on many of any jumble of syntax is linear', () => {
  const property = fc.property(
    fc.constantFrom(script, template),
    fc.constantFrom(...CONTEXTS),
    fc.array(fc.constantFrom(...FRAGMENTS), { minLength: 1, maxLength: 4 }),
    (parse, context, fragments) => {
      expect(growthOf(parse, context, fragments.join(''))).toBeLessThan(MOST_GROWTH)
    },
  )
  fc.assert(property, { seed: 1, numRuns: 600 })
})
