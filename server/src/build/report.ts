import type { Problem } from '../source/problem'

export interface BuildProgress {
  readonly buildName: string
  readonly done: number
  readonly total: number
}

export interface BuildResult {
  readonly name: string
  readonly outputDir: string
  /** The pages that were rendered and written, and those that were not. */
  readonly pageCount: number
  readonly failedPageCount: number
  /** With the files that texts link to. */
  readonly assetCount: number
  /** Of the texts that are not in the site: drafts, and those that have no page and that no page used. */
  readonly draftCount: number
  readonly unusedTextCount: number
  /** Files of any kind. */
  readonly writtenCount: number
  readonly unchangedCount: number
  readonly removedCount: number
}

export interface BuildReport {
  /** Those that got as far as writing. */
  readonly builds: readonly BuildResult[]
  /** The builds of the script that were not asked for. */
  readonly notRun: readonly string[]
  /** Each once, however many pages and builds share it. */
  readonly problems: readonly Problem[]
  /** Whether it passed a limit, and so may have written some of its files. */
  readonly wasStopped?: boolean
}
