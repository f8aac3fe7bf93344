/** The names that can be looked up in a whole site. */
import type { Place } from '../../source/source-file'
import type { CodeDocument } from '../index/code-document'
import type { Site } from '../model/site'
import { outlineOf, type OutlineItem } from './outline'

export interface SiteSymbol {
  readonly name: string
  readonly kind: OutlineItem['kind']
  readonly place: Place
  readonly container: string
}

const MAX_SYMBOLS = 500

/** Those that have the letters of the query in their order. The editor sorts them. */
export function symbolsMatching(site: Site, query: string): SiteSymbol[] {
  const letters = [...query.toLowerCase().replace(/\s/g, '')]
  function matches(name: string): boolean {
    let count = 0
    for (const letter of name.toLowerCase()) if (letter === letters[count]) count++
    return count === letters.length
  }
  const all = [...[...site.index.code.values()].flatMap((document) => symbolsIn(site, document)), ...titlesIn(site)]
  const isClose = ({ name }: SiteSymbol): number => Number(name.toLowerCase().includes(query.toLowerCase()))
  return all
    .filter(({ name }) => matches(name))
    .sort((a, b) => isClose(b) - isClose(a))
    .slice(0, MAX_SYMBOLS)
}

function titlesIn(site: Site): SiteSymbol[] {
  return Array.from(site.index.texts.byPath.values(), ({ name, file, frontMatter }) => {
    const title = frontMatter.entries.get('title')
    return {
      name: title?.text || name,
      kind: 'file',
      place: file.at(title?.valueSpan),
      container: site.shown(file.path),
    }
  })
}

/** Of a template, its name and its functions. Its tags and its variables mean nothing elsewhere. */
function symbolsIn(site: Site, document: CodeDocument): SiteSymbol[] {
  const { file, isTemplate, role } = document
  const isWanted = ({ kind }: OutlineItem): boolean =>
    isTemplate ? kind === 'function' || kind === 'method' || kind === 'class' : kind !== 'variable'
  const flat = (item: OutlineItem, container: string): SiteSymbol[] => [
    ...(isWanted(item) ? [{ name: item.name, kind: item.kind, place: file.at(item.nameSpan), container }] : []),
    ...item.children.flatMap((child) => flat(child, item.name)),
  ]
  const own: SiteSymbol[] = isTemplate ? [{ name: document.name, kind: 'file', place: file.at(), container: role }] : []
  return [...own, ...outlineOf(document).flatMap((item) => flat(item, site.shown(file.path)))]
}
