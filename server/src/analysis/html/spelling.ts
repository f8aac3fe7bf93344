/** How a path is written, so that it means the same in its place. */
import { posix } from 'node:path'
import { extensionOf } from '../../source/paths'
import type { Place, Span } from '../../source/source-file'
import { isAsciiDocFile } from '../../texts/extensions'

/**
 * A `url` stands in the page as it is written. A `path` goes through `urlBuilder`, which encodes it, and code may
 * compare it with a `targetPath`, so it is encoded only where it has to be.
 */
export type LinkForm = 'url' | 'path'

/** What is left needs no escape in HTML, CSS, Markdown, YAML or a string. */
const UNSAFE_IN_URL = /[^\w./@\-\P{ASCII}]|[\s\p{Cc}]/gu
/** AsciiDoc makes emphasis, dashes and an ellipsis of these. */
const UNSAFE_IN_ASCIIDOC = /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<=-)-|(?<=\.\.)\.|@/gu
const UNSAFE_IN_PATH = /[%#?\\<>"&:]|(?<=^|\/) | (?=$|\/)/g
const TAME = /^(?![ @-])[\w ./@\-\P{ASCII}]*(?<! )$/u
const CODE_EXTENSIONS = /^\.(?:gsp|ejs|groovy|g?tpl)$/
const ESCAPE = /&#?\w+;|\\u[\da-f]{4}|\\[^]|''/iy

function encodeAll(text: string, unsafe: RegExp): string {
  const encode = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`
  return text.replace(unsafe, (character) => Array.from(Buffer.from(character), encode).join(''))
}

/** @param place inside the quotes of a string, if there are any */
export function spellLink(path: string, form: LinkForm, place: Place): string {
  const { path: file } = place.file
  if (form === 'path' && CODE_EXTENSIONS.test(extensionOf(file)))
    return spellName(encodeAll(path, UNSAFE_IN_PATH), place)
  if (form === 'path' && TAME.test(path)) return path
  const url = encodeAll(path, UNSAFE_IN_URL)
  if (isAsciiDocFile(file)) return encodeAll(url, UNSAFE_IN_ASCIIDOC)
  // A plain value of YAML cannot start so.
  const isPlainYaml = /^\.ya?ml$/.test(extensionOf(file)) && !/["']/.test(place.file.text.charAt(place.span.start - 1))
  return isPlainYaml && /^[%@]/.test(url) ? `./${url}` : url
}

/**
 * For a string of code, or a value of front matter.
 * @param place inside its quotes, if it has any
 */
export function spellName(name: string, { file, span }: Place): string {
  const quote = /['"`/]/.exec(file.text.charAt(span.start - 1))?.[0] ?? quoteAfter(file.text, span.end)
  const extension = extensionOf(file.path)
  if (!CODE_EXTENSIONS.test(extension)) {
    if (quote === "'") return name.replaceAll("'", "''")
    const isPlain = quote === undefined && (isAsciiDocFile(file.path) || !/^["'[{>|&*!#\s]|\s$/.test(name))
    return isPlain ? name : JSON.stringify(name).slice(quote ? 1 : 0, quote ? -1 : undefined)
  }
  if (quote === '/') return name.replace(/\//g, '\\/').replace(/\$/g, "${'$$'}")
  const hasDollar = extension === '.ejs' ? quote === '`' : quote !== "'"
  const escaped = name.replace(new RegExp(`[\\\\${quote ?? `'"`}${hasDollar ? '$' : ''}]`, 'g'), '\\$&')
  // The end of a tag is looked for before its code is read.
  return escaped.replace(/(?<=<)%|%(?=>)/g, '\\u0025')
}

/** For a piece of a string that follows a `${ }`. */
function quoteAfter(text: string, offset: number): string | undefined {
  return /["`]/.exec(text.charAt(offset))?.[0]
}

/** Where a text stands that starts at `start`, and may be written with entities and escapes. */
export function spanOfWritten(source: string, start: number, text: string): Span {
  let end = start
  for (let index = 0; index < text.length; index++) {
    ESCAPE.lastIndex = end
    const escape = ESCAPE.exec(source)?.[0]
    end += escape !== undefined && !text.startsWith(escape, index) ? escape.length : 1
  }
  return { start, end }
}

/** A path of the output as seen from a folder of it. That of a folder ends in `/`. */
export function relativeLink(folder: string, path: string): string {
  // Both stand deep enough that a `../` in either is not lost at the root.
  const deep = '/_'.repeat(32)
  if (path === '' || path.endsWith('/')) return `${posix.relative(`${deep}/${folder}`, `${deep}/${path}`) || '.'}/`
  return posix.join(posix.relative(`${deep}/${folder}`, `${deep}/${posix.dirname(path)}`), posix.basename(path))
}
