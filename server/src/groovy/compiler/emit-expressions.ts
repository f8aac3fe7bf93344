/** Expressions. Each result is safe to use as an operand or before a dot. */
import { numberOf } from '../runtime/number'
import { holdsTag } from '../runtime/string-observer'
import type * as tree from '../syntax/tree'
import { commonTypeOf } from './common-type'
import { emitAssignment, emitTupleAssignment, emitUpdate } from './emit-assignments'
import { emitCall, emitNew, emitNewArray } from './emit-calls'
import { emitClosure } from './emit-functions'
import { emitIdentifier, emitProperty, memberSite } from './emit-names'
import { emitBinary, emitUnary } from './emit-operators'
import { withBranchProbe, withValueProbe } from './emit-probes'
import { emitStatementsAsValue, emitSwitchExpression } from './emit-statements'
import type { Emitter } from './emitter'

export function emitExpression(emitter: Emitter, written: tree.Expression): string {
  const node = emitter.dialect?.rewrite(written, (name) => emitter.findLocal(name) !== undefined) ?? written
  const code = emitUnnoted(emitter, node)
  const offset = emitter.noteValue && offsetToNote(emitter, node, code)
  return emitter.noteValue && offset !== undefined
    ? emitter.noteValue(offset, code)
    : withValueProbe(emitter, written, code)
}

function emitUnnoted(emitter: Emitter, node: tree.Expression): string {
  const emit = (child: tree.Expression): string => emitExpression(emitter, child)
  switch (node.kind) {
    case 'constant':
      return String(node.value)
    case 'number':
      return node.type === 'Integer'
        ? `(${Number(node.digits) | 0})`
        : emitter.constant(numberOf(node.type, node.digits))
    case 'string':
      return holdsTag(node.value) ? emitObservedLiteral(emitter, node, node.value) : JSON.stringify(node.value)
    case 'interpolated':
      return emitInterpolated(emitter, node)
    case 'list':
      return `[${node.items.map((item) => emitItem(emitter, item)).join(', ')}]`
    case 'map':
      return emitMap(emitter, node.entries)
    case 'range':
      return `rt.range(${emitter.site(node)}, ${emit(node.from)}, ${emit(node.to)}, ${node.excludesFrom}, ${node.excludesTo})`
    case 'closure':
      return emitClosure(emitter, node)
    case 'identifier':
      return emitIdentifier(emitter, node)
    case 'this':
    case 'super':
      return emitter.self
    case 'typeValue':
      return emitter.constant(emitter.resolve(node.type))
    case 'property':
      return emitProperty(emitter, node)
    case 'index': {
      const site = emitter.site(node, 'getAt')
      return navigate(
        emitter,
        emit(node.target),
        node.isSafe,
        (target) => `rt.getAt(${site}, ${target}, ${emit(node.index)})`,
      )
    }
    case 'methodPointer':
      return `rt.pointer(${memberSite(emitter, node.name)}, ${emit(node.target)})`
    case 'call':
      return emitCall(emitter, node)
    case 'new':
      return emitNew(emitter, node)
    case 'newArray':
      return emitNewArray(emitter, node)
    case 'unary':
      return emitUnary(emitter, node)
    case 'update':
      return emitUpdate(emitter, node)
    case 'binary':
      return emitBinary(emitter, node)
    case 'instanceof':
      return `(${node.isNegated ? '!' : ''}rt.isInstance(${emit(node.value)}, ${emitter.constant(emitter.resolve(node.type))}))`
    case 'cast':
      return node.form === 'as'
        ? `rt.coerce(${emitter.site(node, 'asType')}, ${emit(node.value)}, ${emitter.constant(emitter.resolve(node.type))})`
        : emitter.cast(emit(node.value), emitter.resolve(node.type), node)
    case 'conditional': {
      const branch = (child: tree.Expression): string => withBranchProbe(emitter, child, emit(child))
      const code = `(${emitCondition(emitter, node.condition)} ? ${branch(node.then)} : ${branch(node.otherwise)})`
      return emitter.cast(code, commonTypeOf(emitter, node.then, node.otherwise), node)
    }
    case 'assignment':
      return emitAssignment(emitter, node)
    case 'tupleAssignment':
      return emitTupleAssignment(emitter, node)
    case 'switchExpression':
      return emitSwitchExpression(emitter, node)
    case 'parenthesized':
      return emit(node.expression)
    case 'missing':
      return 'null'
  }
}

const BOOLEAN_OPERATORS = new Set(['==', '!=', '===', '!==', '<', '<=', '>', '>=', '&&', '||', 'in', '!in', '==~'])

/** The code for the Groovy truth of an expression. */
export function emitCondition(emitter: Emitter, node: tree.Expression): string {
  const isBoolean =
    node.kind === 'instanceof' ||
    (node.kind === 'unary' && node.operator === '!') ||
    (node.kind === 'binary' && BOOLEAN_OPERATORS.has(node.operator))
  const code = emitExpression(emitter, node)
  return isBoolean ? code : `rt.isTruthy(${code})`
}

/** Uses the target of a navigation, unless that is safe and the target is null. */
export function navigate(emitter: Emitter, target: string, isSafe: boolean, use: (target: string) => string): string {
  if (!isSafe) return use(target)
  const held = emitter.temporary()
  return `((${held} = ${target}) === null ? null : ${use(held)})`
}

export function emitItem(emitter: Emitter, item: tree.Expression | tree.Spread): string {
  if (item.kind !== 'spread') return emitExpression(emitter, item)
  return `...rt.spreadList(${emitter.site(item)}, ${emitExpression(emitter, item.value)})`
}

export function emitMap(emitter: Emitter, entries: readonly tree.MapEntry[]): string {
  const pairs = entries.map((entry) =>
    entry.key
      ? `[${emitExpression(emitter, entry.key)}, ${emitExpression(emitter, entry.value)}]`
      : `...rt.spreadMap(${emitter.site(entry)}, ${emitExpression(emitter, entry.value)})`,
  )
  return `rt.map([${pairs.join(', ')}])`
}

function emitInterpolated(emitter: Emitter, node: tree.InterpolatedString): string {
  const strings = ['']
  const values: string[] = []
  for (const part of node.parts) {
    if (part.kind === 'string') {
      strings[strings.length - 1] += part.value
    } else {
      values.push(withValueProbe(emitter, part, emitStatementsAsValue(emitter, part.statements)))
      strings.push('')
    }
  }
  if (values.length === 0) return emitObservedLiteral(emitter, node, strings[0])
  return `rt.interpolate(${emitter.site(node)}, ${emitter.constant(strings)}, [${values.join(', ')}], ${emitter.constant(node.parts)})`
}

function emitObservedLiteral(emitter: Emitter, node: tree.Expression, text: string): string {
  return `rt.literal(${emitter.constant(emitter.unit.file.at(node))}, ${JSON.stringify(text)})`
}

/** Where the message of a failed `assert` points to for this part; `undefined` for parts that it does not show. */
function offsetToNote(emitter: Emitter, node: tree.Expression, code: string): number | undefined {
  const isClassName = /^k\d+$/.test(code)
  switch (node.kind) {
    case 'identifier':
      return isClassName ? undefined : node.start
    case 'property':
      return isClassName ? undefined : node.name.start
    case 'call':
      return node.name.start
    case 'binary':
    case 'assignment':
      return node.operatorSpan.start
    case 'index':
      return emitter.unit.file.text.indexOf('[', node.target.end)
    case 'instanceof':
      return node.value.end + emitter.unit.file.textOf({ start: node.value.end, end: node.end }).search(/\S/)
    case 'update':
      return node.isPrefix ? node.start : node.end - node.operator.length
    case 'unary':
    case 'new':
      return node.start
    default:
      return undefined
  }
}
