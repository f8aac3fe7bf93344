/** Writes values down, to tell whether another run has the same ones. */
import { GroovyMap, GroovySet } from '../../groovy/runtime/collections'
import { classOf } from '../../groovy/runtime/core-classes'
import { stringOf } from '../../groovy/runtime/display'
import type { Value } from '../../groovy/runtime/value'
import { isImmutable } from '../../site/running/immutable'
import { isCopiedForPages } from '../../site/running/page-copies'
import { Text } from '../../site/sources/text'
import { hashOf, hashOfSource } from '../../source/hash'

const MAX_DEPTH = 50
/** A longer form is remembered, as its hash. */
const LONG_FORM = 400

/**
 * A page that is handed any other object is never reused, so all of those have one form. Keys and the elements of sets
 * are handed over unseen, so there such an object has a form that no other run repeats.
 * @param known the forms of long collections, which the models of all pages may share
 */
export function formOf(value: Value, known = new Map<Value, string>(), depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (value instanceof Text)
    return `Text(${value.path} ${value.type.name} ${value.file.path} ${hashOfSource(value.file)})`
  if (isImmutable(value)) return `${classOf(value).name}(${stringOf(value)})`
  if (!isCopiedForPages(value)) return 'shared'
  if (depth > MAX_DEPTH) return uniqueForm()
  const form = known.get(value) ?? formOfCollection(value, (member) => formOf(member, known, depth + 1))
  if (form.length <= LONG_FORM) return form
  const hash = hashOf(form)
  known.set(value, hash)
  return hash
}

function formOfCollection(value: Value, ofMember: (member: Value) => string): string {
  const ofKey = (key: Value): string => (isImmutable(key) ? formOf(key) : uniqueForm())
  if (value instanceof GroovySet) return `${classOf(value).name}(${Array.from(value, ofKey).join()})`
  if (value instanceof GroovyMap) {
    return `${classOf(value).name}(${Array.from(value, ([key, entry]) => `${ofKey(key)}:${ofMember(entry)}`).join()})`
  }
  return `[${(value as Value[]).map(ofMember).join()}]`
}

export function uniqueForm(): string {
  return String(Math.random())
}
