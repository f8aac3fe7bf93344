/** XmlSlurper, whose results are selections that can be empty and that read as their text. */
import type { Closure } from '../../runtime/closure'
import { GroovyMap } from '../../runtime/collections'
import { IterableClass } from '../../runtime/core-classes'
import { declare, method } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { stringOf } from '../../runtime/display'
import type { GroovyClass } from '../../runtime/groovy-class'
import { GroovyIterator } from '../../runtime/iteration'
import { defineClass } from '../../runtime/registry'
import { isTruthy } from '../../runtime/truth'
import type { GroovyObject, Value } from '../../runtime/value'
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

class Selection implements GroovyObject, Iterable<Selection> {
  readonly groovyClass: GroovyClass = SelectionClass

  constructor(readonly items: readonly (XmlNode | Attribute)[]) {}

  get nodes(): XmlNode[] {
    return this.items.filter((item) => item instanceof XmlNode)
  }

  get text(): string {
    return this.items.map(({ text }) => text).join('')
  }

  select(name: string): Value {
    if (name === '**') return this.walk('depthFirst')
    if (name === '..') return new Selection([...new Set(this.items.flatMap(({ parent }) => parent ?? []))])
    if (!name.startsWith('@')) return new Selection(this.nodes.flatMap((node) => node.elementsNamed(name)))
    const localName = name.slice(1)
    const owners = this.nodes.filter(({ attributes }) => attributes.has(localName))
    return new Selection(
      owners.map((parent) => ({ localName, parent, text: stringOf(parent.attributes.lookUp(localName)) })),
    )
  }

  walk(order: 'depthFirst' | 'breadthFirst'): Value {
    return new GroovyIterator(new Selection(this.nodes.flatMap((node) => node[order]())))
  }

  where(test: Closure): Selection {
    return new Selection(this.items.filter((item) => isTruthy(test.call(new Selection([item])))))
  }

  [Symbol.iterator](): Iterator<Selection> {
    return this.items.map((item) => new Selection([item])).values()
  }
}

const NOTHING = new Selection([])

function itemAt({ items }: Selection, index: number): Selection {
  const item = items.at(index)
  return item ? new Selection([item]) : NOTHING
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

defineReader('XmlSlurper', SelectionClass, (root) => new Selection([root]))
