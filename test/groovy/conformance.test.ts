import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { Thrown } from '../../server/src/groovy/runtime/exceptions'
import { renderMarkup } from './render-markup'
import { renderGsp, runGroovy } from './run-groovy'

const folder = join(__dirname, '../fixtures/conformance')

const runners = {
  script: ({ source }) => runGroovy(source),
  gsp: ({ source }) => renderGsp(source),
  markup: renderMarkup,
}

function outcomeOf(recorded) {
  try {
    return { output: runners[recorded.kind](recorded) }
  } catch (error) {
    if (!(error instanceof Thrown)) throw error
    const isExpected = error.groovyClass.simpleName === recorded.throws
    const lines = error.trace.map(({ file, span }) => file.lineAndColumn(span.start).line)
    return { throws: error.groovyClass.simpleName, ...(isExpected ? {} : { message: error.message, lines }) }
  }
}

for (const name of readdirSync(folder).filter((each) => each.endsWith('.json'))) {
  describe(name, () => {
    for (const recorded of JSON.parse(readFileSync(join(folder, name), 'utf8'))) {
      test(recorded.name, () => {
        const { output, throws } = recorded
        expect(outcomeOf(recorded)).toEqual(throws === undefined ? { output } : { throws })
      })
    }
  })
}
