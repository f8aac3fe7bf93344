/** Calls without parentheses, such as `println x` and `move piece to square`. */
import { checkNamedArguments, parseArgument } from './arguments'
import { isAssignmentOperator, parseExpression } from './expressions'
import type { Parser } from './parser'
import { callOf, continuePath, parseMemberName } from './paths'
import { startsExpression } from './primaries'
import { isSeparator } from './statements'
import { endsValue, isCloser, isOpener, isWord, NONE } from './tokens'
import type { Argument, Expression } from './tree'
import { skipQualifiedName, skipTypeArguments } from './types'

const COMMAND_NAMES = new Set(['name', 'string', 'number', 'true', 'false', 'null'])
const NOT_CALLABLE = new Set(['range', 'instanceof', 'assignment', 'missing'])
const AMBIGUOUS_ARGUMENT_STARTS = new Set(['(', '[', '{', '-', '+', '*', '++', '--'])

/** For where no list is around, so that a comma shows `f [1], 2` to be a call, though `f [1]` is a subscript. */
export function parseStandaloneCommand(parser: Parser): Expression {
  if (findRevealingComma(parser) === NONE) {
    return continueCommand(parser, parseExpression(parser, parseStandaloneCommand))
  }
  const { text, start, end } = parser.next()
  let callee: Expression = { kind: 'identifier', start, end, name: text }
  while (parser.accept('.')) callee = parseProperty(parser, callee)
  return continueChain(parser, callOf(parser, callee, parseCommandArguments(parser)))
}

/** The index of the comma after a first argument that could also carry on the name before it, or `NONE`. */
export function findRevealingComma(parser: Parser): number {
  if (!parser.isAt('name')) return NONE
  const first = skipQualifiedName(parser, parser.index)
  if (!AMBIGUOUS_ARGUMENT_STARTS.has(parser.tokenAt(first).kind)) return NONE
  for (let next = first; ; next++) {
    const token = parser.tokenAt(next)
    if (token.startsLine || isCloser(token) || isSeparator(token) || token.kind === 'end') return NONE
    if (token.kind === ',') return next
    const startsCommand = next > first && COMMAND_NAMES.has(token.kind) && endsValue(parser.tokenAt(next - 1))
    if (startsCommand || isAssignmentOperator(token)) return NONE
    if (token.kind === '<') next = Math.max(next, skipTypeArguments(parser, next) - 1)
    if (isOpener(token)) next = token.partner
    if (next === NONE) return NONE
  }
}

export function parseCommand(parser: Parser): Expression {
  return continueCommand(parser, parseExpression(parser))
}

export function continueCommand(parser: Parser, head: Expression): Expression {
  if (parser.token.startsLine || parser.isRecovering || NOT_CALLABLE.has(head.kind)) return head
  if (head.kind === 'binary' && head.operator !== '?:') return head
  if (head.kind === 'call' || isAtNameWithArguments(parser)) return continueChain(parser, head)
  return isAtArgument(parser) ? continueChain(parser, callOf(parser, head, parseCommandArguments(parser))) : head
}

/** `a b c` is `a(b).c`, which leaves Groovy only one reading of `a b c: 1` and `a b c, d`: as `a.b(…)`. */
function isAtNameWithArguments(parser: Parser): boolean {
  const argument = parser.peek()
  if (!parser.isAt('name') || argument.startsLine || !COMMAND_NAMES.has(argument.kind)) return false
  return parser.peek(2).kind === ':' || parser.peek(2).kind === ','
}

function continueChain(parser: Parser, head: Expression): Expression {
  let chain = head
  while (!parser.token.startsLine && COMMAND_NAMES.has(parser.token.kind)) chain = parseChainLink(parser, chain)
  return chain
}

function parseProperty(parser: Parser, target: Expression): Expression {
  const name = parseMemberName(parser)
  return { kind: 'property', start: target.start, end: parser.end, target, navigation: 'plain', isField: false, name }
}

function parseChainLink(parser: Parser, target: Expression): Expression {
  const member = parseProperty(parser, target)
  const path = continuePath(parser, member)
  return path === member && isAtArgument(parser) ? callOf(parser, member, parseCommandArguments(parser)) : path
}

function isAtArgument(parser: Parser): boolean {
  const { token } = parser
  if (token.startsLine) return false
  return startsExpression(token) || ((isWord(token) || token.kind === '*') && parser.peek().kind === ':')
}

function parseCommandArguments(parser: Parser): Argument[] {
  const args: Argument[] = []
  do args.push(parser.nested(() => parseArgument(parser)))
  while (parser.continuesWith(',') && parser.accept(','))
  checkNamedArguments(parser, args)
  return args
}
