import { isCloser, isOpener, NONE, type Token } from './tokens'

export const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '?[': ']', '{': '}' }

/**
 * Pairs the brackets before parsing. That lets the parser look past any group in one step, so it never backtracks,
 * and it knows at an opener whether the user has closed it.
 */
export function matchBrackets(tokens: readonly Token[]): void {
  const missing = countMissingClosers(tokens)
  const open: number[] = []
  const abandonInnermost = (): void => {
    missing[CLOSERS[tokens[open[open.length - 1]].kind]]--
    open.pop()
  }

  tokens.forEach((token, index) => {
    if (isOpener(token)) {
      open.push(index)
    } else if (token.kind === '%>') {
      while (open.length > 0 && tokens[open[open.length - 1]].kind !== '{') abandonInnermost()
    } else if (isCloser(token)) {
      while (open.length > 1 && belongsFurtherOut(tokens, open, index, missing)) abandonInnermost()
      const opener = open.at(-1)
      if (opener === undefined || CLOSERS[tokens[opener].kind] !== token.kind) {
        missing[token.kind]++
        return
      }
      open.pop()
      tokens[opener].partner = index
      token.partner = opener
    }
  })
  joinLinesInGroups(tokens)
}

function countMissingClosers(tokens: readonly Token[]): Record<string, number> {
  const missing: Record<string, number> = { ')': 0, ']': 0, '}': 0 }
  for (const token of tokens) {
    if (isOpener(token)) missing[CLOSERS[token.kind]]++
    else if (isCloser(token)) missing[token.kind]--
  }
  return missing
}

/** Whether the innermost open bracket is one of those that lack a closer. Never so in a sound program. */
function belongsFurtherOut(
  tokens: readonly Token[],
  open: readonly number[],
  closerIndex: number,
  missing: Readonly<Record<string, number>>,
): boolean {
  const closer = tokens[closerIndex]
  const inner = tokens[open[open.length - 1]]
  const outer = tokens[open[open.length - 2]]
  if (missing[CLOSERS[inner.kind]] <= 0) return false
  if (CLOSERS[inner.kind] !== closer.kind) return true
  return closer.indent < inner.indent && closer.indent <= outer.indent
}

function joinLinesInGroups(tokens: readonly Token[]): void {
  const joins: boolean[] = []
  tokens.forEach((token, index) => {
    if (joins.at(-1)) token.startsLine = false
    if (token.partner === NONE) return
    if (token.partner < index) joins.pop()
    else joins.push(token.kind !== '{' && !isResourceList(tokens, index))
  })
}

function isResourceList(tokens: readonly Token[], index: number): boolean {
  return tokens[index - 1]?.kind === 'try' && tokens[index - 2]?.kind !== '.'
}
