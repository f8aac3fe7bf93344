import { IllegalStateException, IndexOutOfBoundsException, raise } from '../../../runtime/exceptions'
import type { GroovyClass } from '../../../runtime/groovy-class'
import { defineClass } from '../../../runtime/registry'
import type { GroovyObject, Value } from '../../../runtime/value'
import { searchAfter, type Anchoring, type Pattern, type Search } from './compiled-pattern'

export const MatchResultClass = defineClass('java.util.regex.MatchResult', 'One match of a regular expression.', {
  form: 'interface',
})
export const MatcherClass = defineClass('java.util.regex.Matcher', 'The search that `text =~ regex` makes.', {
  implements: [MatchResultClass],
})

export class Matcher implements GroovyObject, Iterable<Value> {
  /** The one that `=~`, `==~` or a `case` tested last. */
  static last: Matcher | null = null

  regionStart = 0
  regionEnd: number
  /** How much of the text `appendReplacement` has dealt with. */
  appended = 0
  match: RegExpExecArray | null = null
  /** The search that gave `match`, and the one that `find` makes next. Both are within the region. */
  private search: Search | undefined
  private nextSearch: Search | undefined

  constructor(
    public pattern: Pattern,
    public text: string,
    readonly groovyClass: GroovyClass = MatcherClass,
  ) {
    this.regionEnd = text.length
  }

  reset(text = this.text): this {
    this.text = text
    this.regionStart = this.appended = 0
    this.regionEnd = text.length
    this.match = null
    this.nextSearch = undefined
    return this
  }

  find(): boolean {
    return this.nextSearch ? this.perform(this.nextSearch) : this.searchFrom(0, 'anywhere')
  }

  searchFrom(from: number, anchoring: Anchoring): boolean {
    return this.perform({ text: this.text.slice(this.regionStart, this.regionEnd), anchoring, from, lastEnd: from })
  }

  requireMatch(message = 'No match available'): RegExpExecArray {
    return this.match ?? raise(IllegalStateException, message)
  }

  group(group: number | string = 0): string | null {
    return this.requireMatch('No match found')[this.pattern.slotOf(group)] ?? null
  }

  /** -1 twice for a group that took no part in the match. */
  spanOf(group: number | string = 0): readonly [start: number, end: number] {
    const match = this.requireMatch()
    const slot = this.pattern.slotOf(group)
    const span =
      slot === 0
        ? [match.index, match.index + match[0].length]
        : this.search && this.pattern.run(this.search, true)?.indices?.[slot]
    return span ? [span[0] + this.regionStart, span[1] + this.regionStart] : [-1, -1]
  }

  count(): number {
    return [...this].length
  }

  /** Makes the match of that index the current one. */
  moveTo(index: number): RegExpExecArray {
    const count = index < 0 ? this.count() : 0
    this.reset()
    let remaining = index + count
    while (remaining >= 0 && this.find()) if (remaining-- === 0) return this.requireMatch()
    const total = this.count()
    return raise(IndexOutOfBoundsException, `index is out of range ${-total}..${total - 1} (index = ${index})`)
  }

  snapshot(): Matcher {
    return Object.assign(new Matcher(this.pattern, this.text), this, { groovyClass: MatchResultClass })
  }

  *[Symbol.iterator](): Iterator<Value> {
    this.reset()
    while (this.find()) yield this.pattern.groovyFormOf(this.requireMatch())
  }

  private perform(search: Search): boolean {
    this.search = search
    this.match = this.pattern.run(search)
    if (this.match) this.nextSearch = searchAfter(this.match)
    return this.match !== null
  }
}
