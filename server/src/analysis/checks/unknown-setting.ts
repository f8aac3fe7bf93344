import { checkNewVariable } from '../../script/misplaced-settings'
import type { Check } from './check'

/** Groovy makes a variable of any name that no block knows, so a misspelt setting is no error of the run. */
export const unknownSetting: Check = {
  code: 'unknown-setting',
  severity: 'warning',
  run({ document, typed, report }) {
    if (!document.isBuildScript) return
    for (const { name, span, use, resolution } of typed.references) {
      if (use !== 'write' || resolution.kind !== 'local' || resolution.local.form !== 'binding') continue
      const closureCount = document.nodesAt(span.start).filter(({ kind }) => kind === 'closure').length
      const { delegates } = typed.scopeAt(span.end)
      const isOurs =
        delegates.length === closureCount &&
        delegates.every((type) => type.kind === 'instance' && type.of.isBuiltIn && !type.of.dynamic)
      const problem = isOurs ? checkNewVariable(name, document.file.at(span), delegates.length > 1) : undefined
      const near = /Did you mean '(\w+)'\?$/.exec(problem?.message ?? '')?.[1]
      if (problem) report(span, problem.message.replace(/ Did you mean .*/, ''), { near: near ? [near] : [] })
    }
  },
}
