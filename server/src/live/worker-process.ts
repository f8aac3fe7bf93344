import { fork, type ChildProcess } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { JobMessage, WorkerMessage, WorkerSetup } from './worker/messages'

interface ProcessListener {
  onMessage(message: WorkerMessage): void
  /** Not called after `kill`. */
  onEnd(isOutOfMemory: boolean, log: string): void
}

const MAX_LOG_LENGTH = 8000

/** One life of a worker. */
export class WorkerProcess {
  private readonly child: ChildProcess
  private log = ''
  private isOver = false

  constructor(
    readonly setup: WorkerSetup,
    private readonly listener: ProcessListener,
  ) {
    this.child = fork(join(__dirname, 'supervisor.js'), [JSON.stringify(setup)], {
      execArgv: [],
      // The folder in which this process was started may have been replaced since.
      cwd: existsSync(setup.root) ? setup.root : __dirname,
      // As in the command: EJS has JavaScript's own Date, and a thread cannot set its time zone.
      env: { ...process.env, ...setup.limits, TZ: 'UTC' },
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    })
    this.child.stderr?.on('data', (chunk: Buffer) => (this.log = (this.log + chunk).slice(-MAX_LOG_LENGTH)))
    this.child.on('message', (message: WorkerMessage) => {
      if (!this.isOver) listener.onMessage(message)
    })
    this.child.on('error', (error) => this.end(error.message))
    this.child.on('close', () => this.end(this.log))
  }

  send(message: JobMessage): void {
    this.child.send(message)
  }

  kill(): void {
    this.isOver = true
    this.child.kill('SIGKILL')
  }

  private end(log: string): void {
    if (this.isOver) return
    this.kill()
    this.listener.onEnd(/out of memory|invalid size error/i.test(log), log)
  }
}
