/** What a condition tells about the types in its two branches. */
import type { Expression } from '../syntax/tree'
import type { Flow } from './flow'
import { inferExpression, MAX_DEPTH } from './infer-expressions'
import type { Inference } from './inference'
import { BOOLEAN, instanceOf, UNKNOWN, withOrigins, type Type } from './type'

interface Branches {
  readonly whenTrue: Flow
  readonly whenFalse: Flow
}

export function inferCondition(inference: Inference, node: Expression): Branches {
  inference.depth++
  const branches = inference.depth > MAX_DEPTH ? undefined : branchesOf(inference, node)
  inference.depth--
  if (!branches) inferExpression(inference, node)
  else if (node.kind !== 'parenthesized') inference.types.set(node, BOOLEAN)
  return branches ?? { whenTrue: inference.flow, whenFalse: inference.flow }
}

/** `undefined`, with nothing inferred, for an expression that is no test. */
function branchesOf(inference: Inference, node: Expression): Branches | undefined {
  if (node.kind === 'parenthesized') {
    const branches = inferCondition(inference, node.expression)
    inference.types.set(node, inference.types.get(node.expression) ?? UNKNOWN)
    return branches
  }
  if (node.kind === 'unary' && node.operator === '!') return swapped(inferCondition(inference, node.operand))
  if (node.kind === 'instanceof') {
    const before = inferExpression(inference, node.value)
    const whenTrue = narrowed(inference, node.value, before, inference.resolveType(node.type))
    const branches = { whenTrue, whenFalse: inference.flow }
    return node.isNegated ? swapped(branches) : branches
  }
  if (node.kind === 'binary' && (node.operator === 'in' || node.operator === '!in')) {
    const [before, holder] = [inferExpression(inference, node.left), inferExpression(inference, node.right)]
    const whenTrue =
      holder.kind === 'static' ? narrowed(inference, node.left, before, instanceOf(holder.of)) : inference.flow
    const branches = { whenTrue, whenFalse: inference.flow }
    return node.operator === 'in' ? branches : swapped(branches)
  }
  if (node.kind !== 'binary' || (node.operator !== '&&' && node.operator !== '||')) return undefined
  // `a || b` is `!(!a && !b)`.
  const asConjunction = node.operator === '&&' ? (branches: Branches) => branches : swapped
  const left = asConjunction(inferCondition(inference, node.left))
  inference.flow = left.whenTrue
  const right = asConjunction(inferCondition(inference, node.right))
  return asConjunction({ whenTrue: right.whenTrue, whenFalse: left.whenFalse.joinedWith(right.whenFalse) })
}

function swapped({ whenTrue, whenFalse }: Branches): Branches {
  return { whenTrue: whenFalse, whenFalse: whenTrue }
}

/** The flow in which the value is known to have the tested type as well. */
export function narrowed(inference: Inference, value: Expression, before: Type, tested: Type): Flow {
  const local = value.kind === 'identifier' ? inference.scope.find(value.name) : undefined
  return inference.flow.with(local ?? inference.file.textOf(value), withOrigins(bothOf(before, tested), before.origins))
}

function bothOf(before: Type, tested: Type): Type {
  if (before.kind !== 'instance' || tested.kind !== 'instance') return tested
  if (before.of.isSubtypeOf(tested.of)) return before
  return tested.of.isSubtypeOf(before.of) ? tested : UNKNOWN
}
