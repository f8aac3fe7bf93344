/** What follows from a text's path and its front matter, for the build and the editor alike. */
import { withoutExtension } from '../../source/paths'
import { leadingDateOf, MIDNIGHT, parseDateTime, parseDay, type DateTime } from './dates'
import type { FrontMatter } from './front-matter'
import { withoutComment } from './front-matter-value'

type Entries = FrontMatter['entries']

/** The last resorts for a date: AsciiDoc's key, and those of JBake, Hugo and Astro. */
const OTHER_DATE_KEYS = ['revdate', 'jbake-date', 'Date', 'publishDate', 'pubDate']

const FLAGS = new Map([
  ...['true', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', ''].map((word) => [word, false] as const),
])

/** False when the key is absent, and `undefined` when its value says neither yes nor no. */
export function flagOf(entries: Entries, key: string): boolean | undefined {
  const entry = entries.get(key)
  if (!entry || entry.data === true) return entry !== undefined
  return entry.data !== null && FLAGS.get(withoutComment(entry.text ?? '').toLowerCase())
}

/** `undefined` where the key is absent, empty or `null`. */
export function typedValueOf(entries: Entries, key: string): string | undefined {
  const entry = entries.get(key)
  return entry?.text && entry.list.length > 0 ? entry.text : undefined
}

/** @param path below the folder of texts */
export function slugOf(path: string, entries: Entries): string {
  const [file, folder = file] = withoutExtension(path).split('/').reverse()
  const name = /^_?index$/.test(file) ? folder : file
  return typedValueOf(entries, 'slug') ?? (leadingDateOf(name)?.rest || name)
}

/** A value that is no date is passed over, and so is a time that cannot be read. */
export function dateOf(path: string, entries: Entries): DateTime | undefined {
  function ofKey(key: string): DateTime | undefined {
    const typed = typedValueOf(entries, key)
    const day = typed === undefined ? undefined : parseDay(typed)
    return day && (parseDateTime(typed ?? '') ?? { ...day, ...MIDNIGHT })
  }
  const [file, folder = ''] = withoutExtension(path).split('/').reverse()
  return (
    ofKey('date') ?? (leadingDateOf(file) ?? leadingDateOf(folder))?.date ?? OTHER_DATE_KEYS.map(ofKey).find(Boolean)
  )
}
