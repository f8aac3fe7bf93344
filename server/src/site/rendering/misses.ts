/**
 * An unknown part, text or model is null, since templates test for those that are optional. So a misspelt name fails
 * a step later, as a use of null, and this traces that failure back to the name.
 */
import { stringOf } from '../../groovy/runtime/display'
import type { Thrown } from '../../groovy/runtime/exceptions'
import type { Value } from '../../groovy/runtime/value'
import type { Problem } from '../../source/problem'
import type { Place } from '../../source/source-file'
import { didYouMean } from '../../source/suggestions'
import type { HtmlTask } from '../tasks/html-tasks'
import { currentWorkspace } from '../workspace'

/** `lookup` matches code that ends in a lookup of that kind. */
const KINDS = {
  part: { members: ['render'], lookup: /\bparts(?:\[.*\]|\.get\(.*\))$/ },
  text: {
    members: ['render', 'frontMatter', 'path', 'targetPath', 'getExcerpt', 'summary', 'headings'],
    lookup: /\btexts\[.*\]$/,
  },
  model: { members: ['get', 'name'], lookup: /\bgetByName\(.*\)$/ },
  date: { members: ['format', 'year', 'month', 'monthValue', 'dayOfMonth'], lookup: /\bgetDate\(.*\)$/ },
}

export interface Miss {
  readonly kind: keyof typeof KINDS
  readonly describe: () => Pick<Problem, 'code' | 'message'>
}

/** How Groovy and JavaScript each complain of `null.member`. */
const USE_OF_NULL = /(?:method |property ')(\w+)(?:\(\)|') on null object|of (?:null|undefined) \(reading '(\w+)'\)/
const MAX_RECEIVER_LENGTH = 200
const NO_TEXT = "'text' is null here, because this page is not made from a text. Find one with texts['name.md']."

export function noteMiss(miss: Miss): null {
  currentWorkspace().activity.misses?.push(miss)
  return null
}

export function noteUnknown(kind: Miss['kind'], name: string, knownNames: () => Iterable<Value>): null {
  return noteMiss({ kind, describe: () => describeUnknown(kind, name, knownNames()) })
}

/** Gives a failure the message of its cause, where that is known. */
export function explainNull(thrown: Thrown, misses: readonly Miss[], { build, text }: HtmlTask): void {
  const found = USE_OF_NULL.exec(thrown.message ?? '')
  const [place] = thrown.trace
  const isExplained = (thrown.report?.().code ?? 'exception') !== 'exception'
  if (!found || !place || isExplained) return
  const receiver = codeBefore(place)
  const isVariable = /\w$/.test(receiver)
  const miss = misses.findLast(({ kind }) => {
    return KINDS[kind].lookup.test(receiver) || (isVariable && KINDS[kind].members.includes(found[1] ?? found[2]))
  })
  const [, holder, key] = /(?<![\w.])(globals|data)\.(\w+)$/.exec(receiver) ?? []
  const [noun, map] = holder === 'data' ? ['data file', build.data] : ['global', build.globals]
  if (holder && !map.has(key) && !declares(holder, place)) {
    thrown.report = () => describeUnknown(noun, key, map.keys())
  } else if (!text && /(?<![\w.])text$/.test(receiver) && !declares('text', place)) {
    thrown.report = () => ({ code: 'no-text', message: NO_TEXT })
  } else if (miss) thrown.report = miss.describe
}

function describeUnknown(noun: string, name: string, knownNames: Iterable<Value>): Pick<Problem, 'code' | 'message'> {
  const hint = didYouMean(name, Array.from(knownNames, stringOf))
  return { code: `unknown-${noun.replace(' ', '-')}`, message: `There is no ${noun} '${name}'.${hint}` }
}

/** Without the dot. */
function codeBefore({ file, span }: Place): string {
  return file.text.slice(Math.max(0, span.start - MAX_RECEIVER_LENGTH), span.start).replace(/\s*\.\s*$/, '')
}

function declares(variable: string, { file }: Place): boolean {
  return new RegExp(String.raw`(?<![\w.])${variable}\s*(?:=(?![=~])|->|\)\s*=>| in | of )`).test(file.text)
}
