/** Closures, and the parameters and bodies that methods have in common with them. */
import { ClosureShape, untypedParameter } from '../runtime/closure'
import { arrayClassOf, ObjectClass } from '../runtime/core-classes'
import type { Parameter } from '../runtime/members'
import type * as tree from '../syntax/tree'
import { emitExpression } from './emit-expressions'
import { branchStart, functionStart, variableProbe } from './emit-probes'
import { emitStatements } from './emit-statements'
import type { Emitter, Frame } from './emitter'
import type { ClassDefinition } from './unit'

const IMPLICIT_IT = new ClosureShape([untypedParameter('it', true)])

export function emitClosure(emitter: Emitter, node: tree.ClosureExpression): string {
  const { definition, isStatic } = emitter.frame
  const frame = { definition, isStatic, isClosure: true, resultType: ObjectClass }
  const shape = node.parameters
    ? new ClosureShape(resolveParameters(emitter, definition, node.parameters))
    : IMPLICIT_IT
  const code = emitFunction(
    emitter,
    frame,
    'closure',
    node.parameters,
    () => branchStart(emitter, node) + emitStatements(emitter, node.statements, true),
  )
  return `new rt.Closure(${emitter.implicitReceiver}, ${emitter.self}, ${emitter.constant(shape)}, ${code})`
}

export function resolveParameters(
  emitter: Emitter,
  definition: ClassDefinition,
  nodes: readonly tree.Parameter[],
): Parameter[] {
  return nodes.map(({ name, type, isRest, defaultValue }) => ({
    name: name.text,
    type: arrayClassOf(emitter.unit.resolve(type, definition), isRest ? 1 : 0),
    isOptional: defaultValue !== undefined,
    takesNull: true,
  }))
}

/**
 * @param first the JavaScript parameter before the user's
 * @param nodes absent for a closure that has `it`
 */
export function emitFunction(
  emitter: Emitter,
  frame: Omit<Frame, 'temporaries' | 'jumpTargets'>,
  first: string,
  nodes: readonly tree.Parameter[] | undefined,
  emitBody: () => string,
): string {
  const names = [first]
  const emitWhole = (): string => {
    if (!nodes) names.push(`${emitter.declareImplicit('it').code} = null`)
    const defaults = resolveParameters(emitter, frame.definition, nodes ?? []).map(({ type }, index) => {
      const node = (nodes ?? [])[index]
      const { name, defaultValue, modifiers } = node
      const fallback = defaultValue && emitter.cast(emitExpression(emitter, defaultValue), type, defaultValue)
      const { code } = emitter.declareLocal(name, type, modifiers.includes('final'))
      names.push(code)
      return (
        (fallback ? `if (${code} === undefined) ${code} = ${fallback};\n` : '') + variableProbe(emitter, node, code)
      )
    })
    return defaults.join('') + emitBody()
  }
  const body = emitter.inFrame(frame, emitWhole, !frame.isClosure)
  return `(${names.join(', ')}) => {${functionStart()}\n${body}\n}`
}
