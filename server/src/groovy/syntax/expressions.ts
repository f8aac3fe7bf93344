import type { Span } from '../../source/source-file'
import { parseCommand } from './commands'
import type { Parser } from './parser'
import { parsePath } from './paths'
import { parseNumber, startsExpression } from './primaries'
import { parseSwitchExpression } from './switches'
import { isCapitalized, NONE, type Token } from './tokens'
import type { Assignment, BinaryOperator, Expression, Identifier, Update } from './tree'
import { parseType, skipQualifiedName, skipType } from './types'

/** From the loosest to the tightest. The signs `+x` and `-x` come between `*` and `**`. */
const LEVELS = [
  '||',
  '&&',
  '|',
  '^',
  '&',
  '=~ ==~',
  '== != === !== <=>',
  '< <= > >= in !in',
  'as instanceof !instanceof',
  '<< >> >>> .. ..< <.. <..<',
  '+ -',
  '* / %',
  '**',
]
const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.split(' ').map((operator) => [operator, index])))
const TYPE_OPERATORS = PRECEDENCE.get('as')
const POWER = LEVELS.length - 1
const TIGHTEST = LEVELS.length

const ASSIGNMENTS = new Map<string, Assignment['operator']>([
  ['=', undefined],
  ['?=', '?:'],
  ...(['+', '-', '*', '/', '%', '**', '<<', '>>', '>>>', '&', '|', '^'] as const).map(
    (operator) => [`${operator}=`, operator] as const,
  ),
])

export function isAssignmentOperator(token: Token): boolean {
  return ASSIGNMENTS.has(token.kind)
}

export function parseExpression(parser: Parser, parseAssignedValue = parseCommand): Expression {
  if (isAtTupleAssignment(parser)) return parseTupleAssignment(parser)
  const target = parseConditional(parser)
  if (!isAssignmentOperator(parser.token)) return target
  checkAssignable(parser, target)
  const { kind, start, end } = parser.next()
  if (parser.isAt('>') && parser.token.start === end) {
    parser.report({ start, end: end + 1 }, "In Groovy, the arrow is '->'.")
  }
  const value = parser.nested(() => parseAssignedValue(parser))
  const operator = ASSIGNMENTS.get(kind)
  const operatorSpan = { start, end }
  if (kind === '=' && target.kind === 'parenthesized' && target.expression.kind === 'identifier') {
    return { kind: 'tupleAssignment', start: target.start, end: parser.end, targets: [target.expression], value }
  }
  return { kind: 'assignment', start: target.start, end: parser.end, operator, operatorSpan, target, value }
}

function checkAssignable(parser: Parser, target: Expression): void {
  let inner = target
  while (inner.kind === 'parenthesized') inner = inner.expression
  if (inner.kind === 'identifier' || inner.kind === 'property' || inner.kind === 'index') return
  parser.report(target, 'Only a variable, a property or an element such as list[0] can be given a value.')
}

function isAtTupleAssignment(parser: Parser): boolean {
  const { kind, partner } = parser.token
  return kind === '(' && partner !== NONE && parser.peek(2).kind === ',' && parser.tokenAt(partner + 1).kind === '='
}

function parseTupleAssignment(parser: Parser): Expression {
  const { start } = parser.token
  const targets = parser.commaSeparated((): Identifier => {
    const { text, start, end } = parser.expectName()
    return { kind: 'identifier', start, end, name: text }
  })
  parser.expect('=')
  const value = parser.nested(() => parseCommand(parser))
  return { kind: 'tupleAssignment', start, end: parser.end, targets, value }
}

/** These group to the right. A loop reads them, so that a long chain is not deep nesting. */
function parseConditional(parser: Parser): Expression {
  let result = parseBinary(parser, 0)
  if (!parser.isAt('?') && !parser.isAt('?:')) return result
  const links: { left: Expression; operatorSpan: Span; then?: Expression }[] = []
  while (parser.isAt('?') || parser.isAt('?:')) {
    const { kind, start, end } = parser.next()
    const then = kind === '?' ? parser.nested(() => parseExpression(parser)) : undefined
    links.push({ left: result, operatorSpan: { start, end }, then })
    result = !then || parser.expect(':') ? parseBinary(parser, 0) : parser.missingExpression()
  }
  const { end } = parser
  for (const { left, operatorSpan, then } of links.reverse()) {
    result = then
      ? { kind: 'conditional', start: left.start, end, condition: left, then, otherwise: result }
      : { kind: 'binary', start: left.start, end, operator: '?:', operatorSpan, left, right: result }
  }
  return result
}

function parseBinary(parser: Parser, loosest: number): Expression {
  let left = parseUnary(parser)
  for (;;) {
    const operator = operatorAt(parser)
    const precedence = PRECEDENCE.get(operator)
    if (precedence === undefined || precedence < loosest) return left
    const { start } = parser.token
    do parser.next()
    while (parser.end < start + operator.length)
    const operatorSpan = { start, end: parser.end }
    if (precedence === TYPE_OPERATORS) left = parseTypeOperation(parser, left, operator)
    else left = operation(left, operator, operatorSpan, parseBinary(parser, precedence + 1))
  }
}

function operatorAt(parser: Parser): string {
  const { kind, text, start, startsLine } = parser.token
  if (startsLine && (kind === '+' || kind === '-' || kind === '**')) return ''
  const following = parser.peek().kind
  // In `link as: 'font'` and `tag *: attributes`, an argument starts here.
  if (following === ':' || following === '=') return ''
  if (kind !== '>' || following !== '>' || parser.peek().start !== start + 1) return text
  return parser.peek(2).kind === '>' && parser.peek(2).start === start + 2 ? '>>>' : '>>'
}

function parseTypeOperation(parser: Parser, value: Expression, operator: string): Expression {
  const { start } = value
  const type = parseType(parser)
  if (operator === 'as') return { kind: 'cast', start, end: parser.end, form: 'as', value, type }
  return { kind: 'instanceof', start, end: parser.end, isNegated: operator !== 'instanceof', value, type }
}

function operation(left: Expression, operator: string, operatorSpan: Span, right: Expression): Expression {
  const { start } = left
  const { end } = right
  if (operator.includes('..')) {
    const excludesFrom = operator.startsWith('<')
    return { kind: 'range', start, end, from: left, to: right, excludesFrom, excludesTo: operator.endsWith('<') }
  }
  return { kind: 'binary', start, end, operator: operator as BinaryOperator, operatorSpan, left, right }
}

/** After a cast, a sign takes no `**` with it. */
function parseUnary(parser: Parser, signPrecedence = POWER): Expression {
  const { kind, start } = parser.token
  switch (kind) {
    case '!':
    case '~':
    case '+':
    case '-': {
      parser.next()
      if (kind === '-' && isAtLoneNumber(parser, signPrecedence)) return parseNumber(parser, start)
      const operand =
        kind === '!' || kind === '~' ? parseOperand(parser, TIGHTEST) : parseSigned(parser, signPrecedence)
      return { kind: 'unary', start, end: parser.end, operator: kind, operand }
    }
    case '++':
    case '--': {
      parser.next()
      const target = parseSigned(parser, signPrecedence)
      return { kind: 'update', start, end: parser.end, operator: kind, isPrefix: true, target }
    }
    case 'switch':
      return parseSwitchExpression(parser)
    default:
      return kind === '(' && isAtCast(parser) ? parseCast(parser) : parsePostfix(parser)
  }
}

function parseSigned(parser: Parser, precedence: number): Expression {
  return parser.expectOnSameLine() ? parseOperand(parser, precedence) : parser.missingExpression()
}

function parseOperand(parser: Parser, precedence: number): Expression {
  return parser.nested(() => parseBinary(parser, precedence))
}

const TIGHTER_THAN_SIGN = new Set(['.', '?.', '??.', '*.', '.&', '::', '[', '?[', '(', '++', '--'])

function isAtLoneNumber(parser: Parser, signPrecedence: number): boolean {
  if (!parser.continuesWith('number')) return false
  const { kind, startsLine } = parser.peek()
  if (kind === '**') return signPrecedence > POWER
  return !TIGHTER_THAN_SIGN.has(kind) || (startsLine && !kind.includes('.'))
}

function parsePostfix(parser: Parser): Expression {
  const target = parsePath(parser)
  if (!parser.continuesWith('++') && !parser.continuesWith('--')) return target
  const operator = parser.next().kind as Update['operator']
  return { kind: 'update', start: target.start, end: parser.end, operator, isPrefix: false, target }
}

function isAtCast(parser: Parser): boolean {
  const { partner } = parser.token
  if (partner === NONE || skipType(parser, parser.index + 1) !== partner) return false
  const operand = parser.tokenAt(partner + 1)
  if (operand.startsLine || !startsExpression(operand)) return false
  if (operand.text === 'in' || operand.text === 'as') return false
  const nameEnd = skipQualifiedName(parser, parser.index + 1)
  const looksLikeType =
    nameEnd < partner || parser.peek().kind === 'primitive' || isCapitalized(parser.tokenAt(nameEnd - 1).text)
  if (operand.kind === '++' || operand.kind === '--') {
    return looksLikeType && startsExpression(parser.tokenAt(partner + 2))
  }
  // Groovy takes even `(a) - 1` for a cast, and then fails to find the class.
  return looksLikeType || !['+', '-', '(', '[', '{'].includes(operand.kind)
}

function parseCast(parser: Parser): Expression {
  const { start } = parser.token
  const type = parser.group(() => parseType(parser))
  const value = parser.nested(() => parseUnary(parser, TIGHTEST))
  return { kind: 'cast', start, end: parser.end, form: 'parentheses', value, type }
}
