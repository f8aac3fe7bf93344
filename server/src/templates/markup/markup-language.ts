import './engine-methods'
import './template-methods'
import { GroovyMap } from '../../groovy/runtime/collections'
import { StringWriter } from '../../groovy/runtime/writer'
import { parseGroovy } from '../../groovy/syntax/parse'
import type { TemplateLanguage } from '../template'

export const markupLanguage: TemplateLanguage = {
  extensions: ['.groovy', '.tpl', '.gtpl'],
  compile(file, { engine, markup }) {
    const template = engine.run(() => markup.compile(file))
    return (shared, model = new GroovyMap()) => {
      const out = new StringWriter()
      template.make(model, { shared, chain: [] }).writeTo(out)
      return out.text
    }
  },
  syntaxProblems: (file) => parseGroovy(file).problems,
}
