import { adviceOn, limitOn } from '../limits'
import type { Span } from '../source-file'
import { YamlFault } from './yaml-fault'

/** Shorter YAML may grow as if it had this many values. */
const LEAST_SIZE = 1000
const CHARACTERS_PER_VALUE = 100

interface Anchored<T> {
  readonly value: T
  /** With its own aliases expanded. */
  readonly size: number
}

/** Finds what aliases stand for, and refuses those that multiply without bounds before anything is expanded. */
export class Anchors<T> {
  /** Empty while the value is still being read. */
  private readonly byName = new Map<string, { anchored?: Anchored<T> }>()
  private writtenSize: number
  private expandedSize: number

  /** @param earlier those of the pieces before this one, in the same front matter */
  constructor(private readonly earlier?: Anchors<T>) {
    this.writtenSize = earlier?.writtenSize ?? 0
    this.expandedSize = earlier?.expandedSize ?? 0
  }

  /** For each value that is written out. */
  count(value: unknown): void {
    const size = 1 + (typeof value === 'string' ? Math.floor(value.length / CHARACTERS_PER_VALUE) : 0)
    this.writtenSize += size
    this.expandedSize += size
  }

  define(name: string | undefined, read: () => T): T {
    if (name === undefined) return read()
    const entry: { anchored?: Anchored<T> } = {}
    const sizeBefore = this.expandedSize
    this.byName.set(name, entry)
    const value = read()
    entry.anchored = { value, size: this.expandedSize - sizeBefore }
    return value
  }

  resolve(name: string, span: Span): T {
    const entry = this.byName.get(name) ?? this.earlier?.byName.get(name)
    if (!entry) throw new YamlFault(`Unresolved alias (the anchor must be set before the alias): ${name}`, span)
    if (!entry.anchored) throw new YamlFault('A value contains itself', span)
    this.writtenSize++
    this.expandedSize += entry.anchored.size
    const factor = limitOn('limits.yamlAliases')
    if (this.expandedSize <= factor * Math.max(this.writtenSize, LEAST_SIZE)) return entry.anchored.value
    const message = `Its aliases make it more than ${factor} times as large. ${adviceOn('limits.yamlAliases')}`
    throw new YamlFault(message, span)
  }

  /** Lets later pieces refer to these anchors. */
  passOn(): void {
    if (!this.earlier) return
    for (const [name, entry] of this.byName) this.earlier.byName.set(name, entry)
    this.earlier.writtenSize = this.writtenSize
    this.earlier.expandedSize = this.expandedSize
  }
}
