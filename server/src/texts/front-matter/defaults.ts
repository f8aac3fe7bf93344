import { warningAt } from '../../source/problem'
import type { SourceFile } from '../../source/source-file'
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

/** Zola and Gatsby have the key too. Their values have no extension, or one that no template of ours has. */
const FOREIGN_TEMPLATE = /^[^.]+$|\.(?:html?|njk|liquid|hbs|ftl|[jt]sx?)$/i

/** The text's own keys come first, and win, but for a `template` that another generator has left. */
export function withDefaults(own: FrontMatter, file: SourceFile, path: string, defaults: Defaults): FrontMatter {
  const all = defaultsFor(path, defaults)
  const template = own.entries.get('template')
  const usual = all.get('template')?.text
  const isForeign = usual && template && typeof template.data === 'string' && FOREIGN_TEMPLATE.test(template.data)
  const given = [...all].filter(([key]) => !own.entries.has(key) || (isForeign && key === 'template'))
  if (given.length === 0) return own
  const message = `'${template?.text}' is no template of ssg, so this text gets '${usual}' from 'defaults'.`
  const problems = isForeign
    ? [...own.problems, warningAt(file.at(template.valueSpan), 'foreign-template', message)]
    : own.problems
  return { ...own, problems, entries: new Map([...own.entries, ...given]) }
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
