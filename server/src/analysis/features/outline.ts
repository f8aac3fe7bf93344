/** The symbols and the folds of a file. */
import type { Node } from '../../groovy/syntax/tree'
import { childrenOf, walk } from '../../groovy/syntax/walk'
import { nameOfCall, stringIn } from '../../groovy/types/literals'
import type { Span } from '../../source/source-file'
import { proseOf, sectionsIn } from '../../texts/asciidoc/prose'
import { isAsciiDocFile } from '../../texts/extensions'
import type { CodeDocument } from '../index/code-document'
import type { Document } from '../index/project-index'
import { isTyped, type TextDocument } from '../index/text-index'

export interface OutlineItem {
  readonly name: string
  readonly kind: 'class' | 'method' | 'property' | 'variable' | 'function' | 'block' | 'key' | 'section' | 'file'
  readonly span: Span
  readonly nameSpan: Span
  readonly children: readonly OutlineItem[]
}

interface Fold extends Span {
  readonly kind: 'comment' | 'brackets' | 'section'
}

const MAX_DEPTH = 100

export function outlineOf(document: Document): OutlineItem[] {
  if (document.role !== 'text') return itemsIn(document.parsed.program, document, 0)
  const isAsciiDoc = isAsciiDocFile(document.name)
  // The title of an AsciiDoc text is its first section, and a key that the header only implies stands nowhere.
  const entries = [...document.ownFrontMatter.entries.values()]
    .filter(isTyped)
    .filter(
      ({ key, keySpan }) => !isAsciiDoc || document.file.textOf(keySpan).toLowerCase().includes(key.toLowerCase()),
    )
  const keys = entries.map(({ key, keySpan, valueSpan }): OutlineItem => {
    const span = { start: Math.min(keySpan.start, valueSpan.start), end: Math.max(keySpan.end, valueSpan.end) }
    return { name: key, kind: 'key', span, nameSpan: keySpan, children: [] }
  })
  return isAsciiDoc ? [...keys, ...sectionsOf(document)] : keys
}

/** Each reaches to the next one that is not below it. The editor knows those of Markdown by itself. */
function sectionsOf({ file, frontMatter }: TextDocument): OutlineItem[] {
  const sections = sectionsIn(proseOf(file, frontMatter.bodyStart))
  let next = 0
  function below(outerLevel: number): OutlineItem[] {
    const items: OutlineItem[] = []
    while (sections[next]?.level > outerLevel) {
      const { level, title, span } = sections[next++]
      const children = below(level)
      const end = file.text.slice(0, sections[next]?.span.start).trimEnd().length
      items.push({ name: title, kind: 'section', span: { start: span.start, end }, nameSpan: span, children })
    }
    return items
  }
  return below(-1)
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

export function foldsIn(document: Document): Fold[] {
  if (document.role === 'text') {
    const sections = isAsciiDocFile(document.name) ? sectionsOf(document) : []
    for (const { children } of sections) sections.push(...children)
    return sections.map(({ span }) => ({ ...span, kind: 'section' }))
  }
  const { program } = document.parsed
  const folds = program.comments.map(({ start, end }): Fold => ({ start, end, kind: 'comment' }))
  walk(program, ({ kind, start, end }) => {
    if (/^(?:closure|block|class|list|map|switch|switchExpression)$/.test(kind)) {
      folds.push({ start, end, kind: 'brackets' })
    }
  })
  return folds
}
