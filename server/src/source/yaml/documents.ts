/** The `yaml` package searches all earlier keys for each key, and all nodes for each alias. So both are done here. */
import type { Document, Node } from 'yaml'
import { lazy } from '../lazy'
import type { Span } from '../source-file'
import type { Anchors } from './anchors'
import { duplicateKeyAt, YamlFault } from './yaml-fault'

export const yaml = lazy(() => require('yaml') as typeof import('yaml'))

export const YAML_OPTIONS = {
  prettyErrors: false,
  stringKeys: true,
  merge: true,
  resolveKnownTags: false,
  uniqueKeys: false,
}

export function spanOfNode(node: unknown): Span {
  const [start = 0, end = 0] = (yaml().isNode(node) && node.range) || []
  return { start, end }
}

/** Throws the first fault of its syntax or its keys. */
export function requireSound(document: Document): void {
  const [error] = document.errors
  const duplicate = firstDuplicateIn(document.contents)
  if (duplicate !== undefined && (!error || duplicate < error.pos[0])) throw duplicateKeyAt(duplicate)
  if (error) throw new YamlFault(error.message, { start: error.pos[0], end: error.pos[1] })
}

function firstDuplicateIn(node: unknown): number | undefined {
  const { isCollection, isMap, isPair, isScalar } = yaml()
  if (!isCollection(node)) return undefined
  const keys = isMap(node) ? new Set<unknown>() : undefined
  for (const item of node.items) {
    if (keys && isPair(item) && isScalar(item.key)) {
      if (keys.has(item.key.value)) return spanOfNode(item.key).start
      keys.add(item.key.value)
    }
    const inner = firstDuplicateIn(isPair(item) ? item.value : item)
    if (inner !== undefined) return inner
  }
  return undefined
}

/**
 * Puts in the place of each alias the node that it stands for.
 * @param visit gets each node that is written out, once
 */
export function resolveAliases(document: Document, anchors: Anchors<Node>, visit?: (node: Node) => void): void {
  const { isAlias, isCollection, isNode, isPair, isScalar } = yaml()
  function resolved(node: unknown): unknown {
    if (isAlias(node)) return anchors.resolve(node.source, spanOfNode(node))
    if (isPair(node)) return Object.assign(node, { key: resolved(node.key), value: resolved(node.value) })
    if (!isNode(node)) return node
    return anchors.define(node.anchor, () => {
      anchors.count(isScalar(node) ? node.value : node)
      visit?.(node)
      if (isCollection(node)) node.items = node.items.map(resolved)
      return node
    })
  }
  document.contents = resolved(document.contents) as Node | null
}
