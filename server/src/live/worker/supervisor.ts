/**
 * The process around a worker's thread. A thread alone is not enough, since V8 ends the whole process when one large
 * allocation passes the thread's memory limit. A process alone is not either: in an endless loop it would neither
 * deliver its messages nor notice that the server has gone.
 */
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import type { WorkerSetup } from './messages'

const setup = JSON.parse(process.argv[2]) as WorkerSetup
const thread = new Worker(join(__dirname, 'worker.js'), {
  workerData: setup,
  resourceLimits: { maxOldGenerationSizeMb: setup.megabytes },
})

process.on('message', (message) => thread.postMessage(message))
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
thread.on('message', (message) => process.send?.(message))
thread.on('error', (error) => console.error(error))
thread.on('exit', () => process.exit(1))
