/** How the path of a page in the output follows from its source, or from what its author asked for. */
import { extensionOf, withoutExtension } from '../../source/paths'
import { didYouMean } from '../../source/suggestions'
import type { FrontMatter } from '../../texts/front-matter/front-matter'
import { dateOf, slugOf, typedValueOf } from '../../texts/front-matter/naming'

/** Anything else after a dot is part of the name, as in `v1.2`. */
const FILE_TYPES = new Set(
  'atom css csv htm html ics js json jsonld md mjs opml php rdf rss svg toml tsv txt vcf webmanifest xhtml xml xsl yaml yml'
    .split(' ')
    .map((type) => `.${type}`),
)

export const PLACEHOLDERS: ReadonlyMap<string, string> = new Map([
  [':path', "The text's path, without its extension."],
  [':slug', "The key `slug`, or else the file's name without a leading date."],
  [':year', "Of the text's date."],
  [':month', "Of the text's date, in two digits."],
  [':day', "Of the text's date, in two digits."],
])

/** `undefined` for a text that is to have no page. */
export function textTarget(
  sourcePath: string,
  entries: FrontMatter['entries'],
  isPretty: boolean,
): string | { readonly fault: string } | undefined {
  const permalink = typedValueOf(entries, 'permalink')
  if (permalink === undefined) return prettyIf(isPretty, `${withoutExtension(sourcePath)}.html`)
  if (entries.get('permalink')?.data === false) return undefined
  let fault: string | undefined
  const filled = permalink.replace(/:[a-z]+(?:_[a-z]+)*/gi, (name, index: number) => {
    if (name === ':path') return withoutExtension(sourcePath)
    if (name === ':slug') return slugOf(sourcePath, entries)
    if (!PLACEHOLDERS.has(name)) {
      // As in `Talk:Main`, it is part of a word.
      if (!/(?<![:a-z])[a-z\d]*[\p{L}\p{N}]$/iu.test(permalink.slice(0, index))) fault ??= unknownPlaceholder(name)
      return name
    }
    const date = dateOf(sourcePath, entries)
    if (!date) fault ??= `The permalink has '${name}', and this text has no date. Give it a 'date', as in 2023-12-31.`
    return String(date?.[name.slice(1) as 'year' | 'month' | 'day']).padStart(2, '0')
  })
  return fault === undefined ? permalinkTarget(filled) : { fault }
}

function unknownPlaceholder(name: string): string {
  const meant = /^:(?:title|name|filename)$/.test(name)
    ? " Did you mean ':slug'?"
    : didYouMean(name, PLACEHOLDERS.keys())
  return `A permalink cannot have '${name}'.${meant || ` It can have ${[...PLACEHOLDERS.keys()].join(', ')}.`}`
}

/** `feed.xml.gsp` gives `feed.xml`. */
export function pageTarget(sourcePath: string, isPretty: boolean): string {
  return prettyIf(isPretty, withFileType(withoutExtension(sourcePath)))
}

function permalinkTarget(permalink: string): string {
  const path = permalink.replace(/^\/+/, '')
  return path === '' || path.endsWith('/') ? `${path}index.html` : path
}

/** The target of `page source, target`. One that names its type of file stays as it is. */
export function listedPageTarget(target: string, isPretty: boolean): string {
  const path = permalinkTarget(target)
  return FILE_TYPES.has(extensionOf(path)) ? path : prettyIf(isPretty, `${path}.html`)
}

/** An old address that names no type of file was a folder's. */
export function aliasTarget(alias: string): string {
  const path = permalinkTarget(alias)
  return FILE_TYPES.has(extensionOf(path)) ? path : `${path}/index.html`
}

/** Whether a browser gets it as a page. One without an extension is meant to be one. */
export function isHtmlTarget(targetPath: string): boolean {
  const extension = extensionOf(targetPath)
  return /^\.(?:x?html?|php)$/.test(extension) || !FILE_TYPES.has(extension)
}

/** As links name it where addresses are pretty. */
export function withoutIndex(path: string): string {
  return path.replace(/^((?:[^?#]*\/)?)index\.html(?=$|[?#])/, '$1')
}

function withFileType(path: string): string {
  return FILE_TYPES.has(extensionOf(path)) ? path : `${path}.html`
}

function prettyIf(isPretty: boolean, target: string): string {
  return isPretty && !/(?:^|\/)(?:index|404)\.html$/.test(target) ? target.replace(/\.html$/, '/index.html') : target
}
