/** What the calls in a block of the sitemap amount to. */
import { GroovyMap } from '../../groovy/runtime/collections'
import { IllegalArgumentException, raiseProblem } from '../../groovy/runtime/exceptions'
import type { Value } from '../../groovy/runtime/value'

const ENTRIES = 'entries'

export class SitemapBlock {
  /** What `key value` and `key { }` have set. */
  readonly keys = new GroovyMap()
  private readonly children: { name: string; value: Value; isRow: boolean }[] = []

  /** @param label how messages name it */
  constructor(
    readonly label: string,
    readonly isTopLevel: boolean,
  ) {}

  addRow(name: string, link: Value, more: Value[], named: GroovyMap | undefined): void {
    const value = new GroovyMap([['name', name], ['link', link], ['args', more], ...(named ?? [])])
    this.children.push({ name, value, isRow: true })
  }

  addEntry(name: string, value: Value): void {
    if (this.isTopLevel && this.children.some((child) => child.name === name)) {
      raiseProblem(IllegalArgumentException, 'sitemap', `${this.label} has an entry '${name}' already.`)
    }
    this.children.push({ name, value, isRow: false })
  }

  /** The value of the variable that a top-level block becomes. */
  asVariable(): Value {
    return (
      this.rows() ?? new GroovyMap([...this.keys, ...this.children.map(({ name, value }) => [name, value] as const)])
    )
  }

  /** @param given what the call that opened the block says: the name, and any more arguments */
  asEntry(given: GroovyMap): Value {
    const entries = this.children.map(({ value }) => value)
    return (
      this.rows() ??
      new GroovyMap([...given, ...this.keys, ...(this.keys.has(ENTRIES) ? [] : [[ENTRIES, entries] as const])])
    )
  }

  /** `undefined` unless the block has rows and nothing else. */
  private rows(): Value[] | undefined {
    const hasOnlyRows = this.keys.size === 0 && this.children.length > 0 && this.children.every(({ isRow }) => isRow)
    return hasOnlyRows ? this.children.map(({ value }) => value) : undefined
  }
}
