import { createHash } from 'node:crypto'
import { closeSync, openSync, readSync } from 'node:fs'

/** It only has to notice changes, and is the fastest that Node has. */
const ALGORITHM = 'sha1'
const CHUNK_SIZE = 256 * 1024

export function hashOf(content: string | Uint8Array): string {
  return createHash(ALGORITHM).update(content).digest('hex')
}

/** Reads in chunks, since an asset may be larger than memory. */
export function hashOfFile(path: string): string {
  const hash = createHash(ALGORITHM)
  const chunk = Buffer.allocUnsafe(CHUNK_SIZE)
  const descriptor = openSync(path, 'r')
  try {
    for (let length; (length = readSync(descriptor, chunk)) > 0;) hash.update(chunk.subarray(0, length))
  } finally {
    closeSync(descriptor)
  }
  return hash.digest('hex')
}
