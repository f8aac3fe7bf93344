import type { Span } from '../../source/source-file'
import type {
  Statement,
  SwitchExpression,
  SwitchStatement,
  TryStatement,
  TupleDeclaration,
  Variable,
} from '../syntax/tree'
import { inferClosure } from './infer-arguments'
import { inferCondition, narrowed } from './infer-conditions'
import { inferExpression, MAX_DEPTH } from './infer-expressions'
import type { Inference } from './inference'
import { join, joinAll } from './join'
import { elementOf, partOf } from './supertypes'
import { instanceOf, NULL, UNKNOWN, type Type } from './type'

const CATCHES_MISSING_NAMES = /(?:^|\.)(?:Missing\w+Exception|(?:Groovy)?RuntimeException|Exception|Throwable)$/

/** Gives the value of the last one. */
export function inferStatements(inference: Inference, statements: readonly Statement[]): Type {
  let last = NULL
  for (const statement of statements) {
    last = inferStatement(inference, statement)
    inference.settleLocals({ start: statements[0].start, end: statement.end })
  }
  return last
}

function inferStatement(inference: Inference, node: Statement): Type {
  if (inference.depth > MAX_DEPTH) return UNKNOWN
  inference.depth++
  const type = inferByKind(inference, node) ?? UNKNOWN
  inference.depth--
  return type
}

function inferByKind(inference: Inference, node: Statement): Type | undefined {
  switch (node.kind) {
    case 'block':
      return inference.within(node, {}, () => inferStatements(inference, node.statements))
    case 'expression':
      return inferExpression(inference, node.expression)
    case 'write':
      return void inferExpression(inference, node.value)
    case 'labelled':
      return inferStatement(inference, node.body)
    case 'declaration':
      return void node.variables.forEach((variable) => declareVariable(inference, variable))
    case 'tupleDeclaration':
      return void declareTuple(inference, node)
    case 'if': {
      const { whenTrue, whenFalse } = inferCondition(inference, node.condition)
      inference.flow = whenTrue
      const then = inferStatement(inference, node.then)
      const afterThen = inference.flow
      inference.flow = whenFalse
      const otherwise = node.otherwise ? inferStatement(inference, node.otherwise) : NULL
      inference.flow = afterThen.joinedWith(inference.flow)
      return join(then, otherwise)
    }
    case 'while':
      return repeating(inference, node, () => {
        const { whenTrue } = inferCondition(inference, node.condition)
        if (!node.bodyFirst) inference.flow = whenTrue
        inferStatement(inference, node.body)
      })
    case 'for':
      return inference.within(node, {}, () => {
        inferStatements(inference, node.setup)
        return repeating(inference, node, () => {
          if (node.condition) inference.flow = inferCondition(inference, node.condition).whenTrue
          for (const update of node.updates) inferExpression(inference, update)
          inferStatement(inference, node.body)
        })
      })
    case 'forIn': {
      const element = elementOf(inferExpression(inference, node.iterable))
      return repeating(inference, node, () => {
        const { variable } = node
        inference.declare(variable, variable.name, 'variable', inference.resolveType(variable.type), element)
        inferStatement(inference, node.body)
      })
    }
    case 'switch':
      return void inferSwitch(inference, node)
    case 'try':
      return void inferTry(inference, node)
    case 'assert': {
      const { whenTrue } = inferCondition(inference, node.condition)
      if (node.message) inferExpression(inference, node.message)
      inference.flow = whenTrue
      return NULL
    }
    default: {
      const value = 'value' in node && node.value ? inferExpression(inference, node.value) : NULL
      if (node.kind === 'return' || node.kind === 'yield') inference.results.push(value)
      inference.flow = inference.flow.ended()
      return NULL
    }
  }
}

function declareVariable(inference: Inference, variable: Variable): void {
  const { name, value } = variable
  const declared = inference.resolveType(variable.type)
  // A closure that is only ever called by its name keeps its owner as its delegate.
  const isOpen = inference.usage.read.has(name.text)
  const type =
    value?.kind === 'closure' ? inferClosure(inference, value, { isOpen }) : value && inferExpression(inference, value)
  inference.declare(variable, name, 'variable', declared, type ?? UNKNOWN)
}

function declareTuple(inference: Inference, { variables, value }: TupleDeclaration): void {
  const whole = inferExpression(inference, value)
  const items = value.kind === 'list' && !value.items.some(({ kind }) => kind === 'spread') ? value.items : undefined
  variables.forEach((variable, index) => {
    const item = items?.[index]
    const type = item && item.kind !== 'spread' ? inference.types.get(item) : partOf(whole, index)
    inference.declare(variable, variable.name, 'variable', inference.resolveType(variable.type), type ?? UNKNOWN)
  })
}

/** For code that may run any number of times, or stop anywhere. */
function repeating(
  inference: Inference,
  node: Statement | SwitchExpression,
  infer: () => void,
  scope: Span = node,
): undefined {
  inference.forgetAssignedIn(node)
  const before = inference.flow
  inference.within(scope, {}, infer)
  inference.flow = before
}

/** Gives the join of what its cases end with. */
export function inferSwitch(inference: Inference, node: SwitchStatement | SwitchExpression): Type {
  const subject = inferExpression(inference, node.subject)
  const values: Type[] = []
  repeating(inference, node, () => {
    const before = inference.flow
    let isFallenInto = false
    for (const { tests, statements, isArrow } of node.cases) {
      inference.flow = before
      const classes = tests.map((test) => inferExpression(inference, test)).filter((type) => type.kind === 'static')
      const tested = classes.length === 1 && tests.length === 1 && !isFallenInto ? instanceOf(classes[0].of) : UNKNOWN
      if (classes.length > 0) inference.flow = narrowed(inference, node.subject, subject, tested)
      values.push(inferStatements(inference, statements))
      isFallenInto = !isArrow && inference.flow.isReachable
    }
  })
  return joinAll(values)
}

function inferTry(inference: Inference, node: TryStatement): void {
  const { expectsFailures } = inference
  const catchesMissing = node.catches.some(
    ({ types }) => types.length === 0 || types.some(({ name }) => CATCHES_MISSING_NAMES.test(name.text)),
  )
  inference.expectsFailures ||= catchesMissing
  repeating(inference, node, () => inferStatements(inference, [...node.resources, node.body]), {
    start: node.start,
    end: node.body.end,
  })
  inference.expectsFailures = expectsFailures
  for (const clause of node.catches) {
    const inferClause = (): void => {
      const caught = clause.types.map((type) => inference.resolveType(type))
      inference.declare(clause, clause.name, 'variable', caught.length > 0 ? joinAll(caught) : UNKNOWN, UNKNOWN)
      inferStatement(inference, clause.body)
    }
    repeating(inference, node, inferClause, clause)
  }
  if (node.finalizer) inferStatement(inference, node.finalizer)
}
