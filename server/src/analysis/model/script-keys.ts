/** The keys that the script and the sitemap set, as far as their source shows. It needs no run. */
import type { Call, MapEntry, Node } from '../../groovy/syntax/tree'
import { walk } from '../../groovy/syntax/walk'
import { nameOfCall, spanInsideQuotes } from '../../groovy/types/literals'
import type { Place } from '../../source/source-file'
import { blockOf, callsAmong, type CodeDocument } from '../index/code-document'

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
        if (node.kind === 'assignment' && node.target.kind === 'identifier') {
          keys.push({ name: node.target.name, place: file.at(node.target) })
        }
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

/** Each `key value` and `key { }` below a block of the sitemap, with the name of that block. */
export function sitemapKeysIn({ file, topLevelCalls }: CodeDocument): (WrittenKey & { readonly block: string })[] {
  return topLevelCalls.flatMap((top) => {
    const block = nameOfCall(top) ?? 'pages'
    const calls = block === 'pages' ? [] : callsAmong(blockOf(top))
    for (const call of calls) if (call.args.length > 1) calls.push(...callsAmong(blockOf(call)))
    const keys = calls.filter(({ args }) => args.length === 1)
    return keys.map((call) => ({ block, name: nameOfCall(call) ?? '', place: file.at(call.name) }))
  })
}

/** Of the named arguments and the maps that are written in the call, also in a sum of maps. */
export function keysPassedBy({ args }: Pick<Call, 'args'>, { file }: CodeDocument): WrittenKey[] {
  function entriesOf(node: Node): readonly MapEntry[] {
    if (node.kind === 'binary') return [...entriesOf(node.left), ...entriesOf(node.right)]
    if (node.kind === 'map') return node.entries
    return node.kind === 'entry' ? [node] : []
  }
  return args
    .flatMap(entriesOf)
    .flatMap(({ key }) =>
      key?.kind === 'string' ? [{ name: key.value, place: file.at(spanInsideQuotes(file, key)) }] : [],
    )
}
