/** The thread in which users' code runs. It is given one job at a time. */
import { parentPort, workerData } from 'node:worker_threads'
import { DiskFileSystem } from '../../source/disk-file-system'
import { OverlayFileSystem } from '../../source/overlay-file-system'
import type { Job, JobContext, WorkerSite } from './job'
import { JOBS } from './jobs'
import { LimitedConsole } from './limited-console'
import type { JobMessage, WorkerMessage, WorkerSetup } from './messages'
import { withPlainPlaces } from './places'

const disk = new DiskFileSystem()
const overlay = new OverlayFileSystem(disk)
const siteConsole = new LimitedConsole((text) => send({ kind: 'output', text }))
const changeListeners: ((paths: readonly string[]) => void)[] = []

const site: WorkerSite = {
  root: (workerData as WorkerSetup).root,
  fileSystem: overlay,
  disk,
  console: siteConsole,
  onDidChange: (listener) => void changeListeners.push(listener),
}

const context: JobContext<unknown> = {
  site,
  beginStep: (path) => send({ kind: 'step', path }),
  emit: (event) => send({ kind: 'event', event }),
}

function send(message: WorkerMessage): void {
  parentPort?.postMessage(withPlainPlaces(message))
}

async function perform({ name, input, changedPaths, buffers }: JobMessage): Promise<void> {
  try {
    for (const [path, text] of buffers) {
      if (text === undefined) overlay.delete(path)
      else overlay.set(path, text)
    }
    if (changedPaths.length > 0) for (const listener of changeListeners) listener(changedPaths)
    siteConsole.renewAllowance()
    const job = JOBS[name as keyof typeof JOBS] as Job<unknown, unknown, unknown>
    send({ kind: 'result', result: await job(withPlainPlaces(input), context) })
  } catch (error) {
    send({ kind: 'fault', stack: (error instanceof Error && error.stack) || String(error) })
  }
}

parentPort?.on('message', perform)
