import type { Options, Program, Token } from 'acorn'
import { lazy } from '../../source/lazy'
import { errorAt, type Problem } from '../../source/problem'
import type { SourceFile, Span } from '../../source/source-file'
import { MappedCode } from './mapped-code'
import { translate } from './translate'

const acorn = lazy(() => require('acorn') as typeof import('acorn'))

/** The newest syntax that every supported version of Node runs. */
const OPTIONS: Options = { ecmaVersion: 2024, allowReturnOutsideFunction: true, preserveParens: true }
const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '${': '}', '(': ')', '[': ']' }

export interface ParsedEjs {
  readonly code: MappedCode
  /** Its offsets are those of `code`. */
  readonly program: Program
}

/** Runs nothing. JavaScript's parser stops at the first mistake, so there is at most one problem. */
export function parseEjs(file: SourceFile): ParsedEjs | Problem {
  const code = translate(file)
  if (!(code instanceof MappedCode)) return code
  const tokens: Token[] = []
  try {
    return { code, program: acorn().parse(code.text, { ...OPTIONS, onToken: tokens }) }
  } catch (error) {
    const { span, message } = explain(error as ParserError, code, tokens)
    const inFile = { start: code.sourceOffsetOf(span.start), end: code.sourceOffsetOf(span.end) }
    return errorAt(file.at(inFile), 'syntax-error', message)
  }
}

interface ParserError {
  readonly message: string
  readonly pos?: number
  readonly raisedAt?: number
}

function explain(error: ParserError, code: MappedCode, tokens: readonly Token[]): { span: Span; message: string } {
  const { pos: start = 0, raisedAt = start } = error
  const reason = error.message.replace(/\.? \(\d+:\d+\)$/, '')
  const own = tokens.filter((token) => code.isCopied(token.start))
  const textOf = (span: Span): string => code.text.slice(span.start, span.end)
  if (!code.isCopied(start)) {
    const bracket = lastOpenBracket(own, textOf)
    // A `{` may stay open across tags, so it is to blame only at the end of the file or of an expression.
    const isInExpression = code.text[start] === ')'
    const isInThisTag = bracket && !textOf({ start: bracket.start, end: start }).includes('\n    ; ')
    const isAtEnd = start >= code.text.length
    const isUnclosed = isAtEnd || (isInThisTag && (isInExpression || textOf(bracket) !== '{'))
    if (bracket && isUnclosed) {
      return { span: bracket, message: `This '${textOf(bracket)}' has no '${CLOSERS[textOf(bracket)]}'.` }
    }
    const last = own.at(-1)
    const message = last ? `The tag ends too early, after '${textOf(last)}'.` : `${reason}.`
    return { span: last ?? { start, end: start }, message }
  }
  if (reason === 'Unexpected token') {
    const span = { start, end: Math.max(raisedAt, start + 1) }
    const hint = /^(?:else|catch|finally)$/.test(textOf(span)) ? " It must be in one tag with the '}' before it." : ''
    return { span, message: `Unexpected '${textOf(span)}'.${hint}` }
  }
  const token = own.find((candidate) => candidate.start === start)
  return { span: token ?? { start, end: start + 1 }, message: `${reason}.` }
}

function lastOpenBracket(tokens: readonly Token[], textOf: (span: Span) => string): Token | undefined {
  const open: Token[] = []
  for (const token of tokens) {
    const { label } = token.type
    const innermost = open.at(-1)
    if (Object.hasOwn(CLOSERS, label)) open.push(token)
    else if (innermost && label === CLOSERS[textOf(innermost)]) open.pop()
  }
  return open.at(-1)
}
