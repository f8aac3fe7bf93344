/** What the compiler does differently in a markup template. */
import type { Dialect } from '../../groovy/compiler/dialect'
import { getProperty, setProperty } from '../../groovy/runtime/properties'
import { statementOf } from '../../groovy/syntax/interpolations'
import type { Call, ClosureExpression, Expression, Program, Statement } from '../../groovy/syntax/tree'
import { valueAssignedTo } from '../../groovy/types/literals'
import type { SourceFile, Span } from '../../source/source-file'
import { closuresWithNewLines } from './auto-new-line'
import { BaseTemplate } from './base-template'
import type { MarkupConfiguration } from './configuration'
import { fieldNamesIn, isDollarCall, isVariableChange, nestedDollarCallsIn, type VariableChange } from './quirks'

export function markupDialect(file: SourceFile, program: Program, configuration: MarkupConfiguration): Dialect {
  const { autoNewLine, autoEscape } = configuration
  const withNewLines = autoNewLine ? closuresWithNewLines(program) : new Set()
  const unexpanded = nestedDollarCallsIn(program)
  const fields = fieldNamesIn(program)
  return {
    rewrite(node, isLocal) {
      if (node.kind === 'closure' && withNewLines.has(node)) return addNewLines(file, node)
      if (isDollarCall(node) && !unexpanded.has(node)) return expandDollarCall(node, isLocal)
      if (isVariableChange(node) && !isLocal(node.target.name) && !fields.has(node.target.name)) return unstored(node)
      const declaresTypes = valueAssignedTo('modelTypes', node) !== undefined
      return declaresTypes ? { kind: 'constant', value: null, start: node.start, end: node.end } : node
    },
    readVariable(self, name) {
      if (!(self instanceof BaseTemplate)) return getProperty(self, name)
      if (name === 'model') return self.model
      if (name === 'unescaped') return self.allVariables()
      return autoEscape ? self.tryEscape(self.variable(name)) : self.variable(name)
    },
    writeVariable(self, name, value) {
      if (!(self instanceof BaseTemplate)) {
        setProperty(self, name, value)
        return value
      }
      // Groovy makes a `put` of the assignment, which gives what was there before.
      const previous = self.model.get(name) ?? null
      self.model.set(name, value)
      return previous
    },
  }
}

function addNewLines(file: SourceFile, closure: ClosureExpression): ClosureExpression {
  const { statements } = closure
  if (statements.length === 0) return closure
  const newLineBetween = (start: number, end: number): Statement[] =>
    /[\r\n]/.test(file.textOf({ start, end })) ? [statementOf(callOf('newLine', { start, end: start + 1 }, []))] : []
  const before = newLineBetween(closure.start, statements[0].start)
  const after = newLineBetween(statements[statements.length - 1].end, closure.end)
  return { ...closure, statements: [...before, ...statements, ...after] }
}

/** `$a(…)` is short for `stringOf { a(…) }`. */
function expandDollarCall(call: Call, isLocal: (name: string) => boolean): Expression {
  const { name, start, end } = call
  if (name.kind !== 'string' || (!call.target && isLocal(name.value))) return call
  const tag: Call = { ...call, name: { ...name, value: name.value.slice(1) } }
  return callOf('stringOf', name, [{ kind: 'closure', start, end, parameters: [], statements: [statementOf(tag)] }])
}

function unstored(change: VariableChange): Expression {
  const { start, end, target } = change
  if (change.kind === 'update') {
    const step = callOf(change.operator === '++' ? 'next' : 'previous', change, [])
    return change.isPrefix ? { ...step, target } : target
  }
  const { operator, operatorSpan, value } = change
  return operator ? { kind: 'binary', start, end, operator, operatorSpan, left: target, right: value } : change
}

function callOf(name: string, { start, end }: Span, args: Expression[]): Call {
  return { kind: 'call', start, end, navigation: 'plain', name: { kind: 'string', value: name, start, end }, args }
}
