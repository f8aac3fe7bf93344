import { createHash, hash } from 'node:crypto'
import { closeSync, openSync, readSync } from 'node:fs'
import type { SourceFile } from './source-file'

/** It only has to notice changes, and is the fastest that Node has. */
const ALGORITHM = 'sha1'

const CHUNK_SIZE = 256 * 1024

export function hashOf(content: string | Uint8Array): string {
  // The short way is faster, but the Node.js inside VS Code 1.91 lacks it.
  return typeof hash === 'function' ? hash(ALGORITHM, content) : createHash(ALGORITHM).update(content).digest('hex')
}

export function hashOfSource(file: SourceFile): string {
  return (file.knownHash ??= hashOf(file.text))
}

/** Reads in chunks, since an asset may be larger than memory. */
export function hashOfFile(path: string): string {
  const digest = createHash(ALGORITHM)
  const chunk = Buffer.allocUnsafe(CHUNK_SIZE)
  const descriptor = openSync(path, 'r')
  try {
    for (let length; (length = readSync(descriptor, chunk)) > 0;) digest.update(chunk.subarray(0, length))
  } finally {
    closeSync(descriptor)
  }
  return digest.digest('hex')
}
