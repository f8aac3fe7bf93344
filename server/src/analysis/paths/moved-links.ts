/** How links have to change when sources move, so that each leads where it did. */
import { folderOf, joinLink } from '../../site/links/link-paths'
import { pageTarget } from '../../site/tasks/target-paths'
import { lazy } from '../../source/lazy'
import { parentOf, pathBelow, resolvePath, withoutExtension } from '../../source/paths'
import { folderOfDefaults, withDefaults, type Defaults } from '../../texts/front-matter/defaults'
import type { Edit } from '../edits'
import { relativeLink, spellLink } from '../html/spelling'
import type { Document } from '../index/project-index'
import { topOf } from '../index/text-index'
import type { Site } from '../model/site'
import { usualTargetOf } from '../model/targets'
import { fileOfMovedAsset, spellingAfterMove } from './file-links'
import { allLinksOf } from './links'
import type { SourceLink } from './source-link'

/** Gives the absolute path that a file or folder has afterwards. */
export type Moved = (path: string) => string

/** Its name as a source afterwards; `undefined` where it leaves its folder of sources. */
export function nameAfter(document: Document, moved: Moved): string | undefined {
  return pathBelow(topOf(document), moved(document.file.path))
}

/** What `defaults` has to name afterwards. Both are as `FolderDefaults` has them. */
export function folderOfDefaultsAfter({ index }: Site, folder: string, moved: Moved): string {
  const texts = resolvePath(index.root, 'texts')
  return folder && folderOfDefaults(pathBelow(texts, moved(resolvePath(texts, folder))) ?? folder)
}

export class MovedLinks {
  private readonly defaultsAfter = lazy((): Defaults => {
    const { site, moved } = this
    const { defaults } = site.index.settings
    return defaults.map((each) => ({ ...each, folder: folderOfDefaultsAfter(site, each.folder, moved) }))
  })

  /** The folders that assets are copied from, the innermost first, each with the folder that it is copied to. */
  private readonly assetFolders = lazy(() => {
    const { index, facts, targets } = this.site
    const usual = resolvePath(index.root, 'assets')
    const folders = [...new Set([usual, ...facts.flatMap(({ sourceFolders }) => sourceFolders)])]
    const intoByFolder = new Map([[usual, '']])
    for (const [target, source = ''] of targets.all) {
      if (index.documentAt(source)) continue
      for (const folder of folders) {
        const below = pathBelow(folder, source)
        if (below && `/${target}`.endsWith(`/${below}`)) intoByFolder.set(folder, target.slice(0, -below.length))
      }
    }
    return [...intoByFolder].sort(([a], [b]) => b.length - a.length)
  })

  private readonly folders = new Map<string, string>()

  constructor(
    private readonly site: Site,
    private readonly moved: Moved,
  ) {}

  edits(): Edit[] {
    return allLinksOf(this.site).flatMap((link) => {
      const file = link.file ?? fileOfMovedAsset(this.site, link, this.moved)
      const text = file ? spellingAfterMove(this.site, link, file, this.moved) : this.spellingOf(link)
      return text === undefined ? [] : [{ place: link.place, text }]
    })
  }

  /** `undefined` where it can stay, or where nothing in its place would lead there. */
  private spellingOf(link: SourceLink): string | undefined {
    const { place, form, lead, before = '', after = '', sourceExtension } = link
    const old = link.isFolder ? joinLink(link.path, '') : link.path
    const seenFrom = (folder: string, path: string): string => (lead === '' ? relativeLink(folder, path) : path)
    const whole = seenFrom(this.startAfter(link), link.isFolder ? this.folderAfter(old) : this.pathAfter(old))
    if (whole === seenFrom(link.folder, old) || !whole.startsWith(before) || !whole.endsWith(after)) return undefined

    const written = place.file.textOf(place.span)
    let own = whole.slice(before.length, whole.length - after.length)
    if (link.isFolder && !written.endsWith('/')) own = own.replace(/\/$/, '')
    if (sourceExtension !== undefined) own = withoutExtension(own) + sourceExtension
    const text = spellLink(own, form, place)
    // A cross reference of AsciiDoc cannot start with an escape.
    const isDotted = written.startsWith('./') || (sourceExtension !== undefined && !/^[\w.]/.test(text))
    return lead + (lead === '' && isDotted && !/^\.\.?(?:\/|$)/.test(text) ? './' : '') + text
  }

  private startAfter({ folder, owner }: SourceLink): string {
    if (owner === undefined) return this.folderAfter(folder)
    const { index, targets } = this.site
    const text = index.texts.byPath.get(owner)
    const target = text ? targets.ofText(text) : targets.ofSource(owner)
    return target === undefined ? folder : folderOf(this.targetAfter(target, owner))
  }

  /** A link to a folder, or one without `.html`, keeps that form where it can. */
  private pathAfter(path: string): string {
    const { targets } = this.site
    const target = targets.find(path)
    if (target === undefined) return path
    const next = this.targetAfter(target, targets.all.get(target))
    if (next === target) return path
    const ending = target.slice(path.length)
    const short = `/${next}`.endsWith(ending === 'index.html' ? '/index.html' : ending)
      ? next.slice(0, next.length - ending.length)
      : next
    const isTaken = short !== next && ending !== 'index.html' && targets.find(short) !== undefined
    return isTaken ? next : short
  }

  /** It changes only where its sources move as a whole. */
  private folderAfter(folder: string): string {
    if (!this.folders.has(folder)) {
      const [target, source] = [...this.site.targets.all].find(([each, path]) => path && each.startsWith(folder)) ?? []
      const depth = target?.slice(folder.length).split('/').length ?? 0
      const sources = Array.from({ length: depth }).reduce<string>(parentOf, source ?? '/')
      const hasMoved = folder !== '' && target !== undefined && this.moved(sources) !== sources
      const names = hasMoved ? this.targetAfter(target, source).split('/').slice(0, -depth) : undefined
      this.folders.set(folder, names?.map((name) => `${name}/`).join('') ?? folder)
    }
    return this.folders.get(folder) as string
  }

  private targetAfter(target: string, source: string | undefined): string {
    const { site, moved } = this
    if (source === undefined || moved(source) === source) return target
    const document = site.index.documentAt(source)
    if (!document) {
      const [folder, into] = this.assetFolders().find(([each]) => pathBelow(each, moved(source))) ?? []
      return folder === undefined ? target : `${into}${pathBelow(folder, moved(source))}`
    }
    const name = nameAfter(document, moved)
    const old = this.targetWith(document.name, document, site.index.settings.defaults)
    const next = name && this.targetWith(name, document, this.defaultsAfter())
    return old && next && `/${target}`.endsWith(`/${old}`) ? target.slice(0, -old.length) + next : target
  }

  /** That which the source would have under this name; `undefined` where its name has no say. */
  private targetWith(name: string, document: Document, defaults: Defaults): string | undefined {
    const { files, targets } = this.site
    if (document.role === 'text') {
      const frontMatter = withDefaults(document.ownFrontMatter, document.file, name, defaults)
      return usualTargetOf({ name, frontMatter }, targets.arePretty)
    }
    const isListed = [...files.usersOf(document.file.path).values()].flat().some(({ kind }) => kind === 'page')
    return isListed ? undefined : pageTarget(name, targets.arePretty)
  }
}
