import type { Place, SourceFile } from '../../source/source-file'
import type { InterpolatedString } from '../syntax/tree'

export type StringParts = InterpolatedString['parts']

/** Learns where in the code strings are made, without changing them. */
export interface StringObserver {
  /** Called for the text of a template, and for other literals if they hold a tag. */
  literalUsed(text: string, place: Place): void
  /** @param values the text of each interpolation among `parts` */
  interpolated(text: string, file: SourceFile, parts: StringParts, values: readonly string[]): void
}

export let stringObserver: StringObserver | undefined

export function observingStrings<T>(observer: StringObserver, action: () => T): T {
  const previous = stringObserver
  stringObserver = observer
  try {
    return action()
  } finally {
    stringObserver = previous
  }
}

export function holdsTag(text: string): boolean {
  return /<[a-z]/i.test(text)
}

export function literal(place: Place, text: string): string {
  stringObserver?.literalUsed(text, place)
  return text
}
