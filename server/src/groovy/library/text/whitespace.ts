/** Java has two ideas of white space, and JavaScript's is neither. */
import { JAVA_WHITESPACE } from './regex/named-sets'

const WHITESPACE = new RegExp(`[${JAVA_WHITESPACE}]`)

function isWhitespace(character: string): boolean {
  return WHITESPACE.test(character)
}

export function leadingWhitespaceOf(text: string): number {
  let length = 0
  while (length < text.length && isWhitespace(text[length])) length++
  return length
}

export function isBlank(text: string): boolean {
  return leadingWhitespaceOf(text) === text.length
}

export function stripLeading(text: string): string {
  return text.slice(leadingWhitespaceOf(text))
}

export function stripTrailing(text: string): string {
  let end = text.length
  while (end > 0 && isWhitespace(text[end - 1])) end--
  return text.slice(0, end)
}
