/** XmlParser, whose results are nodes and lists of them. */
import { ArrayListClass } from '../../runtime/core-classes'
import { declare, method } from '../../runtime/declare'
import { GroovyIterator } from '../../runtime/iteration'
import type { DynamicMembers } from '../../runtime/members'
import { defineClass } from '../../runtime/registry'
import { withClass, type Value } from '../../runtime/value'
import { defineReader, NodeClass, XmlNode } from './tree'

const NodeListClass = defineClass<Value[]>('groovy.util.NodeList', 'The nodes that a path leads to.', {
  extends: [ArrayListClass, '<Node>'],
  dynamic: {
    get: (self, name) => (name === 'class' ? undefined : selectInAll(self, name)),
    attribute: (self, name) => selectInAll(self, `@${name}`),
  },
})

function select(node: XmlNode, name: string): Value {
  if (name.startsWith('@')) return node.attributes.lookUp(name.slice(1))
  return nodeList(name === '**' ? node.depthFirst() : node.elementsNamed(name))
}

function selectInAll(nodes: Value[], name: string): Value {
  return nodeList(nodes.flatMap((node) => (node instanceof XmlNode ? (select(node, name) ?? []) : [])))
}

function nodeList(nodes: Value[]): Value[] {
  return withClass(nodes, NodeListClass)
}

function textOf(content: Value): string {
  if (Array.isArray(content)) return content.map(textOf).join('')
  return content instanceof XmlNode ? content.text : String(content)
}

function describe(node: XmlNode | string): string {
  if (typeof node === 'string') return node
  const attributes = Array.from(node.attributes, ([name, value]) => `${String(name)}=${String(value)}`)
  return `${node.name}[attributes={${attributes.join(', ')}}; value=[${node.content.map(describe).join(', ')}]]`
}

const members: DynamicMembers<XmlNode> = {
  get: (self, name) => (name === 'class' ? undefined : select(self, name)),
  attribute: (self, name) => select(self, `@${name}`),
}
NodeClass.dynamic = members as DynamicMembers<Value>

declare(NodeClass, () => [
  method('String name()', 'The name of the element.', (self: XmlNode) => self.name),
  method('String text()', 'All the text inside it.', textOf),
  method('List<String> localText()', 'The pieces of text directly inside it.', (self: XmlNode) => self.localText),
  method('Map<String, String> attributes()', 'Its attributes.', (self: XmlNode) => self.attributes),
  method('String attribute(String name)', 'An attribute, or null.', (self: XmlNode, name: string) =>
    select(self, `@${name}`),
  ),
  method('Object get(String name)', 'The elements of that name, or after `@` an attribute.', select),
  ...['children', 'value'].map((name) =>
    method(`List ${name}()`, 'The elements and texts directly inside it.', (self: XmlNode) =>
      nodeList([...self.content]),
    ),
  ),
  method('Node parent()', 'The element around it, or null.', (self: XmlNode) => self.parent),
  method('List<Node> depthFirst()', 'It and all elements inside, in order.', (self: XmlNode) => self.depthFirst()),
  method('List<Node> breadthFirst()', 'It and all elements inside, by level.', (self: XmlNode) => self.breadthFirst()),
  method('Iterator iterator()', 'Goes through its children.', (self: XmlNode) => new GroovyIterator(self.content)),
  method('String toString()', 'The name, the attributes and the content.', describe),
])

declare(NodeListClass, () => [
  method('String text()', 'All the text inside the nodes.', textOf),
  method('NodeList getAt(String name)', 'The elements of that name in all nodes.', selectInAll),
])

defineReader('XmlParser', NodeClass, (root) => root)
