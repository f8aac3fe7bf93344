import { constants, copyFileSync, lstatSync, statSync, unlinkSync } from 'node:fs'
import { posix } from 'node:path'
import { stampOfOutput, stampOfSource } from '../source/file-stamps'
import { hashOf, hashOfFile } from '../source/hash'
import { nameOf, pathBelow } from '../source/paths'
import { warningAt, type Problem } from '../source/problem'
import { SourceFile } from '../source/source-file'
import { commonCauseOf, errorCodeOf, reasonOf } from '../source/system-errors'
import {
  normalizeTarget,
  OutputFailure,
  outsideFailure,
  type Output,
  type OutputReport,
  type PageOutcome,
  type PageWriter,
} from './output'
import { OutputFolder } from './output-folder'
import { PageQueue } from './page-queue'
import { putFile } from './put-file'
import { OutputRecord, type RecordedFile } from './record'
import { replaceFile } from './replace-file'

interface DiskOutputOptions {
  /** Absolute. The record lives in its `.ssg/`. */
  readonly projectFolder: string
  /** Absolute. It is made when the first file is written. */
  readonly folder: string
  /** Tells apart the builds that share the folder: none removes what another still makes. */
  readonly build: string
  /** A build that its script no longer has holds no claim. Those of other scripts are not known, and keep theirs. */
  readonly script?: { readonly key: string; readonly buildNames: readonly string[] }
  /** Trusts no stamp. */
  readonly isForced?: boolean
}

export class DiskOutput implements Output {
  readonly folder: string
  private readonly folders: OutputFolder
  private readonly record: OutputRecord
  private readonly outcomes = new Map<string, 'written' | 'unchanged' | 'kept'>()
  private readonly removed: string[] = []
  private readonly handled = new Set<string>()
  private readonly problems: Problem[] = []
  private hasDiskFailed = false

  constructor(private readonly options: DiskOutputOptions) {
    const { projectFolder, folder } = options
    this.folder = folder
    this.folders = new OutputFolder(folder)
    this.record = new OutputRecord(projectFolder, folder)
  }

  write(target: string, content: string | Uint8Array, isEdit = false): OutputFailure | undefined {
    return this.produce(target, (path, file, neighbours) => {
      const isOfOthers = isEdit && sizeOf(path) !== undefined && !this.isOurs(file)
      const isWritten = putFile({ path, content, isThere: neighbours.has(nameOf(file)) })
      if (!isOfOthers) return this.note(file, !isWritten, hashOf(content))
      this.noteOutcome(file, !isWritten)
      this.record.forget(file)
    })
  }

  openPages(pageCount: number, jobs?: number): PageWriter {
    const queue = new PageQueue(pageCount, jobs, () => this.record.flush())
    return { write: (target, html, onDone) => this.enqueue(queue, target, html, onDone), close: () => queue.finish() }
  }

  copy(target: string, source: string): OutputFailure | undefined {
    return this.produce(target, (path, file) => {
      const ofSource = stampOfSource(source)
      const stampNow = (): string | undefined =>
        ofSource && `${ofSource} ${stampOfOutput(path)} ${hashOf(source).slice(0, 8)}`
      const recorded = this.options.isForced ? undefined : this.record.get(file)
      if (recorded?.stamp && recorded.stamp === stampNow()) return this.note(file, true, recorded.hash, recorded.stamp)
      const hash = hashOfFile(source)
      const isSame = sizeOf(path) === statSync(source).size && hashOfFile(path) === hash
      if (!isSame) replaceFile(path, (temporary) => copyFileSync(source, temporary, constants.COPYFILE_EXCL))
      this.note(file, isSame, hash, stampNow())
    })
  }

  reuse(target: string): boolean {
    const recorded = this.record.get(target)
    if (!recorded?.builds.includes(this.options.build) || this.outcomes.has(target)) return false
    this.outcomes.set(target, 'unchanged')
    this.claim(target, recorded.hash)
    return true
  }

  keep(target: string): void {
    const file = normalizeTarget(target)
    if (file !== undefined && !this.outcomes.has(file)) this.outcomes.set(file, 'kept')
  }

  makeFolder(target: string): OutputFailure | undefined {
    return this.attempt(target, 'made', (folder) => {
      this.noteHandled(folder)
      this.folders.prepare(folder)
    })
  }

  delete(target: string): OutputFailure | undefined {
    return this.attempt(target, 'deleted', (file) => {
      const path = this.folders.pathOf(file)
      this.folders.requireInside(posix.dirname(file))
      if (lstatSync(path).isDirectory()) this.folders.remove(file)
      else unlinkSync(path)
      this.noteHandled(file)
      this.outcomes.delete(file)
      this.record.forget(file)
    })
  }

  finish(isComplete: boolean): OutputReport {
    if (this.record.isDamaged) {
      const message = 'This record of earlier builds is damaged or of another version, so no old files were removed.'
      this.warn(this.record.path, 'damaged-record', message)
    }
    if (isComplete) for (const file of this.staleFiles()) this.release(file)
    try {
      this.record.save()
    } catch (error) {
      const message = `The record of this build cannot be saved: ${reasonOf(error)}. Old files may stay in the output.`
      const isSaid = this.hasDiskFailed && commonCauseOf(error) !== undefined
      if (!isSaid) this.warn(this.record.path, 'write-failed', message)
    }
    const targets = (outcome: string): string[] =>
      [...this.outcomes.keys()].filter((target) => this.outcomes.get(target) === outcome)
    const { removed, problems } = this
    return {
      written: targets('written'),
      unchanged: targets('unchanged'),
      removed,
      handled: [...this.handled],
      problems,
    }
  }

  /**
   * The record hears of a page before it is written, so that a build that is killed leaves none that it does not know.
   */
  private enqueue(queue: PageQueue, target: string, content: string, onDone: (outcome: PageOutcome) => void): void {
    const failure = this.produce(target, (path, file, neighbours) => {
      const earlier = this.record.get(file)
      this.claim(file, hashOf(content))
      queue.add({
        file: { path, content, isThere: neighbours.has(nameOf(file)) },
        onDone: (outcome) => {
          if (outcome) {
            this.noteOutcome(file, !outcome.isWritten)
            return onDone(outcome)
          }
          // A second try clears old files out of the way, or says what is wrong.
          if (earlier) this.record.set(earlier)
          else this.record.forget(file)
          onDone(this.write(file, content) ?? {})
        },
      })
    })
    if (failure) onDone(failure)
  }

  private produce(
    target: string,
    make: (path: string, file: string, neighbours: ReadonlySet<string>) => void,
  ): OutputFailure | undefined {
    return this.attempt(target, 'written', (file) => {
      if (file === '.') throw outsideFailure(target)
      if (!this.outcomes.has(file)) this.outcomes.set(file, 'kept')
      const run = (): void => make(this.folders.pathOf(file), file, this.folders.prepare(posix.dirname(file)))
      try {
        run()
      } catch (error) {
        if (!this.clearWayFor(file)) throw error
        run()
      }
    })
  }

  private attempt(target: string, verb: string, action: (file: string) => void): OutputFailure | undefined {
    const file = normalizeTarget(target)
    if (file === undefined) return outsideFailure(target)
    try {
      action(file)
      return undefined
    } catch (error) {
      if (error instanceof OutputFailure) return error
      const path = this.folders.pathOf(file)
      const shown = pathBelow(this.options.projectFolder, path) ?? path
      const cause = commonCauseOf(error)
      this.hasDiskFailed ||= cause !== undefined
      return new OutputFailure('write-failed', `'${shown}' cannot be ${verb}: ${reasonOf(error)}.`, cause)
    }
  }

  private note(target: string, isSame: boolean, hash: string, stamp?: string): void {
    this.noteOutcome(target, isSame)
    this.claim(target, hash, stamp)
    this.record.flush()
  }

  private noteHandled(target: string): void {
    for (let path = target; path !== '.'; path = posix.dirname(path)) this.handled.add(path)
  }

  private noteOutcome(target: string, isSame: boolean): void {
    if (this.outcomes.get(target) !== 'written') this.outcomes.set(target, isSame ? 'unchanged' : 'written')
  }

  private claim(target: string, hash: string, stamp?: string): void {
    const recorded = this.record.get(target)
    const script = this.options.script?.key
    const others = recorded ? this.otherClaimsOn(recorded) : []
    const isClaimed = recorded?.builds.includes(this.options.build) && recorded.builds.length === others.length + 1
    if (isClaimed && recorded?.hash === hash && recorded.stamp === stamp && recorded.script === script) return
    this.record.set({ target, hash, builds: [...others, this.options.build], script, stamp })
  }

  /** The first release also claimed the files of others that code added to, so its claims prove nothing here. */
  private isOurs(target: string): boolean {
    const recorded = this.record.get(target)
    return recorded?.script !== undefined && recorded.hash === hashOfFile(this.folders.pathOf(target))
  }

  private otherClaimsOn(file: RecordedFile): string[] {
    const { build, script } = this.options
    const isGone = (name: string): boolean =>
      script !== undefined && script.key === (file.script ?? script.key) && !script.buildNames.includes(name)
    return file.builds.filter((name) => name !== build && !isGone(name))
  }

  /** Those that this run has not made, and that have a claim to give up. */
  private staleFiles(): RecordedFile[] {
    return this.record.all.filter(
      (file) => !this.outcomes.has(file.target) && this.otherClaimsOn(file).length < file.builds.length,
    )
  }

  /** For `about` that becomes `about/index.html`, and the reverse. Whether anything was removed. */
  private clearWayFor(file: string): boolean {
    const countBefore = this.removed.length
    for (const stale of this.staleFiles()) {
      if (file.startsWith(`${stale.target}/`) || stale.target.startsWith(`${file}/`)) this.release(stale)
    }
    return this.removed.length > countBefore
  }

  /** Gives up this build's claim on a file, and removes it if it was the last claim and nobody changed the file. */
  private release(file: RecordedFile): void {
    const builds = this.otherClaimsOn(file)
    if (builds.length > 0) return this.record.set({ ...file, builds })
    const path = this.folders.pathOf(file.target)
    try {
      this.folders.requireInside(posix.dirname(file.target))
      if (sizeOf(path) !== undefined && hashOfFile(path) === file.hash && !this.isCurrentByAnotherName(file)) {
        unlinkSync(path)
        this.removed.push(file.target)
        this.folders.removeEmptyAncestors(file.target)
      }
    } catch (error) {
      const isGone = error instanceof OutputFailure || ['ENOENT', 'ENOTDIR'].includes(errorCodeOf(error))
      if (!isGone) return this.warn(path, 'write-failed', `This old file cannot be removed: ${reasonOf(error)}.`)
    }
    this.record.forget(file.target)
  }

  /** A disk that ignores case, or a linked folder, makes one file of an old target and a new one. */
  private isCurrentByAnotherName({ target, hash }: RecordedFile): boolean {
    const identityOf = (file: string): bigint | undefined =>
      lstatSync(this.folders.pathOf(file), { bigint: true, throwIfNoEntry: false })?.ino
    for (const current of this.outcomes.keys()) {
      if (this.record.get(current)?.hash === hash && identityOf(current) === identityOf(target)) return true
    }
    return false
  }

  private warn(path: string, code: string, message: string): void {
    this.problems.push(warningAt(new SourceFile(path, '').at(), code, message))
  }
}

/** `undefined` for anything but a plain file. */
function sizeOf(path: string): number | undefined {
  const status = lstatSync(path, { throwIfNoEntry: false })
  return status?.isFile() ? status.size : undefined
}
