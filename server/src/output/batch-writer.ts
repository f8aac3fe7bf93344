import { availableParallelism } from 'node:os'
import { Thread } from '../source/thread'
import { batchOf, BatchState, putAll, take, type Batch, type Outcome } from './batch'
import type { FileToPut } from './put-file'

/** With fewer, starting a thread and sending them costs more than it saves. */
const PAGES_FOR_THREAD = 3000
/** With more batches waiting, the build writes the next one itself. */
const MAX_WAITING = 8
/** In milliseconds. A thread that takes longer for one batch has failed. */
const PATIENCE = 8000

type OnDone = (outcomes: readonly Outcome[]) => void

/** Writes batches of files, on a thread of its own where that pays. */
export class BatchWriter {
  private thread: Thread | undefined
  private readonly waiting: { readonly batch: Batch; readonly onDone: OnDone }[] = []

  /** @param jobs the number of threads with the build's own, in place of what the cores and the work suggest */
  constructor(pageCount: number, jobs: number | undefined) {
    const pays = jobs === undefined ? pageCount >= PAGES_FOR_THREAD && availableParallelism() > 1 : jobs > 1
    if (pays && pageCount > 0) this.thread = new Thread('writer.js')
  }

  /** @param onDone is called by this or a later call, at the latest by `finish` */
  write(files: readonly FileToPut[], onDone: OnDone): void {
    while (this.waiting.length > 0 && Atomics.load(this.waiting[0].batch.state, 0) === BatchState.done) this.collect()
    if (!this.thread || this.waiting.length >= MAX_WAITING) return onDone(putAll(files))
    const batch = batchOf(files)
    this.thread.send(batch)
    this.waiting.push({ batch, onDone })
  }

  /** The build takes batches from the end, while the thread goes on from the start. */
  finish(): void {
    for (let last; (last = this.waiting.at(-1)) && take(last.batch); this.waiting.pop()) {
      last.onDone(putAll(last.batch.files))
    }
    while (this.waiting.length > 0) this.collect()
    this.thread?.stop()
    this.thread = undefined
  }

  /** The oldest batch, which the thread has taken. */
  private collect(): void {
    const [{ batch, onDone }] = this.waiting.splice(0, 1)
    Atomics.wait(batch.state, 0, BatchState.taken, PATIENCE)
    const outcomes = this.thread?.receive<Outcome[]>()
    if (!outcomes) {
      // Its late answer would be taken for that of the next batch.
      this.thread?.stop()
      this.thread = undefined
    }
    onDone(outcomes ?? putAll(batch.files))
  }
}
