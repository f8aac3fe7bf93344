/** XmlSlurper, whose results are selections that can be empty and that read as their text. */
import type { Closure } from '../../runtime/closure'
import { GroovyMap } from '../../runtime/collections'
import { HashMapClass, IterableClass } from '../../runtime/core-classes'
import { declare, method } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { stringOf } from '../../runtime/display'
import type { GroovyClass } from '../../runtime/groovy-class'
import { GroovyIterator } from '../../runtime/iteration'
import { defineClass } from '../../runtime/registry'
import { isTruthy } from '../../runtime/truth'
import type { GroovyObject, Value } from '../../runtime/value'
import { HashedMap } from '../collections/ordered-maps'
import { putEntries } from '../collections/similar'
import { defineReader, XmlNode } from './tree'

const SelectionClass = defineClass<Selection>(
  'groovy.xml.slurpersupport.GPathResult',
  'Elements or attributes of XML.',
  {
    implements: [[IterableClass, '<GPathResult>']],
    dynamic: {
      get: (self, name) => (name === 'class' ? undefined : self.select(name)),
      attribute: (self, name) => self.select(`@${name}`),
    },
  },
)

interface Attribute {
  readonly localName: string
  readonly text: string
  readonly parent: XmlNode
}

export class Selection implements GroovyObject, Iterable<Selection> {
  readonly groovyClass: GroovyClass = SelectionClass

  /** @param prefixes what `declareNamespace` has said, which all selections of a document share */
  constructor(
    readonly items: readonly (XmlNode | Attribute)[],
    readonly prefixes: Map<string, string>,
  ) {}

  of(items: readonly (XmlNode | Attribute)[]): Selection {
    return new Selection(items, this.prefixes)
  }

  get nodes(): XmlNode[] {
    return this.items.filter((item) => item instanceof XmlNode)
  }

  get text(): string {
    return this.items.map(({ text }) => text).join('')
  }

  select(name: string): Value {
    if (name === '**') return this.walk('depthFirst')
    if (name === '..') return this.of([...new Set(this.items.flatMap(({ parent }) => parent ?? []))])
    if (!name.startsWith('@')) return this.of(this.nodes.flatMap((node) => this.elementsNamed(node, name)))
    const localName = name.slice(1)
    const owners = this.nodes.filter(({ attributes }) => attributes.has(localName))
    return this.of(owners.map((parent) => ({ localName, parent, text: stringOf(parent.attributes.lookUp(localName)) })))
  }

  private elementsNamed(node: XmlNode, name: string): XmlNode[] {
    const [prefix, localName] = name.split(':')
    const namespace = localName === undefined ? undefined : this.prefixes.get(prefix)
    if (namespace === undefined) return node.elementsNamed(name)
    return node.elementsNamed(localName).filter((element) => element.namespace === namespace)
  }

  walk(order: 'depthFirst' | 'breadthFirst'): Value {
    return new GroovyIterator(this.of(this.nodes.flatMap((node) => node[order]())))
  }

  where(test: Closure): Selection {
    return this.of(this.items.filter((item) => isTruthy(test.call(this.of([item])))))
  }

  [Symbol.iterator](): Iterator<Selection> {
    return this.items.map((item) => this.of([item])).values()
  }
}

const NOTHING = new Selection([], new Map())

function itemAt(self: Selection, index: number): Selection {
  const item = self.items.at(index)
  return item ? self.of([item]) : NOTHING
}

const CONVERSIONS = ['Integer', 'Long', 'Float', 'Double', 'BigDecimal', 'BigInteger', 'Boolean', 'URL', 'URI']

declare(SelectionClass, () => [
  method('String name()', 'The name, without a prefix.', (self: Selection) => self.items[0]?.localName ?? ''),
  ...['text', 'toString'].map((name) =>
    method(`String ${name}()`, 'All the text inside.', (self: Selection) => self.text),
  ),
  method('List<String> localText()', 'The pieces of text directly inside.', (self: Selection) =>
    self.nodes.flatMap(({ localText }) => localText),
  ),
  method(
    'Map<String, String> attributes()',
    'The attributes.',
    (self: Selection) => self.nodes[0]?.attributes ?? new GroovyMap(),
  ),
  method('String namespaceURI()', 'The namespace of the element.', (self: Selection) => self.nodes[0]?.namespace ?? ''),
  method(
    'Self declareNamespace(Map prefixes)',
    'Gives prefixes to namespaces, for paths.',
    (self: Selection, prefixes: GroovyMap) => {
      for (const [prefix, namespace] of prefixes) self.prefixes.set(stringOf(prefix), stringOf(namespace))
      return self
    },
  ),
  method('int size()', 'The number of items.', (self: Selection) => self.items.length),
  method('boolean isEmpty()', 'Whether it has no items.', (self: Selection) => self.items.length === 0),
  method('boolean asBoolean()', 'False where an index or `find` found nothing.', (self: Selection) => self !== NOTHING),
  method(
    'boolean equals(Object other)',
    'Whether their texts agree.',
    (self: Selection, other: Value) => self.text === stringOf(other),
  ),
  method('GPathResult getAt(int index)', 'One item; from the end if negative.', itemAt),
  method('GPathResult children()', 'The elements directly inside.', (self: Selection) => self.select('*')),
  method('GPathResult parent()', 'The elements around.', (self: Selection) => self.select('..')),
  method('List<GPathResult> list()', 'The items.', (self: Selection) => [...self]),
  method('Iterator<GPathResult> iterator()', 'Goes through the items.', (self: Selection) => new GroovyIterator(self)),
  method('Iterator<GPathResult> depthFirst()', 'All elements, in order.', (self: Selection) => self.walk('depthFirst')),
  method('Iterator<GPathResult> breadthFirst()', 'All elements, by level.', (self: Selection) =>
    self.walk('breadthFirst'),
  ),
  method(
    'GPathResult findAll({GPathResult -> Object} test)',
    'The items that pass.',
    (self: Selection, test: Closure) => self.where(test),
  ),
  method(
    'GPathResult find({GPathResult -> Object} test)',
    'The first item that passes.',
    (self: Selection, test: Closure) => itemAt(self.where(test), 0),
  ),
  ...CONVERSIONS.map((type) =>
    method(`${type} to${type}()`, `Reads the text as a value of type ${type}.`, (self: Selection) =>
      self.text === '' && type !== 'Boolean' ? null : invoke(self.text, `to${type}`, []),
    ),
  ),
])

defineReader('XmlSlurper', SelectionClass, (root) => {
  // XmlSlurper keeps attributes in a HashMap, filled from the last, whose order shows when they are listed or written.
  for (const node of root.depthFirst()) {
    node.attributes = putEntries(new HashedMap(HashMapClass), new GroovyMap([...node.attributes].reverse()))
  }
  return new Selection([root], new Map())
})
