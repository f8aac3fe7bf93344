/**
 * The process around a worker's thread. A thread alone is not enough, since V8 ends the whole process when one large
 * allocation passes the thread's memory limit. A process alone is not either: in an endless loop it would neither
 * deliver its messages, nor keep the time, nor notice that the server has gone.
 */
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { limitOn } from '../../source/limits'
import { MAX_PATIENCE, workedMilliseconds } from '../../source/processor-time'
import type { JobMessage, WorkerMessage, WorkerSetup } from './messages'

const LONGEST_TIMER = 2 ** 31 - 1
/** In milliseconds. */
const LEAST_WAIT = 50

const setup = JSON.parse(process.argv[2]) as WorkerSetup
const thread = new Worker(join(__dirname, 'worker.js'), {
  workerData: setup,
  resourceLimits: { maxOldGenerationSizeMb: setup.megabytes },
})
let job: JobMessage | undefined
let timer: NodeJS.Timeout | undefined

/** It counts what the processors do for the step, and not how long that waits for them. */
function beginStep(): void {
  const limit = limitOn('limits.seconds') * 1000
  const [start, workedBefore] = [performance.now(), workedMilliseconds('process')]
  function look(): void {
    const waited = performance.now() - start
    // The collector's threads work beside the step.
    const worked = job?.limitsItself ? 0 : Math.min(waited, workedMilliseconds('process') - workedBefore)
    if (worked >= limit || waited >= limit * MAX_PATIENCE) send({ kind: 'overdue' })
    else timer = setTimeout(look, Math.min(Math.max(limit - worked, LEAST_WAIT), LONGEST_TIMER))
  }
  clearTimeout(timer)
  look()
}

function send(message: WorkerMessage): void {
  process.send?.(message)
}

process.on('message', (message: JobMessage) => {
  job = message
  beginStep()
  thread.postMessage(message)
})
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
thread.on('message', (message: WorkerMessage) => {
  if (message.kind === 'step') beginStep()
  if (message.kind === 'result' || message.kind === 'fault') clearTimeout(timer)
  send(message)
})
thread.on('error', (error) => console.error(error))
thread.on('exit', () => process.exit(1))
