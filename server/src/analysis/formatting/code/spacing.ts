/** The spaces within a line of code. Where no rule applies, tokens that touch stay so, and others get one space. */
import type { Span } from '../../../source/source-file'
import type { CodeTag, Outline, Token } from './tokens'

export interface Gap extends Span {
  readonly text: string
}

const KEYWORD = /^(?:if|for|while|switch|try|catch|synchronized)$/
const DOT = /^[?*]?\.$/
/** They mean the same wherever they stand. */
const OPERATOR = /^(?:[-=]>|=|\|)$/

export function gapsBetween(source: string, tokens: readonly Token[], outline: Outline): Gap[] {
  return tokens.slice(1).flatMap((right, index) => {
    const left = tokens[index]
    const isMember = DOT.test(tokens[index - 1]?.text ?? '')
    const wanted = right.kind === 'comment' ? undefined : hasSpace(left, right, isMember, outline)
    return gapOf(source, { start: left.end, end: right.start }, wanted)
  })
}

/** `${x}` is as usual as `${ x }`, so it stays as long as both its sides agree. */
export function gapsOfTag(source: string, { start, end, opener, closer, tokens }: CodeTag): Gap[] {
  const [first, last] = [tokens.at(0), tokens.at(-1)]
  if (!first || !last) return []
  const before = { start: start + opener.length, end: first.start }
  const after = { start: last.end, end: end - closer.length }
  if (opener === '${' && before.start === before.end && after.start === after.end) return []
  const endsInLineComment = last.kind === 'comment' && last.text.startsWith('//')
  return [...gapOf(source, before, true), ...gapOf(source, after, endsInLineComment ? undefined : true)]
}

/** @param wanted `undefined` keeps the gap, as before a comment that is lined up with others */
function gapOf(source: string, { start, end }: Span, wanted: boolean | undefined): Gap[] {
  const [, blanks, rest] = /^([ \t]*)([^]?)/.exec(source.slice(start, end)) as RegExpExecArray
  if (rest === '\n' || rest === '\r') return [{ start, end: start + blanks.length, text: '' }]
  return rest !== '' || wanted === undefined ? [] : [{ start, end, text: wanted ? ' ' : '' }]
}

function hasSpace(left: Token, right: Token, isMember: boolean, { spaces }: Outline): boolean {
  const isApart = left.end < right.start
  if (left.kind === 'comment') return isApart
  const ruled = spaces.get(right.start) ?? spaces.get(left.end)
  if (ruled !== undefined) return ruled
  if (right.text === ',' || right.text === ';') return false
  if (left.kind === 'opener') return left.text === '{' && right.text !== '}'
  if (right.kind === 'closer') return right.text === '}'
  if (/^[,;:]$/.test(left.text) || OPERATOR.test(left.text) || OPERATOR.test(right.text)) return true
  if (right.text === '{') return isApart || !/^(?:[-+!~*]|\.\.\.)$/.test(left.text)
  if (right.text === '(' && KEYWORD.test(left.text) && !isMember) return true
  if (/^[})]$/.test(left.text) && /^[a-z]/i.test(right.text)) return true
  // `1 .toString()` needs its space.
  if (DOT.test(left.text) || DOT.test(right.text)) return isApart && /^\d/.test(left.text + right.text)
  return isApart
}
