/** Statements. One that is `isLast` in its function returns its value, as Groovy's implicit return does. */
import type { Span } from '../../source/source-file'
import { ObjectClass, Primitive } from '../runtime/core-classes'
import { ExceptionClass } from '../runtime/exceptions'
import { initialValueOf } from '../runtime/instantiation'
import type * as tree from '../syntax/tree'
import { annotationOf } from './annotations'
import { emitAssert } from './emit-assertions'
import { emitCondition, emitExpression } from './emit-expressions'
import { emitJump, emitLabelled, emitLoop } from './emit-loops'
import { emitIdentifier } from './emit-names'
import { branchStart, variableProbe } from './emit-probes'
import type { Emitter } from './emitter'

export function emitStatements(emitter: Emitter, statements: readonly tree.Statement[], isLast: boolean): string {
  return statements
    .map((each, index) => emitStatement(emitter, each, isLast && index === statements.length - 1))
    .join('\n')
}

/** A statement in braces, with a scope of its own. */
export function emitBlock(emitter: Emitter, node: tree.Statement, isLast = false): string {
  const statements = node.kind === 'block' ? node.statements : [node]
  return `{${branchStart(emitter, node)}\n${emitter.inScope(() => emitStatements(emitter, statements, isLast))}\n}`
}

export function emitStatement(emitter: Emitter, node: tree.Statement, isLast: boolean): string {
  switch (node.kind) {
    case 'block':
      return emitBlock(emitter, node, isLast)
    case 'expression': {
      const code = emitExpression(emitter, node.expression)
      return isLast ? emitReturn(emitter, code, node) : `${code};`
    }
    case 'declaration':
      return emitDeclaration(emitter, node, isLast)
    case 'tupleDeclaration':
      return emitTupleDeclaration(emitter, node, isLast)
    case 'if': {
      const start = `if (${emitCondition(emitter, node.condition)}) ${emitBlock(emitter, node.then, isLast)}`
      if (!node.otherwise) return start
      const emitOtherwise = node.otherwise.kind === 'if' ? emitStatement : emitBlock
      return `${start} else ${emitOtherwise(emitter, node.otherwise, isLast)}`
    }
    case 'while':
    case 'for':
    case 'forIn':
      return emitLoop(emitter, node, '')
    case 'switch':
      return emitSwitch(emitter, node, isLast)
    case 'try':
      return emitTry(emitter, node, isLast)
    case 'return':
      return node.value ? emitReturn(emitter, emitExpression(emitter, node.value), node) : 'return null;'
    case 'yield':
      return `return ${emitExpression(emitter, node.value)};`
    case 'throw':
      return `throw rt.throwable(${emitter.site(node)}, ${emitExpression(emitter, node.value)});`
    case 'break':
    case 'continue':
      return emitJump(emitter, node)
    case 'assert':
      return emitAssert(emitter, node)
    case 'labelled':
      return emitLabelled(emitter, node, isLast)
    case 'write': {
      const out = emitIdentifier(emitter, { kind: 'identifier', name: 'out', start: node.start, end: node.start })
      return `rt.write(${emitter.site(node, 'leftShift')}, ${out}, ${emitExpression(emitter, node.value)});`
    }
  }
}

function emitReturn(emitter: Emitter, value: string, span: Span): string {
  const { resultType } = emitter.frame
  return resultType === Primitive.void ? `${value}; return null;` : `return ${emitter.cast(value, resultType, span)};`
}

/** The value of the last statement, as in `${ … }`. */
export function emitStatementsAsValue(emitter: Emitter, statements: readonly tree.Statement[]): string {
  const [first] = statements
  if (!first) return 'null'
  if (statements.length === 1 && first.kind === 'expression') return emitExpression(emitter, first.expression)
  return inOwnFunction(emitter, () => emitStatements(emitter, statements, true))
}

export function emitSwitchExpression(emitter: Emitter, node: tree.SwitchExpression): string {
  return inOwnFunction(emitter, () => emitSwitch(emitter, node, true))
}

/** Lets statements stand where JavaScript wants an expression. */
function inOwnFunction(emitter: Emitter, emit: () => string): string {
  const body = emitter.inFrame({ ...emitter.frame, resultType: ObjectClass }, emit, false)
  return `(() => {\n${body}\nreturn null;\n})()`
}

function emitDeclaration(emitter: Emitter, node: tree.VariableDeclaration, isLast: boolean): string {
  const isScriptItself = annotationOf(node, 'BaseScript') !== undefined
  let lastName = ''
  const declarations = node.variables.map((variable) => {
    const type = emitter.resolve(variable.type)
    const emitDefault = (): string => (isScriptItself ? emitter.self : emitter.constant(initialValueOf(type)))
    // The value comes first: in `def x = x`, the second `x` is not yet the variable.
    const value = variable.value
      ? emitter.cast(emitExpression(emitter, variable.value), type, variable.value)
      : emitDefault()
    // One without a value may still be given its first.
    const isFinal = node.modifiers.includes('final') && variable.value !== undefined
    lastName = emitter.declareLocal(variable.name, type, isFinal).code
    return `let ${lastName} = ${value};${variable.value ? variableProbe(emitter, variable, lastName) : ''}`
  })
  return declarations.join('\n') + (isLast ? emitReturn(emitter, lastName, node) : '')
}

function emitTupleDeclaration(emitter: Emitter, node: tree.TupleDeclaration, isLast: boolean): string {
  const [whole, parts] = [emitter.temporary(), emitter.temporary()]
  const value = `${whole} = ${emitExpression(emitter, node.value)}`
  const split = `${parts} = rt.destructure(${emitter.site(node.value, 'getAt')}, ${value}, ${node.variables.length});`
  const declarations = node.variables.map((variable, index) => {
    const { code, type } = emitter.declareLocal(variable.name, emitter.resolve(variable.type))
    return `let ${code} = ${emitter.cast(`${parts}[${index}]`, type, variable)};${variableProbe(emitter, variable, code)}`
  })
  return [split, ...declarations, isLast ? emitReturn(emitter, whole, node) : ''].join('\n')
}

function emitSwitch(emitter: Emitter, node: tree.SwitchStatement | tree.SwitchExpression, isLast: boolean): string {
  const subject = emitter.temporary()
  const start = `${subject} = ${emitExpression(emitter, node.subject)};`
  const defaults = node.cases.filter(({ tests }) => tests.length === 0)
  if (defaults.length > 1) {
    emitter.unit.report(defaults[1], 'misplaced-statement', 'A switch can have only one default.')
  }
  emitter.frame.jumpTargets.push({ kind: 'switch' })
  const cases = node.cases.map((each, index) => {
    const tests = each.tests.map(
      (test) => `case rt.matches(${emitter.site(test)}, ${subject}, ${emitExpression(emitter, test)}):`,
    )
    const last = each.statements.at(-1)
    const breaks = last?.kind === 'break' && !last.label
    const statements = breaks ? each.statements.slice(0, -1) : each.statements
    const leaves = breaks || each.isArrow
    const givesValue = isLast && (leaves || index === node.cases.length - 1)
    const body = emitter.inScope(() => emitStatements(emitter, statements, givesValue))
    const start = last ? branchStart(emitter, { start: each.statements[0].start, end: last.end }) : ''
    return `${tests.join(' ') || 'default:'} {${start}\n${body}\n${leaves ? 'break;' : ''}}`
  })
  emitter.frame.jumpTargets.pop()
  return `${start}\nswitch (true) {\n${cases.join('\n')}\n}`
}

function emitTry(emitter: Emitter, node: tree.TryStatement, isLast: boolean): string {
  const body = emitter.inScope(() => emitWithResources(emitter, node.resources, node.body, isLast))
  const error = emitter.freshName('e')
  const clauses = node.catches.map((clause) =>
    emitter.inScope(() => {
      const types = clause.types.length > 0 ? clause.types.map((type) => emitter.resolve(type)) : [ExceptionClass]
      const test = types.map((type) => `rt.isInstance(${error}, ${emitter.constant(type)})`).join(' || ')
      const { code } = emitter.declareLocal(clause.name, ObjectClass)
      return `if (${test}) {\nlet ${code} = ${error};\n${emitBlock(emitter, clause.body, isLast)}\n} else `
    }),
  )
  const handler = ` catch (${error}) {\n${error} = rt.asThrown(${error});\n${clauses.join('')}throw ${error};\n}`
  return `try {\n${body}\n}${handler}${node.finalizer ? ` finally ${emitBlock(emitter, node.finalizer)}` : ''}`
}

function emitWithResources(
  emitter: Emitter,
  [resource, ...rest]: tree.TryStatement['resources'],
  body: tree.Block,
  isLast: boolean,
): string {
  if (!resource) return emitBlock(emitter, body, isLast)
  const held = emitter.freshName('r')
  const opening = resource.kind === 'declaration' ? emitDeclaration(emitter, resource, false) : ''
  const value =
    resource.kind === 'declaration'
      ? emitter.findLocal(resource.variables[0].name.text)?.code
      : emitExpression(emitter, resource.expression)
  const inner = emitWithResources(emitter, rest, body, isLast)
  const failure = emitter.freshName('f')
  const handlers = `catch (error) {\nthrow ${failure} = rt.asThrown(error);\n} finally {\nrt.close(${held}, ${failure});\n}`
  return `${opening}\nconst ${held} = ${value};\nlet ${failure};\ntry {\n${inner}\n} ${handlers}`
}
