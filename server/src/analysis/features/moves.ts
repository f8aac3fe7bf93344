import { posix } from 'node:path'
import { spanInsideQuotes } from '../../groovy/types/literals'
import { extensionOf, parentOf, pathBelow, resolvePath, withoutExtension } from '../../source/paths'
import { folderOfDefaults } from '../../texts/front-matter/defaults'
import type { Edit } from '../edits'
import { spellName } from '../html/spelling'
import type { CodeDocument } from '../index/code-document'
import type { FileReference } from '../index/file-references'
import type { Document } from '../index/project-index'
import type { TextDocument } from '../index/text-index'
import type { Site } from '../model/site'
import { referencesIn } from '../model/site-files'
import { defaultsBlocksIn } from '../model/text-settings'
import { folderOfDefaultsAfter, MovedLinks, nameAfter, type Moved } from '../paths/moved-links'
import { includesIn } from './asciidoc-includes'

interface Move {
  readonly from: string
  readonly to: string
}

/** What has to change where files or folders move. Call it before they do. */
export function editsForMoves(site: Site, moves: readonly Move[]): Edit[] {
  const destinations = new Map(moves.map(({ from, to }) => [from, to]))
  const moved: Moved = (path) => {
    for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) {
      const to = destinations.get(path.slice(0, end))
      if (to !== undefined) return to + path.slice(end)
    }
    return path
  }
  const ofNames = site.index.documents.flatMap((document) => [
    ...editsOfNames(site, document, moved),
    ...(document.role === 'text' ? editsOfIncludes(site, document, moved) : editsOfDefaults(site, document, moved)),
  ])
  // An editor refuses all edits where two overlap, as they would for a string that is a name and a link at once.
  const all = [...new MovedLinks(site, moved).edits(), ...ofNames]
  return [...new Map(all.map((edit) => [`${edit.place.span.start} ${edit.place.file.path}`, edit])).values()]
}

function editsOfNames(site: Site, document: Document, moved: Moved): Edit[] {
  const { file } = document
  return referencesIn(document).flatMap((reference) => {
    const path = site.files.resolve(reference, document)
    if (path === undefined || (moved(path) === path && moved(file.path) === file.path)) return []
    const name = nameAfterMove(site, reference, path, document, moved)
    const place = file.at(reference.span)
    return name === undefined || name === reference.name ? [] : [{ place, text: spellName(name, place) }]
  })
}

/** `undefined` where no name would lead to the file any more. */
function nameAfterMove(
  site: Site,
  { kind, name }: FileReference,
  path: string,
  from: Document,
  moved: Moved,
): string | undefined {
  const { root } = site.index
  const to = moved(path)
  const target = site.index.documentAt(path)
  const newName = target && nameAfter(target, moved)
  const asBefore = (full: string | undefined): string | undefined =>
    full && extensionOf(name) !== extensionOf(path) ? withoutExtension(full) : full
  switch (kind) {
    case 'layout':
      return pathBelow(root, to)
    case 'mention':
      return name === target?.name ? newName : pathBelow(root, to)
    case 'include': {
      const isFromParts =
        target?.role === 'part' && withoutExtension(target.name) === withoutExtension(name.replace(/^\//, ''))
      if (isFromParts && newName) return (name.startsWith('/') ? '/' : '') + asBefore(newName)
      return asBefore(posix.relative(`/${parentOf(moved(from.file.path))}`, `/${to}`))
    }
    default:
      return asBefore(newName)
  }
}

function editsOfDefaults(site: Site, script: CodeDocument, moved: Moved): Edit[] {
  return (script.isBuildScript ? defaultsBlocksIn(script) : []).flatMap(({ args: [typed] }) => {
    const folder = typed.kind === 'string' ? folderOfDefaults(typed.value) : ''
    const next = folderOfDefaultsAfter(site, folder, moved)
    const place = script.file.at(spanInsideQuotes(script.file, typed))
    return next === folder ? [] : [{ place, text: spellName(next.slice(0, -1), place) }]
  })
}

/** An include of AsciiDoc keeps its start, which is the including file or the project. */
function editsOfIncludes(site: Site, text: TextDocument, moved: Moved): Edit[] {
  const { file } = text
  return includesIn(site, text).flatMap(({ target, expandedTarget, targetSpan, resolution }) => {
    const path = resolution.file?.path
    if (path === undefined || target !== expandedTarget) return []
    const isFromText = resolvePath(parentOf(file.path), target) === path
    const start = isFromText ? parentOf(moved(file.path)) : site.index.root
    if (resolvePath(start, target) === moved(path)) return []
    return [{ place: file.at(targetSpan), text: posix.relative(`/${start}`, `/${moved(path)}`) }]
  })
}
