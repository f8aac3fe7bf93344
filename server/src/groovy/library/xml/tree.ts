/** The elements that XmlParser and XmlSlurper read. */
import type * as Xml from '@rgrove/parse-xml'
import { lazy } from '../../../source/lazy'
import { GroovyMap } from '../../runtime/collections'
import { constructor, declare, method } from '../../runtime/declare'
import { defineException, ExceptionClass, raise } from '../../runtime/exceptions'
import type { GroovyClass } from '../../runtime/groovy-class'
import { defineAlias, defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'
import { readAllText } from '../io/readers'

const xml = lazy(() => require('@rgrove/parse-xml') as typeof Xml)

const ParseException = defineException('org.xml.sax.SAXParseException', ExceptionClass, 'XML is not well-formed.')
export const NodeClass = defineClass('groovy.util.Node', 'An element that XmlParser has read.')

export class XmlNode implements GroovyObject {
  readonly groovyClass = NodeClass
  readonly name: string
  readonly attributes: GroovyMap
  readonly content: (XmlNode | string)[] = []

  constructor(
    element: Xml.XmlElement,
    readonly parent: XmlNode | null = null,
  ) {
    this.name = element.name
    this.attributes = new GroovyMap(Object.entries(element.attributes).filter(([name]) => !/^xmlns(:|$)/.test(name)))
    for (const child of element.children) {
      if (child instanceof xml().XmlElement) this.content.push(new XmlNode(child, this))
      else if (child instanceof xml().XmlText && child.text.trim() !== '') this.content.push(child.text)
    }
  }

  get localName(): string {
    return this.name.slice(this.name.indexOf(':') + 1)
  }

  get elements(): XmlNode[] {
    return this.content.filter((child) => child instanceof XmlNode)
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

function parse(text: string): XmlNode {
  try {
    return new XmlNode(xml().parseXml(text).root as Xml.XmlElement)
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
        wrap(parse(readAllText(source))),
      ),
    ),
  ])
}
