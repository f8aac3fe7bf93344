import { ArrayListClass, LinkedHashMapClass, RangeClass } from '../runtime/core-classes'
import { builtInClass } from '../runtime/registry'
import type { Conditional, Expression, InterpolatedString, ListLiteral, MapEntry, Spread } from '../syntax/tree'
import { declarationsOf } from './declarations'
import { inferClosure } from './infer-arguments'
import { inferCall, inferMethodPointer, inferNew } from './infer-calls'
import { inferCondition } from './infer-conditions'
import { inferIndex, inferProperty } from './infer-members'
import { inferIdentifier, ownersOf } from './infer-names'
import { inferAssignment, inferBinary, inferUnary, inferUpdate, inferWrite } from './infer-operators'
import { inferStatements, inferSwitch } from './infer-statements'
import type { Inference } from './inference'
import { join, joinAll } from './join'
import { samplesIn, spanInsideQuotes } from './literals'
import { layeredShape, OPEN_SHAPE, shapeWith } from './shapes'
import { elementOf, substitute } from './supertypes'
import {
  BOOLEAN,
  guessed,
  instanceOf,
  NULL,
  shapeOf,
  STRING,
  UNKNOWN,
  withOrigins,
  type Key,
  type Shape,
  type Type,
} from './type'

/** Deeper code is passed over, so that the stack holds. */
export const MAX_DEPTH = 400

export function inferExpression(inference: Inference, node: Expression): Type {
  if (inference.depth > MAX_DEPTH) return UNKNOWN
  inference.depth++
  const inferred = inferByKind(inference, node)
  inference.depth--
  const isPath = node.kind === 'identifier' || node.kind === 'property' || node.kind === 'index' || node.kind === 'call'
  const type = (isPath && inference.flow.typeOf(inference.file.textOf(node))) || inferred
  inference.types.set(node, type)
  return type
}

function inferByKind(inference: Inference, node: Expression): Type {
  switch (node.kind) {
    case 'constant':
      return node.value === null ? NULL : BOOLEAN
    case 'number': {
      const type = builtInClass(`java.${node.type.startsWith('Big') ? 'math' : 'lang'}.${node.type}`)
      return type ? instanceOf(type) : UNKNOWN
    }
    case 'string':
      return STRING
    case 'interpolated':
      return inferInterpolated(inference, node)
    case 'list':
      return inferList(inference, node)
    case 'map':
      return inferMap(inference, node.entries)
    case 'range':
      return instanceOf(RangeClass, [join(inferExpression(inference, node.from), inferExpression(inference, node.to))])
    case 'closure':
      return inferClosure(inference, node, { isOpen: true })
    case 'identifier':
      return inferIdentifier(inference, node, 'read')
    case 'this':
      return inference.scope.closures.some(({ isOpen }) => isOpen) ? UNKNOWN : ownersOf(inference.scope)[0]
    case 'typeValue':
      inference.resolveType(node.type)
      return UNKNOWN
    case 'property':
      return inferProperty(inference, node, 'read')
    case 'index':
      return inferIndex(inference, node, 'read')
    case 'methodPointer':
      return inferMethodPointer(inference, node)
    case 'call':
      return inferCall(inference, node)
    case 'new':
      return inferNew(inference, node)
    case 'newArray':
      for (const each of [...node.sizes, ...(node.items ? [node.items] : [])]) inferExpression(inference, each)
      return inference.resolveType(node.type)
    case 'unary':
      return inferUnary(inference, node)
    case 'update':
      return inferUpdate(inference, node)
    case 'binary':
      return inferBinary(inference, node)
    case 'instanceof':
      inferExpression(inference, node.value)
      inference.resolveType(node.type)
      return BOOLEAN
    case 'cast':
      return castType(inferExpression(inference, node.value), inference.resolveType(node.type))
    case 'conditional':
      return inferConditional(inference, node)
    case 'assignment':
      return inferAssignment(inference, node)
    case 'tupleAssignment':
      inferExpression(inference, node.value)
      for (const target of node.targets) inferWrite(inference, target, UNKNOWN)
      return UNKNOWN
    case 'switchExpression': {
      const count = inference.results.length
      const value = inferSwitch(inference, node)
      return joinAll([value, ...inference.results.slice(count)])
    }
    case 'parenthesized':
      return inferExpression(inference, node.expression)
    case 'super': {
      // `super` may also reach the methods of traits.
      const [parent] = declarationsOf(inference.scope.user.definition.type).supertypes
      return parent ? guessed(substitute(parent, new Map())) : UNKNOWN
    }
    case 'missing':
      return UNKNOWN
  }
}

function inferInterpolated(inference: Inference, { parts }: InterpolatedString): Type {
  for (const part of parts) {
    if (part.kind === 'interpolation') inference.within(part, {}, () => inferStatements(inference, part.statements))
  }
  return STRING
}

/** The type of an item of a list, or of the elements that it spreads. */
export function inferItem(inference: Inference, item: Expression | Spread): Type {
  return item.kind === 'spread' ? elementOf(inferExpression(inference, item.value)) : inferExpression(inference, item)
}

function inferList(inference: Inference, { items }: ListLiteral): Type {
  return instanceOf(ArrayListClass, [joinAll(items.map((item) => inferItem(inference, item)))])
}

export function inferMap(inference: Inference, entries: readonly MapEntry[]): Type {
  const { file } = inference
  const keys: Key[] = []
  const spread: Shape[] = []
  const [keyTypes, valueTypes]: Type[][] = [[], []]
  for (const { key, value } of entries) {
    keyTypes.push(key ? inferExpression(inference, key) : UNKNOWN)
    const type = inferExpression(inference, value)
    valueTypes.push(key ? type : UNKNOWN)
    if (key?.kind !== 'string') spread.push((!key && shapeOf(type)) || OPEN_SHAPE)
    else {
      keys.push({
        name: key.value,
        type,
        places: [file.at(spanInsideQuotes(file, key))],
        samples: samplesIn(file, value),
      })
    }
  }
  const shape = spread.length > 0 ? layeredShape([...spread, shapeWith(keys, true)]) : shapeWith(keys, true)
  return { kind: 'instance', of: LinkedHashMapClass, typeArguments: [joinAll(keyTypes), joinAll(valueTypes)], shape }
}

function castType(value: Type, wanted: Type): Type {
  if (wanted.kind !== 'instance') return wanted.kind === value.kind ? value : wanted
  // A proxy for a trait or an interface has the members of the value as well.
  if (wanted.of.isInterface && !wanted.of.isBuiltIn) return UNKNOWN
  const isAlready = value.kind === 'instance' && value.of.isSubtypeOf(wanted.of) && wanted.typeArguments.length === 0
  return isAlready ? value : withOrigins(wanted, value.origins)
}

function inferConditional(inference: Inference, node: Conditional): Type {
  const { whenTrue, whenFalse } = inferCondition(inference, node.condition)
  inference.flow = whenTrue
  const then = inferExpression(inference, node.then)
  const afterThen = inference.flow
  inference.flow = whenFalse
  const otherwise = inferExpression(inference, node.otherwise)
  inference.flow = afterThen.joinedWith(inference.flow)
  return join(then, otherwise)
}
