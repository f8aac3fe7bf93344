/** What can be read off a tree without types. */
import type { SourceFile, Span } from '../../source/source-file'
import type { Call, Expression, Node } from '../syntax/tree'

const MAX_SAMPLE_LENGTH = 120

/** `undefined` unless the node is a plain string, or the word after a dot. */
export function stringIn(node: Node | undefined): string | undefined {
  return node?.kind === 'string' ? node.value : undefined
}

export function nameOfCall({ name }: Call): string | undefined {
  return stringIn(name)
}

/** `undefined` unless the node assigns to the variable of that name. */
export function valueAssignedTo(name: string, node: Node): Expression | undefined {
  if (node.kind === 'expression') return valueAssignedTo(name, node.expression)
  const isAssignment = node.kind === 'assignment' && node.target.kind === 'identifier' && node.target.name === name
  return isAssignment ? node.value : undefined
}

/** The span of a string without its quotes, if it has any. */
export function spanInsideQuotes(file: SourceFile, { start, end }: Span): Span {
  const text = file.textOf({ start, end })
  const quote = /^(?:'''|"""|['"`/])/.exec(text)?.[0]
  if (quote === undefined) return { start, end }
  const isClosed = text.length >= 2 * quote.length && text.endsWith(quote)
  return { start: start + quote.length, end: isClosed ? end - quote.length : end }
}

/** On one line, and cut where it is long. */
export function briefly(text: string): string {
  const line = text.slice(0, 4 * MAX_SAMPLE_LENGTH).replace(/\s*[\r\n]\s*/g, ' ')
  return line.length > MAX_SAMPLE_LENGTH ? `${line.slice(0, MAX_SAMPLE_LENGTH)}…` : line
}

/** The value as it is written, where it is a literal. */
export function samplesIn(file: SourceFile, node: Node): { text: string }[] {
  const isLiteral = ['string', 'number', 'constant', 'list', 'map'].includes(node.kind)
  return isLiteral ? [{ text: briefly(file.textOf(node)) }] : []
}
