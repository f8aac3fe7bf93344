import { parseExpression } from './expressions'
import { parsePrefix, skipPrefix } from './modifiers'
import type { Parser } from './parser'
import { isWord, NONE } from './tokens'
import type { Parameter, TypeReference } from './tree'
import { parseType, skipType } from './types'

export function parseParameters(parser: Parser): Parameter[] {
  const parameters = parser.commaSeparated(() => parseParameter(parser))
  const early = parameters.slice(0, -1).find((parameter) => parameter.isRest)
  if (early) parser.report(early, "Only the last parameter can have '...'.")
  return parameters
}

export function parseParameter(parser: Parser): Parameter {
  const prefix = parsePrefix(parser)
  const type = parseTypeBeforeName(parser)
  const isRest = parser.accept('...')
  const name = parser.expectName('the name of a parameter')
  const defaultValue = parser.accept('=') ? parseExpression(parser) : undefined
  const start = Math.min(prefix.start, name.start)
  return { kind: 'parameter', start, end: parser.end, ...prefix.modified, type, isRest, name, defaultValue }
}

/** The type, if a name follows it. Otherwise what is here is the name. */
export function parseTypeBeforeName(parser: Parser): TypeReference | undefined {
  const next = skipType(parser, parser.index)
  if (next === NONE) return undefined
  const following = parser.tokenAt(next)
  const isFollowed = (isWord(following) || following.kind === '...') && !following.startsLine
  return isFollowed || next > parser.index + 1 ? parseType(parser) : undefined
}

/** The index after the name of the parameter that starts at `index`, or `NONE`. */
export function skipParameterName(parser: Parser, index: number): number {
  const first = skipPrefix(parser, index)
  const typeEnd = skipType(parser, first)
  let name = typeEnd === NONE ? first : typeEnd
  if (parser.tokenAt(name).kind === '...') name++
  const { kind, startsLine } = parser.tokenAt(name)
  if (kind === 'name' && !startsLine) return name + 1
  return parser.tokenAt(first).kind === 'name' ? first + 1 : NONE
}
