import type { Span } from '../../source/source-file'
import { ObjectClass } from '../runtime/core-classes'
import type { Field } from '../runtime/members'
import type { Assignment, Expression, Identifier, PropertyAccess, TupleAssignment, Update } from '../syntax/tree'
import { emitExpression } from './emit-expressions'
import { emitFieldRead, emitIdentifier, emitProperty, fieldOfThis, memberSite, ownField } from './emit-names'
import { emitArithmetic, emitElvis } from './emit-operators'
import type { Emitter } from './emitter'

/** Something that can be assigned to. */
interface Target {
  read(): string
  /** The code's value is the one that was stored. */
  write(value: string): string
  /** Puts what must be computed first around the code that reads and writes. */
  around?(code: string): string
}

export function emitAssignment(emitter: Emitter, node: Assignment): string {
  const { operator } = node
  const value = emitExpression(emitter, node.value)
  if (!operator) return emitStore(emitter, node.target, value)
  if (operator === '?:') {
    return emitStore(emitter, node.target, emitElvis(emitter, emitExpression(emitter, node.target), value))
  }
  return emitChange(emitter, node.target, (current) =>
    emitArithmetic(emitter, operator, node.operatorSpan, current, value),
  )
}

/** Groovy computes the value before the receiver and the index. */
function emitStore(emitter: Emitter, node: Expression, value: string): string {
  const target = targetOf(emitter, node)
  if (!target.around) return target.write(value)
  const held = emitter.temporary()
  return `(${held} = ${value}, ${target.around(target.write(held))})`
}

/** Groovy computes the receiver of a property once to read it and once more to write it, but an index only once. */
function emitChange(emitter: Emitter, node: Expression, change: (current: string) => string): string {
  if (node.kind === 'property') return emitStore(emitter, node, change(emitExpression(emitter, node)))
  const target = targetOf(emitter, node)
  const code = target.write(change(target.read()))
  return target.around?.(code) ?? code
}

export function emitUpdate(emitter: Emitter, node: Update): string {
  const method = node.operator === '++' ? 'next' : 'previous'
  const stepped = (value: string): string => `rt.${method}(${emitter.site(node, method)}, ${value})`
  if (node.isPrefix) return emitChange(emitter, node.target, stepped)
  const before = emitter.temporary()
  return `(${before} = null, ${emitChange(emitter, node.target, (current) => stepped(`${before} = ${current}`))}, ${before})`
}

export function emitTupleAssignment(emitter: Emitter, node: TupleAssignment): string {
  const [whole, parts] = [emitter.temporary(), emitter.temporary()]
  const value = `${whole} = ${emitExpression(emitter, node.value)}`
  const split = `${parts} = rt.destructure(${emitter.site(node, 'getAt')}, ${value}, ${node.targets.length})`
  const writes = node.targets.map((target, index) => variableTarget(emitter, target).write(`${parts}[${index}]`))
  return `(${[split, ...writes, whole].join(', ')})`
}

export function emitFieldWrite(emitter: Emitter, field: Field, span: Span, value: string): string {
  if (field.isFinal && emitter.frame.isMethod) reportFinal(emitter, span, field.name)
  if (!field.isStatic && field.type === ObjectClass) return `(${emitFieldRead(emitter, field)} = ${value})`
  return `rt.writeField(${emitter.site(span)}, self, ${emitter.constant(field)}, ${value})`
}

function reportFinal(emitter: Emitter, span: Span, name: string): void {
  emitter.unit.report(span, 'final-assignment', `'${name}' is final, so it cannot be given another value.`)
}

function targetOf(emitter: Emitter, node: Expression): Target {
  switch (node.kind) {
    case 'parenthesized':
      return targetOf(emitter, node.expression)
    case 'identifier':
      return variableTarget(emitter, node)
    case 'property':
      return propertyTarget(emitter, node)
    case 'index': {
      const [receiver, index] = [emitter.temporary(), emitter.temporary()]
      const receiverCode = emitExpression(emitter, node.target)
      const indexCode = emitExpression(emitter, node.index)
      return {
        read: () => `rt.getAt(${emitter.site(node, 'getAt')}, ${receiver}, ${index})`,
        write: (value) => `rt.putAt(${emitter.site(node, 'putAt')}, ${receiver}, ${index}, ${value})`,
        around: (code) => withReceiver(receiver, receiverCode, node.isSafe, `(${index} = ${indexCode}, ${code})`),
      }
    }
    default:
      // As in `5++`, where Groovy computes the value and stores it nowhere.
      return { read: () => emitExpression(emitter, node), write: (value) => `(${value})` }
  }
}

function withReceiver(name: string, receiver: string, isSafe: boolean, code: string): string {
  return isSafe ? `((${name} = ${receiver}) === null ? null : ${code})` : `(${name} = ${receiver}, ${code})`
}

function variableTarget(emitter: Emitter, node: Identifier): Target {
  const read = (): string => emitIdentifier(emitter, node)
  const local = emitter.findLocal(node.name)
  if (local?.isFinal) reportFinal(emitter, node, node.name)
  if (local) return { read, write: (value) => `(${local.code} = ${emitter.cast(value, local.type, node)})` }
  const field = ownField(emitter, node.name)
  if (field) return { read, write: (value) => emitFieldWrite(emitter, field, node, value) }
  if (emitter.dialect) {
    const dialect = emitter.constant(emitter.dialect)
    return {
      read,
      write: (value) => `${dialect}.writeVariable(${emitter.self}, ${JSON.stringify(node.name)}, ${value})`,
    }
  }
  const imported = emitter.unit.names.importedMembers.get(node.name)
  const receiver = imported ? emitter.constant(imported.type) : emitter.implicitReceiver
  return {
    read,
    write: (value) => `${emitter.site(node, imported?.name ?? node.name, true)}.set(${receiver}, ${value})`,
  }
}

function propertyTarget(emitter: Emitter, node: PropertyAccess): Target {
  const field = fieldOfThis(emitter, node)
  const read = (): string => emitProperty(emitter, node)
  if (field) return { read, write: (value) => emitFieldWrite(emitter, field, node, value) }
  if (node.target.kind === 'super') {
    const caller = emitter.constant(emitter.frame.definition.type)
    return {
      read,
      write: (value) => `${memberSite(emitter, node.name)}.setSuper(${emitter.self}, ${caller}, ${value})`,
    }
  }
  const [receiver, site] = [emitter.temporary(), emitter.temporary()]
  const receiverCode = emitExpression(emitter, node.target)
  const siteCode = memberSite(emitter, node.name)
  const each = node.navigation === 'spread' ? 'Each' : ''
  return {
    read: () => (node.isField ? `rt.getField(${site}, ${receiver})` : `${site}.get${each}(${receiver})`),
    write: (value) =>
      node.isField ? `rt.setField(${site}, ${receiver}, ${value})` : `${site}.set${each}(${receiver}, ${value})`,
    around: (code) =>
      withReceiver(receiver, receiverCode, node.navigation === 'safe', `(${site} = ${siteCode}, ${code})`),
  }
}
