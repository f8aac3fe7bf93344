import { closeSync, openSync, readSync, writeFileSync } from 'node:fs'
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

/** False for a file that cannot be read, too, since the answer to both is to write it. */
function hasContent(path: string, content: string | Uint8Array): boolean {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content
  // Room for one byte more tells a longer file without asking for its size.
  const found = Buffer.allocUnsafe(bytes.length + 1)
  let descriptor: number | undefined
  try {
    descriptor = openSync(path, 'r')
    return found.subarray(0, readSync(descriptor, found, 0, found.length, 0)).equals(bytes)
  } catch {
    return false
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}
