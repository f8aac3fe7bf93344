import './engine-methods'
import './template-methods'
import { GroovyMap } from '../../groovy/runtime/collections'
import { parseGroovy } from '../../groovy/syntax/parse'
import type { TemplateLanguage } from '../template'
import { collectOutput } from '../tracing/trace'

export const markupLanguage: TemplateLanguage = {
  extensions: ['.groovy', '.tpl', '.gtpl'],
  compile(file, { engine, markup }) {
    const template = engine.run(() => markup.compile(file))
    return (shared, model = new GroovyMap()) =>
      collectOutput((out) => template.make(model, { shared, chain: [] }).writeTo(out))
  },
  syntaxProblems: (file) => parseGroovy(file).problems,
}
