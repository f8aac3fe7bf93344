/** The links, images and attributes of an AsciiDoc text. */
import { fileAttributesOf, isAsciiDocFile } from '../../texts/asciidoc/settings'
import type { TextDocument } from '../index/text-index'
import type { Site } from '../model/site'
import { attributesOf } from '../paths/asciidoc-links'
import { settingOfImages, settingOfText } from '../paths/link-settings'
import { anchorCompletions } from './anchors'
import { includeCompletionsAt } from './asciidoc-includes'
import type { Completion, Completions } from './completion-item'
import { linkCompletions } from './link-completion'

const IMAGE = /\.(?:a?png|avif|gif|ico|jpe?g|svg|webp)$/i
/** They stand for characters that would be read as markup. */
const CHARACTERS = 'nbsp zwsp empty sp plus asterisk caret tilde backtick vbar startsb endsb lt gt amp'.split(' ')

/** @param before the line up to the cursor */
export function asciiDocCompletionsAt(
  site: Site,
  text: TextDocument,
  before: string,
  offset: number,
): Completions | undefined {
  const attribute = /(?<!\\)\{([\w-]*)$/.exec(before)?.[1]
  if (attribute !== undefined) return attributeCompletions(site, text, attribute, offset)
  const [, macro, typed] = /(?:(?<![\w\\])(link:|xref:|image::?)|<<)(?!:)([^\s[\],<>{}]*)$/.exec(before) ?? []
  if (typed === undefined) return includeCompletionsAt(site, text, offset)
  if (/^[a-z]+:/.test(typed)) return undefined

  const own = settingOfText(site, text)
  if (macro === 'link:') return linkCompletions(site, text, typed, offset, own)
  const all = [...site.targets.all]
  if (macro?.startsWith('image')) {
    const setting = settingOfImages(site, text)
    const targets = all.map(([target]) => target).filter((target) => IMAGE.test(target))
    return setting && linkCompletions(site, text, typed, offset, setting, { targets })
  }
  const sourceExtension = /^[^.#]+#/.test(typed) ? '' : '.adoc'
  const targets = all
    .filter(([, source = '']) => isAsciiDocFile(source) && source !== text.file.path)
    .map(([target]) => target)
  const found = linkCompletions(site, text, typed, offset, { ...own, sourceExtension }, { targets })
  if (typed.includes('#')) return found
  const anchors = anchorCompletions(site, text, '', own, found.span).items.filter(({ rank }) => rank === 0)
  return { ...found, items: [...anchors, ...found.items] }
}

function attributeCompletions(site: Site, text: TextDocument, typed: string, offset: number): Completions {
  const { file } = text
  const rest = /^[\w-]*\}?/.exec(file.text.slice(offset, offset + 200))?.[0] ?? ''
  const values = new Map([...fileAttributesOf(file.path, site.index.root), ...attributesOf(site, text)])
  const itemOf = (label: string, rank: number): Completion => ({ label, kind: 'value', rank, text: `${label}}` })
  const items = Array.from(values, ([name, value]) => ({
    ...itemOf(name, name.startsWith('doc') ? 1 : 0),
    description: { signature: `{${name}}`, samples: [{ text: value }] },
  }))
  return {
    span: { start: offset - typed.length, end: offset + (rest.endsWith('}') ? rest.length : 0) },
    items: [...items, ...CHARACTERS.map((name) => itemOf(name, 2))],
  }
}
