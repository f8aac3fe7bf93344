import type { GroovyMap } from '../../groovy/runtime/collections'
import { declare, method } from '../../groovy/runtime/declare'
import { stringOf } from '../../groovy/runtime/display'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import { folderOf } from '../../site/links/link-paths'
import { callPlace } from '../../site/running/calls'
import { dataOf, groovyValueOf } from '../../site/sources/data-values'
import type { Text } from '../../site/sources/text'
import { warningAt, type Problem } from '../../source/problem'
import { nearNames } from '../../source/suggestions'
import { keyValueOf } from '../../texts/data/data'
import { folderOfDefaults, inOrderOfDepth, type Defaults } from '../../texts/front-matter/defaults'
import { NOWHERE, type FrontMatterEntry } from '../../texts/front-matter/front-matter'
import type { Block } from '../declared-settings'

interface DefaultsDelegate extends GroovyObject {
  readonly entries: Map<string, FrontMatterEntry>
}

const DefaultsDelegateClass = defineClass<DefaultsDelegate>(
  'com.jessebrault.ssg.buildscript.delegates.DefaultsDelegate',
  'What stands inside `defaults { }`: any `key = value`.',
  {
    dynamic: {
      get: ({ entries }, key) => (entries.has(key) ? groovyValueOf(entries.get(key)?.data ?? null) : undefined),
      set: (self, key, value) => Boolean(setDefault(self, key, value)),
      names: ({ entries }) => [...entries.keys()],
    },
  },
)

export function configureDefaults(blocks: readonly Block[]): Defaults {
  const byFolder = new Map<string, DefaultsDelegate>()
  for (const block of blocks) {
    const folder = folderOfDefaults(block.folder ?? '')
    if (block.replaces && block.folder === undefined) byFolder.clear()
    if (block.replaces) byFolder.delete(folder)
    const delegate = byFolder.get(folder) ?? { groovyClass: DefaultsDelegateClass, entries: new Map() }
    byFolder.set(folder, delegate)
    block.run(delegate)
  }
  return inOrderOfDepth(Array.from(byFolder, ([folder, { entries }]) => ({ folder, entries })))
}

/** A folder may be empty yet, so only one that seems a slip for another is warned of. */
export function warningsOfFolders(blocks: readonly Block[], texts: readonly Text[]): Problem[] {
  return blocks.flatMap(({ folder: typed = '', place }) => {
    const folder = folderOfDefaults(typed)
    if (texts.some(({ path }) => path.normalize().startsWith(folder))) return []
    const folders = new Set(texts.map(({ path }) => folderOf(path).slice(0, -1)))
    const name = folder.slice(0, -1)
    const beside = name.length > 3 ? [...folders].filter((other) => folderOf(other) === folderOf(name)) : []
    const [meant] = /^texts\/./.test(name) ? [name.slice('texts/'.length)] : nearNames(name, beside)
    const message = `No text lies in '${typed}', below the folder of texts. Did you mean '${meant}'?`
    return meant ? [warningAt(place, 'unknown-folder', message)] : []
  })
}

function setDefault({ entries }: DefaultsDelegate, key: string, value: Value): DefaultsDelegate['entries'] {
  const givenAt = callPlace()
  const data = dataOf(value, `The default of '${key}' must be`)
  return entries.set(key, { key, keySpan: NOWHERE, valueSpan: NOWHERE, givenAt, ...keyValueOf(data) })
}

declare(DefaultsDelegateClass, () => [
  method(
    'void put(String key, Object value)',
    'Sets a key whose name is computed, or is no name of Groovy.',
    (self: DefaultsDelegate, key: string, value: Value) => void setDefault(self, key, value),
  ),
  method('void putAll(Map<String, Object> values)', 'Sets each key.', (self: DefaultsDelegate, values: GroovyMap) => {
    for (const [key, value] of values) setDefault(self, stringOf(key), value)
  }),
])
