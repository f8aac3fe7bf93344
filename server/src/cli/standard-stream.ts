import { fstatSync, writeSync } from 'node:fs'
import type { WriteStream } from 'node:tty'
import { errorCodeOf } from '../source/system-errors'

const FULL_PIPE_PAUSE = 2

/**
 * Standard output or standard error. A build never returns to the event loop, so it writes at once and in order.
 * Node's own streams would queue for a full pipe, and take milliseconds to load.
 */
export class StandardStream {
  /** `undefined` for a file or a pipe. */
  readonly terminal: WriteStream | undefined
  private isClosed = false

  constructor(private readonly descriptor: 1 | 2) {
    if (!fstatSync(descriptor).isCharacterDevice()) return
    const stream = descriptor === 1 ? process.stdout : process.stderr
    this.terminal = stream.isTTY ? stream : undefined
  }

  write(text: string): void {
    // Only Node's stream gets more than ASCII onto a Windows console.
    if (this.terminal) return void this.terminal.write(text)
    const bytes = Buffer.from(text)
    for (let offset = 0; offset < bytes.length && !this.isClosed;) {
      try {
        offset += writeSync(this.descriptor, bytes, offset)
      } catch (error) {
        // A reader that has gone, as `head` does, is no reason to leave the site half built.
        if (errorCodeOf(error) !== 'EAGAIN') this.isClosed = true
        else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_PAUSE)
      }
    }
  }
}
