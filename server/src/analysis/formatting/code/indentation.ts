/** How the lines of one stretch of code stand to one another: a file of Groovy, a tag, a script or a style. */
import { unpairedIn, type Outline, type Token } from './tokens'

/** What a pair of brackets holds. Each member is an indentation. */
interface Group {
  /** Of the line of its opener, which its closer gets too. */
  readonly outer: string
  readonly inner: string
  /** Of the line on which the statement or item in hand has begun. */
  item: string
  /** `parentheses` and `condition` hold one expression, and a `list` holds items between commas. */
  readonly kind: 'block' | 'list' | 'parentheses' | 'condition'
}

export interface Stretch {
  readonly tokens: readonly Token[]
  readonly outline: Outline
  /** The indentation of its own statements. */
  readonly margin: string
}

/** The indentation of each token that starts a line. Brackets that open on one line are one level. */
export function indentCode(source: string, { tokens, outline, margin }: Stretch, unit: string): Map<Token, string> {
  const indents = new Map<Token, string>()
  const groups = groupsOpenBefore(tokens, margin, unit)
  let comments: Token[] = []
  let line = ''
  let previous: Token | undefined
  for (const token of tokens) {
    const group = groups[groups.length - 1]
    const startsLine = isFirstOnLine(source, token.start)
    if (token.kind === 'comment') {
      if (startsLine) comments.push(token)
      continue
    }
    const isNextItem =
      !previous || previous.kind === 'opener' || (group.kind !== 'block' && /^[,;]$/.test(previous.text))
    const level = outline.starts.get(token.start) ?? (isNextItem ? 0 : undefined)
    const own = indentationOf(token, previous, group, level, unit)
    if (startsLine) indents.set(token, own)
    if (startsLine || comments.length > 0) line = own
    // A comment goes with the code below it.
    for (const comment of comments) indents.set(comment, token.kind === 'closer' ? group.inner : own)
    comments = []
    if (level !== undefined) group.item = line
    if (token.kind === 'closer') line = groups.pop()?.outer ?? ''
    const outer = outline.bodies.has(token.start) ? group.item : line
    if (token.kind === 'opener') groups.push({ outer, inner: outer + unit, item: outer, kind: kindOf(token, previous) })
    previous = token
  }
  for (const comment of comments) indents.set(comment, groups[groups.length - 1].inner)
  return indents
}

/** @param level `undefined` for a token that carries a statement on */
function indentationOf(
  { kind, text }: Token,
  previous: Token | undefined,
  group: Group,
  level: number | undefined,
  unit: string,
): string {
  if (kind === 'closer') return group.outer
  if (level !== undefined) return group.inner + unit.repeat(level)
  if (text === '{' && /[\w)>]$/.test(previous?.text ?? '') && !/^[-=]>$/.test(previous?.text ?? '')) return group.item
  const isOperand = group.kind !== 'block' && group.kind !== 'list' && !/^(?:[?*]?\.|[?:])$/.test(text)
  if (isOperand && group.item === group.inner) return group.inner
  // The rest of a condition must not look like the body below it.
  return group.item + unit + (isOperand && group.kind === 'condition' ? unit : '')
}

function kindOf({ text }: Token, previous: Token | undefined): Group['kind'] {
  if (text !== '(') return text === '{' ? 'block' : 'list'
  if (/^(?:if|while)$/.test(previous?.text ?? '')) return 'condition'
  return /[\w$)\]]$/.test(previous?.text ?? '') && previous?.text !== 'return' ? 'list' : 'parentheses'
}

/** A tag may close what earlier tags have opened. */
function groupsOpenBefore(tokens: readonly Token[], margin: string, unit: string): Group[] {
  const groups: Group[] = [{ outer: '', inner: margin, item: '', kind: 'block' }]
  for (const { text } of unpairedIn(tokens).closers.reverse()) {
    const outer = groups[groups.length - 1].inner
    groups.push({
      outer,
      inner: text === '}' ? outer + unit : outer,
      item: outer,
      kind: text === '}' ? 'block' : 'list',
    })
  }
  return groups
}

export function isFirstOnLine(source: string, offset: number): boolean {
  let before = offset - 1
  while (source[before] === ' ' || source[before] === '\t') before--
  return before < 0 || /[\r\n]/.test(source[before])
}
