import { parseGsp } from '../../groovy/syntax/parse'
import type { TemplateLanguage } from '../template'

export const gspLanguage: TemplateLanguage = {
  extensions: ['.gsp'],
  compile(file, { engine }) {
    const template = engine.compileTemplate(file)
    return (variables) => template.render(variables)
  },
  syntaxProblems: (file) => parseGsp(file).problems,
}
