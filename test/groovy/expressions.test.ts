import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { expressionCases } from '../tools/generate-expressions.mjs'
import { outcomeOf, recordedOutcomeOf } from './outcome'

const cases = JSON.parse(readFileSync(join(__dirname, '../fixtures/expressions.json'), 'utf8'))

test('the recorded expressions are those that the generator makes', () => {
  expect(cases.map(({ kind, source }) => ({ kind, source }))).toEqual(expressionCases())
})

test('most of the expressions have a value, and some fail', () => {
  const failing = cases.filter(({ throws }) => throws !== undefined)
  expect(failing.length).toBeGreaterThan(0)
  expect(failing.length).toBeLessThan(cases.length / 4)
})

test('random expressions give what Groovy gives', () => {
  for (const recorded of cases) expect.soft(outcomeOf(recorded), recorded.source).toEqual(recordedOutcomeOf(recorded))
})
