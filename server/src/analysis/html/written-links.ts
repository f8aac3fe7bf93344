/** Finds the URLs in HTML and CSS. */
import { lazy } from '../../source/lazy'
import { extensionOf } from '../../source/paths'
import { SOURCE_SET_URL } from '../../texts/html-urls'

const htmlParser = lazy(() => require('htmlparser2') as typeof import('htmlparser2'))

type LinkKind = 'link' | 'image' | 'script' | 'style sheet' | 'file'

export interface WrittenLink {
  /** Without entities. */
  readonly url: string
  /** Where the URL starts in its document. */
  readonly offset: number
  readonly kind: LinkKind
}

export interface DocumentLinks {
  readonly links: readonly WrittenLink[]
  /** What a `#` can lead to. */
  readonly anchors: ReadonlySet<string>
  /** The URL of the first `<base>`. */
  readonly base?: string
}

type Attributes = Readonly<Record<string, string | undefined>>
type Found = Omit<WrittenLink, 'kind'>

/** Comments and other strings are matched too, so that nothing inside them is taken for a URL. */
const CSS_URL =
  /\/\*[^]*?\*\/|(?:\burl\(|@import)\s*(?:"([^"\n]*)"|'([^'\n]*)')|\burl\(\s*([^\s"')]+)\s*\)|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/dgi
const REFRESH_URL = /^\s*[\d.]+\s*[;,]\s*(?:url\s*=\s*)?["']?([^"']+)/dgi
const SHARED_URL = /^(?:og:(?:url|image|audio|video)|twitter:image)$/
const HOST_HINT = /\b(?:preconnect|dns-prefetch)\b/i
const BEFORE_VALUE = /^[^=]*=\s*["']?/

export function linksInCss(css: string): DocumentLinks {
  return { links: urlsInCss(css).map((found) => ({ ...found, kind: 'file' })), anchors: new Set() }
}

export function linksInHtml(html: string): DocumentLinks {
  const links: WrittenLink[] = []
  const anchors = new Set<string>()
  let base: string | undefined
  let starts: Record<string, number> = {}
  let isInStyle = false
  /** What stands in a `<template>` is no part of the page until a script has filled it in. */
  let templateDepth = 0

  function readTag(tag: string, attributes: Attributes): void {
    if (attributes.id) anchors.add(attributes.id)
    if (tag === 'a' && attributes.name) anchors.add(attributes.name)
    if (tag === 'base') base ??= attributes.href
    for (const [name, value = ''] of Object.entries(attributes)) {
      for (const { url, offset } of urlsInAttribute(tag, name, value, attributes)) {
        const nameLength = BEFORE_VALUE.exec(html.slice(starts[name], starts[name] + 80))?.[0].length ?? 0
        links.push({ url, offset: starts[name] + nameLength + offset, kind: kindOf(tag, name, attributes) })
      }
    }
  }

  const parser: import('htmlparser2').Parser = new (htmlParser().Parser)({
    onopentagname: () => (starts = Object.create(null) as typeof starts),
    onattribute: (name) => (starts[name] ??= parser.startIndex),
    onopentag(tag, attributes) {
      if (templateDepth === 0) readTag(tag, attributes)
      if (tag === 'template') templateDepth++
      isInStyle = tag === 'style' && templateDepth === 0
    },
    onclosetag(tag) {
      if (tag === 'template') templateDepth--
      isInStyle = false
    },
    ontext(text) {
      if (!isInStyle) return
      for (const link of linksInCss(text).links) links.push({ ...link, offset: parser.startIndex + link.offset })
    },
  })
  parser.end(html)
  return { links, anchors, base }
}

function urlsInAttribute(tag: string, name: string, value: string, attributes: Attributes): Found[] {
  if (name === 'style') return urlsInCss(value)
  if (name === 'srcset' || name === 'imagesrcset') return urlsMatching(SOURCE_SET_URL, value)
  if (name === 'content' && attributes['http-equiv']?.toLowerCase() === 'refresh') {
    return urlsMatching(REFRESH_URL, value)
  }
  const url = value.trim()
  return url !== '' && holdsUrl(tag, name, attributes) ? [{ url, offset: value.indexOf(url) }] : []
}

/** The `action` of a form is left out, since no file answers it. */
function holdsUrl(tag: string, name: string, { rel = '', property, name: metaName }: Attributes): boolean {
  if (name === 'href') return tag !== 'base' && !HOST_HINT.test(rel)
  if (name === 'data') return tag === 'object'
  if (name === 'content') return tag === 'meta' && SHARED_URL.test(property ?? metaName ?? '')
  return name === 'src' || name === 'poster' || name === 'xlink:href'
}

function kindOf(tag: string, name: string, { rel = '' }: Attributes): LinkKind {
  if (name === 'style') return 'file'
  if (tag === 'a' || tag === 'area' || tag === 'meta') return 'link'
  if (tag === 'link') return /\bstylesheet\b/i.test(rel) ? 'style sheet' : 'link'
  if (tag === 'script') return 'script'
  return tag === 'img' || name === 'poster' || name === 'srcset' ? 'image' : 'file'
}

/** A `#name` alone belongs to whichever page uses the style. */
function urlsInCss(css: string): Found[] {
  const withoutNamespaces = css.replace(/@namespace[^;]*/gi, (rule) => ' '.repeat(rule.length))
  return urlsMatching(CSS_URL, withoutNamespaces)
    .filter(({ url }) => !url.startsWith('#'))
    .map(({ url, offset }) => ({ url: url.replace(/\\([^\da-f])/gi, '$1'), offset }))
}

function urlsMatching(pattern: RegExp, text: string): Found[] {
  return Array.from(text.matchAll(pattern)).flatMap(({ indices = [] }) => {
    const [start, end] = indices.slice(1).find((group) => group !== undefined) ?? [0, 0]
    return start < end ? [{ url: text.slice(start, end), offset: start }] : []
  })
}

const READERS: Readonly<Record<string, ((text: string) => DocumentLinks) | undefined>> = {
  '.html': linksInHtml,
  '.htm': linksInHtml,
  '.xhtml': linksInHtml,
  '.css': linksInCss,
}

/** `undefined` for a kind of file whose links are not followed. */
export function readerFor(targetPath: string): ((text: string) => DocumentLinks) | undefined {
  return READERS[extensionOf(targetPath)]
}

export function isHtml(targetPath: string): boolean {
  return readerFor(targetPath) === linksInHtml
}
