import type { Argument, AssertStatement, Expression } from '../syntax/tree'
import { emitCondition, emitExpression } from './emit-expressions'
import type { Emitter } from './emitter'

export function emitAssert(emitter: Emitter, node: AssertStatement): string {
  const site = emitter.site(node)
  if (node.message) {
    const condition = emitCondition(emitter, node.condition)
    const variables = variablesIn(node.condition).map(
      (each) => `[${JSON.stringify(textOf(emitter, each))}, ${emitExpression(emitter, each)}]`,
    )
    const text = JSON.stringify(textOf(emitter, node.condition))
    const failure = `rt.assertionWithMessage(${emitExpression(emitter, node.message)}, ${text}, [${variables.join(', ')}])`
    return `if (!${condition}) throw ${site}.locate(${failure});`
  }
  const onOneLine = (end: number): string =>
    emitter.unit.file.textOf({ start: node.start, end }).replace(/\r?\n[ \t]*/g, ' ')
  const record = emitter.temporary()
  emitter.noteValue = (offset, code) => `${record}.note(${onOneLine(offset).length}, ${code})`
  const condition = emitCondition(emitter, node.condition)
  emitter.noteValue = undefined
  const failure = `${record}.failure(${JSON.stringify(onOneLine(node.end))})`
  return `${record} = new rt.AssertionRecord();\nif (!${condition}) throw ${site}.locate(${failure});`
}

/** Groovy lists the variables that are operands of the condition itself, and no others. */
function variablesIn(node: Expression): Expression[] {
  if (node.kind === 'parenthesized') return variablesIn(node.expression)
  if (node.kind === 'binary') return [...variablesIn(node.left), ...variablesIn(node.right)]
  if (node.kind === 'index') return [...variablesIn(node.target), ...variablesIn(node.index)]
  if (node.kind === 'unary' && node.operator === '!') return variablesIn(node.operand)
  return node.kind === 'identifier' ? [node] : []
}

/** An expression as Groovy quotes it in the message, with all its parentheses and without quotes. */
function textOf(emitter: Emitter, node: Argument): string {
  const show = (child: Argument): string => textOf(emitter, child)
  switch (node.kind) {
    case 'parenthesized':
      return show(node.expression)
    case 'string':
      return node.value
    case 'binary':
      return `(${show(node.left)} ${node.operator} ${show(node.right)})`
    case 'index':
      return `${show(node.target)}[${show(node.index)}]`
    case 'property':
      return `${show(node.target)}${node.navigation === 'safe' ? '?' : ''}.${show(node.name)}`
    case 'call':
      return `${node.target ? show(node.target) : 'this'}.${show(node.name)}(${node.args.map(show).join(', ')})`
    case 'list':
      return `[${node.items.map(show).join(', ')}]`
    default:
      return emitter.unit.file.textOf(node)
  }
}
