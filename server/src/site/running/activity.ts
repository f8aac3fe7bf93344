import type { Activity } from '../../groovy/runtime/host'
import type { Output } from '../../output/output'
import type { Reads } from '../inputs/reads'
import type { Build, Settings } from './build'
import type { ValueHolder } from './dates-of-texts'
import type { Miss } from './misses'

/** What users' code is running for: the script, the planning of a build, a page or a task. */
export interface SiteActivity extends Activity {
  /** True while the statements of the script run. */
  readonly isScript?: boolean
  /** As much of it as planning has come to know. */
  readonly build?: Settings | Build
  /** Planning gathers them here, absolute. */
  readonly sourceFolders?: Set<string>
  /** `undefined` until the output folder is known. */
  readonly output?: Output
  /** The names that have been looked up in vain. */
  misses?: Miss[]
  /** That of which a value was read last. */
  frontMatter?: ValueHolder
  /** `undefined` outside a page. */
  readonly reads?: Reads
  page?: { readonly targetPath: string }
  /**
   * Gathers the absolute paths of the files beside texts that are linked to, and of the texts without a page that are
   * read.
   */
  readonly used?: Set<string>
}
