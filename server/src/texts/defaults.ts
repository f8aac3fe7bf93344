import type { FrontMatter, FrontMatterEntry } from './front-matter'

export interface FolderDefaults {
  /** Below the folder of texts, with a final `/`; `''` for all texts. */
  readonly folder: string
  readonly entries: ReadonlyMap<string, FrontMatterEntry>
}

/** One for each folder, the shallower first. */
export type Defaults = readonly FolderDefaults[]

/** What a text at this path gets: of two folders, the deeper wins. */
export function defaultsFor(path: string, defaults: Defaults): Map<string, FrontMatterEntry> {
  const name = path.normalize()
  return new Map(defaults.flatMap(({ folder, entries }) => (name.startsWith(folder) ? [...entries] : [])))
}

/** The text's own keys come first, and win. */
export function withDefaults(own: FrontMatter, path: string, defaults: Defaults): FrontMatter {
  const given = [...defaultsFor(path, defaults)].filter(([key]) => !own.entries.has(key))
  return given.length === 0 ? own : { ...own, entries: new Map([...own.entries, ...given]) }
}

/** As `FolderDefaults` has it, from `posts`, `/posts/` or `./posts`. */
export function folderOfDefaults(typed: string): string {
  const names = typed.normalize().split(/[/\\]/)
  return names.map((name) => (name === '' || name === '.' ? '' : `${name}/`)).join('')
}

export function inOrderOfDepth(defaults: Iterable<FolderDefaults>): Defaults {
  return [...defaults].sort((a, b) => a.folder.length - b.folder.length)
}

/** The same for defaults that give the same. */
export function formOfDefaults(defaults: Defaults): string {
  const forms = defaults.map(({ folder, entries }) => [
    folder,
    Array.from(entries.values(), ({ key, text, list, data }) => [key, text, list, data]),
  ])
  return JSON.stringify(forms, (_key, value: unknown) => (value instanceof Map ? { map: [...value] } : value))
}
