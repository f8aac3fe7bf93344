import type { Closure } from '../groovy/runtime/closure'
import type { Value } from '../groovy/runtime/value'
import { blaming } from '../site/running/calls'
import type { Place } from '../source/source-file'

export const DEFAULT_SITEMAP = 'sitemap.groovy'

export type BlockName =
  | 'siteSpec'
  | 'globals'
  | 'defaults'
  | 'urls'
  | 'types'
  | 'sources'
  | 'taskFactories'
  | 'pages'
  | 'assets'
  | 'markdown'
  | 'markup'
  | 'asciidoc'

/** A block inside a build. It runs when a build is planned, because only then is it known what it inherits. */
export class Block {
  /**
   * @param replaces whether it drops what was inherited
   * @param folder that of `defaults('posts')`
   */
  constructor(
    readonly name: BlockName,
    readonly replaces: boolean,
    readonly place: Place,
    private readonly code: Closure,
    readonly folder?: string,
  ) {}

  /** A block that takes fewer parameters than there are arguments gets the last ones. */
  run(delegate: Value, ...args: Value[]): void {
    const taken = args.slice(Math.max(0, args.length - this.code.parameterCount))
    blaming(this.place, () => this.code.delegatingTo(delegate).apply(taken))
  }
}

export interface OutputDirSetting {
  readonly value: Value
  /**
   * A folder is a string, a File or an OutputDir. A function gives one for a build, and a mapper makes such a function
   * of the inherited one.
   */
  readonly kind: 'folder' | 'function' | 'mapper'
  readonly place: Place
}

export interface SitemapSetting {
  /** `null` switches the sitemap off. */
  readonly path: string | null
  readonly place: Place
}

/** What one `build` or `allBuilds` call has said. `undefined` leaves a setting as it was inherited. */
export interface DeclaredSettings {
  readonly blocks: Block[]
  outputDir?: OutputDirSetting
  drafts?: boolean
  onlyListedPages?: boolean
  sitemap?: SitemapSetting
}
