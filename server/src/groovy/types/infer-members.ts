/** `a.b` and `a[b]`. */
import { MapClass } from '../runtime/core-classes'
import type { Expression, IndexAccess, Navigation, PropertyAccess, StringLiteral } from '../syntax/tree'
import { resultOfMethod } from './infer-calls'
import { inferExpression } from './infer-expressions'
import { classNamedBy } from './infer-names'
import type { Inference } from './inference'
import { spanInsideQuotes } from './literals'
import { keyIn, type Found } from './member-lookup'
import { answersAnyName } from './members-of'
import { elementOf, typeArgumentsFor } from './supertypes'
import { asInstanceOf, listOf, UNKNOWN, withOrigins, type Shape, type Type } from './type'

/** What the member is looked for in. */
export function inferReceiver(inference: Inference, target: Expression, navigation: Navigation): Type {
  const type = inferExpression(inference, target)
  return navigation === 'spread' ? elementOf(type) : type
}

/** @param value what is written */
export function inferProperty(
  inference: Inference,
  node: PropertyAccess,
  use: 'read' | 'write',
  value = UNKNOWN,
): Type {
  const { name: written, navigation } = node
  const span = spanInsideQuotes(inference.file, written)
  const of = classNamedBy(inference, node)
  if (of) {
    const type: Type = { kind: 'static', of }
    if (node.target.kind === 'identifier') inference.noteClass(node.target, { ...node.target, text: node.target.name })
    inference.references.push({ name: of.simpleName, span, node, use: 'read', resolution: { kind: 'class', of }, type })
    return type
  }
  const receiver = inferReceiver(inference, node.target, navigation)
  if (written.kind !== 'string') {
    inferExpression(inference, written)
    return UNKNOWN
  }
  const name = written.value
  const found = inference.withDoubts(inference.members.find(receiver, name, use), name)
  const read = node.isField ? UNKNOWN : currentType(inference, found, name)
  const type = use === 'write' ? value : (inference.environment.refine?.(read, { node, receiver, name }) ?? read)
  inference.references.push({ name, span, node, use, receiver, resolution: found.resolution, type })
  return navigation === 'spread' ? listOf(type) : type
}

/** A key that the file assigns may hold anything by now. */
function currentType({ usage }: Inference, { resolution, type }: Found, name: string): Type {
  const isKey = resolution.kind === 'key' || resolution.kind === 'unknown'
  return isKey && usage.assignedKeys.has(name) ? withOrigins(UNKNOWN, type.origins) : type
}

export function inferIndex(inference: Inference, node: IndexAccess, use: 'read' | 'write', value = UNKNOWN): Type {
  const receiver = inferExpression(inference, node.target)
  const index = inferExpression(inference, node.index)
  const shape = keyedShapeOf(receiver)
  if (shape && node.index.kind === 'string') {
    return noteKey(inference, node, node.index, receiver, shape, use === 'write' ? value : undefined)
  }
  if (use === 'write') return value
  const map = asInstanceOf(receiver, MapClass)
  const type = map?.of.isBuiltIn
    ? (typeArgumentsFor(map, MapClass)[1] ?? UNKNOWN)
    : resultOfMethod(inference, receiver, 'getAt', [index])
  return inference.environment.refine?.(type, { node, receiver, name: 'getAt' }) ?? type
}

/** The shape of a value whose keys can be named by strings. */
export function keyedShapeOf(type: Type): Shape | undefined {
  if (type.kind !== 'instance' || !type.shape) return undefined
  return type.of.isSubtypeOf(MapClass) || answersAnyName(type.of, 'read') ? type.shape : undefined
}

/**
 * Notes a string that names a key, and gives the type of that key.
 * @param written `undefined` where it is read
 */
export function noteKey(
  inference: Inference,
  node: Expression,
  literal: StringLiteral,
  receiver: Type,
  shape: Shape,
  written?: Type,
): Type {
  const name = literal.value
  const found = keyIn(shape, name)
  const type = written ?? currentType(inference, found, name)
  const span = spanInsideQuotes(inference.file, literal)
  inference.references.push({
    name,
    span,
    node,
    use: written ? 'write' : 'read',
    receiver,
    resolution: found.resolution,
    type,
  })
  return type
}
