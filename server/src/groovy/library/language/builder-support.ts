import { Closure } from '../../runtime/closure'
import { GroovyMap } from '../../runtime/collections'
import { abstractMethod, constructor, declare, method, property } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import type { GroovyClass } from '../../runtime/groovy-class'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'

export const BuilderSupportClass = defineClass<Builder>(
  'groovy.util.BuilderSupport',
  'The base of a builder, which makes a node of each call.',
  { isAbstract: true, dynamic: { call: build } },
)

export class Builder implements GroovyObject {
  current: Value = null

  constructor(readonly groovyClass: GroovyClass) {}
}

function build(self: Builder, name: string, args: Value[]): Value | undefined {
  const block = args.at(-1)
  const parts = block instanceof Closure ? args.slice(0, -1) : args
  const attributes = parts.find((part) => part instanceof GroovyMap)
  const values = parts.filter((part) => part !== attributes)
  if (values.length > 1 || name === 'createNode') return undefined
  const parent = self.current
  const node = invoke(self, 'createNode', [
    invoke(self, 'getName', [name]),
    ...(attributes ? [attributes] : []),
    ...values,
  ])
  if (parent !== null) invoke(self, 'setParent', [parent, node])
  if (block instanceof Closure) {
    self.current = node
    block.delegate = self
    block.call()
    self.current = parent
  }
  invoke(self, 'nodeCompleted', [parent, node])
  return invoke(self, 'postNodeCompletion', [parent, node])
}

declare(BuilderSupportClass, () => [
  constructor('BuilderSupport()', 'A builder.', () => new Builder(BuilderSupportClass)),
  property('Object current', 'The node whose block is running.', (self: Builder) => self.current),
  abstractMethod('Object createNode(Object name, Map attributes = [:], Object value = none)', 'The node for a call.'),
  abstractMethod('void setParent(Object parent, Object child)', 'Joins a new node to the one around it.'),
  method('Object getName(String method)', 'The name that `createNode` gets.', (_self: Value, name: string) => name),
  method('void nodeCompleted(Object parent, Object node)', 'Is called after the block of a node.', () => {}),
  method(
    'Object postNodeCompletion(Object parent, Object node)',
    'What the call gives.',
    (_self: Value, _parent: Value, node: Value) => node,
  ),
])
