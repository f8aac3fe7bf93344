import { parseGsp } from '../../groovy/syntax/parse'
import type { TemplateLanguage } from '../template'

export const gspLanguage: TemplateLanguage = {
  extensions: ['.gsp'],
  compile(file, { engine }) {
    const template = engine.compileTemplate(file)
    return (variables, model) => {
      model?.forEach((value, name) => variables.set(name, value))
      return template.render(variables)
    }
  },
  syntaxProblems: (file) => parseGsp(file).problems,
}
