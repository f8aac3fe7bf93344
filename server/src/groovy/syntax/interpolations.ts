import { parseClosureContent } from './closures'
import type { Parser } from './parser'
import type { CodePart, PathPart, Token } from './tokens'
import type { Expression, InterpolatedString, Interpolation, Statement, StringLiteral } from './tree'

export function parseString(parser: Parser): StringLiteral | InterpolatedString {
  const token = parser.next()
  const parts = token.parts ?? []
  if (!parts.every((part) => part.kind === 'string')) return interpolatedString(parser, token)
  return { kind: 'string', start: token.start, end: token.end, value: parts[0]?.value ?? '' }
}

export function interpolatedString(parser: Parser, { start, end, parts = [] }: Token): InterpolatedString {
  const parsed = parts.map((part): StringLiteral | Interpolation => {
    if (part.kind === 'string') return part
    const statements = part.kind === 'code' ? parseCode(parser, part) : [statementOf(pathOf(parser.text, part))]
    return { kind: 'interpolation', start: part.start, end: part.end, statements }
  })
  return { kind: 'interpolated', start, end, parts: parsed }
}

function parseCode(parser: Parser, { start, end, tokens }: CodePart): readonly Statement[] {
  const { parameters, statements } = parser.within(tokens, () => parseClosureContent(parser))
  return parameters ? [statementOf({ kind: 'closure', start, end, parameters, statements })] : statements
}

function pathOf(text: string, part: PathPart): Expression {
  const start = part.start + 1
  const [first, ...rest] = text.slice(start, part.end).split('.')
  let end = start + first.length
  let path: Expression =
    first === 'this' ? { kind: 'this', start, end } : { kind: 'identifier', start, end, name: first }
  for (const value of rest) {
    const name = { kind: 'string', start: end + 1, end: end + 1 + value.length, value } as const
    end = name.end
    path = { kind: 'property', start, end, target: path, navigation: 'plain', isField: false, name }
  }
  return path
}

export function statementOf(expression: Expression): Statement & { kind: 'expression' } {
  return { kind: 'expression', start: expression.start, end: expression.end, expression }
}
