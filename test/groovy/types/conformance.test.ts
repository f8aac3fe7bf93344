import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { declarationsOf } from '../../../server/src/groovy/types/declarations'
import { builtInClasses } from '../../../server/src/groovy/runtime/registry'
import { missingIn } from './infer-source'

const folder = join(__dirname, '../../fixtures/conformance')

test('every signature of the library can be read as types', () => {
  const members = [...builtInClasses().values()].flatMap((type) => declarationsOf(type).members)
  expect(members.length).toBeGreaterThan(1000)
})

test.each(readdirSync(folder).filter((name) => name.endsWith('.json') && !name.startsWith('markup')))(
  'nothing is called missing in the cases of %s that run',
  (name) => {
    const cases = JSON.parse(readFileSync(join(folder, name), 'utf8'))
    const alarms = cases
      .filter(({ throws, kind }) => throws === undefined && kind !== 'markup')
      .flatMap((each) =>
        missingIn(each.source, { isGsp: each.kind === 'gsp' }).map((alarm) => `${each.name}: ${alarm}`),
      )
    expect(alarms).toEqual([])
  },
)
