/** Groovy widens both branches of `?:` where it sees that they are numbers: `isEmpty ? 0 : 2.5d` gives `0.0`. */
import { DoubleClass, FloatClass, IntegerClass, LongClass, ObjectClass } from '../runtime/core-classes'
import type { GroovyClass } from '../runtime/groovy-class'
import type { Expression } from '../syntax/tree'
import { ownField } from './emit-names'
import type { Emitter } from './emitter'

const NARROWEST_FIRST = [IntegerClass, LongClass, FloatClass, DoubleClass]

/** The class that both branches are converted to, which is Object when they stay as they are. */
export function commonTypeOf(emitter: Emitter, first: Expression, second: Expression): GroovyClass {
  const ranks = [first, second].map((branch) => {
    const type = evidentTypeOf(emitter, branch)
    return type ? NARROWEST_FIRST.indexOf(type.boxed ?? type) : -1
  })
  return ranks.includes(-1) || ranks[0] === ranks[1] ? ObjectClass : NARROWEST_FIRST[Math.max(...ranks)]
}

function evidentTypeOf(emitter: Emitter, node: Expression): GroovyClass | undefined {
  switch (node.kind) {
    case 'number':
      return NARROWEST_FIRST.find(({ simpleName }) => simpleName === node.type)
    case 'identifier':
      return (emitter.findLocal(node.name) ?? ownField(emitter, node.name))?.type
    case 'cast':
      return emitter.resolve(node.type)
    case 'parenthesized':
      return evidentTypeOf(emitter, node.expression)
    case 'unary':
      return node.operator === '!' ? undefined : evidentTypeOf(emitter, node.operand)
    default:
      return undefined
  }
}
