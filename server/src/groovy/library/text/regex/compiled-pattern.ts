import { SerializableClass } from '../../../runtime/core-classes'
import { IllegalArgumentException, IndexOutOfBoundsException, raise } from '../../../runtime/exceptions'
import { defineClass } from '../../../runtime/registry'
import type { GroovyObject } from '../../../runtime/value'
import { LAST_MATCH_END, translate, type Translation } from './translation'

export const PatternClass = defineClass('java.util.regex.Pattern', 'A regular expression, as `~/a+/` makes.', {
  implements: [SerializableClass],
})

/** Anywhere from a position on, right at the position, or from the position to the end. */
export type Anchoring = 'anywhere' | 'start' | 'whole'

export interface Search {
  readonly text: string
  readonly anchoring: Anchoring
  readonly from: number
  /** Where `\G` holds. */
  readonly lastEnd: number
}

const MAX_CACHED_PATTERNS = 1000
const cache = new Map<string, Pattern>()

export function patternOf(regex: string | Pattern): Pattern {
  if (typeof regex !== 'string') return regex
  let pattern = cache.get(regex)
  if (!pattern) {
    if (cache.size >= MAX_CACHED_PATTERNS) cache.clear()
    cache.set(regex, (pattern = new Pattern(regex)))
  }
  return pattern
}

export class Pattern implements GroovyObject {
  readonly groovyClass = PatternClass
  private readonly translation: Translation
  private readonly dependsOnLastEnd: boolean
  private readonly expressions: Partial<Record<Anchoring, RegExp>>[] = [{}, {}]

  constructor(
    readonly regex: string,
    readonly flags = 0,
  ) {
    this.translation = translate(regex, flags)
    this.dependsOnLastEnd = this.translation.source.includes(LAST_MATCH_END)
  }

  get groupCount(): number {
    return this.translation.groups.length - 1
  }

  /** @param withIndices for the places of the groups, which slow a search down */
  run(search: Search, withIndices = false): RegExpExecArray | null {
    const expression = this.dependsOnLastEnd
      ? this.compile(search, withIndices)
      : (this.expressions[Number(withIndices)][search.anchoring] ??= this.compile(search, withIndices))
    expression.lastIndex = search.from
    return expression.exec(search.text)
  }

  first(text: string, anchoring: Anchoring = 'anywhere'): RegExpExecArray | null {
    return this.run({ text, anchoring, from: 0, lastEnd: 0 })
  }

  all(text: string): RegExpExecArray[] {
    const matches: RegExpExecArray[] = []
    for (let match = this.first(text); match; match = this.run(searchAfter(match))) matches.push(match)
    return matches
  }

  /** Where a match keeps the group that has this number or name in Java. */
  slotOf(group: number | string): number {
    const { groups, groupsByName } = this.translation
    if (typeof group === 'number') return groups[group] ?? raise(IndexOutOfBoundsException, `No group ${group}`)
    return groups[groupsByName.get(group) ?? raise(IllegalArgumentException, `No group with name <${group}>`)]
  }

  /** What Groovy makes of a match: its text, or with groups a list of that and of them. */
  groovyFormOf(match: RegExpExecArray): string | (string | null)[] {
    return this.groupCount === 0 ? match[0] : this.translation.groups.map((slot) => match[slot] ?? null)
  }

  /** Java's rules: no empty first part before an empty match, and with a limit of 0 no empty parts at the end. */
  split(text: string, limit = 0): string[] {
    const parts: string[] = []
    let start = 0
    for (const match of this.all(text)) {
      if (parts.length === limit - 1) break
      if (endOf(match) === 0) continue
      parts.push(text.slice(start, match.index))
      start = endOf(match)
    }
    if (start === 0) return [text]
    parts.push(text.slice(start))
    while (limit === 0 && parts.at(-1) === '') parts.pop()
    return parts
  }

  /** Fills in `$1` and `${name}`. A backslash makes the next character plain. */
  expand(replacement: string, match: RegExpExecArray): string {
    if (!replacement.includes('$') && !replacement.includes('\\')) return replacement
    return replacement.replace(/\\(.?)|\$(\d+|\{[a-zA-Z\d]*\}?|)/gs, (_, escaped?: string, name = '', at = 0) => {
      if (escaped === undefined) return this.referenced(name as string, match, at === replacement.length - 1)
      return escaped || raise(IllegalArgumentException, 'character to be escaped is missing')
    })
  }

  private referenced(reference: string, match: RegExpExecArray, isLast: boolean): string {
    if (reference === '') {
      raise(IllegalArgumentException, `Illegal group reference${isLast ? ': group index is missing' : ''}`)
    }
    if (!reference.startsWith('{')) {
      let length = 1
      while (length < reference.length && Number(reference.slice(0, length + 1)) <= this.groupCount) length++
      return (match[this.slotOf(Number(reference.slice(0, length)))] ?? '') + reference.slice(length)
    }
    if (/^\{\}?$/.test(reference)) raise(IllegalArgumentException, 'named capturing group has 0 length name')
    if (!reference.endsWith('}')) raise(IllegalArgumentException, "named capturing group is missing trailing '}'")
    const name = reference.slice(1, -1)
    if (!this.translation.groupsByName.has(name)) raise(IllegalArgumentException, `No group with name ${reference}`)
    return match[this.slotOf(name)] ?? ''
  }

  private compile({ text, anchoring, lastEnd }: Search, withIndices: boolean): RegExp {
    const source = this.translation.source.replaceAll(
      LAST_MATCH_END,
      () => `(?<=^[^]{${[...text.slice(0, lastEnd)].length}})`,
    )
    const flags = this.translation.flags + (anchoring === 'anywhere' ? 'g' : 'y') + (withIndices ? 'd' : '')
    return new RegExp(anchoring === 'whole' ? `(?:${source})$` : source, flags)
  }
}

function endOf(match: RegExpExecArray): number {
  return match.index + match[0].length
}

export function searchAfter(match: RegExpExecArray): Search {
  const lastEnd = endOf(match)
  let step = 0
  if (match[0] === '') step = (match.input.codePointAt(lastEnd) ?? 0) > 0xffff ? 2 : 1
  return { text: match.input, anchoring: 'anywhere', from: lastEnd + step, lastEnd }
}

export function replaceMatches(
  text: string,
  matches: readonly RegExpExecArray[],
  replacementOf: (match: RegExpExecArray) => string,
): string {
  let [result, start] = ['', 0]
  for (const match of matches) {
    result += text.slice(start, match.index) + replacementOf(match)
    start = endOf(match)
  }
  return result + text.slice(start)
}
