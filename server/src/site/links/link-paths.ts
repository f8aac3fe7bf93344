/** How the path of a link is read, by the build and the editor alike. */
import { posix } from 'node:path'
import { extensionOf, withoutExtension } from '../../source/paths'
import { isTextFile, TEXT_EXTENSIONS } from '../../texts/extensions'

export const FULL_URL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i
const EMPTY_OR_DOTS = /(?:^|\/)\.{0,2}(?:\/|$)/

/** A `%` that starts no escape stands for itself. */
export function decode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString())
}

/** The files that a web host would try for a path. */
export function filesFor(path: string): string[] {
  return path === '' || path.endsWith('/') ? [`${path}index.html`] : [path, `${path}.html`, `${path}/index.html`]
}

/** With its final `/`; `''` for the root. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1)
}

export function joinLink(folder: string, path: string): string {
  const joined = folder === '' || folder.endsWith('/') ? folder + path : `${folder}/${path}`
  if (!EMPTY_OR_DOTS.test(joined)) return joined
  const isFolder = /(?:^|\/)\.{0,2}$/.test(path)
  return posix.join(folder, isFolder ? `${path || '.'}/` : path).replace(/^\.\/$/, '')
}

export function stemOfLink(path: string): string {
  return extensionOf(path) === '.html' ? path.slice(0, -'.html'.length) : path
}

/** The texts that a path may stand for where no file has it: `b`, `b/` and the `b.html` of an AsciiDoc `xref`. */
export function textsImpliedBy(path: string): string[] {
  const stem = stemOfLink(path)
  return [stem, `${stem}/index`].flatMap((name) => TEXT_EXTENSIONS.map((extension) => name + extension))
}

/** Its path, and its query and fragment. */
export function splitUrl(url: string): [path: string, rest: string] {
  const end = url.search(/[?#]|$/)
  return [url.slice(0, end), url.slice(end)]
}

/** As Hugo's `ref` finds a text: by its path from the top, or by a name that no other text has. */
export function textNamed<T>(name: string, texts: Iterable<T>, pathOf: (text: T) => string): T | undefined {
  const stemOf = (path: string): string =>
    `/${isTextFile(path) ? withoutExtension(path) : path}`.replace(/\/_?index$/, '')
  const wanted = stemOf(decode(name).replace(/^\/+|\/+$/g, ''))
  const fitting = [...texts].filter((text) => stemOf(pathOf(text)).endsWith(wanted))
  return fitting.length === 1 ? fitting[0] : fitting.find((text) => stemOf(pathOf(text)) === wanted)
}
