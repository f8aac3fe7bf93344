/** The expressions whose values a template writes into markup without escaping them. */
import type { Expression, Node } from '../../groovy/syntax/tree'
import { walk } from '../../groovy/syntax/walk'
import { nameOfCall } from '../../groovy/types/literals'
import type { CodeDocument } from '../index/code-document'
import type { Hazard } from '../index/text-index'
import type { CodeContext } from './check'

interface Written {
  readonly value: Expression
  /** The quote of the attribute that it stands in, if that is not escaped for it. */
  readonly quote?: Hazard
}

export const WRITES_NO_MARKUP = /\.(?:json|txt|js|css|md|csv|ics)\.\w+$/i
const OPEN_ATTRIBUTE = /=\s*(?:(")[^"<>]*|(')[^'<>]*)$/

export function writtenValuesIn({ site, document, typed }: CodeContext): Written[] {
  const { language, parsed } = document
  if (WRITES_NO_MARKUP.test(document.name)) return []
  const unknownCalls = typed.references.filter(({ use, resolution }) => use === 'call' && resolution.kind === 'unknown')
  const tags = new Set(unknownCalls.map(({ node }) => node))
  const written: Written[] = []
  walk(parsed.program, (node) => {
    written.push(...(language === 'ejs' ? writtenByEjs(node, document) : writtenByGroovy(node, document, tags)))
  })
  const escapesVariables = language === 'markup' && site.facts.some(({ markup }) => markup.autoEscape)
  return written.filter(({ value }) => !escapesVariables || value.kind !== 'identifier')
}

function writtenByEjs(node: Node, document: CodeDocument): Written[] {
  const tag =
    node.kind === 'expression' && document.parsed.unescapedSpans?.find(({ start }) => start === node.start + 1)
  return tag ? amidHtml(node, tag.start, document) : []
}

function writtenByGroovy(node: Node, document: CodeDocument, tags: ReadonlySet<Node>): Written[] {
  if (node.kind === 'write') {
    return node.value.parts.flatMap((part) =>
      part.kind === 'interpolation' ? amidHtml(part.statements.at(-1), part.start, document) : [],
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
function amidHtml(statement: Node | undefined, offset: number, { file, textSpans }: CodeDocument): Written[] {
  if (statement?.kind !== 'expression') return []
  const earlier = textSpans.filter(({ start }) => start < offset)
  const before = earlier.map(({ start, end }) => file.text.slice(start, Math.min(end, offset))).join('')
  if (before.lastIndexOf('<script') > before.lastIndexOf('</script')) return []
  const [, double, single] = OPEN_ATTRIBUTE.exec(before.slice(before.lastIndexOf('<'))) ?? []
  return [{ value: statement.expression, quote: (double ?? single) as Hazard | undefined }]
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
