/** How the path of a link is read, by the build and the editor alike. */
import { posix } from 'node:path'
import { extensionOf } from '../../source/paths'
import { TEXT_EXTENSIONS } from '../../texts/extensions'

export const FULL_URL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i

/** Has no empty, `.` or `..` step. */
const PLAIN_PATH = /^[^./][^/]*(?:\/[^./][^/]*)*$/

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
  if (PLAIN_PATH.test(folder + path)) return folder + path
  const isFolder = /(?:^|\/)\.{0,2}$/.test(path)
  return posix.join(folder, isFolder ? `${path || '.'}/` : path).replace(/^\.\/$/, '')
}

/** The texts that a path may stand for where no file has it: `b`, `b/` and the `b.html` of an AsciiDoc `xref`. */
export function textsImpliedBy(path: string): string[] {
  const stem = extensionOf(path) === '.html' ? path.slice(0, -'.html'.length) : path
  return [stem, `${stem}/index`].flatMap((name) => TEXT_EXTENSIONS.map((extension) => name + extension))
}

/** Its path, and its query and fragment. */
export function splitUrl(url: string): [path: string, rest: string] {
  const end = url.search(/[?#]|$/)
  return [url.slice(0, end), url.slice(end)]
}
