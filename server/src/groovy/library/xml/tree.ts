/** The elements that XmlParser and XmlSlurper read. */
import type * as Xml from '@rgrove/parse-xml'
import { lazy } from '../../../source/lazy'
import { GroovyMap } from '../../runtime/collections'
import { ArrayListClass } from '../../runtime/core-classes'
import { constructor, declare, method } from '../../runtime/declare'
import { stringOf } from '../../runtime/display'
import { defineException, ExceptionClass, raise } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import { defineAlias, defineClass } from '../../runtime/registry'
import { withClass, type GroovyObject, type Value } from '../../runtime/value'
import { readAllText } from '../io/readers'

const xml = lazy(() => require('@rgrove/parse-xml') as typeof Xml)

const SaxException = defineException('org.xml.sax.SAXException', ExceptionClass, 'XML cannot be read.')
const ParseException = defineException('org.xml.sax.SAXParseException', SaxException, 'XML is not well-formed.')
export const NodeClass = defineClass('groovy.util.Node', 'An element that XmlParser has read or code has made.')
export const NodeListClass = defineClass('groovy.util.NodeList', 'The nodes that a path leads to.', {
  extends: [ArrayListClass, '<Node>'],
})

export class XmlNode implements GroovyObject {
  readonly groovyClass = NodeClass
  /** Its `xmlns` attributes, which Groovy does not count among the others. */
  readonly declarations = new Map<string, string>()

  /** @param value a list of nodes and texts, or the single value that code has given it */
  constructor(
    public parent: XmlNode | null,
    readonly name: string,
    public attributes = new GroovyMap(),
    public value: Value = nodeList([]),
  ) {
    parent?.append(this)
  }

  get children(): Value[] {
    if (Array.isArray(this.value)) return this.value
    return nodeList(this.value === null ? [] : [this.value])
  }

  get content(): (XmlNode | string)[] {
    return this.children.map((child) => (child instanceof XmlNode ? child : stringOf(child)))
  }

  append(child: XmlNode | string): void {
    this.value = this.children
    this.value.push(child)
    if (child instanceof XmlNode) child.parent = this
  }

  get namespace(): string {
    return this.declared(declarationFor(this.name)) ?? ''
  }

  /** The value of an `xmlns` attribute, here or further out. */
  declared(attribute: string): string | undefined {
    return this.declarations.get(attribute) ?? this.parent?.declared(attribute)
  }

  get localName(): string {
    return this.name.slice(this.name.indexOf(':') + 1)
  }

  get elements(): XmlNode[] {
    return this.children.filter((child) => child instanceof XmlNode)
  }

  get localText(): string[] {
    return this.content.filter((child) => typeof child === 'string')
  }

  get text(): string {
    return this.content.map((child) => (typeof child === 'string' ? child : child.text)).join('')
  }

  elementsNamed(name: string): XmlNode[] {
    return this.elements.filter((child) => name === '*' || child.name === name || child.localName === name)
  }

  depthFirst(): XmlNode[] {
    return [this, ...this.elements.flatMap((child) => child.depthFirst())]
  }

  breadthFirst(): XmlNode[] {
    const found: XmlNode[] = [this]
    for (const node of found) found.push(...node.elements)
    return found
  }
}

/** The attribute that says which namespace a name is in. */
export function declarationFor(name: string): string {
  return name.includes(':') ? `xmlns:${name.slice(0, name.indexOf(':'))}` : 'xmlns'
}

export function nodeList(nodes: Value[]): Value[] {
  return withClass(nodes, NodeListClass)
}

function nodeOf(element: Xml.XmlElement, parent: XmlNode | null, keepsSpace: boolean): XmlNode {
  const node = new XmlNode(parent, element.name)
  for (const [name, value] of Object.entries(element.attributes)) {
    if (/^xmlns(:|$)/.test(name)) node.declarations.set(name, value)
    else node.attributes.set(name, value)
  }
  for (const child of element.children) {
    if (child instanceof xml().XmlElement) nodeOf(child, node, keepsSpace)
    else if (child instanceof xml().XmlText && (keepsSpace || child.text.trim() !== '')) node.append(child.text)
  }
  return node
}

/** @param keepsSpace whether texts count that are only white space */
export function parseXml(text: string, keepsSpace = false): XmlNode {
  try {
    return nodeOf(xml().parseXml(text).root as Xml.XmlElement, null, keepsSpace)
  } catch (error) {
    if (!(error instanceof xml().XmlError)) throw error
    return raise(ParseException, error.message.split('\n')[0])
  }
}

/** It reads no external entities and validates nothing, whatever its constructor is told. */
export function defineReader(name: string, result: GroovyClass, wrap: (root: XmlNode) => Value): void {
  const type = defineClass(`groovy.xml.${name}`, `Reads XML into a ${result.simpleName}.`)
  defineAlias(`groovy.util.${name}`, type)
  declare(type, () => [
    constructor(`${name}(boolean... options)`, 'A reader of XML.', () => ({ groovyClass: type })),
    ...['parseText(String', 'parse(File', 'parse(Path', 'parse(Reader', 'parse(InputStream'].map((start) =>
      method(`${result.simpleName} ${start} source)`, 'The root element.', (_self: Value, source: Value) =>
        wrap(parseXml(readAllText(source))),
      ),
    ),
  ])
}
