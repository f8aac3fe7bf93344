import { parseCondition, skipBlanks } from './control-flow'
import { parseExpression } from './expressions'
import type { Parser } from './parser'
import { parseStatements } from './statements'
import { isCloser, isOpener, NONE } from './tokens'
import type { Expression, Statement, SwitchCase, SwitchExpression } from './tree'

/** With arrows, a switch is an expression even where a statement could stand. */
export function isAtSwitchStatement(parser: Parser): boolean {
  const { partner } = parser.peek()
  if (partner === NONE || parser.peek().kind !== '(') return true
  const firstLabel = skipBlanks(parser, partner + 2)
  return findLabelArrow(parser, firstLabel) === NONE
}

export function parseSwitchStatement(parser: Parser): Statement {
  return { kind: 'switch', ...parseSwitch(parser) }
}

export function parseSwitchExpression(parser: Parser): SwitchExpression {
  const outer = parser.yieldMeaning
  parser.yieldMeaning = 'yield'
  const parts = parseSwitch(parser)
  parser.yieldMeaning = outer
  return { kind: 'switchExpression', ...parts }
}

function parseSwitch(parser: Parser): Omit<SwitchExpression, 'kind'> {
  const { start } = parser.next()
  const subject = parseCondition(parser)
  if (!parser.isAt('{')) parser.reportExpected("'{'")
  const cases = parser.isAt('{') ? parser.group(() => parseCases(parser)) : []
  return { start, end: parser.end, subject, cases }
}

function parseCases(parser: Parser): SwitchCase[] {
  parser.moveTo(skipBlanks(parser, parser.index))
  if (!isAtLabel(parser) && !parser.isAtEndOfGroup()) {
    parser.reportExpected("'case' or 'default'")
    while (!isAtLabel(parser) && !parser.isAtEndOfGroup()) parser.skip()
  }
  const cases: SwitchCase[] = []
  let hasDefault = false
  while (isAtLabel(parser)) {
    const label = parser.token
    if (hasDefault && label.kind === 'default') parser.report(label, "A switch can have only one 'default'.")
    hasDefault ||= label.kind === 'default'
    const branch = parseCase(parser)
    cases.push(branch)
    if (branch.isArrow !== cases[0].isArrow) parser.report(label, "The cases of a switch all use ':' or all use '->'.")
  }
  return cases
}

function isAtLabel(parser: Parser): boolean {
  return parser.isAt('case') || parser.isAt('default')
}

function parseCase(parser: Parser): SwitchCase {
  const arrow = findLabelArrow(parser, parser.index)
  const outerArrow = parser.reservedArrow
  if (arrow !== NONE) parser.reservedArrow = parser.tokenAt(arrow)
  const { kind, start } = parser.next()
  const tests: Expression[] = []
  if (kind === 'case') {
    do tests.push(parseExpression(parser))
    while (parser.accept(','))
  }
  parser.reservedArrow = outerArrow
  const isArrow = parser.accept('->')
  if (!isArrow) parser.expect(':')

  // Blank text between two labels would be written, and after an arrow it would become the value.
  const isAtEnd = (): boolean => {
    const next = isArrow ? skipBlanks(parser, parser.index) : parser.index
    if (['case', 'default', '}'].includes(parser.tokenAt(next).kind)) parser.moveTo(next)
    return isAtLabel(parser) || parser.isAtEndOfGroup()
  }
  const body = parseStatements(parser, isAtEnd)
  const statements = isArrow && body.length === 1 && body[0].kind === 'block' ? body[0].statements : body
  return { kind: 'case', start, end: parser.end, tests, isArrow, statements }
}

/** The index of the `->` that ends the label at `index`, or `NONE`. */
function findLabelArrow(parser: Parser, index: number): number {
  let openConditions = 0
  for (let next = index + 1; ; next++) {
    const token = parser.tokenAt(next)
    if (token.kind === '->') return next
    if (token.kind === '?') openConditions++
    if (token.kind === ':' && openConditions-- === 0) return NONE
    if (isCloser(token) || ['case', 'switch', 'end'].includes(token.kind)) return NONE
    if (isOpener(token)) next = token.partner
    if (next === NONE) return NONE
  }
}
