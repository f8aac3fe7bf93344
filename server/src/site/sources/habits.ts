/** What other generators take as an order, and ssg does not. */
import { warningAt, type Problem } from '../../source/problem'
import type { SourceFile } from '../../source/source-file'
import type { FrontMatter, FrontMatterEntry } from '../../texts/front-matter/front-matter'
import { typedValueOf } from '../../texts/front-matter/naming'

interface WrittenText {
  readonly path: string
  readonly file: SourceFile
  readonly isDraft: boolean
}

export function warningsOfHabits(text: WrittenText, { entries }: FrontMatter, hasPage: boolean): Problem[] {
  const { path, file } = text
  if (!hasPage) {
    const wantsPage =
      typedValueOf(entries, 'layout') !== undefined &&
      !entries.has('template') &&
      entries.get('permalink')?.data !== false
    const message = `This text gets no page, since ssg does not read 'layout'. Give it a 'template', or give its whole folder one with 'defaults' in the script.`
    return wantsPage ? [warningAt(file.at(entries.get('layout')?.keySpan), 'layout-key', message)] : []
  }
  if (text.isDraft) return []
  const mark = draftMarkOf(file, entries)
  if (!mark && !/(?:^|\/)_drafts\//.test(path)) return []
  const cause = mark ? `ssg does not read '${mark.key}'` : "the folder '_drafts' means nothing to ssg"
  const span = mark ? { start: mark.keySpan.start, end: mark.valueSpan.end } : file.lineSpan(1)
  const message = `This text is published, since ${cause}. To keep it out of the site, write 'draft: true'.`
  return [warningAt(file.at(span), 'published-draft', message)]
}

/** The entry with which another generator would hold the text back. */
export function draftMarkOf(file: SourceFile, entries: FrontMatter['entries']): FrontMatterEntry | undefined {
  for (const entry of entries.values()) {
    const { key, keySpan } = entry
    if (key === 'published' && /^(?:false|no|off)\b/i.test(entry.text ?? '')) return entry
    if (key.length === 5 && key.toLowerCase() === 'draft' && entry.data === true) return entry
    // Elsewhere than in JBake's header, a status is a word of the site's own.
    const isStatus =
      key === 'jbake-status' || (key === 'status' && entry.text === 'draft' && file.text[keySpan.end] === '=')
    if (isStatus && entry.text === 'draft') return entry
  }
  return undefined
}
