/**
 * An unknown part, text or model is null, since templates test for those that are optional. So a misspelt name fails
 * a step later, as a use of null, and this traces that failure back to the name.
 */
import type { Thrown } from '../../groovy/runtime/exceptions'
import type { Problem } from '../../source/problem'
import type { Place } from '../../source/source-file'
import { didYouMean } from '../../source/suggestions'
import { currentWorkspace } from '../workspace'

/** `lookup` matches code that ends in a lookup of that kind. */
const KINDS = {
  part: { members: ['render'], lookup: /\bparts(?:\[.*\]|\.get\(.*\))$/ },
  text: {
    members: ['render', 'frontMatter', 'path', 'targetPath', 'getExcerpt', 'summary', 'headings'],
    lookup: /\btexts\[.*\]$/,
  },
  model: { members: ['get', 'name'], lookup: /\bgetByName\(.*\)$/ },
}

export interface Miss {
  readonly kind: keyof typeof KINDS
  readonly name: string
  readonly knownNames: () => Iterable<string>
}

/** How Groovy and JavaScript each complain of `null.member`. */
const USE_OF_NULL = /(?:method |property ')(\w+)(?:\(\)|') on null object|of (?:null|undefined) \(reading '(\w+)'\)/
const MAX_RECEIVER_LENGTH = 200
const NO_TEXT = "'text' is null here, because this page is not made from a text. Find one with texts['name.md']."

export function noteMiss(miss: Miss): null {
  currentWorkspace().activity.misses?.push(miss)
  return null
}

/** Gives a failure the message of its cause, where that was one of the misses, or the `text` of a page that has none. */
export function explainNull(thrown: Thrown, misses: readonly Miss[], hasText: boolean): Thrown {
  const found = USE_OF_NULL.exec(thrown.message ?? '')
  const [place] = thrown.trace
  const isExplained = (thrown.report?.().code ?? 'exception') !== 'exception'
  if (!found || !place || isExplained) return thrown
  const receiver = codeBefore(place)
  const isVariable = /\w$/.test(receiver)
  const miss = misses.findLast(({ kind }) => {
    return KINDS[kind].lookup.test(receiver) || (isVariable && KINDS[kind].members.includes(found[1] ?? found[2]))
  })
  if (!hasText && /(?<![\w.])text$/.test(receiver) && !declaresText(place)) {
    thrown.report = () => ({ code: 'no-text', message: NO_TEXT })
  } else if (miss) thrown.report = () => describe(miss)
  return thrown
}

function describe({ kind, name, knownNames }: Miss): Pick<Problem, 'code' | 'message'> {
  return { code: `unknown-${kind}`, message: `There is no ${kind} '${name}'.${didYouMean(name, knownNames())}` }
}

/** Without the dot. */
function codeBefore({ file, span }: Place): string {
  return file.text.slice(Math.max(0, span.start - MAX_RECEIVER_LENGTH), span.start).replace(/\s*\.\s*$/, '')
}

function declaresText({ file }: Place): boolean {
  return /(?<![\w.])text\s*(?:=(?![=~])|->|\)\s*=>| in | of )/.test(file.text)
}
