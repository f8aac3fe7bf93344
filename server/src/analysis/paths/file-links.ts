/** The links that name a file as it lies from their text, and not as it does in the output. */
import { decode, FULL_URL, splitUrl, textsImpliedBy } from '../../site/links/link-paths'
import { extensionOf, parentOf, resolvePath, withoutExtension } from '../../source/paths'
import { relativeLink, spellLink } from '../html/spelling'
import type { TextDocument } from '../index/text-index'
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
  const owner = typed.startsWith('/') ? index.root : (start ?? text.file.path)
  const named = from(owner === text.file.path ? parentOf(owner) : owner)
  const isThere = (path: string): boolean => index.kindOf(path) === (link.isFolder ? 'folder' : 'file')
  const path =
    [named, named.normalize('NFC'), named.normalize('NFD')].find(isThere) ??
    textsImpliedBy(named).find((each) => index.texts.byPath.has(each))
  if (path !== undefined) return { ...link, file: { path, owner, isImplied: path.normalize() !== named.normalize() } }
  const inOwnFolder = from(withoutExtension(text.file.path))
  return isThere(inOwnFolder) ? { ...link, file: { path: inOwnFolder, owner, isImplied: false } } : link
}

/** `undefined` where it can stay. */
export function spellingAfterMove(site: Site, link: SourceLink, file: NamedFile, moved: Moved): string | undefined {
  const { path, owner, isImplied } = file
  const folderOfOwner = (each: string): string => (site.index.texts.byPath.has(owner) ? parentOf(each) : each)
  const [before, after] = [
    relativeLink(folderOfOwner(owner), path),
    relativeLink(folderOfOwner(moved(owner)), moved(path)),
  ]
  if (before === after) return undefined
  const written = link.place.file.textOf(link.place.span)
  const keepsForm = isImplied && !written.endsWith('/')
  const named = keepsForm ? withoutExtension(after) + (extensionOf(written) === '.html' ? '.html' : '') : after
  const lead = written.startsWith('/') ? '/' : written.startsWith('./') && !named.startsWith('../') ? './' : ''
  return lead + spellLink(named, 'url', link.place)
}
