/** What passes between a build and the threads that convert its texts. */
import type { Attributes } from '../../texts/asciidoc/settings'
import type { MarkdownOptions } from '../../texts/markdown/markdown-options'

export interface ConversionSetup {
  readonly root: string
  readonly paths: readonly string[]
  readonly markdown: MarkdownOptions
  readonly attributes: Attributes
  /** Shared by all threads, with the two counters below. */
  readonly positions: Int32Array
  /** How far ahead of the build a thread starts, so that it is done when the build gets there. */
  readonly lead: number
}

/** The index of the next text that no thread has taken, and of the text that the build is at. */
export const NEXT = 0
export const CURRENT = 1

export interface Converted {
  readonly index: number
  readonly html: string
  /** Of the text as the thread has read it. */
  readonly hash: string
  /** The hash of each included file, or `undefined` for one that was looked for in vain. */
  readonly includes: ReadonlyMap<string, string | undefined>
}
