import type { LogLevel } from '../../groovy/runtime/host'
import type { FileSystem } from '../../source/file-system'
import { resolvePath } from '../../source/paths'
import { SCRIPT_NAME } from '../../source/script-name'
import type { Ledger } from '../inputs/ledger'
import type { SourceCache } from './source-cache'

/** Where the output of users' code goes. */
export interface SiteConsole {
  print(text: string): void
  printError(text: string): void
  log(level: LogLevel, message: string): void
}

export interface ProjectOptions {
  /** Absolute. The other paths may be relative to it. */
  readonly root: string
  readonly fileSystem: FileSystem
  /** Must exist. When it is left out, `ssgBuilds.groovy` is run if there is one. */
  readonly script?: string
  readonly scriptArgs?: Readonly<Record<string, string>>
  readonly buildSrcDirs?: readonly string[]
  readonly console: SiteConsole
  /** Is told of all that the project reads. */
  readonly ledger?: Ledger
  /** What earlier projects have read of the same folder. */
  readonly cache?: SourceCache
  /** Whether a traced render records the values that templates compute. */
  readonly recordsValues?: boolean
}

/** What the command line can choose of them. */
export type ScriptOptions = Pick<ProjectOptions, 'script' | 'scriptArgs' | 'buildSrcDirs'>

/** Absolute, whether or not the file is there. */
export function scriptPathOf({ root, script = SCRIPT_NAME }: Pick<ProjectOptions, 'root' | 'script'>): string {
  return resolvePath(root, script)
}
