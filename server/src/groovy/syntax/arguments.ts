/** What stands between commas: in calls, lists, maps and subscripts. */
import { parseExpression } from './expressions'
import type { Parser } from './parser'
import { isWord } from './tokens'
import type { Argument, Expression, ListLiteral, MapEntry, MapLiteral } from './tree'

const KEY_KINDS = new Set('string interpolated number constant parenthesized list map closure new missing'.split(' '))

export function parseArguments(parser: Parser): Argument[] {
  return parser.commaSeparated(() => parseArgument(parser))
}

export function parseArgument(parser: Parser): Argument {
  const { token } = parser
  if (parser.accept('*')) {
    const kind = parser.accept(':') ? 'entry' : 'spread'
    const value = parseExpression(parser)
    return { kind, start: token.start, end: parser.end, value }
  }
  if (isWord(token) && parser.peek().kind === ':' && token.kind !== 'true' && token.kind !== 'false') {
    const { start, end, text } = parser.next()
    return parseEntry(parser, { kind: 'string', start, end, value: text })
  }
  const value = parseExpression(parser)
  if (!parser.continuesWith(':')) return value
  if (!KEY_KINDS.has(value.kind)) parser.report(value, 'Put this key in quotes, or in parentheses to compute it.')
  return parseEntry(parser, value)
}

function parseEntry(parser: Parser, key: Expression): MapEntry {
  parser.next()
  const value = parseExpression(parser)
  return { kind: 'entry', start: key.start, end: parser.end, key, value }
}

export function parseListOrMap(parser: Parser): ListLiteral | MapLiteral {
  const { start } = parser.token
  if (parser.peek().kind === ':') {
    parser.group(() => parser.next())
    return { kind: 'map', start, end: parser.end, entries: [] }
  }
  if (parser.peek().kind === ',' && parser.token.partner === parser.index + 2) {
    parser.report(parser.peek(), "An empty list is written '[]', without a comma.")
  }
  const all = parseArguments(parser)
  const isMap = all[0]?.kind === 'entry'
  const odd = all.find((item) => (item.kind === 'entry') !== isMap)
  if (odd) {
    parser.report(odd, isMap ? "Each entry of a map needs a key, as in 'key: value'." : 'A list cannot have keys.')
  }
  const { end } = parser
  if (isMap) return { kind: 'map', start, end, entries: all.filter((item) => item.kind === 'entry') }
  return { kind: 'list', start, end, items: all.filter((item) => item.kind !== 'entry') }
}
