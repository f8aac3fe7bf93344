/** The places in the sources that name a file of the output. */
import { isAsciiDocFile } from '../../texts/asciidoc/settings'
import { folderOf } from '../html/spelling'
import { readerFor } from '../html/written-links'
import type { Document } from '../index/project-index'
import type { TextDocument } from '../index/text-index'
import type { Site } from '../model/site'
import { urlsInAsciiDoc } from './asciidoc-links'
import { codeLinksOf } from './code-links'
import { settingOfImages, settingOfText } from './link-settings'
import { urlsInMarkdown } from './markdown-links'
import { linkOf, looksLikePath, stringsOfLinks, type LinkSetting, type SourceLink } from './source-link'
import { stringsInFrontMatter, type WrittenString } from './written-strings'

const urlsOfMarkdown = new WeakMap<TextDocument, WrittenString[]>()

export function linksIn(site: Site, document: Document): SourceLink[] {
  if (document.role !== 'text') return codeLinksOf(site).in(document.file.path)
  return [...linksInFrontMatter(site, document), ...linksInBody(site, document)]
}

/** Those of data files, style sheets and plain HTML too. */
export function allLinksOf(site: Site): SourceLink[] {
  const { index, targets } = site
  const texts = [...index.texts.byPath.values()].flatMap((text) => linksIn(site, text))
  const assets = [...targets.all].flatMap(([target, source]) => {
    const isAsset = source !== undefined && !index.documentAt(source) && targets.ofSource(source) === target
    return isAsset ? linksInPlainFile(site, source, { form: 'url', folder: folderOf(target), owner: source }) : []
  })
  const included = [...site.files.includedFiles()].flatMap((path) =>
    targets.ofSource(path) === undefined ? linksInPlainFile(site, path, { form: 'url', folder: '' }) : [],
  )
  return [...codeLinksOf(site).all, ...texts, ...assets, ...included]
}

function linksInPlainFile({ index, targets }: Site, path: string, setting: LinkSetting): SourceLink[] {
  const read = readerFor(path)
  const file = read && index.read(path)
  if (!file) return []
  return stringsOfLinks(file, read(file.text).links).flatMap((url) => linkOf(targets, url, setting) ?? [])
}

function linksInBody(site: Site, text: TextDocument): SourceLink[] {
  const { targets } = site
  const own = settingOfText(site, text)
  if (!isAsciiDocFile(text.name)) {
    if (!urlsOfMarkdown.has(text)) urlsOfMarkdown.set(text, urlsInMarkdown(text))
    return (urlsOfMarkdown.get(text) ?? []).flatMap((url) => linkOf(targets, url, own) ?? [])
  }
  const ofImages = settingOfImages(site, text)
  const folder = text.frontMatter.entries.get('imagesdir')
  const folders = folder ? stringsInFrontMatter(text.file, folder) : []
  return [
    ...folders.flatMap((string) => linkOf(targets, string, { ...own, isFolder: true }) ?? []),
    ...urlsInAsciiDoc(text).flatMap((url) => {
      const sourceExtension = /\.adoc(?=#|$)/.exec(url.value)?.[0] ?? ''
      const settings = {
        link: own,
        image: url.value.startsWith('/') ? own : ofImages,
        xref: { ...own, sourceExtension },
      }
      const setting = settings[url.kind]
      return (setting && linkOf(targets, url, setting)) ?? []
    }),
  ]
}

/** A value that a template writes as it is most likely does so in the text's own page. */
function linksInFrontMatter(site: Site, text: TextDocument): SourceLink[] {
  const { targets } = site
  const own = settingOfText(site, text)
  function inOwnPage(setting: LinkSetting): LinkSetting[] {
    const mayBeOwn = setting.form === 'url' && (setting.folder === '' || setting.folder === own.folder)
    return mayBeOwn ? [{ ...setting, ...own }, setting] : [setting]
  }
  return [...codeLinksOf(site).frontMatterKeys].flatMap(([key, settings]) => {
    const entry = text.frontMatter.entries.get(key)
    return (entry ? stringsInFrontMatter(text.file, entry) : []).filter(looksLikePath).flatMap((string) => {
      const links = settings.flatMap(inOwnPage).map((setting) => linkOf(targets, string, setting))
      return links.find((link) => link && targets.find(link.path) !== undefined) ?? []
    })
  })
}
