/** The small pieces of both trees that the translation is made of. */
import type * as js from 'acorn'
import type * as tree from '../../groovy/syntax/tree'
import type { Span } from '../../source/source-file'

/** What the forgiving parser puts where a name is missing. */
export const MISSING_NAME = '✖'

export function spanOf({ start, end }: Span): Span {
  return { start, end }
}

export function namelessAt({ start }: Span): tree.Name {
  return { text: '', start, end: start }
}

export function isPath(node: tree.Expression): boolean {
  return node.kind === 'identifier' || (node.kind === 'property' && isPath(node.target))
}

export function wordOf(node: js.AnyNode): tree.StringLiteral {
  const isWord = node.type === 'Identifier' && node.name !== MISSING_NAME
  return { kind: 'string', start: node.start, end: isWord ? node.end : node.start, value: isWord ? node.name : '' }
}

/** An expression of no known type, in which the parts are still looked at. */
export function unknownOf(span: Span, parts: tree.Expression[]): tree.Expression {
  const target: tree.Expression = { kind: 'missing', start: span.start, end: span.start }
  return {
    kind: 'call',
    ...spanOf(span),
    target,
    navigation: 'plain',
    name: { ...target, kind: 'string', value: 'call' },
    args: parts,
  }
}

export function childrenOf(node: js.AnyNode): js.AnyNode[] {
  const isNode = (value: unknown): value is js.AnyNode => typeof value === 'object' && value !== null && 'type' in value
  return [...new Set(Object.values(node).flat().filter(isNode))].sort((a, b) => a.start - b.start)
}
