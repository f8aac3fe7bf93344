/** How the path of a page in the output follows from its source, or from what its author asked for. */
import { extensionOf } from '../../source/paths'

/** Anything else after a dot is part of the name, as in `v1.2`. */
const FILE_TYPES = new Set(
  'atom css csv htm html ics js json jsonld md mjs opml php rdf rss svg toml tsv txt vcf webmanifest xhtml xml xsl yaml yml'
    .split(' ')
    .map((type) => `.${type}`),
)

export function withoutExtension(path: string): string {
  return path.slice(0, path.length - extensionOf(path).length)
}

export function textTarget(sourcePath: string): string {
  return `${withoutExtension(sourcePath)}.html`
}

/** `feed.xml.gsp` gives `feed.xml`. */
export function pageTarget(sourcePath: string): string {
  return withFileType(withoutExtension(sourcePath))
}

export function permalinkTarget(permalink: string): string {
  const path = permalink.replace(/^\/+/, '')
  return path === '' || path.endsWith('/') ? `${path}index.html` : path
}

/** The target of `page source, target`. */
export function listedPageTarget(target: string): string {
  return withFileType(permalinkTarget(target))
}

function withFileType(path: string): string {
  return FILE_TYPES.has(extensionOf(path)) ? path : `${path}.html`
}
