import type { Visited } from 'editorconfig'
import type { CodeDocument } from '../analysis/index/code-document'
import { lazy } from '../source/lazy'
import { UsageError } from './command'

const editorConfig = lazy(() => require('editorconfig') as typeof import('editorconfig'))

const ALLOWED = {
  indent_style: [/^(?:space|tab|unset)$/, "'space' or 'tab'"],
  indent_size: [/^(?:[1-9]\d?|tab|unset)$/, "a number or 'tab'"],
} as const

/** One level of indentation. It refuses a value that means nothing, rather than format all files in another way. */
export function unitOf({ file, hasTags }: CodeDocument): string {
  const files: Visited[] = []
  const properties = editorConfig().parseSync(file.path, { files })
  for (const [name, [pattern, wanted]] of Object.entries(ALLOWED)) {
    const value = String(properties[name] ?? 'unset')
    const origin = [...new Set(files.map(({ fileName }) => fileName))].join(' or ')
    if (!pattern.test(value)) throw new UsageError(`'${name}' is ${value} in ${origin}. Write ${wanted}.`)
  }
  const { indent_style: style, indent_size: size } = properties
  if (style === 'tab' || (size === 'tab' && style !== 'space')) return '\t'
  return ' '.repeat(Number(size) || (hasTags ? 2 : 4))
}
