import { constructor, declare, method, property } from '../../runtime/declare'
import { stringOf } from '../../runtime/display'
import { defineAlias, defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'
import type { Writer } from '../../runtime/writer'
import { escapeAttribute, escapeContent } from './escaping'
import { IndentPrinter } from './indent-printer'
import { declarationFor, type XmlNode } from './tree'

const PrinterClass = defineClass('groovy.xml.XmlNodePrinter', 'Writes a Node as indented XML.')
defineAlias('groovy.util.XmlNodePrinter', PrinterClass)

type Declarations = ReadonlyMap<string, string>

/** Groovy declares a namespace where it is first used, wherever the source did. */
function neededDeclarations(node: XmlNode, inForce: Declarations): Declarations {
  const prefixed = [...node.attributes.keys()].map(stringOf).filter((name) => name.includes(':'))
  const needed = new Map<string, string>()
  for (const attribute of [node.name, ...prefixed].map(declarationFor)) {
    const namespace = node.declared(attribute)
    if (namespace !== undefined && namespace !== inForce.get(attribute)) needed.set(attribute, namespace)
  }
  return needed
}

/** The start tag without its `>`. */
export function openTagOf({ name, attributes }: XmlNode, declarations: Declarations, quote: string): string {
  const pairs = [...declarations, ...attributes].map(
    ([key, value]) => ` ${stringOf(key)}=${quote}${escapeAttribute(stringOf(value), quote)}${quote}`,
  )
  return `<${name}${pairs.join('')}`
}

export class NodePrinter implements GroovyObject {
  readonly groovyClass = PrinterClass
  preserveWhitespace = false
  expandEmptyElements = false

  constructor(
    private readonly out: IndentPrinter,
    public quote = '"',
  ) {}

  print(node: XmlNode, depth = 0, inForce: Declarations = new Map()): void {
    const { content, name } = node
    const declarations = neededDeclarations(node, inForce)
    const start = openTagOf(node, declarations, this.quote)
    const isOnlyText = node.elements.length === 0
    if (isOnlyText && node.text === '') {
      return this.line(start + (this.expandEmptyElements ? `></${name}>` : '/>'), depth)
    }
    if (isOnlyText && this.preserveWhitespace) return this.line(`${start}>${escapeContent(node.text)}</${name}>`, depth)
    this.line(`${start}>`, depth)
    for (const child of content) {
      if (typeof child !== 'string') this.print(child, depth + 1, new Map([...inForce, ...declarations]))
      else if (this.preserveWhitespace) this.out.print(escapeContent(child))
      else this.line(escapeContent(child), depth + 1)
    }
    this.line(`</${name}>`, depth)
  }

  private line(markup: string, depth: number): void {
    this.out.printIndent(depth)
    this.out.print(markup)
    this.out.endLine()
    if (depth === 0) this.out.flush()
  }
}

const OPTIONS = [
  ['boolean', 'preserveWhitespace', 'Whether text is written without a line of its own.'],
  ['boolean', 'expandEmptyElements', 'Whether an empty element has a closing tag.'],
  ['String', 'quote', 'What attributes stand in.'],
] as const

declare(PrinterClass, () => [
  constructor(
    `XmlNodePrinter(Writer out = System.out, String indent = '  ', String quote = '"')`,
    'One that writes there.',
    (out?: Writer, indent?: string, quote?: string) => new NodePrinter(new IndentPrinter(out, indent), quote),
  ),
  constructor(
    'XmlNodePrinter(IndentPrinter out)',
    'One that indents so.',
    (out: IndentPrinter) => new NodePrinter(out),
  ),
  method('void print(Node node)', 'Writes the node.', (self: NodePrinter, node: XmlNode) => self.print(node)),
  ...OPTIONS.map(([type, name, documentation]) =>
    property(
      `${type} ${name}`,
      documentation,
      (self: NodePrinter) => self[name],
      (self: NodePrinter, value: Value) => void Object.assign(self, { [name]: value }),
    ),
  ),
])
