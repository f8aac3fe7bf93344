import { parseCommand } from './commands'
import { isAssignmentOperator } from './expressions'
import { statementOf } from './interpolations'
import { parseParameter, parseParameters, skipParameterName } from './parameters'
import type { Parser } from './parser'
import { parseBlock, parseStatements } from './statements'
import { isCloser, isOpener, NONE } from './tokens'
import type { ClosureExpression, Parameter, Statement } from './tree'

export function parseClosure(parser: Parser): ClosureExpression {
  const { start } = parser.token
  const { parameters, statements } = parser.group(() => parseClosureContent(parser))
  return { kind: 'closure', start, end: parser.end, parameters, statements }
}

export function parseClosureContent(parser: Parser): Pick<ClosureExpression, 'parameters' | 'statements'> {
  const arrow = findClosureArrow(parser, parser.index)
  const parameters = arrow === NONE ? undefined : parseClosureParameters(parser, arrow)
  return { parameters, statements: parseClosureBody(parser, () => parseStatements(parser)) }
}

/** Groovy reads a `yield` in a closure in a switch expression as a return from that closure. */
function parseClosureBody(parser: Parser, parse: () => readonly Statement[]): readonly Statement[] {
  const outer = parser.yieldMeaning
  if (outer === 'yield') parser.yieldMeaning = 'return'
  const statements = parse()
  parser.yieldMeaning = outer
  return statements
}

function parseClosureParameters(parser: Parser, arrow: number): Parameter[] {
  const parameters: Parameter[] = []
  const outerArrow = parser.reservedArrow
  parser.reservedArrow = parser.tokenAt(arrow)
  while (parser.index < arrow) {
    parameters.push(parseParameter(parser))
    if (!parser.accept(',')) break
  }
  parser.reservedArrow = outerArrow
  parser.expect('->')
  return parameters
}

/** The index of the `->` after the parameters that start at `index`, or `NONE` if statements start there. */
export function findClosureArrow(parser: Parser, index: number): number {
  if (parser.tokenAt(index).kind === '->') return index
  for (let next = index; ; next++) {
    next = skipParameterName(parser, next)
    if (next !== NONE && parser.tokenAt(next).kind === '=') next = skipDefaultValue(parser, next + 1)
    if (next === NONE) return NONE
    const { kind } = parser.tokenAt(next)
    if (kind !== ',') return kind === '->' ? next : NONE
  }
}

function skipDefaultValue(parser: Parser, index: number): number {
  if (startsLambdaOnly(parser, index)) return NONE
  for (let next = index; ; next++) {
    const token = parser.tokenAt(next)
    if (token.kind === ',' || token.kind === '->') return next
    if (isCloser(token) || ['end', ';', '%>'].includes(token.kind) || (token.startsLine && next > index)) return NONE
    if (isOpener(token)) next = token.partner
    if (next === NONE) return NONE
  }
}

/** `()`, `(a, b)` and `(int a)` before an arrow cannot be a default value. */
function startsLambdaOnly(parser: Parser, index: number): boolean {
  const { kind, partner } = parser.tokenAt(index)
  return kind === '(' && partner !== NONE && partner !== index + 2 && parser.tokenAt(partner + 1).kind === '->'
}

export function isAtLambda(parser: Parser): boolean {
  const last = parser.isAt('(') ? parser.token.partner : parser.index
  const arrow = parser.tokenAt(last + 1)
  if (last === NONE || arrow.kind !== '->' || arrow === parser.reservedArrow) return false
  // Without parentheses, a lambda can only be an argument or an assigned value.
  const previous = parser.peek(-1)
  return parser.isAt('(') || previous.kind === '(' || previous.kind === ',' || isAssignmentOperator(previous)
}

export function parseLambda(parser: Parser): ClosureExpression {
  const { start } = parser.token
  const parameters = parser.isAt('(') ? parseParameters(parser) : [parseParameter(parser)]
  parser.expect('->')
  const statements = parseClosureBody(parser, () => {
    const isBlock = parser.isAt('{') && findClosureArrow(parser, parser.index + 1) === NONE
    return isBlock ? parseBlock(parser).statements : [statementOf(parser.nested(() => parseCommand(parser)))]
  })
  return { kind: 'closure', start, end: parser.end, parameters, statements }
}
