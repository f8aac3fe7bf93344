/** Turns the "Did you mean" of a dead link into an edit of the text that holds it. */
import { extensionOf } from '../../source/paths'
import type { Place } from '../../source/source-file'
import type { Fix } from '../checks/check'
import { joinLink } from '../paths/source-link'
import { folderOf, relativeLink, spellLink } from '../paths/spelling'
import { decode } from './addresses'

/** What a link names and the site lacks, and what it probably should name. */
export interface Correction {
  readonly part: 'path' | 'anchor'
  readonly dead: string
  readonly near: string
}

/**
 * None where the place does not hold what is wrong, as when code computes it.
 * @param folder that of the page in the output
 */
export function fixesFor({ file, span }: Place, { part, dead, near }: Correction, folder: string): Fix[] {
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
  const typed = written.replace(/[?#][^]*/, '')
  const lead = /^(?:[a-z]+:\/\/[^/]*)?\/+/i.exec(typed)?.[0] ?? ''
  // A cross reference of AsciiDoc names the source of its page.
  const ending = extensionOf(typed) === '.adoc' && extensionOf(dead) === '.html' ? '.adoc' : undefined
  const path = decode(typed.slice(lead.length))
    .replace(/\\(.)/g, '$1')
    .replace(/\.adoc$/, ending ? '.html' : '$&')
  let meant: string | undefined
  if (lead === '' && joinLink(folder, path) === dead) meant = relativeLink(folder, near)
  else if (`/${path}`.endsWith(`/${dead}`)) meant = path.slice(0, path.length - dead.length) + near
  else if (path !== '' && `/${dead}`.endsWith(`/${path}`))
    meant = relativeLink(folderOf(dead.slice(0, -path.length)), near)
  if (meant === undefined) return []
  const place = file.at({ start: span.start + lead.length, end: span.start + typed.length })
  return change(0, typed.length, lead + spellLink(ending ? meant.replace(/\.html$/, ending) : meant, 'url', place))
}
