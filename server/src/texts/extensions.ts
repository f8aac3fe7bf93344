import { extensionOf } from '../source/paths'

export const MARKDOWN_EXTENSIONS = ['.md', '.markdown']
export const ASCIIDOC_EXTENSIONS = ['.adoc', '.asciidoc']
export const TEXT_EXTENSIONS = [...MARKDOWN_EXTENSIONS, ...ASCIIDOC_EXTENSIONS]

export function isMarkdownFile(path: string): boolean {
  return MARKDOWN_EXTENSIONS.includes(extensionOf(path))
}

export function isAsciiDocFile(path: string): boolean {
  return ASCIIDOC_EXTENSIONS.includes(extensionOf(path))
}

export function isTextFile(path: string): boolean {
  return TEXT_EXTENSIONS.includes(extensionOf(path))
}
