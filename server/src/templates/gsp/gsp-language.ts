import { parseGsp } from '../../groovy/syntax/parse'
import type { TemplateLanguage } from '../template'
import { collectOutput, runTemplate } from '../tracing/trace'

export const gspLanguage: TemplateLanguage = {
  extensions: ['.gsp'],
  compile(file, { engine }) {
    const template = engine.compileTemplate(file)
    return (variables, model) => {
      model?.forEach((value, name) => variables.set(name, value))
      return runTemplate(file, () => collectOutput((out) => template.renderTo(out, variables)))
    }
  },
  syntaxProblems: (file) => parseGsp(file).problems,
}
