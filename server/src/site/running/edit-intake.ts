import type { SourceReader } from './source-reader'

/**
 * Lets a project that has run take in edits that cannot matter to its script or its plans: those of a template, and of
 * the body of a text. Typing then costs one page, however large the site is.
 */
export class EditIntake {
  /** Of the edits that were taken in, so that what was derived from the sources before can tell. */
  count = 0
  /** What code has looked into outside a page, and what is known in other ways than as one source. */
  private readonly reliedOn = new Set<string>()
  private isStateChanged = false

  noteReliance(path: string): void {
    this.reliedOn.add(path)
  }

  /** A page may have changed an object that pages share. Only a new run of the script makes that anew. */
  noteChangedState(): void {
    this.isStateChanged = true
  }

  takeIn(path: string, reader: SourceReader): boolean {
    this.count++
    return !this.isStateChanged && !this.reliedOn.has(path) && reader.renew(path)
  }
}
