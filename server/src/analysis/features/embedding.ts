/** What a file that is pasted or dropped into a source becomes. VS Code does this for Markdown by itself. */
import { nameOf, resolvePath, withoutExtension } from '../../source/paths'
import { isAsciiDocFile } from '../../texts/extensions'
import type { Document } from '../index/project-index'
import type { Site } from '../model/site'
import type { Arrival, Embedding } from './embedded-files'
import { macroFor } from './embedding-macros'
import { tagFor } from './embedding-tags'

/** One for each file, or none where any of them is nothing to embed there. */
export function embeddingsOf(site: Site, into: Document, offset: number, files: readonly Arrival[]): Embedding[] {
  const taken = new Set<string>()
  function freePath(folder: string, name: string): string {
    const stem = withoutExtension(nameOf(name))
    const extension = nameOf(name).slice(stem.length)
    for (let number = 0; ; number++) {
      const path = resolvePath(folder, `./${stem}${number > 0 ? `-${number}` : ''}${extension}`)
      if (taken.has(path) || site.index.kindOf(path)) continue
      taken.add(path)
      return path
    }
  }
  const all = files.map((file) => {
    if (file.path !== undefined && site.index.kindOf(file.path) === 'folder') return undefined
    const landing = { site, offset, freePath }
    if (into.role !== 'text') return tagFor(file, into, landing)
    return isAsciiDocFile(into.name) ? macroFor(file, into, landing) : undefined
  })
  return all.every((each) => each !== undefined) ? all : []
}
