import { join } from 'node:path'
import type { MessagePort, Worker } from 'node:worker_threads'
import { lazy } from './lazy'

const threads = lazy(() => require('node:worker_threads') as typeof import('node:worker_threads'))

/** A thread for a caller that never returns to the event loop, and that does the work itself if the thread fails. */
export class Thread {
  private readonly worker: Worker
  private readonly port: MessagePort

  /** @param bundle a file of dist/, whose `workerData` is a port with these details */
  constructor(bundle: string, details: object = {}) {
    const { port1, port2: port } = new (threads().MessageChannel)()
    this.port = port1
    this.worker = new (threads().Worker)(join(__dirname, bundle), {
      workerData: { ...details, port },
      transferList: [port],
    })
    this.worker.on('error', () => {}).unref()
  }

  send(message: unknown): void {
    this.port.postMessage(message)
  }

  /** `undefined` when no message is waiting. */
  receive<Message>(): Message | undefined {
    return threads().receiveMessageOnPort(this.port)?.message as Message | undefined
  }

  stop(): void {
    this.port.close()
    void this.worker.terminate()
  }
}
