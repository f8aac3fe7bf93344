/** Which files of an output folder builds have written. docs/rebuilds.md describes the format. */
import { closeSync, existsSync, openSync, readFileSync, writeFileSync } from 'node:fs'
import { hashOf } from '../source/hash'
import { pathBelow } from '../source/paths'
import { normalizeTarget } from './output'
import { replaceFile } from './replace-file'
import { prepareStateFolder, stateFolderOf } from './state-folder'

const FORMAT_VERSION = 1

export interface RecordedFile {
  readonly target: string
  /** Of the bytes that were last written. */
  readonly hash: string
  /** The builds that made it on their last run. */
  readonly builds: readonly string[]
  /** Stands for the script that claimed it last; `undefined` in a record of the first release. */
  readonly script?: string
  /** For an asset, the sizes and times that show, without reading it, that a copy is still right. */
  readonly stamp?: string
}

export class OutputRecord {
  readonly path: string
  /** Whether there was a record that could not be trusted. It counts as empty. */
  readonly isDamaged: boolean
  private readonly header: string
  private files = new Map<string, RecordedFile>()
  /** `undefined` stands for a file that is forgotten. */
  private readonly changes = new Map<string, RecordedFile | undefined>()
  private descriptor: number | undefined
  private unflushed = ''
  private isAppending = true

  constructor(
    private readonly projectFolder: string,
    outputFolder: string,
  ) {
    this.path = recordPathOf(projectFolder, outputFolder)
    this.header = JSON.stringify({ version: FORMAT_VERSION, folder: nameOfFolder(projectFolder, outputFolder) })
    const files = this.read()
    this.isDamaged = files === undefined
    if (files) this.files = files
  }

  get(target: string): RecordedFile | undefined {
    return this.files.get(target)
  }

  get all(): RecordedFile[] {
    return [...this.files.values()]
  }

  set(file: RecordedFile): void {
    this.files.set(file.target, file)
    this.changes.set(file.target, file)
    this.unflushed += lineOf(file)
  }

  /** Appends what was set, so that a build that is killed leaves no files that the next one does not know. */
  flush(): void {
    const lines = this.unflushed
    this.unflushed = ''
    if (lines === '' || !this.isAppending) return
    try {
      if (this.descriptor !== undefined) return writeFileSync(this.descriptor, lines)
      this.rewrite()
      this.descriptor = openSync(this.path, 'a')
    } catch {
      // `save` tries once more, and its failure is reported.
      this.isAppending = false
    }
  }

  forget(target: string): void {
    if (this.files.delete(target)) this.changes.set(target, undefined)
  }

  save(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor)
    this.descriptor = undefined
    if (this.changes.size > 0 || this.isDamaged) this.rewrite()
  }

  /** Starts from the record on disk, which another build may have changed meanwhile. */
  private rewrite(): void {
    const files = this.read() ?? this.files
    for (const [target, file] of this.changes) {
      if (file) files.set(target, file)
      else files.delete(target)
    }
    prepareStateFolder(this.projectFolder)
    const text = `${this.header}\n${Array.from(files.values(), lineOf).join('')}`
    replaceFile(this.path, (path) => writeFileSync(path, text))
  }

  /** `undefined` when the record is damaged or of another version. */
  private read(): Map<string, RecordedFile> | undefined {
    if (!existsSync(this.path)) return new Map()
    try {
      // What follows the last line end is nothing, or a line that a full disk cut short.
      const [header, ...lines] = readFileSync(this.path, 'utf8').split('\n').slice(0, -1)
      const files = lines.map((line): unknown => JSON.parse(line))
      if (header !== this.header || !files.every(isRecordedFile)) return undefined
      return new Map(files.map((file) => [file.target, file]))
    } catch {
      return undefined
    }
  }
}

export function recordPathOf(projectFolder: string, outputFolder: string): string {
  return `${stateFolderOf(projectFolder)}/output-${hashOf(nameOfFolder(projectFolder, outputFolder)).slice(0, 16)}.jsonl`
}

/** A relative name lets the project move together with its output. */
function nameOfFolder(projectFolder: string, outputFolder: string): string {
  return pathBelow(projectFolder, outputFolder) ?? outputFolder
}

function lineOf(file: RecordedFile): string {
  return `${JSON.stringify(file)}\n`
}

function isRecordedFile(value: unknown): value is RecordedFile {
  const { target, hash, builds } = (value ?? {}) as Partial<Record<keyof RecordedFile, unknown>>
  const isInside = typeof target === 'string' && target !== '.' && normalizeTarget(target) === target
  return isInside && typeof hash === 'string' && Array.isArray(builds)
}
