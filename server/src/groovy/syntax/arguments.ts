/** What stands between commas: in calls, lists, maps and subscripts. */
import { continueCommand } from './commands'
import { parseExpression } from './expressions'
import type { Parser } from './parser'
import { isWord } from './tokens'
import type { Argument, Expression, ListLiteral, MapEntry, MapLiteral } from './tree'

const COMMAND_HEADS = new Set(['identifier', 'property', 'call', 'string', 'interpolated'])
const KEY_KINDS = new Set('string interpolated number constant parenthesized list map closure new missing'.split(' '))

export function parseArguments(parser: Parser): Argument[] {
  const args = parser.commaSeparated((isFirst) => {
    const argument = parseArgument(parser)
    // Groovy reads `f(g x)` as `f` with the one argument `(g x)`.
    if (!isFirst || argument.kind === 'entry' || argument.kind === 'spread') return argument
    return COMMAND_HEADS.has(argument.kind) ? continueCommand(parser, argument) : argument
  })
  checkNamedArguments(parser, args)
  return args
}

export function checkNamedArguments(parser: Parser, args: readonly Argument[]): void {
  if (args.length < 2) return
  const names = new Set<string>()
  for (const argument of args) {
    if (argument.kind !== 'entry' || argument.key?.kind !== 'string') continue
    const { value } = argument.key
    if (names.has(value)) parser.report(argument.key, `The argument '${value}' is given twice.`)
    names.add(value)
  }
}

export function parseArgument(parser: Parser): Argument {
  const { token } = parser
  if (parser.accept('*')) {
    const isEntry = parser.accept(':')
    const spread = { start: token.start, value: parseExpression(parser), end: parser.end }
    return isEntry ? { kind: 'entry', ...spread } : { kind: 'spread', ...spread }
  }
  if (isWord(token) && parser.peek().kind === ':') {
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
  const all = parser.commaSeparated(() => parseArgument(parser))
  const isMap = all[0]?.kind === 'entry'
  const odd = all.find((item) => (item.kind === 'entry') !== isMap)
  if (odd) {
    parser.report(odd, isMap ? "Each entry of a map needs a key, as in 'key: value'." : 'A list cannot have keys.')
  }
  const { end } = parser
  if (isMap) return { kind: 'map', start, end, entries: all.filter((item) => item.kind === 'entry') }
  return { kind: 'list', start, end, items: all.filter((item) => item.kind !== 'entry') }
}
