import { lstatSync, mkdirSync, readdirSync, realpathSync, rmdirSync } from 'node:fs'
import { posix } from 'node:path'
import { fromSystemPath, pathBelow } from '../source/paths'
import { OutputFailure } from './output'
import { sweepTemporaryFiles } from './replace-file'

/** The folders of the output on disk. Each is checked once, so that a page costs no look at its ancestors. */
export class OutputFolder {
  /** For each folder that is known to be inside, the names of the plain files in it when first seen. */
  private readonly prepared = new Map<string, ReadonlySet<string>>()

  constructor(private readonly root: string) {}

  pathOf(target: string): string {
    return target === '.' ? this.root : `${this.root}/${target}`
  }

  /**
   * Makes a folder with its ancestors, and gives the names of the plain files that it had before this run.
   * Throws an `OutputFailure` where a link leads out of the output.
   */
  prepare(folder: string): ReadonlySet<string> {
    const known = this.prepared.get(folder)
    if (known !== undefined) return known
    const path = this.pathOf(folder)
    if (folder !== '.') {
      this.prepare(posix.dirname(folder))
      if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) this.requireInside(folder)
    }
    const isNew = mkdirSync(path, { recursive: true }) !== undefined
    const entries = isNew ? [] : readdirSync(path, { withFileTypes: true })
    const names = new Set(entries.filter((entry) => entry.isFile()).map(({ name }) => name))
    sweepTemporaryFiles(path, names)
    this.prepared.set(folder, names)
    return names
  }

  /** Throws an `OutputFailure` where a link leads out of the output, and ENOENT where the folder is not there. */
  requireInside(folder: string): void {
    const realPathOf = (path: string): string => fromSystemPath(realpathSync.native(path))
    if (pathBelow(realPathOf(this.root), realPathOf(this.pathOf(folder))) !== undefined) return
    throw new OutputFailure('target-outside-output', `'${folder}' in the output folder is a link that leads out of it.`)
  }

  remove(folder: string): void {
    rmdirSync(this.pathOf(folder))
    this.prepared.delete(folder)
  }

  /** Removes the folders above a removed file for as long as they are empty, but never the output folder. */
  removeEmptyAncestors(target: string): void {
    try {
      for (let folder = posix.dirname(target); folder !== '.'; folder = posix.dirname(folder)) this.remove(folder)
    } catch {
      // Something is still in it.
    }
  }
}
