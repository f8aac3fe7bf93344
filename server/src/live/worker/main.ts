/** The thread in which users' code runs. It is given one job at a time. */
import { parentPort, workerData } from 'node:worker_threads'
import type { DiskInput } from '../../site/inputs/input'
import { Ledger } from '../../site/inputs/ledger'
import { DiskFileSystem } from '../../source/disk-file-system'
import { OverlayFileSystem } from '../../source/overlay-file-system'
import { surviveLateCode } from '../../templates/ejs/late-code'
import type { Job, JobContext, WorkerProject } from './job'
import { JOBS } from './jobs'
import { LimitedConsole } from './limited-console'
import type { JobMessage, WorkerMessage, WorkerSetup } from './messages'
import { withPlainPlaces } from './places'

/** In milliseconds. A step can have this much less than the time limit. */
const STEP_GRAIN = 50

let lastStep: { readonly path: string; readonly time: number } | undefined
let unsent: { readonly inputs: DiskInput[]; readonly since: number } | undefined
const ledger = new Ledger((input) => void (unsent ??= { inputs: [], since: Date.now() }).inputs.push(input))
const disk = new DiskFileSystem()
const overlay = new OverlayFileSystem(disk)
const siteConsole = new LimitedConsole((text) => send({ kind: 'print', text }))
const changeListeners: ((paths: readonly string[]) => void)[] = [(paths) => ledger.forget(paths)]

const project: WorkerProject = {
  root: (workerData as WorkerSetup).root,
  fileSystem: ledger.over(overlay),
  disk,
  ledger,
  console: siteConsole,
  onDidChange: (listener) => void changeListeners.push(listener),
}

const context: JobContext<unknown> = {
  project,
  beginStep,
  emit: (event) => send({ kind: 'event', event }),
}

/** Thousands of pages share a template, and a message for each would keep three threads busy. */
function beginStep(path: string): void {
  const now = Date.now()
  if (path === lastStep?.path && now - lastStep.time < STEP_GRAIN) return
  lastStep = { path, time: now }
  send({ kind: 'step', path })
}

function send(message: WorkerMessage): void {
  if (unsent) parentPort?.postMessage({ kind: 'inputs', ...unsent } satisfies WorkerMessage)
  unsent = undefined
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
    lastStep = undefined
    const job = JOBS[name as keyof typeof JOBS] as Job<unknown, unknown, unknown>
    send({ kind: 'result', result: await job(withPlainPlaces(input), context) })
  } catch (error) {
    send({ kind: 'fault', stack: (error instanceof Error && error.stack) || String(error) })
  }
}

surviveLateCode((text) => siteConsole.printError(text))
parentPort?.on('message', perform)
