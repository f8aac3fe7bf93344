/** The symbols and the folds of a file. */
import type { Node } from '../../groovy/syntax/tree'
import { childrenOf, walk } from '../../groovy/syntax/walk'
import { nameOfCall, stringIn } from '../../groovy/types/literals'
import type { Span } from '../../source/source-file'
import type { CodeDocument } from '../index/code-document'
import type { Document } from '../index/project-index'

export interface OutlineItem {
  readonly name: string
  readonly kind: 'class' | 'method' | 'property' | 'variable' | 'function' | 'block' | 'key'
  readonly span: Span
  readonly nameSpan: Span
  readonly children: readonly OutlineItem[]
}

interface Fold extends Span {
  readonly isComment: boolean
}

const MAX_DEPTH = 100

export function outlineOf(document: Document): OutlineItem[] {
  if (document.role !== 'text') return itemsIn(document.parsed.program, document, 0)
  return Array.from(document.frontMatter.entries.values(), ({ key, keySpan, valueSpan }) => {
    const span = { start: Math.min(keySpan.start, valueSpan.start), end: Math.max(keySpan.end, valueSpan.end) }
    return { name: key, kind: 'key', span, nameSpan: keySpan, children: [] }
  })
}

function itemsIn(parent: Node, document: CodeDocument, depth: number): OutlineItem[] {
  if (depth > MAX_DEPTH) return []
  return childrenOf(parent).flatMap((node) => {
    const head = headOf(node, document)
    const children = node.kind === 'method' ? [] : itemsIn(node, document, depth + 1)
    if (!head || head.name.trim() === '') return children
    const span = { start: Math.min(node.start, head.nameSpan.start), end: Math.max(node.end, head.nameSpan.end) }
    return [{ ...head, span, children }]
  })
}

function headOf(node: Node, { language }: CodeDocument): Pick<OutlineItem, 'name' | 'kind' | 'nameSpan'> | undefined {
  switch (node.kind) {
    case 'class':
    case 'method':
      return { name: node.name.text, kind: node.kind, nameSpan: node.name }
    case 'field':
    case 'enumConstant':
      return { name: node.name.text, kind: 'property', nameSpan: node.name }
    case 'variable':
      return {
        name: node.name.text,
        kind: node.value?.kind === 'closure' ? 'function' : 'variable',
        nameSpan: node.name,
      }
    case 'assignment':
      return node.target.kind === 'identifier'
        ? { name: node.target.name, kind: 'property', nameSpan: node.target }
        : undefined
    case 'call': {
      if (node.target || node.args.at(-1)?.kind !== 'closure' || language === 'ejs') return undefined
      const labels = node.args.map((each) =>
        each.kind === 'entry' && /^(?:name|id)$/.test(stringIn(each.key) ?? '') ? each.value : each,
      )
      const label = labels.map(stringIn).find(Boolean)
      return { name: `${nameOfCall(node) ?? ''}${label ? ` '${label}'` : ''}`, kind: 'block', nameSpan: node.name }
    }
    default:
      return undefined
  }
}

export function foldsIn({ parsed: { program } }: CodeDocument): Fold[] {
  const folds = program.comments.map(({ start, end }) => ({ start, end, isComment: true }))
  walk(program, ({ kind, start, end }) => {
    if (/^(?:closure|block|class|list|map|switch|switchExpression)$/.test(kind)) {
      folds.push({ start, end, isComment: false })
    }
  })
  return folds
}
