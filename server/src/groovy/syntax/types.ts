import { parseAnnotations } from './modifiers'
import type { Parser } from './parser'
import { isWord, NONE } from './tokens'
import type { Name, TypeParameter, TypeReference } from './tree'

/** Keeps the look ahead short in `a < b < c < …`. No real type comes near it. */
const DEEPEST_TYPE_ARGUMENTS = 32

/** The index after the type that starts at `index`, or `NONE`. */
export function skipType(parser: Parser, index: number, depth = 0): number {
  const { kind } = parser.tokenAt(index)
  if (kind !== 'name' && kind !== 'primitive') return NONE
  let next = kind === 'name' ? skipQualifiedName(parser, index) : index + 1
  if (parser.tokenAt(next).kind === '<') next = skipTypeArguments(parser, next, depth)
  while (next !== NONE && isDimension(parser, next)) next += 2
  return next
}

export function skipQualifiedName(parser: Parser, index: number): number {
  let next = index + 1
  while (isNameSegment(parser, next)) next += 2
  return next
}

function isNameSegment(parser: Parser, dotIndex: number): boolean {
  const dot = parser.tokenAt(dotIndex)
  const name = parser.tokenAt(dotIndex + 1)
  return dot.kind === '.' && !dot.startsLine && !name.startsLine && (name.kind === 'name' || name.kind === 'def')
}

export function skipTypeArguments(parser: Parser, index: number, depth = 0): number {
  if (depth > DEEPEST_TYPE_ARGUMENTS) return NONE
  let next = index
  do {
    next++
    while (parser.tokenAt(next).kind === '@') next = skipQualifiedName(parser, next + 1)
    if (parser.tokenAt(next).kind !== '?') next = skipType(parser, next, depth + 1)
    else if (isBound(parser.tokenAt(++next).kind)) next = skipType(parser, next + 1, depth + 1)
    if (next === NONE) return NONE
  } while (parser.tokenAt(next).kind === ',')
  return parser.tokenAt(next).kind === '>' ? next + 1 : NONE
}

function isBound(kind: string): boolean {
  return kind === 'extends' || kind === 'super'
}

export function isDimension(parser: Parser, index: number): boolean {
  const token = parser.tokenAt(index)
  return token.kind === '[' && token.partner === index + 1 && !token.startsLine
}

export function parseType(parser: Parser): TypeReference {
  const type = parseElementType(parser)
  const dimensions = parseDimensions(parser)
  return dimensions === 0 ? type : { ...type, dimensions, end: parser.end }
}

export function parseElementType(parser: Parser): TypeReference {
  parseAnnotations(parser)
  const name = parser.isAt('primitive') ? parser.nextName() : parseQualifiedName(parser, 'a type')
  const typeArguments = isAtTypeArguments(parser) ? parseTypeArguments(parser) : []
  return { kind: 'type', start: name.start, end: parser.end, name, typeArguments, dimensions: 0 }
}

/** In `a as int < b`, the `<` compares. */
function isAtTypeArguments(parser: Parser): boolean {
  if (!parser.isAt('<')) return false
  return parser.peek().kind === '>' || skipTypeArguments(parser, parser.index) !== NONE
}

export function parseDimensions(parser: Parser): number {
  let dimensions = 0
  for (; isDimension(parser, parser.index); dimensions++) parser.skip()
  return dimensions
}

export function parseTypes(parser: Parser, separator: string): TypeReference[] {
  const types = [parseType(parser)]
  while (parser.accept(separator)) types.push(parseType(parser))
  return types
}

/** Stops before a final `.*`. After a dot that nothing follows yet, the name ends with that dot. */
export function parseQualifiedName(parser: Parser, what: string): Name {
  const first = parser.isAt('def') ? parser.nextName() : parser.expectName(what)
  let { text } = first
  while (parser.continuesWith('.') && parser.peek().kind !== '*') {
    parser.next()
    text += '.'
    if (isWord(parser.token) && !parser.token.startsLine) text += parser.next().text
    else parser.reportExpected('a name')
  }
  return { text, start: first.start, end: parser.end }
}

export function parseTypeArguments(parser: Parser): TypeReference[] {
  return parseAngled(parser, () => {
    parseAnnotations(parser)
    if (!parser.isAt('?')) return parseType(parser)
    const { start } = parser.next()
    if (parser.accept('extends')) return parseType(parser)
    if (parser.accept('super')) parseType(parser)
    const name = { text: 'Object', start, end: start }
    return { kind: 'type', start, end: parser.end, name, typeArguments: [], dimensions: 0 }
  })
}

export function parseTypeParameters(parser: Parser): TypeParameter[] {
  if (!parser.isAt('<')) return []
  return parseAngled(parser, () => {
    parseAnnotations(parser)
    const name = parser.expectName()
    return { name, bound: parser.accept('extends') ? parseTypes(parser, '&')[0] : undefined }
  })
}

function parseAngled<T>(parser: Parser, parseItem: () => T): T[] {
  parser.next()
  const items: T[] = []
  if (parser.accept('>')) return items
  do items.push(parser.nested(parseItem))
  while (parser.accept(','))
  parser.expect('>')
  return items
}
