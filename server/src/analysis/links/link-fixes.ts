/** Turns the "Did you mean" of a dead link into an edit of the text that holds it. */
import { decode, folderOf, joinLink, splitUrl } from '../../site/links/link-paths'
import { withoutIndex } from '../../site/tasks/target-paths'
import { extensionOf } from '../../source/paths'
import type { Place } from '../../source/source-file'
import type { Fix } from '../edits'
import { relativeLink, spellLink } from '../html/spelling'

/** What a link names and the site lacks, and what it probably should name. */
export interface Correction {
  readonly part: 'path' | 'anchor'
  readonly dead: string
  readonly near: string
}

/**
 * None where the place does not hold what is wrong, as when code computes it.
 * @param folder that of the page in the output
 * @param isOwn whether the place is in the page's own source. Any other may serve pages in other folders too.
 */
export function fixesFor(
  { file, span }: Place,
  { part, dead, near }: Correction,
  folder: string,
  isOwn: boolean,
): Fix[] {
  const written = file.textOf(span)
  const change = (start: number, end: number, text: string): Fix[] => [
    {
      title: `Change to '${text}'`,
      edits: [{ place: file.at({ start: span.start + start, end: span.start + end }), text }],
    },
  ]
  if (part === 'anchor') {
    const start = written.indexOf('#') + 1
    return decode(written.slice(start)) === dead
      ? change(start, written.length, spellLink(near, 'url', file.at(span)))
      : []
  }
  const [typed] = splitUrl(dead.endsWith('/') ? withoutIndex(written) : written)
  const lead = /^(?:[a-z]+:\/\/[^/]*)?\/+/i.exec(typed)?.[0] ?? ''
  // A cross reference of AsciiDoc names the source of its page.
  const ending = extensionOf(typed) === '.adoc' && extensionOf(dead) === '.html' ? '.adoc' : undefined
  const path = decode(typed.slice(lead.length))
    .replace(/\\(.)/g, '$1')
    .replace(/\.adoc$/, ending ? '.html' : '$&')
  const isRelative = lead === '' && joinLink(folder, path) === dead
  const changesDepth = near.split(/\/(?=.)/).length !== dead.split(/\/(?=.)/).length
  if (isRelative && !isOwn && changesDepth) return []
  const meant = isRelative ? relativeLink(folder, near) : withSameStart(path, dead, near)
  if (meant === undefined) return []
  const place = file.at({ start: span.start + lead.length, end: span.start + typed.length })
  return change(0, typed.length, lead + spellLink(ending ? meant.replace(/\.html$/, ending) : meant, 'url', place))
}

/**
 * For a path that has more before it than the dead one, such as that of the `baseUrl`, or to which code adds the start.
 */
function withSameStart(path: string, dead: string, near: string): string | undefined {
  if (`/${path}`.endsWith(`/${dead}`)) return path.slice(0, path.length - dead.length) + near
  return path !== '' && `/${dead}`.endsWith(`/${path}`)
    ? relativeLink(folderOf(dead.slice(0, -path.length)), near)
    : undefined
}
