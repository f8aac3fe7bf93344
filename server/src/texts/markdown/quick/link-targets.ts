/** Where links lead. All but the commonest forms are left to the helpers of markdown-it. */
import { endOfMatch, matchAt } from '../../../source/matching'
import { PLAIN_MARKDOWN } from '../parser/markdown-options'
import { markdownParserFor } from '../parser/markdown'
import { Declined } from './declined'
import { isSpacing, type Line } from './lines'

export interface Target {
  readonly url: string
  /** Empty where it has none. */
  readonly title: string
}

/** By `keyOfLabel`. */
export type Definitions = Map<string, Target>

const PLAIN_URL = /[^\0- \x7f<()\\&][^\0- \x7f()\\&]*(?=[)\n])/y
const LABEL = /\[((?:[^\\[\]]|\\[^]){0,1998})\]:/y
const MAX_LABEL_LENGTH = 999
const SPACES = /[ \t]*/y
const START_OF_TITLE = /\n[ \t>]*["'(]/y

export function keyOfLabel(label: string): string {
  return markdownParserFor(PLAIN_MARKDOWN).utils.normalizeReference(label)
}

/** What follows the `(` of a link. `end` is where its `)` has to stand. */
export function inlineTargetAt(text: string, start: number, limit: number): Target & { readonly end: number } {
  const plainEnd = endOfMatch(PLAIN_URL, text, start)
  if (plainEnd > 0 && plainEnd < limit && text[plainEnd] === ')') {
    return { url: text.slice(start, plainEnd), title: '', end: plainEnd }
  }
  const { helpers } = markdownParserFor(PLAIN_MARKDOWN)
  const urlStart = afterSpacing(text, start, limit)
  const url = helpers.parseLinkDestination(text, urlStart, limit)
  if (!url.ok) return { url: '', title: '', end: urlStart }
  const titleStart = afterSpacing(text, url.pos, limit)
  const title = titleStart > url.pos ? helpers.parseLinkTitle(text, titleStart, limit) : undefined
  return title?.ok
    ? { url: url.str, title: title.str, end: afterSpacing(text, title.pos, limit) }
    : { url: url.str, title: '', end: titleStart }
}

function afterSpacing(text: string, position: number, limit: number): number {
  while (position < limit && isSpacing(text.charCodeAt(position))) position++
  return position
}

/** Whether the line defines a label, which is then added. It declines those that may take more lines. */
export function readDefinition(source: string, { first, end }: Line, definitions: Definitions): boolean {
  const label = matchAt(LABEL, source, first)?.[1]
  if (label === undefined) return false
  const start = endOfMatch(SPACES, source, LABEL.lastIndex)
  if (start >= end || label.length > MAX_LABEL_LENGTH || source[end - 1] === '\\') throw new Declined()
  const target = targetOfDefinition(source, start, end)
  const key = keyOfLabel(label)
  if (!target || key === '') return false
  if (!definitions.has(key)) definitions.set(key, target)
  return true
}

function targetOfDefinition(source: string, start: number, end: number): Target | undefined {
  if (endOfMatch(START_OF_TITLE, source, end) >= 0) throw new Declined()
  if (endOfMatch(PLAIN_URL, source, start) === end) return { url: source.slice(start, end), title: '' }
  const { helpers } = markdownParserFor(PLAIN_MARKDOWN)
  const url = helpers.parseLinkDestination(source, start, end)
  if (!url.ok) return undefined
  const titleStart = endOfMatch(SPACES, source, url.pos)
  if (titleStart === end) return { url: url.str, title: '' }
  const title = helpers.parseLinkTitle(source, titleStart, end)
  if (title.can_continue) throw new Declined()
  const isWhole = title.ok && titleStart > url.pos && endOfMatch(SPACES, source, title.pos) === end
  return isWhole ? { url: url.str, title: title.str } : undefined
}
