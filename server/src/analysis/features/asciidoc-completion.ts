/** The links, images and attributes of an AsciiDoc text. */
import { parentOf, resolvePath } from '../../source/paths'
import { fileAttributesOf } from '../../texts/asciidoc/settings'
import { isAsciiDocFile } from '../../texts/extensions'
import { relativeLink, spellLink } from '../html/spelling'
import type { TextDocument } from '../index/text-index'
import type { Site } from '../model/site'
import { attributesOf } from '../paths/asciidoc-links'
import { settingOfImages, settingOfText } from '../paths/link-settings'
import { anchorCompletions } from './anchors'
import { includeCompletionsAt } from './asciidoc-includes'
import { fileCompletions, type Completion, type Completions } from './completion-item'
import { kindOfFile } from './embedded-files'
import { filesBeside, linkCompletions } from './link-completion'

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
  const span = { start: offset - typed.length, end: offset }
  const together = (ofOutput: Completions, beside: Completions): Completions =>
    /^\/|#/.test(typed) ? ofOutput : { ...ofOutput, items: [...beside.items, ...ofOutput.items] }
  if (macro === 'link:')
    return together(linkCompletions(site, text, typed, offset, own), filesBeside(site, text, typed, span))
  if (macro?.startsWith('image')) {
    const setting = settingOfImages(site, text)
    const isImage = (name: string): boolean => kindOfFile(name) === 'image'
    const targets = [...site.targets.all.keys()].filter(isImage)
    const start = resolvePath(parentOf(text.file.path), `./${attributesOf(site, text).get('imagesdir') ?? ''}`)
    return (
      setting &&
      together(
        linkCompletions(site, text, typed, offset, setting, { targets }),
        filesBeside(site, text, typed, span, isImage, start),
      )
    )
  }
  const sourceExtension = /^[^.#]+#/.test(typed) ? '' : '.adoc'
  if (typed.includes('#')) return linkCompletions(site, text, typed, offset, { ...own, sourceExtension })
  const others = [...site.targets.all.values()].flatMap((source = '') =>
    isAsciiDocFile(source) && source !== text.file.path ? source : [],
  )
  const spell = (path: string): string => spellLink(path, 'url', text.file.at(span))
  const found = fileCompletions(
    others.map((source) => relativeLink(parentOf(text.file.path), source)),
    typed,
    span,
    spell,
  )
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
