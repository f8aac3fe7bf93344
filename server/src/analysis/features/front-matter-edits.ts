/** Changes to front matter, each in the form that the text has. */
import { isAsciiDocFile } from '../../texts/extensions'
import type { FrontMatterEntry } from '../../texts/front-matter/front-matter'
import type { Edit } from '../edits'
import { isTyped, type TextDocument } from '../index/text-index'

export type HeaderForm = 'yaml' | 'toml' | 'properties' | 'json' | 'asciidoc'

export function headerFormOf({ file, frontMatter: { span } }: TextDocument): HeaderForm {
  if (span && /^\s*(?:\{|---js)/.test(file.text)) return 'json'
  if (span) return { '+': 'toml' as const, '~': 'properties' as const }[file.text[span.end - 1]] ?? 'yaml'
  if (/^\s*\+\+\+[ \t]*[\r\n]/.test(file.text) && !isAsciiDocFile(file.path)) return 'toml'
  return isAsciiDocFile(file.path) ? 'asciidoc' : 'yaml'
}

/** @param value a date or a boolean is written bare, and a string is quoted where it has to be */
export function lineOfEntry(form: HeaderForm, key: string, value: string): string {
  const isBare = /^(?:true|false|\d{4}-\d\d-\d\d)$/.test(value)
  if (form === 'toml') return `${key} = ${isBare ? value : JSON.stringify(value)}`
  if (form === 'json') return `"${key}": ${/^(?:true|false)$/.test(value) ? value : JSON.stringify(value)}`
  if (form === 'properties') return `${key}=${value}`
  if (form === 'asciidoc') return `:${key}: ${value}`.trimEnd()
  return `${key}: ${/^[["'{>|&*!#]/.test(value) ? JSON.stringify(value) : value}`.trimEnd()
}

export function replacingEntry(
  text: TextDocument,
  { keySpan, valueSpan }: FrontMatterEntry,
  key: string,
  value: string,
): Edit {
  const { file, frontMatter } = text
  const form = keySpan.start >= frontMatter.bodyStart ? 'asciidoc' : headerFormOf(text)
  const start = form === 'asciidoc' ? keySpan.start - 1 : keySpan.start
  return {
    place: file.at({ start, end: Math.max(valueSpan.end, keySpan.end + 1) }),
    text: lineOfEntry(form, key, value),
  }
}

export function removingEntry({ file }: TextDocument, { keySpan, valueSpan }: FrontMatterEntry): Edit {
  const start = file.lineAround(keySpan.start).start
  const rest = /^.*(?:\r\n?|\n)?/.exec(file.text.slice(valueSpan.end))?.[0] ?? ''
  return { place: file.at({ start, end: valueSpan.end + rest.length }), text: '' }
}

/** It takes the place of the key, where the text has that. */
export function addingEntry(text: TextDocument, key: string, value: string): Edit {
  const { file, frontMatter } = text
  const entry = frontMatter.entries.get(key)
  if (entry && isTyped(entry)) return replacingEntry(text, entry, key, value)
  const form = headerFormOf(text)
  const lineEnd = /\r\n?|\n/.exec(file.text)?.[0] ?? '\n'
  const line = lineOfEntry(form, key, value) + lineEnd
  const at = (offset: number, inserted: string): Edit => ({
    place: file.at({ start: offset, end: offset }),
    text: inserted,
  })
  if (form === 'asciidoc') {
    const header = /^\s*[=#] [^]*?(?=\r?\n[ \t]*\r?\n|\s*$)/.exec(file.text)?.[0]
    return header === undefined ? at(0, line) : at(header.length, lineEnd + line.trimEnd())
  }
  const { span } = frontMatter
  if (!span) return at(0, `---${lineEnd}${line}---${lineEnd}${lineEnd}`)
  if (form === 'json') return at(file.text.indexOf('{') + 1, `${lineEnd}  ${line.trimEnd()},`)
  // At the end of TOML it would belong to the last table.
  return at(form === 'toml' ? file.lineAround(span.start).end + lineEnd.length : file.lineAround(span.end).start, line)
}
