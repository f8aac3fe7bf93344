import './engine-methods'
import './template-methods'
import { parseGroovy } from '../../groovy/syntax/parse'
import type { TemplateLanguage } from '../template'

export const markupLanguage: TemplateLanguage = {
  extensions: ['.groovy', '.tpl', '.gtpl'],
  compile: (file, { engine, markup }) => engine.run(() => markup.rendererOf(file)),
  syntaxProblems: (file) => parseGroovy(file).problems,
}
