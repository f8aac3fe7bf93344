/** What passes between a build and the thread that writes its pages. */
import { stampOfOutput } from '../source/file-stamps'
import { putFile, type FileToPut } from './put-file'

export interface Batch {
  readonly files: readonly FileToPut[]
  /** Shared by both threads. Its one number is a `BatchState`. */
  readonly state: Int32Array
}

export const BatchState = { free: 0, taken: 1, done: 2 }

/** `undefined` for a file that could not be written. */
export type Outcome = { readonly isWritten: boolean; readonly stamp: string | undefined } | undefined

export function batchOf(files: readonly FileToPut[]): Batch {
  return { files, state: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) }
}

/** Whether this thread is the one to write the batch. */
export function take({ state }: Batch): boolean {
  return Atomics.compareExchange(state, 0, BatchState.free, BatchState.taken) === BatchState.free
}

export function putAll(files: readonly FileToPut[]): Outcome[] {
  return files.map((file) => {
    try {
      return { isWritten: putFile(file), stamp: stampOfOutput(file.path) }
    } catch {
      return undefined
    }
  })
}
