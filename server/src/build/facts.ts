/** What running a site's script has shown. It is plain data, so that it can leave the worker. */

import type { Defaults } from '../texts/front-matter/defaults'
import type { MarkdownOptions } from '../texts/markdown/parser/markdown-options'

/** The values of one variable or key. Those of a list's elements are merged into one. */
export interface ValueFacts {
  /** The name of their class, as the JVM has it; `undefined` for null, and `java.lang.Object` where they differ. */
  readonly className?: string
  /** A few of them, written as in code. */
  readonly samples: readonly string[]
  readonly element?: ValueFacts
  /** Of a map, or of an object whose properties are not declared with a type. */
  readonly keys?: ReadonlyMap<string, ValueFacts>
  /** Whether `keys` leaves some out. */
  readonly isCut?: boolean
}

export type SourceRole = 'text' | 'page' | 'template' | 'part'

/** A source that a provider of the script has added. */
export interface AddedSource {
  readonly role: SourceRole
  readonly name: string
  /** `undefined` for one that the script made up. */
  readonly path: string | undefined
}

/** Of a file that renders pages. */
export interface RendererFacts {
  readonly pageCount: number
  /** How many of them are made from a text. */
  readonly textCount: number
  /** How many of those texts name it in their front matter. */
  readonly namingCount: number
  /** Those of their targets, each once. */
  readonly extensions: readonly string[]
  /** The variables that `page` has given them. */
  readonly model: ValueFacts
}

export interface BuildFacts {
  readonly name: string
  readonly outputDir: string
  readonly baseUrl: string
  /** Absolute. Those of assets may be single files. */
  readonly sourceFolders: readonly string[]
  readonly markdown: MarkdownOptions
  readonly hasPrettyUrls: boolean
  /** Without their places, which an edit of the script would outdate. */
  readonly defaults: Defaults
  readonly siteSpec: ValueFacts
  readonly globals: ValueFacts
  readonly data: ValueFacts
  readonly sitemap: ValueFacts
  readonly sitemapPath: string | undefined
  readonly asciidoc: ReadonlyMap<string, string | null>
  readonly addedSources: readonly AddedSource[]
  /** Those that `Models` has made. Any other model has to run code to tell its name. */
  readonly modelNames: readonly string[]
  /** By absolute path. */
  readonly renderers: ReadonlyMap<string, RendererFacts>
  /** The absolute path of each target's source, where it has one. */
  readonly targets: ReadonlyMap<string, string | undefined>
  readonly markup: { readonly baseClass: string; readonly autoEscape: boolean }
}
