import { types } from 'node:util'

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EBUSY: 'another program is using it',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a file stands where a folder is needed',
  EFBIG: 'it is larger than the system allows',
  EIO: 'the disk failed',
  EISDIR: 'a folder has that name',
  ELOOP: 'its links form a loop',
  EMFILE: 'too many files are open',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'a file or folder that it needs is missing',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a file stands where a folder is needed',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
}

/** The code of an error of the operating system, such as `ENOENT`; `''` for any other. */
export function errorCodeOf(error: unknown): string {
  // An error that was made in another context of V8 is no instance of this one's Error.
  return types.isNativeError(error) && 'code' in error && typeof error.code === 'string' ? error.code : ''
}

/** The code of an error that fails any number of files alike, such as a full disk; `undefined` for any other. */
export function commonCauseOf(error: unknown): string | undefined {
  return ['ENOSPC', 'EDQUOT', 'EROFS', 'EFBIG', 'EIO'].find((code) => code === errorCodeOf(error))
}

/** Why a file operation failed, as the end of a sentence for users. */
export function reasonOf(error: unknown): string {
  return REASONS[errorCodeOf(error)] ?? (error instanceof Error ? error.message : String(error))
}

/** `undefined` where the system refuses. */
export function quietly<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}
