import { watch } from 'chokidar'
import type { Disposable } from 'vscode-languageserver'
import { fromSystemPath, pathBelow } from '../../source/paths'
import { reasonOf } from '../../source/system-errors'
import { isForeign } from '../workspace/discovery'

/** In milliseconds. Chokidar drops a file's second change within 50, so nothing may be read sooner. */
const SETTLING_TIME = 60

export interface FolderListener {
  onChange(paths: readonly string[]): void
  onFailure(message: string): void
}

/** `ready` ends when no change can be missed any more. */
export function watchFolder(folder: string, listener: FolderListener): Disposable & { readonly ready: Promise<void> } {
  const ignored = (path: string): boolean => isForeign(pathBelow(folder, fromSystemPath(path)) ?? '')
  const watcher = watch(folder, { ignored, ignoreInitial: true, ignorePermissionErrors: true })
  const unsettled = new Set<string>()
  let timer: NodeJS.Timeout | undefined
  watcher.on('all', (_event, path) => {
    unsettled.add(fromSystemPath(path))
    clearTimeout(timer)
    timer = setTimeout(() => {
      const paths = [...unsettled]
      unsettled.clear()
      listener.onChange(paths)
    }, SETTLING_TIME)
  })
  watcher.on('error', (error) => listener.onFailure(`Cannot watch ${folder}: ${reasonOf(error)}.`))
  return { ready: new Promise((resolve) => watcher.once('ready', resolve)), dispose: () => void watcher.close() }
}
