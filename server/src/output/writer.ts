/** A thread that writes pages while the build renders the next ones. */
import { workerData, type MessagePort } from 'node:worker_threads'
import { BatchState, putAll, take, type Batch } from './batch'

const { port } = workerData as { port: MessagePort }

port.on('message', (batch: Batch) => {
  if (!take(batch)) return
  port.postMessage(putAll(batch.files))
  Atomics.store(batch.state, 0, BatchState.done)
  Atomics.notify(batch.state, 0)
})
