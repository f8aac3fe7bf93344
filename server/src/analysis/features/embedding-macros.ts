/** The macro of AsciiDoc for a file that is pasted or dropped. */
import { FULL_URL } from '../../site/links/link-paths'
import { nameOf, parentOf, pathBelow, resolvePath, withoutExtension } from '../../source/paths'
import { isAsciiDocFile } from '../../texts/extensions'
import { relativeLink, spellLink } from '../html/spelling'
import { topOf, type TextDocument } from '../index/text-index'
import type { Site } from '../model/site'
import { attributesOf } from '../paths/asciidoc-links'
import { settingOfImages } from '../paths/link-settings'
import { inSnippet, kindOfFile, type Arrival, type Embedding, type Landing } from './embedded-files'

/** Where the paths of a macro start. */
interface Start {
  /** Absolute. New files go there. */
  readonly folder: string
  linkTo(path: string): string
}

export function macroFor({ name, path }: Arrival, text: TextDocument, landing: Landing): Embedding | undefined {
  const { site, offset, freePath } = landing
  const { file } = text
  const kind = kindOfFile(name)
  const isMedia = kind === 'image' || kind === 'video' || kind === 'audio'
  const isInSite = path !== undefined && (site.targets.ofSource(path) ?? pathBelow(topOf(text), path)) !== undefined
  const { line } = file.lineAndColumn(offset)
  const isBlock = file.textOf(file.lineSpan(line)).trim() === ''
  const macro = macroOf(name, isBlock)
  const start = macro === 'link:' || macro === 'xref:' ? startAt(parentOf(file.path)) : startOfImages(site, text)
  if (!start || !(isInSite || isMedia)) return undefined

  const source = isInSite ? path : freePath(start.folder, name)
  const url = inSnippet(spellLink(start.linkTo(source), 'url', file.at()))
  const words = inSnippet(withoutExtension(nameOf(source)).replace(/[[\],"]/g, ' '))
  const label = /^(?:video|audio)/.test(macro) ? '' : `\${1:${words}}`
  // Right below a paragraph, a block would be more of its words. An attribute list or a title belongs to the block.
  const gap = macro.endsWith('::') && line > 1 && /^[^\s[.]/.test(file.textOf(file.lineSpan(line - 1))) ? '\n' : ''
  return { snippet: `${gap}${macro}${url}[${label}]`, copyTo: isInSite ? undefined : source }
}

function macroOf(name: string, isBlock: boolean): string {
  const kind = kindOfFile(name)
  if (kind === 'image') return isBlock ? 'image::' : 'image:'
  if (isBlock && (kind === 'video' || kind === 'audio')) return `${kind}::`
  return isAsciiDocFile(name) ? 'xref:' : 'link:'
}

/** `undefined` where `imagesdir` is not in the site. */
function startOfImages(site: Site, text: TextDocument): Start | undefined {
  const imagesdir = attributesOf(site, text).get('imagesdir') || '.'
  if (FULL_URL.test(imagesdir) || imagesdir.includes('{')) return undefined
  const assets = resolvePath(site.index.root, 'assets')
  const folder = resolvePath(parentOf(text.file.path), imagesdir)
  if ([topOf(text), assets].some((top) => pathBelow(top, folder) !== undefined)) return startAt(folder)

  // It names a folder of the output, which the assets fill.
  const inOutput = settingOfImages(site, text)?.folder
  if (inOutput === undefined) return undefined
  const targetOf = (path: string): string =>
    site.targets.ofSource(path) ?? pathBelow(assets, path) ?? pathBelow(topOf(text), path) ?? ''
  return { folder: resolvePath(assets, `./${inOutput}`), linkTo: (path) => relativeLink(inOutput, targetOf(path)) }
}

function startAt(folder: string): Start {
  return { folder, linkTo: (path) => relativeLink(folder, path) }
}
