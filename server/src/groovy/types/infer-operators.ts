import { OPERATOR_METHODS } from '../compiler/emit-operators'
import { IntegerClass, MapClass, NumberClass, StringClass } from '../runtime/core-classes'
import { builtInClass } from '../runtime/registry'
import type { ArithmeticOperator, Assignment, Binary, Expression, Unary, Update } from '../syntax/tree'
import { resultOfMethod } from './infer-calls'
import { inferCondition } from './infer-conditions'
import { inferExpression } from './infer-expressions'
import { inferIndex, inferProperty } from './infer-members'
import { inferIdentifier } from './infer-names'
import type { Inference } from './inference'
import { join } from './join'
import { layeredShape, OPEN_SHAPE } from './shapes'
import { typeArgumentsFor } from './supertypes'
import {
  asInstanceOf,
  BOOLEAN,
  instanceOf,
  INTEGER,
  shapeOf,
  STRING,
  UNKNOWN,
  type InstanceType,
  type Type,
} from './type'

function regexType(name: string): Type {
  const type = builtInClass(`java.util.regex.${name}`)
  return type ? instanceOf(type) : UNKNOWN
}

export function inferBinary(inference: Inference, node: Binary): Type {
  const { operator } = node
  if (operator === '&&' || operator === '||') {
    const { whenTrue, whenFalse } = inferCondition(inference, node)
    inference.flow = whenTrue.joinedWith(whenFalse)
    return inference.environment.language ? UNKNOWN : BOOLEAN
  }
  const left = inferExpression(inference, node.left)
  const before = inference.flow
  const right = inferExpression(inference, node.right)
  if (operator === '?:') inference.flow = inference.flow.joinedWith(before)
  if (operator === '=~') return regexType('Matcher')
  if (operator === '<=>') return INTEGER
  return operator === '?:' || operator in OPERATOR_METHODS
    ? combine(inference, operator as ArithmeticOperator | '?:', left, right)
    : BOOLEAN
}

function combine(inference: Inference, operator: ArithmeticOperator | '?:', left: Type, right: Type): Type {
  if (operator === '?:') return join(left, right)
  if (operator === '+' && asInstanceOf(left, StringClass)) return STRING
  if (inference.environment.language) return UNKNOWN
  if (asInstanceOf(left, NumberClass)) {
    if (!asInstanceOf(right, NumberClass)) {
      return operator === '+' && asInstanceOf(right, StringClass) ? STRING : UNKNOWN
    }
    const areIntegers = asInstanceOf(left, IntegerClass) && asInstanceOf(right, IntegerClass)
    return areIntegers && operator !== '/' && operator !== '**' ? INTEGER : instanceOf(NumberClass)
  }
  const map = operator === '+' ? asInstanceOf(left, MapClass) : undefined
  if (map?.of.isBuiltIn) return sumOfMaps(map, right)
  const result = resultOfMethod(inference, left, OPERATOR_METHODS[operator], [right])
  // `list << item` gives the list itself, with an element that may be of another type.
  return operator === '<<' && result === left && left.kind === 'instance'
    ? { ...left, typeArguments: [], shape: undefined }
    : result
}

function sumOfMaps(left: InstanceType, right: Type): Type {
  const added = right.kind === 'instance' ? typeArgumentsFor(right, MapClass) : []
  const typeArguments = typeArgumentsFor(left, MapClass).map((argument, index) =>
    join(argument, added[index] ?? UNKNOWN),
  )
  const shape = layeredShape([left.shape ?? OPEN_SHAPE, shapeOf(right) ?? OPEN_SHAPE])
  return { kind: 'instance', of: MapClass, typeArguments, shape }
}

export function inferUnary(inference: Inference, { operator, operand }: Unary): Type {
  const type = inferExpression(inference, operand)
  if (operator === '!') return BOOLEAN
  const number = asInstanceOf(type, NumberClass)
  if (number) return instanceOf(number.of)
  return operator === '~' && asInstanceOf(type, StringClass) ? regexType('Pattern') : UNKNOWN
}

export function inferUpdate(inference: Inference, { target }: Update): Type {
  const number = asInstanceOf(inferExpression(inference, target), NumberClass)
  const after = number ? instanceOf(number.of) : UNKNOWN
  assignLocal(inference, target, after)
  return after
}

export function inferAssignment(inference: Inference, { operator, target, value }: Assignment): Type {
  if (!operator) return inferWrite(inference, target, inferExpression(inference, value))
  const type = combine(inference, operator, inferExpression(inference, target), inferExpression(inference, value))
  assignLocal(inference, target, type)
  return type
}

/** For a target that has been read, and so has its reference already. */
function assignLocal(inference: Inference, target: Expression, type: Type): void {
  const local = target.kind === 'identifier' ? inference.scope.find(target.name) : undefined
  if (local) inference.assign(local, type)
}

export function inferWrite(inference: Inference, target: Expression, value: Type): Type {
  const text = inference.file.textOf(target)
  inference.flow = inference.flow.forgetting((tracked) => typeof tracked === 'string' && tracked.startsWith(text))
  if (target.kind === 'identifier') inferIdentifier(inference, target, 'write', value)
  else if (target.kind === 'property') inferProperty(inference, target, 'write', value)
  else if (target.kind === 'index') inferIndex(inference, target, 'write', value)
  else inferExpression(inference, target)
  inference.types.set(target, value)
  return value
}
