/** The blocks of code that reach from one tag of a template to another. */
import { unpairedIn, type CodeTag, type Outline } from '../code/tokens'

interface BlocksOfTag {
  readonly closed: number
  readonly opened: number
  /** Whether the first that it opens runs instead of the last that it closes. */
  readonly isBranch: boolean
}

export function blocksOf({ tokens }: CodeTag, { cases }: Outline): BlocksOfTag {
  const { closers, openers } = unpairedIn(tokens)
  const [closed, opened] = [closers, openers].map((brackets) => brackets.filter(({ text }) => /[{}]/.test(text)).length)
  const rest = tokens.filter(({ kind, start }) => kind !== 'comment' && start > (closers.at(-1)?.start ?? -1))
  if (closed > 0 && opened > 0 && /^(?:else|catch)$/.test(rest[0].text)) return { closed, opened, isBranch: true }
  const label = rest.findIndex(({ start }) => cases.has(start))
  const isNextCase = label >= 0 && unpairedIn(rest.slice(0, label)).openers.length === 0
  return isNextCase ? { closed: closed + 1, opened: opened + 1, isBranch: true } : { closed, opened, isBranch: false }
}

/** The tags of each statement that is spread over several. */
export function statementsAmong(tags: readonly CodeTag[], outline: Outline): CodeTag[][] {
  const statements: CodeTag[][] = []
  const open: CodeTag[][] = []
  for (const tag of tags) {
    const { closed, opened, isBranch } = blocksOf(tag, outline)
    const ended = open.splice(open.length - closed)
    for (const statement of ended) statement.push(tag)
    if (isBranch) open.push(ended[0])
    for (let count = isBranch ? 1 : 0; count < opened; count++) open.push(statements[statements.push([tag]) - 1])
  }
  return statements
}
