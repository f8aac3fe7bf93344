import type { Span } from '../../source/source-file'
import type { ArithmeticOperator, Binary, Unary } from '../syntax/tree'
import { commonTypeOf } from './common-type'
import { emitCondition, emitExpression } from './emit-expressions'
import { withBranchProbe } from './emit-probes'
import type { Emitter } from './emitter'

export const OPERATOR_METHODS: Record<ArithmeticOperator, string> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'multiply',
  '/': 'div',
  '%': 'mod',
  '**': 'power',
  '<<': 'leftShift',
  '>>': 'rightShift',
  '>>>': 'rightShiftUnsigned',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
}

const UNARY_METHODS = { '-': 'negative', '+': 'positive', '~': 'bitwiseNegate' }

/** Those that `runtime/operators.ts` has a short path for. */
const SHORT_PATHS = new Set(['plus', 'minus', 'multiply', 'mod'])

export function emitArithmetic(
  emitter: Emitter,
  operator: ArithmeticOperator,
  span: Span,
  left: string,
  right: string,
): string {
  const method = OPERATOR_METHODS[operator]
  const site = emitter.site(span, method)
  return SHORT_PATHS.has(method) ? `rt.${method}(${site}, ${left}, ${right})` : `${site}.call(${left}, [${right}])`
}

export function emitElvis(emitter: Emitter, left: string, right: string): string {
  const held = emitter.temporary()
  return `(rt.isTruthy(${held} = ${left}) ? ${held} : ${right})`
}

export function emitUnary(emitter: Emitter, node: Unary): string {
  if (node.operator === '!') return `(!${emitCondition(emitter, node.operand)})`
  return `${emitter.site(node, UNARY_METHODS[node.operator])}.call(${emitExpression(emitter, node.operand)}, [])`
}

export function emitBinary(emitter: Emitter, node: Binary): string {
  const { operator } = node
  if (operator === '&&' || operator === '||') {
    return `(${emitCondition(emitter, node.left)} ${operator} ${emitCondition(emitter, node.right)})`
  }
  const left = emitExpression(emitter, node.left)
  const right = emitExpression(emitter, node.right)
  const apply = (operation: string): string => `rt.${operation}(${emitter.site(node.operatorSpan)}, ${left}, ${right})`
  switch (operator) {
    case '?:': {
      const code = emitElvis(emitter, left, withBranchProbe(emitter, node.right, right))
      return emitter.cast(code, commonTypeOf(emitter, node.left, node.right), node)
    }
    case '==':
      return apply('equal')
    case '!=':
      return `(!${apply('equal')})`
    case '===':
    case '!==':
      return `(${left} ${operator} ${right})`
    case '<':
    case '<=':
    case '>':
    case '>=':
      return `(${apply('order')} ${operator} 0)`
    case '<=>':
      return apply('order')
    case 'in':
      return apply('matches')
    case '!in':
      return `(!${apply('matches')})`
    case '=~':
      return apply('find')
    case '==~':
      return apply('match')
    default:
      return emitArithmetic(emitter, operator, node.operatorSpan, left, right)
  }
}
