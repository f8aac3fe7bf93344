import type { Node } from '../../../groovy/syntax/tree'
import { walk } from '../../../groovy/syntax/walk'
import { nameOfCall } from '../../../groovy/types/literals'
import type { Span } from '../../../source/source-file'
import { SpanSet } from '../span-set'

type Definition = Node & { kind: 'closure' | 'method' }

/** A function prints its text where it is called. So one that is called in a `<pre>` is verbatim too. */
export function withFunctionsCalledIn(spans: readonly Span[], program: Node): SpanSet {
  const definitions = new Map<string, Definition>()
  const mentions: (Span & { readonly name: string; readonly args: readonly Node[] })[] = []
  walk(program, (node) => {
    if (node.kind === 'identifier') mentions.push({ start: node.start, end: node.end, name: node.name, args: [] })
    if (node.kind === 'call' && !node.target) mentions.push({ ...node, name: nameOfCall(node) ?? '' })
    if (node.kind === 'method') definitions.set(node.name.text, node)
    if (node.kind === 'variable' && node.value?.kind === 'closure') definitions.set(node.name.text, node.value)
    if (node.kind === 'assignment' && node.target.kind === 'identifier' && node.value.kind === 'closure')
      definitions.set(node.target.name, node.value)
  })
  const found = new Set<Node>()
  for (let known = -1; ;) {
    const verbatim = new SpanSet([...spans, ...found])
    if (found.size === known) return verbatim
    known = found.size
    const called = new Set(mentions.filter(({ start }) => verbatim.has(start)).map(({ name }) => name))
    for (const { name, args } of mentions) {
      const definition = definitions.get(name)
      if (definition && called.has(name)) found.add(definition)
      // As in `listing { … }`, where `listing` puts a `<pre>` around what its parameter prints.
      const parameters = definition ? (definition.parameters?.map((each) => each.name.text) ?? ['it']) : []
      if (parameters.some((each) => called.has(each)))
        for (const arg of args) if (arg.kind === 'closure') found.add(arg)
    }
  }
}
