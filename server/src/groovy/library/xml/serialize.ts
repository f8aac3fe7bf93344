/** What `XmlUtil.serialize` gives. Groovy writes the value as XML and has the JDK read and indent that. */
import { stringOf } from '../../runtime/display'
import type { Value } from '../../runtime/value'
import { StringWriter } from '../../runtime/writer'
import { escapeContent } from './escaping'
import { IndentPrinter } from './indent-printer'
import { NodePrinter, openTagOf } from './node-printer'
import { Selection } from './paths'
import { parseXml, XmlNode } from './tree'

export function serialize(xml: Value): string {
  const declaration = '<?xml version="1.0" encoding="UTF-8"?>'
  const roots = xml instanceof Selection ? xml.nodes : [parseXml(markupOf(xml), true)]
  return declaration + roots.map((root) => `${indented(root, '\n')}\n`).join('')
}

function markupOf(xml: Value): string {
  if (!(xml instanceof XmlNode)) return stringOf(xml)
  const out = new StringWriter()
  const printer = new NodePrinter(new IndentPrinter(out))
  printer.preserveWhitespace = true
  printer.print(xml)
  return out.text
}

/** A text has a line of its own unless it is the only child, even when it is only white space. */
function indented(node: XmlNode, lineStart: string): string {
  const start = openTagOf(node, node.declarations, '"')
  if (node.content.length === 0) return `${start}/>`
  if (node.elements.length === 0) return `${start}>${escapeContent(node.text)}</${node.name}>`
  const innerStart = `${lineStart}  `
  const lines = node.content.map((child) =>
    typeof child === 'string' ? escapeContent(child).replace(/^\n+/, '') : indented(child, innerStart),
  )
  return `${start}>${innerStart}${lines.join(innerStart)}${lineStart}</${node.name}>`
}
