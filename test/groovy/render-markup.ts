import '../../server/src/templates/languages'
import { parseJson } from '../../server/src/groovy/library/json/slurper'
import { stringOf } from '../../server/src/groovy/runtime/display'
import { setProperty } from '../../server/src/groovy/runtime/properties'
import { SourceFile } from '../../server/src/source/source-file'
import { MarkupConfiguration } from '../../server/src/templates/markup/configuration'
import { MarkupEngine } from '../../server/src/templates/markup/markup-engine'
import { findTemplate } from '../../server/src/templates/markup/resolver'
import { createEngine, ROOT } from './run-groovy'

export function renderMarkup({ source, files = {}, model = {}, config = {} }): string {
  return createEngine(files).engine.run(() => {
    const configuration = new MarkupConfiguration()
    for (const [name, value] of Object.entries(config)) setProperty(configuration, name, value)
    const engine = new MarkupEngine(configuration, (path) => findTemplate([ROOT], configuration.locale, path))
    return stringOf(
      engine.compile(new SourceFile(`${ROOT}/page.groovy`, source)).make(parseJson(JSON.stringify(model))),
    )
  })
}
