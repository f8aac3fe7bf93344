import { compareStrings } from '../../runtime/ordering'

/** One character for one, so `ß` stays as it is. */
export function upperCaseOf(character: string): string {
  const upper = character.toUpperCase()
  return upper.length === character.length ? upper : character
}

export function lowerCaseOf(character: string): string {
  return character.toLowerCase().slice(0, character.length)
}

/** The form in which Java compares texts when it ignores case. It has the same length. */
export function foldCase(text: string): string {
  if (!/[\x80-\uffff]/.test(text)) return text.toLowerCase()
  return Array.from(text, (character) => lowerCaseOf(upperCaseOf(character))).join('')
}

export function compareIgnoringCase(left: string, right: string): number {
  return compareStrings(foldCase(left), foldCase(right))
}
