/** Where the relative links of a source start from. */
import { folderOf, joinLink } from '../../site/links/link-paths'
import type { CodeDocument } from '../index/code-document'
import { firstOf, templateNameOf, type TextDocument } from '../index/text-index'
import type { Site } from '../model/site'
import { attributesOf } from './asciidoc-links'
import { linkOf, type LinkSetting } from './source-link'

const AT_ROOT: LinkSetting = { form: 'url', folder: '' }
const SAMPLED_TEXTS = 50

const withBase = new WeakMap<Site, boolean>()

/** A `<base>` nearly always names the root of the site. */
function hasBase(site: Site): boolean {
  const isIn = ({ file }: CodeDocument): boolean => /<base\s+href\b|\bbase[ (]href:/.test(file.text)
  if (!withBase.has(site)) withBase.set(site, [...site.index.code.values()].some(isIn))
  return withBase.get(site) as boolean
}

/** A text without a page stands in another's, which stays where it is when the text moves. */
export function settingOfText(site: Site, text: TextDocument): LinkSetting {
  const { targets } = site
  const { path } = text.file
  const hasPage = templateNameOf(text) !== '' || targets.ofSource(path) !== undefined
  return hasBase(site)
    ? AT_ROOT
    : { form: 'url', folder: folderOf(targets.ofText(text)), owner: hasPage ? path : undefined }
}

/** What the paths of an AsciiDoc text's images start from. `undefined` where that is not in the site. */
export function settingOfImages(site: Site, text: TextDocument): LinkSetting | undefined {
  const own = settingOfText(site, text)
  const folder = attributesOf(site, text).get('imagesdir')
  if (!folder) return own
  const link = linkOf(site.targets, { value: `${folder}/`, place: text.file.at() }, own)
  return link && !folder.includes('{') ? { form: 'url', folder: joinLink(link.path, '') } : undefined
}

/** A template or a part has a folder only where all its pages share one. Otherwise it is taken as the root. */
export function settingOfCode(site: Site, document: CodeDocument): LinkSetting {
  const { targets, index } = site
  const { path } = document.file
  if (hasBase(site)) return AT_ROOT
  const own = document.role === 'page' ? targets.ofSource(path) : undefined
  if (own !== undefined) return { form: 'url', folder: folderOf(own), owner: path }
  const pages = site.files.rootsOf(document).flatMap(({ role, name, file }) => {
    if (role === 'page') return targets.ofSource(file.path) ?? []
    return firstOf(index.texts.using(name).texts, SAMPLED_TEXTS).map((text) => targets.ofText(text))
  })
  const [folder = '', other] = new Set(pages.map(folderOf))
  return other === undefined ? { form: 'url', folder } : AT_ROOT
}
