import { posix } from 'node:path'
import { pageTarget, textTarget, withoutExtension } from '../../site/tasks/target-paths'
import { extensionOf, parentOf, pathBelow, resolvePath } from '../../source/paths'
import type { Edit } from '../checks/check'
import type { Document } from '../index/project-index'
import type { Site } from '../site'
import { occurrencesIn, type Occurrence } from './occurrences'
import { linkFrom } from './text-links'

interface Move {
  readonly from: string
  readonly to: string
}

/** What has to change where files or folders move. Call it before they do. */
export function editsForMoves(site: Site, moves: readonly Move[]): Edit[] {
  const moved = (path: string): string => {
    const move = moves.find(({ from }) => pathBelow(from, path) !== undefined)
    return move ? move.to + path.slice(move.from.length) : path
  }
  const { documents } = site.index
  return documents.flatMap((document) =>
    occurrencesIn(site, document).flatMap((occurrence) => {
      const isAffected =
        occurrence.kind === 'file' && [occurrence.id, document.file.path].some((path) => moved(path) !== path)
      const text = isAffected ? nameAfterMove(site, occurrence, document, moved) : undefined
      return text === undefined || text === document.file.textOf(occurrence.place.span)
        ? []
        : [{ place: occurrence.place, text }]
    }),
  )
}

/** `undefined` where the name can stay, or no name would lead to the file any more. */
function nameAfterMove(
  site: Site,
  { id: path, fileReference, place }: Occurrence,
  from: Document,
  moved: (path: string) => string,
): string | undefined {
  const { root } = site.index
  const { kind, name = '' } = fileReference ?? {}
  const to = moved(path)
  const nameAfter = (document: Document | undefined): string | undefined =>
    document && pathBelow(document.file.path.slice(0, -document.name.length - 1), moved(document.file.path))
  const target = site.index.documentAt(path)
  const newName = nameAfter(target)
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
    case 'link': {
      const old = name.replace(/^\/+|[?#].*/g, '')
      const asset = pathBelow(resolvePath(root, 'assets'), path)
      const targetOf = target?.role === 'text' ? textTarget : pageTarget
      const followsName = target ? targetOf(target.name) === old : asset === old
      let next: string | undefined = old
      if (followsName) next = target ? newName && targetOf(newName) : pathBelow(resolvePath(root, 'assets'), to)
      if (next === undefined) return undefined
      const isRelative = from.role === 'text' && !place.file.textOf(place.span).startsWith('/')
      if (!isRelative) return next === old ? undefined : name.replace(old, () => next)
      return next === old && moved(from.file.path) === from.file.path
        ? undefined
        : linkFrom({ ...from, name: nameAfter(from) ?? from.name }, next)
    }
    default:
      return asBefore(newName)
  }
}
