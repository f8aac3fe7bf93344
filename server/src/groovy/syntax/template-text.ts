/** Reads GSP into one list of tokens: the code of its `<% %>` blocks, and a `text` token for each stretch between. */
import { readCode } from './lexer'
import { neverClosed } from './problem-list'
import type { Scanner } from './scanner'
import { dropTokensFrom, finishCode, StringParts } from './string-parts'
import type { CodePart, Token } from './tokens'

const PLAIN_TEXT = /[^<\\$\r\n]+/y
const DIRECTIVE = /<%@\s*(?:page|include|taglib)\s/y
const HTML_TAG = /<[a-z!/]/iy

export function readTemplate(scanner: Scanner): Token[] {
  const tokens: Token[] = []
  scanner.measureIndent()
  for (;;) {
    readText(scanner, tokens)
    if (scanner.position >= scanner.text.length) break
    readBlock(scanner, tokens)
  }
  tokens.push(scanner.token('end', scanner.position))
  return tokens
}

function readText(scanner: Scanner, tokens: Token[]): void {
  const start = scanner.position
  const parts = new StringParts(scanner)
  let tagsResumeAt = 0
  while (scanner.position < scanner.limit) {
    const character = scanner.text[scanner.position]
    if (character === '<' && scanner.position >= tagsResumeAt && scanner.isAt('<%')) {
      if (scanner.isAt('<%--')) skipComment(scanner)
      else if (scanner.match(DIRECTIVE) !== '') skipDirective(scanner)
      else if (scanner.isAt('<%=')) parts.takePart(() => readValueTag(scanner))
      else break
    } else if (character === '\\') {
      // Groovy's engines look for no tags between any `${` and the next `}`, even when the `$` is escaped.
      const brace = scanner.find('}', scanner.position)
      if (scanner.isAt('\\${') && brace < scanner.limit) tagsResumeAt = brace
      readBackslash(scanner, parts, scanner.position < tagsResumeAt)
    } else if (character !== '$' || !parts.takeInterpolation()) {
      parts.takePlain(PLAIN_TEXT)
      if (character === '\n') scanner.measureIndent()
    }
  }
  const finished = parts.finish()
  if (finished.length === 0) return
  const token = scanner.token('text', start)
  token.parts = finished
  tokens.push(token)
}

function readBackslash(scanner: Scanner, parts: StringParts, isInEscapedBraces: boolean): void {
  if (scanner.isAt('\\"') && !isInEscapedBraces) {
    // The engines escape each quote, so this backslash pairs with theirs.
    parts.take(2, '\\"')
  } else if (scanner.isAt('\\<%=') && scanner.find('%>', scanner.position) < scanner.limit) {
    // The engines rewrite the tag as `${ }`, whose `$` this backslash then escapes.
    const code = scanner.text.slice(scanner.position + 4, scanner.find('%>', scanner.position))
    parts.take(code.length + 6, '${' + code + '}')
  } else if (!parts.takeEscape()) {
    parts.take(1, '\\')
  }
}

function skipComment(scanner: Scanner): void {
  const start = scanner.position
  const closer = scanner.find('--%>', start + 4)
  if (closer < scanner.limit) {
    scanner.position = closer + 4
  } else {
    scanner.problems.add({ start, end: start + 4 }, neverClosed('<%--', '--%>'))
    scanner.position = Math.min(scanner.find('%>', start) + 2, scanner.limit)
  }
  scanner.comments.push({ start, end: scanner.position })
}

function skipDirective(scanner: Scanner): void {
  const start = scanner.position
  const message = "Directives are not supported. To import a class, write '<% import java.time.LocalDate %>'."
  scanner.problems.add({ start, end: start + 3 }, message)
  scanner.position = Math.min(scanner.find('%>', start) + 2, scanner.limit)
}

function readValueTag(scanner: Scanner): CodePart {
  const start = scanner.position
  const { tokens, closer } = readTag(scanner, '<%=')
  return finishCode(scanner, start, tokens, closer)
}

function readBlock(scanner: Scanner, allTokens: Token[]): void {
  const { tokens, closer } = readTag(scanner, '<%')
  for (const token of tokens) {
    token.isFaulty ||= closer === ''
    allTokens.push(token)
  }
  scanner.position += closer.length
  allTokens.push(scanner.token('%>', scanner.position - closer.length, closer))
}

/** Reads the code up to `%>`. `closer` is empty if the tag is left open. */
function readTag(scanner: Scanner, opener: string): { tokens: Token[]; closer: string } {
  const start = scanner.position
  const problemCount = scanner.problems.items.length
  const tokens: Token[] = []
  scanner.position += opener.length
  scanner.limit = scanner.find('%>', scanner.position)
  const stop = readCode(scanner, tokens, false)
  const tagEnd = scanner.limit
  scanner.limit = scanner.text.length

  const hasProblems = scanner.problems.items.length > problemCount
  const ranIntoNextTag = stop === 'lost' || (hasProblems && scanner.find('<%', start + 2) < tagEnd)
  if (!ranIntoNextTag && tagEnd < scanner.limit) return { tokens, closer: '%>' }

  dropTokensFrom(scanner, tokens, (token, previous) => startsHtml(scanner, token, previous))
  scanner.problems.withdrawFrom(start)
  scanner.problems.add({ start, end: start + opener.length }, neverClosed(opener, '%>'))
  return { tokens, closer: '' }
}

function startsHtml(scanner: Scanner, token: Token, previous: Token | undefined): boolean {
  if (token.isFaulty) return true
  const tag = scanner.match(HTML_TAG, token.start)
  const mayBeTypeArgument = previous?.kind === 'name' && previous.end === token.start && tag !== '</'
  return tag !== '' && !mayBeTypeArgument
}
