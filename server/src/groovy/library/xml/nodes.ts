/** XmlParser, whose results are nodes and lists of them. */
import type { GroovyMap } from '../../runtime/collections'
import { constructor, declare, method } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { javaStringOf, stringOf } from '../../runtime/display'
import { GroovyIterator } from '../../runtime/iteration'
import type { DynamicMembers } from '../../runtime/members'
import { writeAttribute } from '../../runtime/properties'
import type { Value } from '../../runtime/value'
import { defineReader, NodeClass, nodeList, NodeListClass, XmlNode } from './tree'

const listMembers: DynamicMembers<Value[]> = {
  get: (self, name) => (name === 'class' ? undefined : selectInAll(self, name)),
  attribute: (self, name) => selectInAll(self, `@${name}`),
  setAttribute: (self, name, value) => self.forEach((node) => writeAttribute(node, name, value)),
}
NodeListClass.dynamic = listMembers as DynamicMembers<Value>

function select(node: XmlNode, name: string): Value {
  if (name.startsWith('@')) return node.attributes.lookUp(name.slice(1))
  return nodeList(name === '**' ? node.depthFirst() : node.elementsNamed(name))
}

function selectInAll(nodes: Value[], name: string): Value {
  return nodeList(nodes.flatMap((node) => (node instanceof XmlNode ? (select(node, name) ?? []) : [])))
}

function textOf(content: Value): string {
  if (Array.isArray(content)) return content.map(textOf).join('')
  return content instanceof XmlNode ? content.text : String(content)
}

function describe({ name, attributes, value }: XmlNode): string {
  return `${name}[attributes=${javaStringOf(attributes)}; value=${javaStringOf(value)}]`
}

function newNode(parent: XmlNode | null, name: Value, attributes?: GroovyMap, value?: Value): XmlNode {
  return new XmlNode(parent, stringOf(name), attributes, value)
}

function remove(self: XmlNode, child: XmlNode): boolean {
  const index = self.children.indexOf(child)
  if (index < 0) return false
  self.value = nodeList(self.children.toSpliced(index, 1))
  child.parent = null
  return true
}

function setMember(self: XmlNode, name: string, value: Value): boolean {
  if (name.startsWith('@')) self.attributes.set(name.slice(1), value)
  return name.startsWith('@')
}

const members: DynamicMembers<XmlNode> = {
  get: (self, name) => (name === 'class' ? undefined : select(self, name)),
  set: setMember,
  attribute: (self, name) => select(self, `@${name}`),
  setAttribute: (self, name, value) => void self.attributes.set(name, value),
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
  method('List children()', 'The elements and texts directly inside it.', (self: XmlNode) => self.children),
  method('Object value()', 'Its children, or the single value that it was given.', (self: XmlNode) => self.value),
  method('void setValue(Object value)', 'Replaces its content.', (self: XmlNode, value: Value) => {
    self.value = value
  }),
  constructor(
    'Node(Node? parent, Object name, Map attributes = [:], Object value = none)',
    'A new last child.',
    newNode,
  ),
  constructor(
    'Node(Node? parent, Object name, Object value)',
    'A new last child.',
    (parent: XmlNode | null, name: Value, value: Value) => newNode(parent, name, undefined, value),
  ),
  method('Node appendNode(Object name, Map attributes = [:], Object value = none)', 'A new last child.', newNode),
  method(
    'Node appendNode(Object name, Object value)',
    'A new last child.',
    (self: XmlNode, name: Value, value: Value) => newNode(self, name, undefined, value),
  ),
  method('boolean append(Node child)', 'Adds a last child.', (self: XmlNode, child: XmlNode) => {
    self.append(child)
    return true
  }),
  method('boolean remove(Node child)', 'Removes a child, and says whether it was one.', remove),
  ...['Integer', 'Long', 'Float', 'Double', 'BigDecimal', 'BigInteger'].map((type) =>
    method(`${type} to${type}()`, `Reads the text as a value of type ${type}.`, ({ text }: XmlNode) =>
      text.trim() === '' ? null : invoke(text, `to${type}`, []),
    ),
  ),
  method('Node parent()', 'The element around it, or null.', (self: XmlNode) => self.parent),
  method('List<Node> depthFirst()', 'It and all elements inside, in order.', (self: XmlNode) => self.depthFirst()),
  method('List<Node> breadthFirst()', 'It and all elements inside, by level.', (self: XmlNode) => self.breadthFirst()),
  method('Iterator iterator()', 'Goes through its children.', (self: XmlNode) => new GroovyIterator(self.children)),
  method('String toString()', 'The name, the attributes and the content.', describe),
])

declare(NodeListClass, () => [
  method('String text()', 'All the text inside the nodes.', textOf),
  method('NodeList getAt(String name)', 'The elements of that name in all nodes.', selectInAll),
])

defineReader('XmlParser', NodeClass, (root) => root)
