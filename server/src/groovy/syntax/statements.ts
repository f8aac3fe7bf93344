import { findClosureArrow } from './closures'
import { parseStandaloneCommand } from './commands'
import { parseDo, parseFor, parseIf, parseSynchronized, parseTry, parseWhile } from './control-flow'
import { isAtVariables, parseLifted, parseVariables } from './declarations'
import { parseExpression } from './expressions'
import { interpolatedString, statementOf } from './interpolations'
import type { Parser } from './parser'
import { startsExpression } from './primaries'
import { isAtSwitchStatement, parseSwitchStatement } from './switches'
import { isWord, NONE, type Token } from './tokens'
import type { Block, Statement } from './tree'

const MISPLACED: Readonly<Record<string, string>> = {
  else: "This 'else' does not follow an 'if'.",
  catch: "This 'catch' does not follow a 'try'.",
  finally: "This 'finally' does not follow a 'try'.",
  case: "This 'case' is not directly inside a 'switch'.",
  const: "Groovy has no 'const'. Use 'final' or 'def'.",
}

export function parseStatements(parser: Parser, isAtEnd?: () => boolean): Statement[] {
  const statements: Statement[] = []
  parseEachLine(parser, isAtEnd, () => {
    if (parseLifted(parser)) return
    const statement = parseStatement(parser)
    const isNothing = statement.start === statement.end
    if (!isNothing) statements.push(statement)
  })
  return statements
}

/** Parses statements or members up to the end of their group. A mistake in one does not reach the next. */
export function parseEachLine(parser: Parser, isAtEnd: (() => boolean) | undefined, parseOne: () => void): void {
  const wasRecovering = parser.isRecovering
  for (;;) {
    while (isSeparator(parser.token)) parser.next()
    if (parser.isAtEndOfGroup() || isAtEnd?.()) break
    parser.isRecovering = parser.token.isFaulty
    const { index } = parser
    parseOne()
    if (parser.index === index) parser.skip()
    if (!isAtEndOfStatement(parser) && !isAtEnd?.()) skipRestOfStatement(parser)
  }
  parser.isRecovering = wasRecovering
}

export function isSeparator(token: Token): boolean {
  return token.kind === ';' || token.kind === '%>'
}

function isAtEndOfStatement(parser: Parser): boolean {
  const { token } = parser
  const previous = parser.peek(-1)
  if (token.startsLine || isSeparator(token) || parser.isAtEndOfGroup()) return true
  return previous.kind === 'text' || isSeparator(previous)
}

function skipRestOfStatement(parser: Parser): void {
  const { token } = parser
  if (token.text === 'elseif' || token.text === 'elif') parser.report(token, "In Groovy, this is written 'else if'.")
  if (token.kind in MISPLACED) parser.report(token, MISPLACED[token.kind])
  parser.reportUnexpected(isWord(token) ? " To start another statement, put ';' or a line break before it." : '')
  do parser.skip()
  while (!isAtEndOfStatement(parser))
}

export function parseBlock(parser: Parser): Block {
  const { start } = parser.token
  if (!parser.isAt('{')) {
    parser.reportExpected("'{'")
    return emptyBlock(parser)
  }
  const statements = parser.group(() => parseStatements(parser))
  return { kind: 'block', start, end: parser.end, statements }
}

function emptyBlock(parser: Parser): Block {
  return { kind: 'block', start: parser.end, end: parser.end, statements: [] }
}

/** The statement that belongs to an `if`, a loop or a label. As in Groovy's engines, `%>` is an empty one. */
export function parseBody(parser: Parser): Statement {
  if (isSeparator(parser.token)) return emptyBlock(parser)
  if (parser.isAt('{') && findClosureArrow(parser, parser.index + 1) === NONE) return parseBlock(parser)
  return parser.nested(() => parseStatement(parser))
}

function parseStatement(parser: Parser): Statement {
  const { kind, start, end } = parser.token
  switch (kind) {
    case 'text':
      return { kind: 'write', start, end, value: interpolatedString(parser, parser.next()) }
    case 'if':
      return parseIf(parser)
    case 'for':
      return parseFor(parser)
    case 'while':
      return parseWhile(parser)
    case 'do':
      return parseDo(parser)
    case 'try':
      return parseTry(parser)
    case 'return':
      return parseReturn(parser)
    case 'throw':
      return parseValueStatement(parser, 'throw')
    case 'break':
    case 'continue':
      return parseJump(parser, kind)
    case 'assert':
      return parseAssert(parser)
    case 'else':
      parser.report(parser.next(), MISPLACED.else)
      return parseBody(parser)
  }
  if (kind === 'switch' && isAtSwitchStatement(parser)) return parseSwitchStatement(parser)
  if (kind === 'synchronized' && parser.peek().kind === '(') return parseSynchronized(parser)
  if (kind === '{' && isAtBlock(parser)) return parseBlock(parser)
  if (kind === 'name' && parser.peek().kind === ':') return parseLabelled(parser)
  if (parser.yieldMeaning !== 'call' && isAtYield(parser)) return parseValueStatement(parser, parser.yieldMeaning)
  if (isAtVariables(parser)) return parseVariables(parser)
  if (kind in MISPLACED) parser.report(parser.token, MISPLACED[kind])
  if (parser.isAtEndOfGroup()) parser.reportExpected('a statement')
  return statementOf(parseStandaloneCommand(parser))
}

/** Braces at the start of a statement are a closure only when they have an arrow or are put to use. */
function isAtBlock(parser: Parser): boolean {
  if (findClosureArrow(parser, parser.index + 1) !== NONE) return false
  const { partner } = parser.token
  if (partner === NONE) return true
  const next = parser.tokenAt(partner + 1)
  if (next.startsLine) return next.kind !== '.' && next.kind !== '?.'
  return isSeparator(next) || ['}', 'end', 'case', 'default'].includes(next.kind)
}

function isAtYield(parser: Parser): boolean {
  return parser.token.text === 'yield' && startsExpression(parser.peek()) && !parser.peek().startsLine
}

function parseValueStatement(parser: Parser, kind: 'throw' | 'yield' | 'return'): Statement {
  const { start } = parser.next()
  const value = parser.expectOnSameLine() ? parseExpression(parser) : parser.missingExpression()
  return { kind, start, end: parser.end, value }
}

function parseReturn(parser: Parser): Statement {
  if (parser.yieldMeaning === 'yield') {
    parser.report(parser.token, "A switch that gives a value uses 'yield', not 'return'.")
  }
  const next = parser.peek()
  if (!next.startsLine && startsExpression(next)) return parseValueStatement(parser, 'return')
  const { start, end } = parser.next()
  return { kind: 'return', start, end }
}

function parseJump(parser: Parser, kind: 'break' | 'continue'): Statement {
  const { start } = parser.next()
  const label = parser.continuesWith('name') ? parser.nextName() : undefined
  return { kind, start, end: parser.end, label }
}

function parseAssert(parser: Parser): Statement {
  const { start } = parser.next()
  const condition = parseExpression(parser)
  const message = parser.accept(':') || parser.accept(',') ? parseExpression(parser) : undefined
  return { kind: 'assert', start, end: parser.end, condition, message }
}

function parseLabelled(parser: Parser): Statement {
  const label = parser.nextName()
  parser.next()
  const body = parseBody(parser)
  return { kind: 'labelled', start: label.start, end: parser.end, label, body }
}
