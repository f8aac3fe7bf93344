import { attributesIn, proseOf } from '../../texts/asciidoc/prose'
import type { TextDocument } from '../index/text-index'
import { linksInHtml } from '../links/written-links'
import type { Site } from '../site'
import { stringsOfLinks } from './source-link'
import type { WrittenString } from './written-strings'

export interface AsciiDocUrl extends WrittenString {
  /** An image starts at `imagesdir`, and a cross reference names a source. */
  readonly kind: 'link' | 'image' | 'xref'
}

const MACRO =
  /(?<![\w\\])(?:(link):(?:\+\+(.+?)\+\+|([^\s[]+))\[|(image|video|audio)::?(?!\s)([^[]+)\[|(xref):([^\s[]+)\[|<<([^\s,>#]+#|[^\s,>#]+\.adoc))/dg

/** Those with an attribute in them are left out. */
export function urlsInAsciiDoc({ file, frontMatter }: TextDocument): AsciiDocUrl[] {
  return proseOf(file, frontMatter.bodyStart).flatMap(({ text, start, isHtml }): AsciiDocUrl[] => {
    if (isHtml) return stringsOfLinks(file, linksInHtml(text).links, start).map((url) => ({ ...url, kind: 'link' }))
    return Array.from(text.matchAll(MACRO)).flatMap(({ 1: link, 4: media, indices = [] }): AsciiDocUrl[] => {
      const [from, to] = indices.findLast((group) => group !== undefined) as [number, number]
      const value = text.slice(from, to)
      const place = file.at({ start: start + from, end: start + to })
      const isOfText = /\.adoc(?:#|$)|^[^#]+#/.test(value)
      if (value.includes('{')) return []
      if (link || media) return [{ value, place, kind: link ? 'link' : 'image' }]
      return isOfText ? [{ value, place, kind: 'xref' }] : []
    })
  })
}

/** The attributes that the text can use, with their values as they are typed. */
export function attributesOf({ facts }: Site, { file, frontMatter }: TextDocument): Map<string, string> {
  const attributes = new Map([
    ...Array.from(frontMatter.entries, ([key, { text = '' }]) => [key.toLowerCase(), text] as const),
    ...attributesIn(proseOf(file, frontMatter.bodyStart)),
  ])
  for (const [name, value] of facts[0]?.asciidoc ?? []) {
    if (value === null) attributes.delete(name)
    else if (!value.endsWith('@') || !attributes.has(name)) attributes.set(name, value.replace(/@$/, ''))
  }
  return attributes
}
