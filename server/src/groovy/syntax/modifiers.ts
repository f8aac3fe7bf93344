import type { Span } from '../../source/source-file'
import { parseExpression } from './expressions'
import type { Parser } from './parser'
import { isWord, MODIFIERS, NONE } from './tokens'
import type { Annotation, Expression, Modified } from './tree'
import { parseQualifiedName, skipQualifiedName } from './types'

/** All that stands before the type of a declaration. */
export interface Prefix {
  readonly start: number
  /** There is not even a `def`. */
  readonly isEmpty: boolean
  readonly modified: Modified
}

const VISIBILITIES = ['public', 'protected', 'private']

/** The index after the annotations and modifiers that start at `index`. */
export function skipPrefix(parser: Parser, index: number): number {
  let next = index
  for (;;) {
    if (isModifier(parser, next)) next++
    else if (isAnnotation(parser, next)) {
      // Looking further than `parseAnnotation` reads would pass the same tokens again for each statement.
      const name = parser.tokenAt(++next)
      if (name.kind === 'name' || (isWord(name) && !name.startsLine)) next = skipQualifiedName(parser, next)
      const { kind, partner } = parser.tokenAt(next)
      if (kind === '(' && partner !== NONE) next = partner + 1
    } else return next
  }
}

function isAnnotation(parser: Parser, index: number): boolean {
  return parser.tokenAt(index).kind === '@' && parser.tokenAt(index + 1).kind !== 'interface'
}

function isModifier(parser: Parser, index: number): boolean {
  const { kind, text } = parser.tokenAt(index)
  if (kind === 'def') return true
  const next = parser.tokenAt(index + 1)
  if (kind === 'name') {
    if (text === 'sealed') return isWord(next) && (next.kind !== 'name' || next.text === 'trait')
    if (text !== 'var' || next.startsLine) return false
    if (next.kind === '(') return next.partner !== NONE && parser.tokenAt(next.partner + 1).kind === '='
    return isWord(next) && next.text !== 'in' && next.text !== 'as' && next.kind !== 'instanceof'
  }
  if (kind === 'default') return isWord(next) || next.kind === '<'
  if (kind === 'synchronized') return next.kind !== '('
  return MODIFIERS.has(kind) && next.kind !== '.' && next.kind !== ':'
}

export function parsePrefix(parser: Parser): Prefix {
  const { index, token: first } = parser
  const annotations: Annotation[] = []
  const modifiers: string[] = []
  for (;;) {
    if (isAnnotation(parser, parser.index)) annotations.push(parseAnnotation(parser))
    else if (isModifier(parser, parser.index)) addModifier(parser, modifiers)
    else break
  }
  const documentation = first.documentation && documentationText(parser.text, first.documentation)
  return { start: first.start, isEmpty: parser.index === index, modified: { annotations, modifiers, documentation } }
}

function addModifier(parser: Parser, modifiers: string[]): void {
  const token = parser.next()
  const { text } = token
  if (text === 'def' || text === 'var') return
  if (modifiers.includes(text)) return parser.report(token, `'${text}' is written twice.`)
  const rival = VISIBILITIES.includes(text) && modifiers.find((modifier) => VISIBILITIES.includes(modifier))
  if (rival) parser.report(token, `A declaration cannot be both '${rival}' and '${text}'.`)
  modifiers.push(text)
}

function documentationText(text: string, { start, end }: Span): string {
  const lines = text.slice(start + 3, end - 2).split(/\r\n?|\n/)
  return lines
    .map((line) => line.replace(/^\s*(?:\*+ ?)?/, '').trimEnd())
    .join('\n')
    .trim()
}

export function parseAnnotations(parser: Parser): Annotation[] {
  const annotations: Annotation[] = []
  while (isAnnotation(parser, parser.index)) annotations.push(parseAnnotation(parser))
  return annotations
}

function parseAnnotation(parser: Parser): Annotation {
  const { start } = parser.next()
  const name = parseQualifiedName(parser, 'the name of an annotation')
  const members = parser.isAt('(') ? parser.commaSeparated(() => parseAnnotationMember(parser)) : []
  return { kind: 'annotation', start, end: parser.end, name, members }
}

function parseAnnotationMember(parser: Parser): Annotation['members'][number] {
  if (!isWord(parser.token) || parser.peek().kind !== '=') return { name: 'value', value: parseAnnotationValue(parser) }
  const name = parser.next().text
  parser.next()
  return { name, value: parseAnnotationValue(parser) }
}

/** A list of annotations gives an empty list, since the tree has no place for them. */
export function parseAnnotationValue(parser: Parser): Expression | Annotation {
  if (parser.isAt('@')) return parseAnnotation(parser)
  if (!parser.isAt('[') || parser.peek().kind !== '@') return parseExpression(parser)
  const { start } = parser.token
  const values = parser.commaSeparated(() => parseAnnotationValue(parser))
  return { kind: 'list', start, end: parser.end, items: values.filter((value) => value.kind !== 'annotation') }
}
