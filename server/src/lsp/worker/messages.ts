import { SourceFile } from '../../source/source-file'

export interface WorkerSetup {
  readonly root: string
  readonly megabytes: number
}

export interface JobMessage {
  readonly name: string
  readonly input: unknown
  readonly changedPaths: readonly string[]
  /** The text of each buffer that the worker does not have yet, or `undefined` for one that it has to drop. */
  readonly buffers: ReadonlyMap<string, string | undefined>
}

export type WorkerMessage =
  | { readonly kind: 'step'; readonly path: string }
  | { readonly kind: 'output'; readonly text: string }
  | { readonly kind: 'event'; readonly event: unknown }
  | { readonly kind: 'result'; readonly result: unknown }
  | { readonly kind: 'fault'; readonly stack: string }

/** Copying between processes leaves the file of a `Place` without its methods. This gives them back, in place. */
export function restoreSourceFiles<T>(value: T, seen = new Set<object>()): T {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || seen.has(value)) return value
  seen.add(value)
  if ('span' in value && 'file' in value && isCopyOfFile(value.file)) {
    Object.setPrototypeOf(value.file, SourceFile.prototype)
    seen.add(value.file)
  }
  const members = value instanceof Map || value instanceof Set ? value.values() : Object.values(value)
  for (const member of members) restoreSourceFiles(member, seen)
  return value
}

function isCopyOfFile(value: unknown): value is object {
  return typeof value === 'object' && value !== null && 'path' in value && 'text' in value
}
