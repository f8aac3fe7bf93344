/** The expressions whose values a template writes into markup without escaping them. */
import type { Expression, Node } from '../../groovy/syntax/tree'
import { walk } from '../../groovy/syntax/walk'
import { nameOfCall } from '../../groovy/types/literals'
import { countWhile } from '../../source/count-while'
import type { CodeDocument } from '../index/code-document'
import type { Hazard } from '../index/text-index'
import type { CodeContext } from './check'
import { SurroundingHtml } from './surrounding-html'

interface Written {
  readonly value: Expression
  /** The quote of the attribute that it stands in, if that is not escaped for it. */
  readonly quote?: Hazard
}

export const WRITES_NO_MARKUP = /\.(?:json|txt|js|css|md|csv|ics)\.\w+$/i

export function writtenValuesIn({ site, document, typed }: CodeContext): Written[] {
  const { language, parsed } = document
  if (WRITES_NO_MARKUP.test(document.name)) return []
  const unknownCalls = typed.references.filter(({ use, resolution }) => use === 'call' && resolution.kind === 'unknown')
  const tags = new Set(unknownCalls.map(({ node }) => node))
  const html = new SurroundingHtml(document)
  const written: Written[] = []
  walk(parsed.program, (node) => {
    written.push(
      ...(language === 'ejs' ? writtenByEjs(node, document, html) : writtenByGroovy(node, document, html, tags)),
    )
  })
  const escapesVariables = language === 'markup' && site.facts.some(({ markup }) => markup.autoEscape)
  return written.filter(({ value }) => !escapesVariables || value.kind !== 'identifier')
}

function writtenByEjs(node: Node, { parsed: { unescapedSpans = [] } }: CodeDocument, html: SurroundingHtml): Written[] {
  if (node.kind !== 'expression') return []
  const tag = unescapedSpans.at(countWhile(unescapedSpans, ({ start }) => start <= node.start))
  return tag?.start === node.start + 1 ? amidHtml(node, tag.start, html) : []
}

function writtenByGroovy(
  node: Node,
  document: CodeDocument,
  html: SurroundingHtml,
  tags: ReadonlySet<Node>,
): Written[] {
  if (node.kind === 'write') {
    return node.value.parts.flatMap((part) =>
      part.kind === 'interpolation' ? amidHtml(part.statements.at(-1), part.start, html) : [],
    )
  }
  if (node.kind === 'binary') {
    const isToOut = node.operator === '<<' && /^out\b/.test(document.file.textOf(node.left))
    return isToOut ? valuesIn(node.right) : []
  }
  if (document.language !== 'markup' || node.kind !== 'call' || node.target) return []
  return tags.has(node) || nameOfCall(node) === 'yieldUnescaped' ? node.args.flatMap(valuesIn) : []
}

/** Inside a `<script>`, HTML's escapes would be wrong. */
function amidHtml(statement: Node | undefined, offset: number, html: SurroundingHtml): Written[] {
  if (statement?.kind !== 'expression' || html.isInScript(offset)) return []
  return [{ value: statement.expression, quote: html.openQuoteAt(offset) }]
}

/** A string with `${ }` writes each of its values. */
function valuesIn(node: Node): Written[] {
  if (node.kind === 'entry') return valuesIn(node.value)
  if (node.kind === 'spread') return []
  if (node.kind !== 'interpolated') return [{ value: node as Expression }]
  return node.parts.flatMap((part) => {
    const last = part.kind === 'interpolation' ? part.statements.at(-1) : undefined
    return last?.kind === 'expression' ? valuesIn(last.expression) : []
  })
}
