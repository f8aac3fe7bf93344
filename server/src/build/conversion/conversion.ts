/** What passes between a build and the threads that convert its texts. */
import type { Attributes } from '../../texts/asciidoc/settings'
import type { Conversion } from '../../texts/markdown/conversion'
import type { MarkdownOptions } from '../../texts/markdown/parser/markdown-options'

/** The same for all texts of a build. */
export interface ConversionSetup {
  readonly root: string
  readonly markdown: MarkdownOptions
  readonly attributes: Attributes
}

export interface Job {
  /** The whole of an AsciiDoc text, or the body of a Markdown text. */
  readonly source: string
  /** Only for AsciiDoc, whose includes start from it. */
  readonly path?: string
}

export interface JobBatch {
  /** The number of its first job, counted over all batches. */
  readonly first: number
  readonly jobs: readonly Job[]
  /** Shared by both threads, with an `Owner` for each job. */
  readonly owners: Uint8Array
}

export const Owner = { none: 0, build: 1, thread: 2 }

/** Gives the owner that the job had. It is the claimant's only where that is `none`. */
export function claim(owners: Uint8Array, slot: number, claimant: number): number {
  return Atomics.compareExchange(owners, slot, Owner.none, claimant)
}

export interface ConvertedAsciiDoc {
  readonly html: string
  /** The hash of each included file, or `undefined` for one that was looked for in vain. */
  readonly includes: ReadonlyMap<string, string | undefined>
}

export type Converted = Conversion | ConvertedAsciiDoc

/** A thread sends several at a time. */
export type Results = (readonly [job: number, converted: Converted])[]
