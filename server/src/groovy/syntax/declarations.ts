/** Imports, variables and methods, and how to tell them from calls without parentheses. */
import { isClassStart, parseClass } from './classes'
import { findRevealingComma, parseCommand, parseStandaloneCommand } from './commands'
import { parseString } from './interpolations'
import { parseAnnotationValue, parsePrefix, skipPrefix, type Prefix } from './modifiers'
import { parseParameters, parseTypeBeforeName } from './parameters'
import type { Parser } from './parser'
import { startsExpression } from './primaries'
import { parseBlock } from './statements'
import { isCapitalized, isWord, NONE } from './tokens'
import type {
  Expression,
  Import,
  MethodDeclaration,
  Name,
  TupleDeclaration,
  Variable,
  VariableDeclaration,
} from './tree'
import { parseQualifiedName, parseType, parseTypeParameters, parseTypes, skipQualifiedName, skipType } from './types'

/** Parses a package, import, class or method, which belongs to the file and not to a list of statements. */
export function parseLifted(parser: Parser): boolean {
  const first = skipPrefix(parser, parser.index)
  const token = parser.tokenAt(first)
  const checkPlace = (what: string): void => {
    if (parser.depth > 0 && !parser.isTemplate) parser.report(token, `${what} can only be at the top level of a file.`)
  }
  if (token.kind === 'package') {
    if (parser.index > 0 && !parser.isTemplate) parser.report(token, "'package' must be the first statement of a file.")
    parsePrefix(parser)
    parser.accept('package')
    parser.packageName = parseQualifiedName(parser, 'the name of a package')
  } else if (token.kind === 'import') {
    checkPlace('An import')
    parser.imports.push(parseImport(parser))
  } else if (isClassStart(parser, first)) {
    checkPlace('A class')
    parser.classes.push(parseClass(parser, parsePrefix(parser)))
  } else if (isScriptMethod(parser, first)) {
    checkPlace('A method')
    const method = parseMethod(parser, parsePrefix(parser))
    if (!method.body) parser.report(method.name, "This method needs a body in '{ }'.")
    parser.methods.push(method)
  } else {
    return false
  }
  return true
}

function parseImport(parser: Parser): Import {
  const { start } = parsePrefix(parser)
  parser.accept('import')
  const isStatic = parser.accept('static')
  const what = 'the name of a class'
  const name = parser.expectOnSameLine(what) ? parseQualifiedName(parser, what) : parser.missingName()
  const isStar = parser.continuesWith('.') && parser.accept('.') && parser.accept('*')
  const alias = !isStar && !parser.token.startsLine && parser.acceptWord('as') ? parser.expectName() : undefined
  return { kind: 'import', start, end: parser.end, name, isStatic, isStar, alias }
}

function isScriptMethod(parser: Parser, first: number): boolean {
  const hasPrefix = first > parser.index
  if (parser.tokenAt(first).kind === '<') return hasPrefix || parser.tokenAt(first + 1).kind === 'name'
  if (isMethodName(parser, first)) return hasPrefix
  const name = skipType(parser, first)
  if (name === NONE || !isMethodName(parser, name) || parser.tokenAt(name).startsLine) return false
  if (hasPrefix || parser.tokenAt(first).kind === 'primitive') return true
  if (!endsCapitalized(parser, first) || isOperatorWord(parser, name)) return false
  const { partner } = parser.tokenAt(name + 1)
  return partner === NONE || ['{', 'throws'].includes(parser.tokenAt(partner + 1).kind)
}

export function isMethodName(parser: Parser, index: number): boolean {
  const { kind } = parser.tokenAt(index)
  const next = parser.tokenAt(index + 1)
  return (kind === 'name' || kind === 'string') && next.kind === '(' && !next.startsLine
}

function endsCapitalized(parser: Parser, nameIndex: number): boolean {
  return isCapitalized(parser.tokenAt(skipQualifiedName(parser, nameIndex) - 1).text)
}

function isOperatorWord(parser: Parser, index: number): boolean {
  const { text } = parser.tokenAt(index)
  return (text === 'in' || text === 'as') && parser.tokenAt(index + 1).kind !== '='
}

/** @param className the class whose constructor this may be */
export function parseMethod(parser: Parser, prefix: Prefix, className?: string): MethodDeclaration {
  const typeParameters = parseTypeParameters(parser)
  const returnType = isMethodName(parser, parser.index) ? undefined : parseType(parser)
  const name = parseMethodName(parser)
  if (!parser.isAt('(')) parser.reportExpected("'('")
  const parameters = parser.isAt('(') ? parseParameters(parser) : []
  if (parser.accept('throws')) parseTypes(parser, ',')
  if (parser.continuesWith('default') && parser.accept('default')) parseAnnotationValue(parser)

  const outerYield = parser.yieldMeaning
  parser.yieldMeaning = 'call'
  const body = parser.isAt('{') ? parseBlock(parser) : undefined
  parser.yieldMeaning = outerYield

  const form = !returnType && name.text === className ? 'constructor' : 'method'
  const span = { start: prefix.start, end: parser.end }
  return { kind: 'method', ...span, ...prefix.modified, form, typeParameters, returnType, name, parameters, body }
}

function parseMethodName(parser: Parser): Name {
  if (!parser.isAt('string')) return parser.expectName('the name of a method')
  const name = parseString(parser)
  if (name.kind !== 'string') parser.report(name, 'The name of a method cannot be computed.')
  return { text: name.kind === 'string' ? name.value : '', start: name.start, end: name.end }
}

/** `String x` declares, but `print x` calls: without a value, the first letter decides. */
export function isAtVariables(parser: Parser): boolean {
  const { index } = parser
  if (skipPrefix(parser, index) > index) return true
  const nameIndex = skipType(parser, index)
  if (nameIndex === NONE) return false
  const name = parser.tokenAt(nameIndex)
  if (!isWord(name) || name.startsLine || isOperatorWord(parser, nameIndex)) return false
  if (parser.tokenAt(nameIndex + 1).kind === '=') return true
  const isPlainName = parser.isAt('name') && skipQualifiedName(parser, index) === nameIndex
  if (isPlainName && !endsCapitalized(parser, index)) return false
  if (name.kind !== 'name') return false
  let next = nameIndex + 1
  while (parser.tokenAt(next).kind === ',' && parser.tokenAt(next + 1).kind === 'name') next += 2
  const following = parser.tokenAt(next)
  return following.startsLine || ['=', ';', '%>', '}', ')', 'end'].includes(following.kind)
}

export function parseVariables(parser: Parser, prefix = parsePrefix(parser)): VariableDeclaration | TupleDeclaration {
  const { start } = prefix
  if (parser.isAt('(')) return parseTupleDeclaration(parser, start)
  const type = parseTypeBeforeName(parser)
  const variables: Variable[] = []
  do {
    const name = parser.expectName()
    const value = parser.accept('=') ? parseInitialValue(parser) : undefined
    // Each variable holds the type as a child, so each span reaches back to it.
    variables.push({ kind: 'variable', start: (type ?? name).start, end: parser.end, type, name, value })
  } while (parser.continuesWith(',') && parser.accept(','))
  return {
    kind: 'declaration',
    start: Math.min(start, variables[0].start),
    end: parser.end,
    ...prefix.modified,
    variables,
  }
}

function parseInitialValue(parser: Parser): Expression {
  const comma = findRevealingComma(parser)
  if (comma === NONE || !startsExpression(parser.tokenAt(comma + 1))) return parseCommand(parser)
  const next = parser.tokenAt(comma + 1)
  const isAnotherVariable = next.kind === 'name' && !['.', '(', '['].includes(parser.tokenAt(comma + 2).kind)
  return isAnotherVariable ? parseCommand(parser) : parseStandaloneCommand(parser)
}

function parseTupleDeclaration(parser: Parser, start: number): TupleDeclaration {
  const variables = parser.commaSeparated((): Variable => {
    parsePrefix(parser)
    const type = parseTypeBeforeName(parser)
    const name = parser.expectName()
    return { kind: 'variable', start: (type ?? name).start, end: parser.end, type, name }
  })
  const value = parser.expect('=') ? parseCommand(parser) : parser.missingExpression()
  return { kind: 'tupleDeclaration', start, end: parser.end, variables, value }
}
