import type { Thrown } from '../../groovy/runtime/exceptions'
import type { Place } from '../../source/source-file'

/** How Groovy and JavaScript each complain of `null.member`. */
const USE_OF_NULL = /(?:method |property ')(\w+)(?:\(\)|') on null object|of (?:null|undefined) \(reading '(\w+)'\)/
const MAX_RECEIVER_LENGTH = 200

export interface UseOfNull {
  readonly place: Place
  /** The code before the dot. */
  readonly receiver: string
  readonly member: string
}

export function isExplained({ report }: Thrown): boolean {
  return (report?.().code ?? 'exception') !== 'exception'
}

/** `undefined` for any other failure, and for one whose cause is known already. */
export function useOfNullIn(thrown: Thrown): UseOfNull | undefined {
  const found = USE_OF_NULL.exec(thrown.message ?? '')
  const [place] = thrown.trace
  if (!found || !place || isExplained(thrown)) return undefined
  const before = place.file.text.slice(Math.max(0, place.span.start - MAX_RECEIVER_LENGTH), place.span.start)
  return { place, receiver: before.replace(/\s*\.\s*$/, ''), member: found[1] ?? found[2] }
}
