import { decode, FULL_URL, joinLink } from '../../site/links/link-paths'
import type { Place, SourceFile } from '../../source/source-file'
import { spanOfWritten, type LinkForm } from '../html/spelling'
import type { WrittenLink } from '../html/written-links'
import type { Targets } from '../model/targets'
import type { WrittenString } from './written-strings'

/** What is known of a link beside its own text. */
export interface LinkSetting {
  readonly form: LinkForm
  /** The folder of the output that a relative one starts from, with its final `/`. */
  readonly folder: string
  /** The source in whose page that is the folder, so that it changes when the source moves. */
  readonly owner?: string
  /** What code puts around it, after the folder. */
  readonly before?: string
  readonly after?: string
  /** Whether code puts the folder before it, so that a leading `/` does not mean the root. */
  readonly followsFolder?: boolean
  /** Whether it is only the folder of a link, to which code adds the rest. */
  readonly isFolder?: boolean
  /** Whether it names a page by its AsciiDoc source, with this extension. */
  readonly sourceExtension?: string
}

/** A place in a source that names a file of the output. */
export interface SourceLink extends LinkSetting {
  /** Without the query and the anchor. */
  readonly place: Place
  /** How it names the root of the site, such as `/`. `''` for a relative one. */
  readonly lead: string
  /** Decoded and relative to the output folder. That of a folder is empty or ends in `/`. */
  readonly path: string
  /** Where the output has no such path, and the link names a file as it lies from its text. */
  readonly file?: NamedFile
}

export interface NamedFile {
  /** Absolute. */
  readonly path: string
  /** The text from whose folder the link starts, or the folder. */
  readonly owner: string
  /**
   * How the link finds it: by its path, by that without its ending, by its copy's path in the output, in the folder of
   * the text's own name, or by its name alone.
   */
  readonly way: 'path' | 'stem' | 'target' | 'own folder' | 'name'
}

/** `undefined` where it leaves the site, or stays in its page. */
export function linkOf(
  targets: Targets,
  { value, place }: WrittenString,
  setting: LinkSetting,
): SourceLink | undefined {
  const { form, folder, before = '', after = '', sourceExtension } = setting
  const isFileName = form === 'path' && targets.all.has(folder + before + value.replace(/^\/+/, '') + after)
  const written = isFileName ? value : value.replace(/[?#][^]*/, '')
  const canLead = before === '' && !setting.followsFolder && !written.startsWith('//')
  const lead = (canLead && targets.roots.find((root) => written.startsWith(root))) || ''
  if (written === '' || (lead === '' && !isFileName && FULL_URL.test(written))) return undefined
  const rest = written.slice(lead.length)
  const named = sourceExtension === undefined ? rest : `${rest.slice(0, rest.length - sourceExtension.length)}.html`
  const path = joinLink(lead === '' ? folder : '', before + (isFileName ? named : decode(named)) + after)
  const span = written === value ? place.span : spanOfWritten(place.file.text, place.span.start, written)
  return { ...setting, place: place.file.at(span), lead, path }
}

/** A bare word may be a label or a class as well, so it counts only where it stands as a link itself. */
export function looksLikePath({ value }: WrittenString): boolean {
  return /[./]/.test(value)
}

/** @param start where the HTML or CSS that has them stands in the file */
export function stringsOfLinks(file: SourceFile, links: readonly WrittenLink[], start = 0): WrittenString[] {
  return links.map(({ url, offset }) => ({ value: url, place: file.at(spanOfWritten(file.text, start + offset, url)) }))
}
