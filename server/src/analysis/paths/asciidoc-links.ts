import { blank } from '../../source/blank'
import { attributesIn, proseOf } from '../../texts/asciidoc/prose'
import { linksInHtml } from '../html/written-links'
import type { TextDocument } from '../index/text-index'
import type { Site } from '../model/site'
import { stringsOfLinks } from './source-link'
import type { WrittenString } from './written-strings'

export interface AsciiDocUrl extends WrittenString {
  /** An image starts at `imagesdir`, and a cross reference names a source. */
  readonly kind: 'link' | 'image' | 'xref'
}

const MACROS: readonly (readonly [AsciiDocUrl['kind'], RegExp])[] = [
  ['link', /(?<![\w\\])link:(?:\+\+(.+?)\+\+|([^\s[]+))\[/dg],
  ['link', /(?<=\bimage:[^[]+\[[^\]]*\blink=)(?:"([^"]+)"|([^\s",\]]+\.[^\s",\]]+))/dg],
  // A video without an extension is one of another host.
  ['image', /(?:(?<![\w\\])image::?|^(?:video|audio)::)(?![\s:])([^[`]+\.\w+)\[/dg],
  ['xref', /(?<![\w\\])(?:xref:|<<)([^\s[,>#]+(?:\.adoc(?=[[,>])|(?=#)))/dg],
]
const PASSTHROUGH = /(?<![\w+:])\+{1,3}[^\s+](?:.*?\S)?\+(?!\w)|\bpass:\w*\[.*?\]/g

/** Those with an attribute in them are left out. */
export function urlsInAsciiDoc({ file, frontMatter }: TextDocument): AsciiDocUrl[] {
  return proseOf(file, frontMatter.bodyStart).flatMap(({ text, start, isHtml }): AsciiDocUrl[] => {
    if (isHtml) return stringsOfLinks(file, linksInHtml(text).links, start).map((url) => ({ ...url, kind: 'link' }))
    const prose = text.replace(PASSTHROUGH, blank)
    const urls = MACROS.flatMap(([kind, pattern]) =>
      Array.from(prose.matchAll(pattern), ({ indices = [] }) => {
        const [from, to] = indices.findLast((group) => group !== undefined) as [number, number]
        return { kind, value: text.slice(from, to), place: file.at({ start: start + from, end: start + to }) }
      }),
    )
    return urls.filter(({ value }) => !value.includes('{'))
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
