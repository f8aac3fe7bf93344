/** A file's stamp differs once anyone has touched it. */
import { lstatSync, statSync } from 'node:fs'

/** In milliseconds. On some disks, a file that is changed again so soon keeps its time. */
const TIME_GRAIN = 2000

/** Through links. `undefined` where a change might not show, as in a file that has only just been changed. */
export function stampOfSource(path: string): string | undefined {
  try {
    const status = statSync(path, { throwIfNoEntry: false })
    if (!status) return 'none'
    const { size, ino, mtimeMs, ctimeMs } = status
    const isSettled = Math.max(mtimeMs, ctimeMs) < Date.now() - TIME_GRAIN
    return isSettled ? `${size} ${ino} ${Math.floor(mtimeMs)} ${Math.floor(ctimeMs)}` : undefined
  } catch {
    return undefined
  }
}

/** `undefined` for anything but a plain file. */
export function stampOfOutput(path: string): string | undefined {
  try {
    const status = lstatSync(path)
    return status.isFile() ? `${status.size} ${status.ino} ${status.ctimeMs}` : undefined
  } catch {
    return undefined
  }
}
