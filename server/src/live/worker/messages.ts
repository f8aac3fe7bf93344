import type { NewInputs } from '../input-watcher'

export interface WorkerSetup {
  readonly root: string
  readonly megabytes: number
  /** As variables of the environment. */
  readonly limits: Readonly<Record<string, string>>
}

export interface JobMessage {
  readonly name: string
  readonly input: unknown
  /** Whether it stops code that takes too long itself. */
  readonly limitsItself: boolean
  readonly changedPaths: readonly string[]
  /** The text of each buffer that the worker does not have yet, or `undefined` for one that it has to drop. */
  readonly buffers: ReadonlyMap<string, string | undefined>
}

export type WorkerMessage =
  | { readonly kind: 'step'; readonly path: string }
  | { readonly kind: 'print'; readonly text: string }
  | { readonly kind: 'overdue' }
  | ({ readonly kind: 'inputs' } & NewInputs)
  | { readonly kind: 'event'; readonly event: unknown }
  | { readonly kind: 'result'; readonly result: unknown }
  | { readonly kind: 'fault'; readonly stack: string }
