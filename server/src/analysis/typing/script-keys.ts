/** The keys that the script and the sitemap set, as far as their source shows. It needs no run. */
import type { Call, MapEntry, Node } from '../../groovy/syntax/tree'
import { walk } from '../../groovy/syntax/walk'
import { nameOfCall, spanInsideQuotes } from '../../groovy/types/literals'
import type { Place } from '../../source/source-file'
import { blockOf, type CodeDocument } from '../index/code-document'

export interface WrittenKey {
  readonly name: string
  readonly place: Place
}

export function placesByName(keys: readonly WrittenKey[]): Map<string, Place[]> {
  const places = new Map<string, Place[]>()
  for (const { name, place } of keys) places.set(name, [...(places.get(name) ?? []), place])
  return places
}

/** Also the places where a `globals` block reads a global that it has set. */
export function globalsIn({ file, parsed }: CodeDocument): WrittenKey[] {
  const keys: WrittenKey[] = []
  walk(parsed.program, (call) => {
    if (call.kind !== 'call' || call.target || nameOfCall(call) !== 'globals') return
    for (const statement of blockOf(call)) {
      walk(statement, (node) => {
        if (node.kind === 'assignment' && node.target.kind === 'identifier')
          keys.push({ name: node.target.name, place: file.at(node.target) })
        return node.kind !== 'closure'
      })
    }
  })
  return keys
}

export function sitemapBlocksIn({ file, topLevelCalls }: CodeDocument): WrittenKey[] {
  const blocks = topLevelCalls.map((call) => ({ name: nameOfCall(call) ?? 'pages', place: file.at(call.name) }))
  return blocks.filter(({ name }) => name !== 'pages')
}

/** Of the named arguments and the maps that are written in the call, also in a sum of maps. */
export function keysPassedBy({ args }: Call, { file }: CodeDocument): WrittenKey[] {
  function entriesOf(node: Node): readonly MapEntry[] {
    if (node.kind === 'binary') return [...entriesOf(node.left), ...entriesOf(node.right)]
    return node.kind === 'map' ? node.entries : node.kind === 'entry' ? [node] : []
  }
  return args
    .flatMap(entriesOf)
    .flatMap(({ key }) =>
      key?.kind === 'string' ? [{ name: key.value, place: file.at(spanInsideQuotes(file, key)) }] : [],
    )
}
