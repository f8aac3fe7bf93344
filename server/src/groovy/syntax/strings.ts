import type { Scanner } from './scanner'
import { StringParts } from './string-parts'
import type { Token } from './tokens'

interface StringForm {
  readonly opener: string
  readonly closer: string
  readonly isMultiline: boolean
  /** Takes one step, which is not the closer. */
  readonly readPiece: (scanner: Scanner, parts: StringParts) => void
}

const PLAIN_QUOTED = /[^'"\\$\r\n%]+/y
const PLAIN_SLASHY = /[^/\\$\r\n%]+/y
const SLASHY_ESCAPE = /\\(?:u[\da-fA-F]{4}|\r?\n)/y
/** The third dollar cannot start the first interpolation, since Groovy prefers to read a plain string. */
const ODD_DOLLARS = /\$\$\$(?![$/])/y
const ESCAPED_CLOSER = /\$\/\$(?!\$)/y

const SINGLE: StringForm = { opener: "'", closer: "'", isMultiline: false, readPiece: readSingleQuotedPiece }
const DOUBLE: StringForm = { opener: '"', closer: '"', isMultiline: false, readPiece: readDoubleQuotedPiece }
const TRIPLE_SINGLE: StringForm = { ...SINGLE, opener: "'''", closer: "'''", isMultiline: true }
const TRIPLE_DOUBLE: StringForm = { ...DOUBLE, opener: '"""', closer: '"""', isMultiline: true }
const SLASHY: StringForm = { opener: '/', closer: '/', isMultiline: true, readPiece: readSlashyPiece }
const DOLLAR_SLASHY: StringForm = { opener: '$/', closer: '/$', isMultiline: true, readPiece: readDollarSlashyPiece }

export function quotedFormAt(scanner: Scanner): StringForm | undefined {
  const character = scanner.text[scanner.position]
  if (character === "'") return scanner.isAt("'''") ? TRIPLE_SINGLE : SINGLE
  if (character === '"') return scanner.isAt('"""') ? TRIPLE_DOUBLE : DOUBLE
  return undefined
}

/** A slash that nothing closes is a division. */
export function slashyFormAt(scanner: Scanner, allowsSlashy: boolean): StringForm | undefined {
  const character = scanner.text[scanner.position]
  if (character === '/') return allowsSlashy && hasCloser(scanner, SLASHY) ? SLASHY : undefined
  return character === '$' && scanner.isAt('$/') && hasCloser(scanner, DOLLAR_SLASHY) ? DOLLAR_SLASHY : undefined
}

function hasCloser(scanner: Scanner, { opener, closer }: StringForm): boolean {
  return scanner.find(closer, scanner.position + opener.length) < scanner.limit
}

export function readString(scanner: Scanner, form: StringForm): Token {
  const { startsLine, indent, position: start } = scanner
  const spansLines = form.isMultiline && hasCloser(scanner, form)
  const problemCount = scanner.problems.items.length
  scanner.position += form.opener.length
  const parts = new StringParts(scanner)
  while ((scanner.position < scanner.limit || extendTag(scanner, form)) && !isAtCloser(scanner, form)) {
    const character = scanner.text[scanner.position]
    if (!spansLines && (character === '\n' || character === '\r')) break
    form.readPiece(scanner, parts)
  }
  const isClosed = scanner.isAt(form.closer)
  if (!isClosed && scanner.problems.items.length === problemCount) {
    const opener = { start, end: start + form.opener.length }
    scanner.problems.add(opener, `This string is never closed. Add ${form.closer} at its end.`)
  }
  if (!isClosed) giveBackBrackets(scanner, parts, start + form.opener.length)
  const finished = parts.finish()
  if (isClosed) scanner.position += form.closer.length
  scanner.startsLine = startsLine
  scanner.indent = indent
  const token = scanner.token('string', start)
  token.parts = finished
  token.isFaulty = !isClosed
  return token
}

/** Groovy's engines fail on a `%>` in a string, but where the string closes right after it the intent is plain. */
function extendTag(scanner: Scanner, form: StringForm): boolean {
  const { position } = scanner
  const closer = scanner.find(form.closer, position)
  const isNear = closer < scanner.find('\n', position) && closer < scanner.find('<%', position)
  return isNear && scanner.extendTagOver(closer)
}

/** In `""""a""""`, the quotes before the last three belong to the string. */
function isAtCloser(scanner: Scanner, { closer }: StringForm): boolean {
  return scanner.isAt(closer) && !(closer.length === 3 && scanner.isAt(closer + closer[0]))
}

/** The brackets at the end of the line of an unclosed string are most likely code, as in `if (a == 'b) {`. */
function giveBackBrackets(scanner: Scanner, parts: StringParts, contentStart: number): void {
  let end = scanner.position
  while (end > contentStart && ' \t)]{},'.includes(scanner.text[end - 1])) end--
  if (scanner.depth > 0) end = Math.min(end, scanner.find('}', contentStart))
  parts.giveBackFrom(end)
}

function readSingleQuotedPiece(scanner: Scanner, parts: StringParts): void {
  if (!scanner.isAt('\\')) return parts.takePlain(PLAIN_QUOTED)
  if (parts.takeEscape()) return
  const start = scanner.position
  const escape = scanner.match(/\\[^]?/uy)
  const message = `'${escape}' is not an escape. For a backslash, write '\\\\'.`
  if (escape.length > 1) scanner.problems.add({ start, end: start + escape.length }, message)
  parts.take(1, '\\')
}

function readDoubleQuotedPiece(scanner: Scanner, parts: StringParts): void {
  if (!scanner.isAt('$')) return readSingleQuotedPiece(scanner, parts)
  if (parts.takeInterpolation()) return
  const start = scanner.position
  scanner.problems.add({ start, end: start + 1 }, "A name or '{' must follow '$'. For a dollar sign, write '\\$'.")
  parts.take(1, '$')
}

function readSlashyPiece(scanner: Scanner, parts: StringParts): void {
  // The last slash of all closes the string even after a backslash.
  if (scanner.isAt('\\/') && scanner.find('/', scanner.position + 2) < scanner.limit) parts.take(2, '/')
  else readRawPiece(scanner, parts)
}

function readDollarSlashyPiece(scanner: Scanner, parts: StringParts): void {
  const hasLaterCloser = scanner.find('/$', scanner.position + 2) < scanner.limit
  if (!parts.hasInterpolation && scanner.match(ODD_DOLLARS) !== '') parts.take(3, '$$')
  else if (scanner.isAt('$$')) parts.take(2, '$')
  else if (hasLaterCloser && scanner.match(ESCAPED_CLOSER) !== '') parts.take(3, '/$')
  else if (hasLaterCloser && scanner.isAt('$/')) parts.take(2, '/')
  else readRawPiece(scanner, parts)
}

function readRawPiece(scanner: Scanner, parts: StringParts): void {
  if (scanner.isAt('$') && parts.takeInterpolation()) return
  if (scanner.isAt('\\\\') && !scanner.isAt('\\\\/')) parts.take(2, '\\\\')
  else if (scanner.match(SLASHY_ESCAPE) !== '') parts.takeEscape()
  else parts.takePlain(PLAIN_SLASHY)
}
