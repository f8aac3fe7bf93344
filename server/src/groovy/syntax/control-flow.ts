import { parseCommand } from './commands'
import { isAtVariables, parseVariables } from './declarations'
import { parseExpression } from './expressions'
import { statementOf } from './interpolations'
import { parsePrefix, skipPrefix } from './modifiers'
import { parseTypeBeforeName } from './parameters'
import type { Parser } from './parser'
import { isSeparator, parseBlock, parseBody, parseEachLine } from './statements'
import { NONE, type StringPart, type Token } from './tokens'
import type {
  CatchClause,
  Expression,
  ForInStatement,
  ForStatement,
  Interpolation,
  Statement,
  TryStatement,
} from './tree'
import { parseTypes, skipType } from './types'

export function parseCondition(parser: Parser): Expression {
  if (parser.isAt('(')) return parser.group(() => parseCommand(parser))
  parser.reportExpected("'('")
  return parser.missingExpression()
}

/** The index of the next token that is neither a separator nor blank template text. */
export function skipBlanks(parser: Parser, index: number): number {
  let next = index
  while (isSeparator(parser.tokenAt(next)) || isBlankText(parser.tokenAt(next))) next++
  return next
}

function isBlankText({ kind, parts = [] }: Token): boolean {
  return kind === 'text' && isBlank(parts)
}

export function isBlank(parts: readonly (StringPart | Interpolation)[]): boolean {
  return parts.every((part) => part.kind === 'string' && part.value.trim() === '')
}

/** Moves to a keyword that carries the statement on, which in GSP may be in the next tag. */
function reaches(parser: Parser, keyword: string): boolean {
  const index = skipBlanks(parser, parser.index)
  if (parser.tokenAt(index).kind !== keyword) return false
  parser.moveTo(index)
  return true
}

/** A loop reads `else if`, so that a long chain is not deep nesting. */
export function parseIf(parser: Parser): Statement {
  const branches: { start: number; condition: Expression; then: Statement }[] = []
  let hasElse: boolean
  do {
    const { start } = parser.next()
    branches.push({ start, condition: parseCondition(parser), then: parseBody(parser) })
    hasElse = reaches(parser, 'else') && parser.accept('else')
  } while (hasElse && parser.isAt('if'))

  let otherwise = hasElse ? parseBody(parser) : undefined
  const [first, ...later] = branches
  for (const branch of later.reverse()) otherwise = { kind: 'if', ...branch, end: parser.end, otherwise }
  return { kind: 'if', ...first, end: parser.end, otherwise }
}

export function parseWhile(parser: Parser): Statement {
  const { start } = parser.next()
  const condition = parseCondition(parser)
  const body = parseBody(parser)
  return { kind: 'while', start, end: parser.end, bodyFirst: false, condition, body }
}

export function parseDo(parser: Parser): Statement {
  const { start } = parser.next()
  const body = parseBody(parser)
  reaches(parser, 'while')
  const condition = parser.expect('while') ? parseCondition(parser) : parser.missingExpression()
  return { kind: 'while', start, end: parser.end, bodyFirst: true, condition, body }
}

export function parseSynchronized(parser: Parser): Statement {
  const { start } = parser.next()
  parseCondition(parser)
  return { ...parseBlock(parser), start }
}

type ForHeader = Omit<ForStatement, 'start' | 'end' | 'body'> | Omit<ForInStatement, 'start' | 'end' | 'body'>

export function parseFor(parser: Parser): Statement {
  const { start } = parser.next()
  let header: ForHeader = { kind: 'for', setup: [], updates: [] }
  if (parser.isAt('(')) header = parser.group(() => parseForInHeader(parser) ?? parseCountingHeader(parser))
  else parser.reportExpected("'('")
  const body = parseBody(parser)
  return { ...header, start, end: parser.end, body }
}

function parseForInHeader(parser: Parser): ForHeader | undefined {
  const isBeforeIn = (index: number): boolean => ['in', ':'].includes(parser.tokenAt(index + 1).text)
  const first = skipPrefix(parser, parser.index)
  const typeEnd = skipType(parser, first)
  if (typeEnd === NONE || !(isBeforeIn(first) || isBeforeIn(typeEnd))) return undefined

  const { start } = parsePrefix(parser)
  const type = isBeforeIn(first) ? undefined : parseTypeBeforeName(parser)
  const name = parser.expectName()
  const variable = { kind: 'variable', start, end: parser.end, type, name } as const
  if (!parser.acceptWord('in')) parser.expect(':')
  return { kind: 'forIn', variable, iterable: parseExpression(parser) }
}

function parseCountingHeader(parser: Parser): ForHeader {
  const setup = isAtVariables(parser) ? [parseVariables(parser)] : parseExpressions(parser, ';').map(statementOf)
  if (!parser.accept(';')) {
    parser.reportExpected("'in' or ';'")
    return { kind: 'for', setup, updates: [] }
  }
  const condition = parser.isAt(';') ? undefined : parseExpression(parser)
  return { kind: 'for', setup, condition, updates: parser.expect(';') ? parseExpressions(parser, ')') : [] }
}

function parseExpressions(parser: Parser, terminator: string): Expression[] {
  if (parser.isAt(terminator)) return []
  const expressions = [parseExpression(parser)]
  while (parser.accept(',')) expressions.push(parseExpression(parser))
  return expressions
}

export function parseTry(parser: Parser): Statement {
  const keyword = parser.next()
  const resources = parser.isAt('(') ? parser.group(() => parseResources(parser)) : []
  const body = parseBlock(parser)
  const catches: CatchClause[] = []
  while (reaches(parser, 'catch')) catches.push(parseCatch(parser))
  const finalizer = reaches(parser, 'finally') && parser.accept('finally') ? parseBlock(parser) : undefined
  if (resources.length === 0 && catches.length === 0 && !finalizer && parser.peek(-1).kind === '}') {
    parser.report(keyword, "This 'try' needs a 'catch' or a 'finally'.")
  }
  return { kind: 'try', start: keyword.start, end: parser.end, resources, body, catches, finalizer }
}

function parseResources(parser: Parser): TryStatement['resources'] {
  const resources: TryStatement['resources'][number][] = []
  parseEachLine(parser, undefined, () => {
    const resource = isAtVariables(parser) ? parseVariables(parser) : statementOf(parseExpression(parser))
    if (resource.kind === 'tupleDeclaration') parser.report(resource, 'A resource is one variable.')
    else resources.push(resource)
  })
  return resources
}

function parseCatch(parser: Parser): CatchClause {
  const { start } = parser.next()
  let header: Pick<CatchClause, 'types' | 'name'> = { types: [], name: parser.missingName() }
  if (parser.isAt('(')) {
    header = parser.group(() => {
      parsePrefix(parser)
      const types = parser.peek().kind === ')' ? [] : parseTypes(parser, '|')
      return { types, name: parser.expectName('a name for the exception') }
    })
  } else {
    parser.reportExpected("'('")
  }
  const body = parseBlock(parser)
  return { kind: 'catch', start, end: parser.end, ...header, body }
}
