import {
  normalizeTarget,
  outsideFailure,
  type Output,
  type OutputFailure,
  type OutputReport,
  type PageWriter,
} from './output'

/** An asset is only named, so that whoever needs it can stream it. */
export type OutputFile =
  { readonly content: string | Uint8Array; readonly isEdit?: boolean } | { readonly source: string }

/** Touches no disk. */
export class MemoryOutput implements Output {
  private readonly current = new Set<string>()
  private readonly written = new Set<string>()

  /** @param files by target. Pass those of the previous run to keep the files of pages that fail. */
  constructor(
    readonly folder: string,
    readonly files = new Map<string, OutputFile>(),
  ) {}

  write(target: string, content: string | Uint8Array, isEdit?: boolean): OutputFailure | undefined {
    return this.at(target, (path) => this.put(path, isEdit ? { content, isEdit } : { content }))
  }

  openPages(): PageWriter {
    return { write: (target, html, onDone) => onDone(this.write(target, html) ?? {}), close() {} }
  }

  copy(target: string, source: string): OutputFailure | undefined {
    return this.at(target, (path) => this.put(path, { source }))
  }

  reuse(): boolean {
    return false
  }

  keep(target: string): void {
    this.at(target, (path) => this.current.add(path))
  }

  makeFolder(target: string): OutputFailure | undefined {
    return normalizeTarget(target) === undefined ? outsideFailure(target) : undefined
  }

  delete(target: string): OutputFailure | undefined {
    return this.at(target, (path) => {
      this.files.delete(path)
      this.written.delete(path)
    })
  }

  finish(isComplete: boolean): OutputReport {
    const removed = isComplete ? [...this.files.keys()].filter((path) => !this.current.has(path)) : []
    for (const path of removed) this.files.delete(path)
    return { written: [...this.written], unchanged: [], removed, handled: [], problems: [] }
  }

  private put(path: string, file: OutputFile): void {
    this.files.set(path, file)
    this.current.add(path)
    this.written.add(path)
  }

  private at(target: string, action: (path: string) => void): OutputFailure | undefined {
    const path = normalizeTarget(target)
    if (path === undefined) return outsideFailure(target)
    action(path)
    return undefined
  }
}
