/** What follows from a text's path and its front matter, for the build and the editor alike. */
import { withoutExtension } from '../source/paths'
import { leadingDateOf, parseDateTime, type DateTime } from './dates'
import type { FrontMatter } from './front-matter'

type Entries = FrontMatter['entries']

/** Where a date may stand, the first first. Between them come the names of the file and its folder. */
export const DATE_KEYS = ['date', 'revdate'] as const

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

/** A value that is no date is passed over. */
export function dateOf(path: string, entries: Entries): DateTime | undefined {
  const ofKey = (key: string): DateTime | undefined => parseDateTime(typedValueOf(entries, key) ?? '')
  const [file, folder = ''] = withoutExtension(path).split('/').reverse()
  return ofKey(DATE_KEYS[0]) ?? (leadingDateOf(file) ?? leadingDateOf(folder))?.date ?? ofKey(DATE_KEYS[1])
}
