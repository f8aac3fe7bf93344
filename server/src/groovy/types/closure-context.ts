/** What the declaration of a method says about the closure that it is given. */
import { MapClass, MapEntryClass } from '../runtime/core-classes'
import { joinAll } from './join'
import type { Candidate } from './overload-choice'
import type { ClosureContext } from './scope'
import { partOf, substitute, type Bindings } from './supertypes'
import { instanceOf, UNKNOWN, type Type } from './type'

const COMPARES_TWO = /^(?:sort|toSorted|min|max|unique|toUnique)$/

/**
 * @param count how many parameters the closure has
 * @param isForeign whether it is a function of a language that has no delegates, and may leave out parameters
 */
export function closureContext(
  { member, parameters }: Candidate,
  index: number,
  bindings: Bindings,
  count: number,
  isForeign: boolean,
): ClosureContext {
  const declared = parameters[index]
  if (declared.kind !== 'closure') return { isOpen: !isForeign }
  if (!declared.parameters) return { isOpen: !isForeign, delegate: declared.delegate }
  const isFitting = declared.parameters.length === count || isForeign
  const written = isFitting ? declared.parameters : otherForm(member, declared.parameters, count)
  const isUnpacked = written.length === 0 && declared.parameters.length === 1
  const parts = (whole: Type): Type[] => Array.from({ length: count }, (_, place) => partOf(whole, place))
  return {
    parameters: isUnpacked
      ? parts(substitute(declared.parameters[0], bindings))
      : written.map((type) => substitute(type, bindings)),
    delegate: declared.delegate && substitute(declared.delegate, bindings),
    isOpen: false,
  }
}

/** The library declares one form of closure where Groovy takes two: a key or a comparison, an entry or its halves. */
function otherForm({ name, owner }: Candidate['member'], declared: readonly Type[], count: number): readonly Type[] {
  if (declared.length === 1 && count === 2 && COMPARES_TWO.test(name)) return [declared[0], declared[0]]
  const key = declared.findIndex((type) => type.kind === 'variable' && type.name === 'K')
  if (!owner.isSubtypeOf(MapClass) || key < 0 || count !== declared.length - 1) return []
  return declared.toSpliced(key, 2, instanceOf(MapEntryClass, declared.slice(key, key + 2)))
}

/** What holds whichever overload runs. */
export function commonContext(contexts: readonly ClosureContext[], count: number): ClosureContext {
  if (contexts.length === 0) return { isOpen: true }
  const typeAt = (index: number): Type => joinAll(contexts.map(({ parameters }) => parameters?.[index] ?? UNKNOWN))
  const delegates = contexts.flatMap(({ delegate }) => delegate ?? [])
  return {
    parameters: Array.from({ length: count }, (_, index) => typeAt(index)),
    delegate: delegates.length > 0 ? joinAll(delegates) : undefined,
    isOpen: contexts.some(({ isOpen }) => isOpen),
  }
}
