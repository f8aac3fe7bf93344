/** Calls without parentheses, such as `println x` and `move piece to square`. */
import { parseArgument } from './arguments'
import type { Parser } from './parser'
import { callOf, continuePath, parseMemberName } from './paths'
import { parseExpression } from './expressions'
import { startsExpression } from './primaries'
import { isWord } from './tokens'
import type { Argument, Expression } from './tree'

const COMMAND_NAMES = new Set(['name', 'string', 'number', 'true', 'false', 'null'])
const NOT_CALLABLE = new Set(['binary', 'range', 'instanceof', 'assignment', 'conditional', 'missing'])

export function parseCommand(parser: Parser): Expression {
  let result = parseExpression(parser)
  if (parser.token.startsLine || parser.isRecovering || NOT_CALLABLE.has(result.kind)) return result
  if (result.kind !== 'call') {
    if (!isAtArgument(parser)) return result
    result = callOf(parser, result, parseCommandArguments(parser))
  }
  while (!parser.token.startsLine && COMMAND_NAMES.has(parser.token.kind)) result = parseChainLink(parser, result)
  return result
}

function parseChainLink(parser: Parser, target: Expression): Expression {
  const name = parseMemberName(parser)
  const { start } = target
  const member = { kind: 'property', start, end: parser.end, target, navigation: 'plain', isField: false, name } as const
  const path = continuePath(parser, member)
  return path === member && isAtArgument(parser) ? callOf(parser, member, parseCommandArguments(parser)) : path
}

function isAtArgument(parser: Parser): boolean {
  const { token } = parser
  if (token.startsLine) return false
  if (isWord(token) && parser.peek().kind === ':') return token.kind !== 'default'
  return startsExpression(token)
}

function parseCommandArguments(parser: Parser): Argument[] {
  const args: Argument[] = []
  do args.push(parser.nested(() => parseArgument(parser)))
  while (parser.continuesWith(',') && parser.accept(','))
  return args
}
