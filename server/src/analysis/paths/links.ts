/** The places in the sources that name a file of the output. */
import { folderOf } from '../../site/links/link-paths'
import { parentOf, resolvePath } from '../../source/paths'
import { isAsciiDocFile } from '../../texts/extensions'
import { isLinkCall } from '../../texts/markdown/part-calls'
import { readerFor } from '../html/written-links'
import type { Document } from '../index/project-index'
import type { TextDocument } from '../index/text-index'
import { OWN_FRONT_MATTER } from '../model/front-matter-keys'
import type { Site } from '../model/site'
import { attributesOf, urlsInAsciiDoc } from './asciidoc-links'
import { codeLinksOf } from './code-links'
import { withFile, withNamedText } from './file-links'
import { settingOfImages, settingOfText } from './link-settings'
import { urlsInMarkdown } from './markdown-links'
import { linkOf, looksLikePath, stringsOfLinks, type LinkSetting, type SourceLink } from './source-link'
import { stringsInFrontMatter, type WrittenString } from './written-strings'

const FILE_NAME = /\w\.[a-z][a-z\d]{1,7}(?:$|[\s"'?#,\]}])/i

const urlsOfMarkdown = new WeakMap<TextDocument, WrittenString[]>()

export function linksIn(site: Site, document: Document): SourceLink[] {
  if (document.role !== 'text') return codeLinksOf(site).in(document.file.path)
  const ofKeys = linksInFrontMatter(site, document)
  const isKnown = ({ place }: SourceLink): boolean => ofKeys.some((link) => link.place.span.start === place.span.start)
  return [...ofKeys, ...linksInValues(site, document).filter((link) => !isKnown(link)), ...linksInBody(site, document)]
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
  const own = settingOfText(site, text)
  if (!isAsciiDocFile(text.name)) {
    if (!urlsOfMarkdown.has(text)) urlsOfMarkdown.set(text, urlsInMarkdown(text))
    return (urlsOfMarkdown.get(text) ?? []).flatMap((url) => linkInText(site, text, url, own))
  }
  const ofImages = settingOfImages(site, text)
  const folder = text.frontMatter.entries.get('imagesdir')
  const folders = (folder ? stringsInFrontMatter(text.file, folder) : []).flatMap((string) =>
    linkInText(site, text, string, { ...own, isFolder: true }),
  )
  const imagesdir = attributesOf(site, text).get('imagesdir')
  const besideText =
    imagesdir && !imagesdir.startsWith('/') ? resolvePath(parentOf(text.file.path), imagesdir) : undefined
  return [
    ...folders,
    ...urlsInAsciiDoc(text).flatMap((url) => {
      const sourceExtension = /\.adoc(?=#|$)/.exec(url.value)?.[0] ?? ''
      const settings = {
        link: own,
        image: url.value.startsWith('/') ? own : ofImages,
        xref: { ...own, sourceExtension },
      }
      const setting = settings[url.kind]
      return setting ? linkInText(site, text, url, setting, url.kind === 'image' ? besideText : undefined) : []
    }),
  ]
}

function linkInText(
  site: Site,
  text: TextDocument,
  url: WrittenString,
  setting: LinkSetting,
  start?: string,
): SourceLink[] {
  const link = linkOf(site.targets, url, setting)
  return link ? [withFile(site, text, link, url.value, start)] : []
}

/** What a text gives to its parts, and to `text.file`. Only a value that does name a file is taken for a link. */
function linksInValues(site: Site, text: TextDocument): SourceLink[] {
  const { file, partCalls, ownFrontMatter } = text
  const ofParts = partCalls
    .flatMap((call) => (isLinkCall(call) ? [] : call.args))
    .map(({ value, valueSpan }) => ({ value: String(value), place: file.at(valueSpan) }))
  const ofKeys = [...ownFrontMatter.entries.values()].flatMap((entry) =>
    !OWN_FRONT_MATTER.has(entry.key) && FILE_NAME.test(file.textOf(entry.valueSpan))
      ? stringsInFrontMatter(file, entry)
      : [],
  )
  const linksOf = (strings: readonly WrittenString[]): SourceLink[] =>
    strings
      .filter(({ value }) => FILE_NAME.test(value))
      .flatMap((url) => linkInText(site, text, url, settingOfText(site, text)))
  const references = partCalls.filter(isLinkCall).flatMap(({ args: [{ value, valueSpan }] }) => {
    const url = { value: String(value), place: file.at(valueSpan) }
    return linkInText(site, text, url, settingOfText(site, text)).map((link) =>
      withNamedText(site, text, link, url.value),
    )
  })
  return [
    ...references,
    ...linksOf(ofParts).filter((link) => link.file ?? site.targets.find(link.path) !== undefined),
    ...linksOf(ofKeys).filter((link) => link.file && site.codeMentions(/\.file\(/, true)),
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
