import { isBlank, parseCondition, skipBlanks } from './control-flow'
import { parseExpression } from './expressions'
import type { Parser } from './parser'
import { parseStatements } from './statements'
import { isCloser, isOpener, NONE } from './tokens'
import type { Expression, Statement, SwitchCase, SwitchExpression } from './tree'

/** With arrows, or with several values in a case, a switch is an expression even where a statement could stand. */
export function isAtSwitchStatement(parser: Parser): boolean {
  const { partner } = parser.peek()
  if (partner === NONE || parser.peek().kind !== '(') return true
  if (findInLabel(parser, skipBlanks(parser, partner + 2), '->') !== NONE) return false
  for (let next = partner + 2; next < parser.tokenAt(partner + 1).partner; next++) {
    const token = parser.tokenAt(next)
    if (token.kind === 'case' && findInLabel(parser, next, ',') !== NONE) return false
    next = Math.max(next, token.partner)
  }
  return true
}

export function parseSwitchStatement(parser: Parser): Statement {
  return { kind: 'switch', ...parseSwitch(parser) }
}

export function parseSwitchExpression(parser: Parser): SwitchExpression {
  const outer = parser.yieldMeaning
  parser.yieldMeaning = 'yield'
  const keyword = parser.token
  const parts = parseSwitch(parser)
  parser.yieldMeaning = outer
  if (parts.cases.length === 0) parser.report(keyword, "A switch that gives a value needs a 'case'.")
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
  while (isAtLabel(parser)) {
    const label = parser.token
    if (cases.at(-1)?.tests.length === 0) parser.report(label, "Nothing can follow the 'default' of a switch.")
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
  const arrow = findInLabel(parser, parser.index, '->')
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
  if (parser.isAt('}')) parser.reportExpected('a statement')

  const body = parseStatements(parser, () => isAtLabel(parser))
  const statements = isArrow ? arrowBody(parser, body) : body
  return { kind: 'case', start, end: parser.end, tests, isArrow, statements }
}

/** In GSP, blank text may stand between the one statement of a case and the next label. */
function arrowBody(parser: Parser, body: readonly Statement[]): readonly Statement[] {
  const extra = body.slice(1).find((statement) => statement.kind !== 'write' || !isBlank(statement.value.parts))
  if (extra) {
    parser.report(extra, "Only one statement can follow '->'. Put several in '{ }'.")
    return body
  }
  return body[0]?.kind === 'block' ? body[0].statements : body.slice(0, 1)
}

/** The index of a token of this kind in the label at `index`, outside brackets, or `NONE`. */
function findInLabel(parser: Parser, index: number, kind: string): number {
  let openConditions = 0
  for (let next = index + 1; ; next++) {
    const token = parser.tokenAt(next)
    if (token.kind === kind) return next
    if (token.kind === '?') openConditions++
    if (token.kind === ':' && openConditions-- === 0) return NONE
    if (isCloser(token) || ['case', 'switch', 'end'].includes(token.kind)) return NONE
    if (isOpener(token)) next = token.partner
    if (next === NONE) return NONE
  }
}
