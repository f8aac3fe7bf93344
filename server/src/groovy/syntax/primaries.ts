import { parseArguments, parseListOrMap } from './arguments'
import { isAtAnonymousClass, parseAnonymousClass } from './classes'
import { isAtLambda, parseClosure, parseLambda } from './closures'
import { parseStandaloneCommand } from './commands'
import { parseExpression } from './expressions'
import { parseString } from './interpolations'
import { numberLiteral } from './numbers'
import type { Parser } from './parser'
import { isCapitalized, NONE, type Token } from './tokens'
import type { Expression, ListLiteral, NewArray, Parenthesized, TypeReference } from './tree'
import { parseDimensions, parseElementType, skipTypeArguments } from './types'

const EXPRESSION_STARTS = new Set(
  'name number string primitive true false null this super new switch ( [ { ! ~ + - ++ --'.split(' '),
)

export function startsExpression(token: Token): boolean {
  return EXPRESSION_STARTS.has(token.kind)
}

export function parsePrimary(parser: Parser): Expression {
  const { kind, start, end } = parser.token
  switch (kind) {
    case 'name':
      return isAtLambda(parser) ? parseLambda(parser) : parseIdentifier(parser)
    case 'string':
      return parseString(parser)
    case 'number':
      return parseNumber(parser)
    case 'true':
    case 'false':
    case 'null':
      parser.next()
      return { kind: 'constant', start, end, value: kind === 'null' ? null : kind === 'true' }
    case 'this':
    case 'super':
      parser.next()
      return { kind, start, end }
    case '(':
      return isAtLambda(parser) ? parseLambda(parser) : parseParenthesized(parser)
    case '[':
      return parseListOrMap(parser)
    case '{':
      return parseClosure(parser)
    case 'new':
      return parseNew(parser)
    case 'primitive': {
      const type = { kind: 'type', start, end, name: parser.nextName(), typeArguments: [], dimensions: 0 } as const
      return { kind: 'typeValue', start, end, type }
    }
    case 'invalid':
      parser.next()
      return { kind: 'missing', start, end }
    default:
      if (kind === 'static' && parser.peek().kind === '.') return parseIdentifier(parser)
      if (kind === '/') parser.report(parser.token, 'This string is never closed. Add / at its end.')
      parser.reportExpected('a value')
      return parser.missingExpression()
  }
}

function parseIdentifier(parser: Parser): Expression {
  const { start, end, text } = parser.next()
  if (parser.isAt('<') && isCapitalized(text)) {
    const next = skipTypeArguments(parser, parser.index)
    if (next !== NONE && !startsExpression(parser.tokenAt(next))) parser.moveTo(next)
  }
  return { kind: 'identifier', start, end, name: text }
}

/** @param signStart where the `-` before the number is, if it has one */
export function parseNumber(parser: Parser, signStart?: number): Expression {
  const token = parser.next()
  const span = { start: signStart ?? token.start, end: token.end }
  const literal = token.isFaulty ? undefined : numberLiteral(token.text, signStart !== undefined, span)
  if (!literal) parser.report(span, 'This number is too large for its suffix.')
  return literal ?? { kind: 'missing', ...span }
}

export function parseParenthesized(parser: Parser): Parenthesized {
  const { start } = parser.token
  const expression = parser.group(() => parseStandaloneCommand(parser))
  return { kind: 'parenthesized', start, end: parser.end, expression }
}

export function parseNew(parser: Parser): Expression {
  const { start } = parser.next()
  const type = parseElementType(parser)
  if (parser.continuesWith('[')) return parseNewArray(parser, start, type)
  if (!parser.isAt('(')) {
    parser.reportExpected("'('")
    return { kind: 'new', start, end: parser.end, type, args: [] }
  }
  const args = parseArguments(parser)
  const body = isAtAnonymousClass(parser) ? parseAnonymousClass(parser) : undefined
  return { kind: 'new', start, end: parser.end, type, args, body }
}

function parseNewArray(parser: Parser, start: number, elementType: TypeReference): NewArray {
  const sizes: Expression[] = []
  while (parser.continuesWith('[') && parser.peek().kind !== ']') {
    sizes.push(parser.group(() => parseExpression(parser)))
  }
  const type = { ...elementType, dimensions: sizes.length + parseDimensions(parser) }
  if (sizes.length > 0 && parser.continuesWith('{')) {
    parser.report(parser.token, 'An array has either a size or elements, not both.')
  }
  if (sizes.length === 0 && !parser.isAt('{')) parser.reportExpected("the elements of the array in '{ }'")
  const items = sizes.length === 0 && parser.isAt('{') ? parseArrayItems(parser, type.dimensions) : undefined
  return { kind: 'newArray', start, end: parser.end, type, sizes, items }
}

function parseArrayItems(parser: Parser, dimensions: number): ListLiteral {
  const { start } = parser.token
  const items = parser.commaSeparated(() =>
    dimensions > 1 && parser.isAt('{') ? parseArrayItems(parser, dimensions - 1) : parseExpression(parser),
  )
  return { kind: 'list', start, end: parser.end, items }
}
