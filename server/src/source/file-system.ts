export type EntryKind = 'file' | 'folder'

export interface FolderEntry {
  readonly name: string
  readonly kind: EntryKind
}

export interface FileStatus {
  readonly kind: EntryKind
  readonly size: number
  /** Milliseconds since 1970. */
  readonly modified: number
}

/**
 * The one way to read. Paths are absolute, as `paths.ts` describes, and links are followed.
 * `undefined` means that nothing of that kind is there; any other failure throws a `ReadError`.
 */
export interface FileSystem {
  readBytes(path: string): Uint8Array | undefined
  /**
   * Decoded, without a byte-order mark, with its line ends as they are. A file beyond the limit of sources is refused.
   * @param onGuess called where it is not Unicode
   */
  readText(path: string, onGuess?: () => void): string | undefined
  /**
   * Sorted by name, in UTF-16 order.
   * @param onBrokenLink called for each link that leads nowhere: among the entries, or on the way to the folder
   */
  list(folder: string, onBrokenLink?: (path: string) => void): readonly FolderEntry[] | undefined
  status(path: string): FileStatus | undefined
  /** The path with its links resolved, or as it is when nothing is there. */
  realPath(path: string): string
}

/** Its message is fit for users. */
export class ReadError extends Error {
  constructor(
    readonly path: string,
    reason: string,
  ) {
    super(`'${path}' cannot be read: ${reason}.`)
  }
}

export function byName(a: FolderEntry, b: FolderEntry): number {
  return a.name < b.name ? -1 : Number(a.name > b.name)
}

/** For callers that leave it to the build to report a file that cannot be read. */
export function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof ReadError) return undefined
    throw error
  }
}
