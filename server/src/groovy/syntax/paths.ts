/** A value and the members, calls and subscripts that follow it. */
import { parseArguments, parseListOrMap } from './arguments'
import { isAtLambda, parseClosure, parseLambda } from './closures'
import { parseString } from './interpolations'
import type { Parser } from './parser'
import { parseNew, parseParenthesized, parsePrimary } from './primaries'
import { isCapitalized, isWord } from './tokens'
import type { Argument, Call, Expression, MemberName, Navigation, TypeReference } from './tree'
import { isDimension, parseDimensions, parseTypeArguments } from './types'

const STATEMENT_KEYWORDS = new Set('def final primitive if for while switch try return throw assert'.split(' '))

export function parsePath(parser: Parser): Expression {
  const primary = parsePrimary(parser)
  return primary.kind === 'missing' ? primary : continuePath(parser, primary)
}

export function continuePath(parser: Parser, head: Expression): Expression {
  let path = head
  let isSafeChain = false
  for (;;) {
    const { kind, startsLine } = parser.token
    isSafeChain ||= kind === '??.'
    if (kind === '.') path = parseMember(parser, path, isSafeChain ? 'safe' : 'plain')
    else if (kind === '?.' || kind === '??.') path = parseMember(parser, path, 'safe')
    else if (kind === '*.') path = parseMember(parser, path, 'spread')
    else if (kind === '.&' || kind === '::') path = parseMethodPointer(parser, path)
    else if (kind === '{') path = parseTrailingClosures(parser, path)
    else if (startsLine) return path
    else if (kind === '(' && isAtLambda(parser)) path = withClosures(parser, path, [parseLambda(parser)])
    else if (kind === '(') path = callOf(parser, path, parseArguments(parser))
    else if (kind === '[' || kind === '?[') path = parseSubscript(parser, path, isSafeChain || kind === '?[')
    else return path
  }
}

function parseMember(parser: Parser, target: Expression, navigation: Navigation): Expression {
  parser.next()
  const { start } = target
  if (parser.isAt('new') && parser.peek().kind === 'name' && parser.peek(2).kind === '(') {
    const creation = parseNew(parser)
    return creation.kind === 'new' ? { ...creation, start, args: [target, ...creation.args] } : creation
  }
  const isField = parser.accept('@')
  if (parser.isAt('<')) parseTypeArguments(parser)
  if (parser.isAt('number')) parser.reportExpected('a name')
  const name = parseMemberName(parser)
  return { kind: 'property', start, end: parser.end, target, navigation, isField, name }
}

function parseMethodPointer(parser: Parser, target: Expression): Expression {
  parser.next()
  const name = parseMemberName(parser)
  return { kind: 'methodPointer', start: target.start, end: parser.end, target, name }
}

export function parseMemberName(parser: Parser): MemberName {
  if (parser.isAt('string')) return parseString(parser)
  if (parser.isAt('(')) return parseParenthesized(parser)
  if ((isWord(parser.token) && !isAtNextStatement(parser)) || parser.isAt('number')) {
    const { start, end, text } = parser.next()
    return { kind: 'string', start, end, value: text }
  }
  parser.reportExpected('a name')
  return { kind: 'string', start: parser.end, end: parser.end, value: '' }
}

/** Someone has typed `a.` above a statement. Groovy would read `a.def`, which nobody means. */
function isAtNextStatement(parser: Parser): boolean {
  const { kind, startsLine, indent } = parser.token
  return startsLine && STATEMENT_KEYWORDS.has(kind) && indent <= parser.peek(-1).indent
}

/** The call of `callee`, whose arguments have just been read. */
export function callOf(parser: Parser, callee: Expression, args: readonly Argument[]): Call {
  const { start } = callee
  const call = (target: Expression | undefined, name: MemberName, navigation: Navigation = 'plain'): Call => {
    return { kind: 'call', start, end: parser.end, target, navigation, name, args }
  }
  if (callee.kind === 'identifier') {
    return call(undefined, { kind: 'string', start, end: callee.end, value: callee.name })
  }
  if (callee.kind === 'string' || callee.kind === 'interpolated') return call(undefined, callee)
  if (callee.kind === 'property' && !callee.isField) return call(callee.target, callee.name, callee.navigation)
  return call(callee, { kind: 'string', start: callee.end, end: callee.end, value: 'call' })
}

function parseTrailingClosures(parser: Parser, callee: Expression): Call {
  const closures: Expression[] = []
  while (parser.isAt('{')) closures.push(parseClosure(parser))
  return withClosures(parser, callee, closures)
}

function withClosures(parser: Parser, callee: Expression, closures: readonly Expression[]): Call {
  if (callee.kind !== 'call') return callOf(parser, callee, closures)
  return { ...callee, end: parser.end, args: [...callee.args, ...closures] }
}

function parseSubscript(parser: Parser, target: Expression, isSafe: boolean): Expression {
  const { start } = target
  const elementType = isDimension(parser, parser.index) ? typeNamedBy(target) : undefined
  if (elementType) {
    const dimensions = parseDimensions(parser)
    return { kind: 'typeValue', start, end: parser.end, type: { ...elementType, dimensions, end: parser.end } }
  }
  const list = parseListOrMap(parser)
  const only = list.kind === 'list' && list.items.length === 1 ? list.items[0] : undefined
  return { kind: 'index', start, end: parser.end, target, isSafe, index: only && only.kind !== 'spread' ? only : list }
}

function typeNamedBy(expression: Expression): TypeReference | undefined {
  if (expression.kind === 'typeValue') return expression.type
  const names: string[] = []
  let rest: Expression = expression
  for (; rest.kind === 'property' && rest.name.kind === 'string'; rest = rest.target) names.push(rest.name.value)
  if (rest.kind !== 'identifier') return undefined
  names.push(rest.name)
  if (!isCapitalized(names[0])) return undefined
  const { start, end } = expression
  const name = { text: names.reverse().join('.'), start, end }
  return { kind: 'type', start, end, name, typeArguments: [], dimensions: 0 }
}
