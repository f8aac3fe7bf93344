import { GroovyMap } from '../../runtime/collections'
import { constructor, declare, method } from '../../runtime/declare'
import { stringOf } from '../../runtime/display'
import { defineClass } from '../../runtime/registry'
import type { Value } from '../../runtime/value'
import { Builder, BuilderSupportClass } from '../language/builder-support'
import { XmlNode } from './tree'

const NodeBuilderClass = defineClass('groovy.util.NodeBuilder', 'Makes a tree of Nodes of nested calls.', {
  extends: BuilderSupportClass,
})

function createNode({ current }: Builder, name: Value, attributes = new GroovyMap(), value?: Value): XmlNode {
  return new XmlNode(current instanceof XmlNode ? current : null, stringOf(name), attributes, value)
}

declare(NodeBuilderClass, () => [
  constructor('NodeBuilder()', 'A builder.', () => new Builder(NodeBuilderClass)),
  method(
    'Node createNode(Object name, Map attributes = [:], Object value = none)',
    'A child of `current`.',
    createNode,
  ),
  method(
    'Node createNode(Object name, Object value)',
    'A child of `current`.',
    (self: Builder, name: Value, value: Value) => createNode(self, name, undefined, value),
  ),
  method('void setParent(Object parent, Object child)', 'Has no effect: a Node is made in its parent.', () => {}),
])
