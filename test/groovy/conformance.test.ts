import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { outcomeOf, recordedOutcomeOf } from './outcome'

const folder = join(__dirname, '../fixtures/conformance')

for (const name of readdirSync(folder).filter((each) => each.endsWith('.json'))) {
  describe(name, () => {
    for (const recorded of JSON.parse(readFileSync(join(folder, name), 'utf8'))) {
      test(recorded.name, () => {
        expect(outcomeOf(recorded)).toEqual(recordedOutcomeOf(recorded))
      })
    }
  })
}
