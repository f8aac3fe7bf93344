import { lstatSync, statSync } from 'node:fs'
import { pathOfInput, questionOf, type DiskInput } from '../site/inputs/input'
import { isForeign } from '../source/listing'
import { parentOf, pathBelow } from '../source/paths'
import { quietly } from '../source/system-errors'
import { Watcher, type WatchListener } from './watcher'

/** In milliseconds. The times of files come from a coarser clock than ours. */
const CLOCK_GRAIN = 20

/** Inputs that a ledger has come to know, none of them read before `since`. */
export interface NewInputs {
  readonly inputs: readonly DiskInput[]
  readonly since: number
}

/**
 * Knows what a project has read, and watches what a watcher of its folder does not see: what lies outside it, among
 * packages, or behind a link.
 */
export class InputWatcher {
  private readonly watcher: Watcher
  private readonly paths = new Set<string>()
  /** The folders that were listed, and those in which an input lies. */
  private readonly listed = new Set<string>()
  private readonly above = new Set<string>()

  constructor(
    private readonly root: string,
    private readonly listener: WatchListener,
  ) {
    this.watcher = new Watcher(listener)
  }

  add({ inputs, since }: NewInputs): void {
    const plainFolders = new Map<string, boolean>()
    const missed = new Set<string>()
    for (const input of inputs) {
      const [path, isListed] = [pathOfInput(input), questionOf(input) === 'list']
      const isKnown = (isListed ? this.listed : this.paths).has(path)
      this.remember(path, isListed)
      if (this.isPlainlyInside(path, plainFolders)) continue
      this.watcher.watch(path, isListed ? 1 : 0)
      if (!isKnown && isTouchedSince(path, since - CLOCK_GRAIN)) missed.add(path)
    }
    if (missed.size > 0) this.listener.onChange([...missed])
  }

  /** Whether a change of this file or folder can alter what was read. */
  isAffectedBy(path: string): boolean {
    return this.paths.has(path) || this.above.has(path) || this.listed.has(parentOf(path))
  }

  dispose(): void {
    this.watcher.dispose()
  }

  private remember(path: string, isListed: boolean): void {
    this.paths.add(path)
    if (isListed) this.listed.add(path)
    for (let folder = parentOf(path); !this.above.has(folder); folder = parentOf(folder)) this.above.add(folder)
  }

  private isPlainlyInside(path: string, known: Map<string, boolean>): boolean {
    const below = pathBelow(this.root, path)
    if (!below || isForeign(below)) return below === ''
    const isPlain =
      known.get(path) ??
      (this.isPlainlyInside(parentOf(path), known) &&
        !quietly(() => lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()))
    known.set(path, isPlain)
    return isPlain
  }
}

/** For the moment between reading and watching. What is gone has left its trace in its folder. */
function isTouchedSince(path: string, time: number): boolean {
  const status = quietly(() => statSync(path)) ?? quietly(() => statSync(parentOf(path)))
  return status !== undefined && status.ctimeMs >= time
}
