/** What the script says of all texts: as a run has shown it, or without one, as far as its source does. */
import type { BuildFacts } from '../../build/facts'
import type { Call, Node } from '../../groovy/syntax/tree'
import { walk } from '../../groovy/syntax/walk'
import { nameOfCall, stringIn } from '../../groovy/types/literals'
import { keyValueOf, scalarOf, type Data } from '../../texts/data/data'
import { folderOfDefaults, inOrderOfDepth, type Defaults } from '../../texts/front-matter/defaults'
import { NOWHERE, type FrontMatterEntry } from '../../texts/front-matter/front-matter'
import { blockOf, type CodeDocument } from '../index/code-document'
import type { TextSettings } from '../index/text-index'
import type { WrittenKey } from './script-keys'

interface WrittenDefault extends WrittenKey {
  readonly folder: string
  readonly data: Data
}

export function textSettingsOf(scripts: readonly CodeDocument[], facts: readonly BuildFacts[]): TextSettings {
  const isSet = (name: string): boolean =>
    scripts.some(({ file }) => new RegExp(`\\b${name}\\s*=\\s*true`).test(file.text))
  if (facts.length > 0) {
    return {
      // Where builds differ, the first one counts.
      defaults: merged(facts.toReversed().flatMap(({ defaults }) => defaults)),
      hasParts: facts.some(({ markdown }) => markdown.has('parts')),
      hasPrettyUrls: facts[0].hasPrettyUrls,
    }
  }
  const written = scripts.flatMap(defaultsIn).map(({ folder, name: key, data }) => {
    const entry = { key, keySpan: NOWHERE, valueSpan: NOWHERE, ...keyValueOf(data) }
    return { folder, entries: new Map([[key, entry]]) }
  })
  return { defaults: merged(written), hasParts: isSet('parts'), hasPrettyUrls: isSet('pretty') }
}

function merged(all: Defaults): Defaults {
  const byFolder = new Map<string, Map<string, FrontMatterEntry>>()
  for (const { folder, entries } of all) byFolder.set(folder, new Map([...(byFolder.get(folder) ?? []), ...entries]))
  return inOrderOfDepth(Array.from(byFolder, ([folder, entries]) => ({ folder, entries })))
}

/** A folder that is computed may be any, and a value that is computed is empty. */
export function defaultsIn(script: CodeDocument): WrittenDefault[] {
  const { file } = script
  const keys: WrittenDefault[] = []
  const dataOf = (node: Node): Data => {
    if (node.kind === 'list') return node.items.map(dataOf)
    return stringIn(node) ?? (node.kind === 'constant' || node.kind === 'number' ? scalarOf(file.textOf(node)) : '')
  }
  for (const call of defaultsBlocksIn(script)) {
    const folder = folderOfDefaults(stringIn(call.args[0]) ?? '')
    for (const statement of blockOf(call)) {
      walk(statement, (node) => {
        if (node.kind === 'assignment' && node.target.kind === 'identifier') {
          keys.push({ name: node.target.name, place: file.at(node.target), folder, data: dataOf(node.value) })
        }
        return node.kind !== 'closure'
      })
    }
  }
  return keys
}

export function defaultsBlocksIn({ parsed }: CodeDocument): Call[] {
  const calls: Call[] = []
  walk(parsed.program, (node) => {
    if (node.kind === 'call' && !node.target && nameOfCall(node) === 'defaults' && node.args.length > 0)
      calls.push(node)
  })
  return calls
}
