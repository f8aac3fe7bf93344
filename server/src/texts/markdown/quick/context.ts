import type { MarkdownOptions } from '../parser/markdown-options'
import type { Footnotes } from './footnotes'
import type { Definitions } from './link-targets'

/** What holds for the words of all blocks of a text. */
export interface Context {
  readonly options: MarkdownOptions
  readonly definitions: Definitions
  readonly footnotes: Footnotes
}
