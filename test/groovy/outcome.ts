import { Thrown } from '../../server/src/groovy/runtime/exceptions'
import { renderMarkup } from './render-markup'
import { renderGsp, runGroovy } from './run-groovy'

const runners = {
  script: ({ source, files }) => runGroovy(source, files),
  gsp: ({ source }) => renderGsp(source),
  markup: renderMarkup,
}

/** What this engine gives for a recorded case, with the details of an exception that was not expected. */
export function outcomeOf(recorded) {
  try {
    return { output: runners[recorded.kind](recorded) }
  } catch (error) {
    if (!(error instanceof Thrown)) throw error
    const isExpected = error.groovyClass.simpleName === recorded.throws
    const lines = error.trace.map(({ file, span }) => file.lineAndColumn(span.start).line)
    return { throws: error.groovyClass.simpleName, ...(isExpected ? {} : { message: error.message, lines }) }
  }
}

export function recordedOutcomeOf({ output, throws }) {
  return throws === undefined ? { output } : { throws }
}
