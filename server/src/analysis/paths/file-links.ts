/** The links that name a file as it lies from their text, and not as it does in the output. */
import { decode, FULL_URL, splitUrl, textNamed, textsImpliedBy } from '../../site/links/link-paths'
import { extensionOf, parentOf, pathBelow, resolvePath, withoutExtension } from '../../source/paths'
import { isTextFile } from '../../texts/extensions'
import { relativeLink, spellLink } from '../html/spelling'
import { topOf, type TextDocument } from '../index/text-index'
import type { Site } from '../model/site'
import type { Moved } from './moved-links'
import type { NamedFile, SourceLink } from './source-link'

/**
 * The link with its `file`, where it reaches one and nothing in the output.
 * @param start the folder that it starts from, where that is not the text's
 */
export function withFile(site: Site, text: TextDocument, link: SourceLink, url: string, start?: string): SourceLink {
  const { index, targets } = site
  const [typed] = splitUrl(url)
  if (FULL_URL.test(typed) || targets.find(link.path) !== undefined) return link
  const from = (folder: string): string => resolvePath(folder, `./${decode(typed)}`)
  const owner = start ?? text.file.path
  const named = from(typed.startsWith('/') ? index.root : (start ?? parentOf(owner)))
  const isThere = (path: string): boolean => index.kindOf(path) === (link.isFolder ? 'folder' : 'file')
  const isCopied = (path: string): boolean => !link.isFolder && !isTextFile(path) && isThere(path)
  const ways: [NamedFile['way'], string | undefined][] = [
    ['path', [named, named.normalize('NFC'), named.normalize('NFD')].find(isThere)],
    ['stem', textsImpliedBy(named).find((each) => index.texts.byPath.has(each))],
    ['own folder', [from(withoutExtension(text.file.path))].find(isCopied)],
    ['target', [resolvePath(topOf(text), link.path)].find(isCopied)],
  ]
  const [way, path] = ways.find(([, found]) => found !== undefined) ?? []
  return way && path !== undefined ? { ...link, file: { path, owner, way } } : link
}

/** For Hugo's `ref`, which also finds a text by its name. */
export function withNamedText({ index }: Site, text: TextDocument, link: SourceLink, url: string): SourceLink {
  const found = link.file ? undefined : textNamed(splitUrl(url)[0], index.texts.byPath.values(), ({ name }) => name)
  return found ? { ...link, file: { path: found.file.path, owner: text.file.path, way: 'name' } } : link
}

/** Of a link to an asset that moves beside the texts, where the output does not have it without such a link. */
export function fileOfMovedAsset({ index, targets }: Site, link: SourceLink, moved: Moved): NamedFile | undefined {
  const text = index.texts.byPath.get(link.place.file.path)
  const path = text && targets.all.get(targets.find(link.path) ?? '')
  const isBeside = path && !index.documentAt(path) && moved(path) !== path && pathBelow(topOf(text), moved(path))
  return isBeside ? { path, owner: text.file.path, way: 'target' } : undefined
}

/** `undefined` where it can stay. One that took another way than the path gets the path. */
export function spellingAfterMove(site: Site, link: SourceLink, file: NamedFile, moved: Moved): string | undefined {
  const { path, owner, way } = file
  const written = link.place.file.textOf(link.place.span)
  const isFromRoot = written.startsWith('/')
  const isDirect = way === 'path' || way === 'stem'
  function startAt(each: string): string {
    if (isFromRoot && isDirect) return site.index.root
    return site.index.texts.byPath.has(owner) ? parentOf(each) : each
  }
  const staysSeenFrom = (folderOf: (each: string) => string): boolean =>
    relativeLink(folderOf(owner), path) === relativeLink(folderOf(moved(owner)), moved(path))
  const isAnchored = way === 'name' || (way === 'target' && isFromRoot)
  if (isDirect ? staysSeenFrom(startAt) : way === 'own folder' && staysSeenFrom(withoutExtension)) return undefined
  if (moved(path) === path && (isAnchored || moved(owner) === owner)) return undefined

  const after = relativeLink(startAt(moved(owner)), moved(path))
  const keepsForm = way === 'stem' && !written.endsWith('/')
  const named = keepsForm ? withoutExtension(after) + (extensionOf(written) === '.html' ? '.html' : '') : after
  const isDotted = written.startsWith('./') && !named.startsWith('../')
  return (isFromRoot && isDirect ? '/' : isDotted ? './' : '') + spellLink(named, 'url', link.place)
}
