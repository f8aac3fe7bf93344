import { writeFileSync } from 'node:fs'
import { hasContent } from './contents'
import { replaceFile } from './replace-file'

export interface FileToPut {
  /** Absolute, in a folder that exists and is known to lie in the output. */
  readonly path: string
  readonly content: string | Uint8Array
  /** Whether a plain file is there already. */
  readonly isThere: boolean
}

/** Writes a file unless it has this content, and says whether it did. */
export function putFile({ path, content, isThere }: FileToPut): boolean {
  if (isThere && hasContent(path, content)) return false
  replaceFile(path, (temporary) => writeFileSync(temporary, content, { flag: 'wx', encoding: 'utf8' }))
  return true
}
