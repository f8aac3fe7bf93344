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
import type { Build } from './build'
import { currentSiteHost } from './calls'
import { useOfNullIn } from './use-of-null'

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
  /** A `date` or a `value` is a key of front matter. */
  readonly kind: keyof typeof KINDS | 'date' | 'value'
  readonly key?: string
  readonly describe: () => Pick<Problem, 'code' | 'message'> & Partial<Pick<Problem, 'place'>>
}

const NO_TEXT = "'text' is null here, because this page is not made from a text. Find one with texts['name.md']."

export function noteMiss(miss: Miss): null {
  const { activity } = currentSiteHost()
  activity.misses ??= []
  activity.misses.push(miss)
  return null
}

export function noteUnknown(kind: keyof typeof KINDS, name: string, knownNames: () => Iterable<Value>): null {
  return noteMiss({ kind, describe: () => describeUnknown(kind, name, knownNames()) })
}

/** Gives a failure the message of its cause, where that is known. */
export function explainNull(thrown: Thrown, misses: readonly Miss[], build: Build, text: Value): void {
  const use = useOfNullIn(thrown)
  if (!use) return
  const { place, receiver, member } = use
  const miss = misses.findLast(({ kind }) => {
    if (kind === 'date' || kind === 'value') return false
    return KINDS[kind].lookup.test(receiver) || (/\w$/.test(receiver) && KINDS[kind].members.includes(member))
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

function declares(variable: string, { file }: Place): boolean {
  return new RegExp(String.raw`(?<![\w.])${variable}\s*(?:=(?![=~])|->|\)\s*=>| in | of )`).test(file.text)
}
