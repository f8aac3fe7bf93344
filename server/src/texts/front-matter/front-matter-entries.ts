/** Cuts the lines between two `---` into entries. Most are plain, and need no YAML parser. */
import { warningAt, type Problem } from '../../source/problem'
import type { SourceFile, Span } from '../../source/source-file'
import type { FrontMatter, FrontMatterEntry } from './front-matter'
import { ValueReader, type Line } from './front-matter-value'

interface Block {
  readonly key: string
  readonly keySpan: Span
  readonly indent: number
  /** What follows the colon. */
  readonly rest: Line
  readonly below: Line[]
  /** Whether it looks like an address or a time of day, with which a wrapped value may go on. */
  readonly isWord: boolean
}

export const SIMPLE_KEY = /^( *)(\w[\w.-]*):(?![^\s:]*:(?:\s|$))/
const OTHER_KEY = /^( *)("[^"]*"|'[^']*'|[^\s#'"[{-](?:[^:]|:(?=\S))*?) ?:(?=\s|$)/
export const BLANK_OR_COMMENT = /^\s*(?:#|$)/
/** Indented lines, the items of a list, and the bracket that closes a list or map of several lines. */
const CONTINUATION = /^(?:\s|-(?:\s|$)|[\]}])/

/** Their values are paths, in which a `#` after a space starts a comment. */
const PATH_KEYS = ['template', 'permalink']

export function readEntries(file: SourceFile, lines: readonly Line[]): Pick<FrontMatter, 'entries' | 'problems'> {
  const problems: Problem[] = []
  const entries = new Map<string, FrontMatterEntry>()
  const reader = new ValueReader(file, problems)
  for (const { key, keySpan, rest, below } of blocksOf(file, lines, problems)) {
    const earlier = entries.get(key)
    if (earlier) {
      const problem = warningAt(file.at(keySpan), 'duplicate-key', `The key '${key}' stands twice. This one counts.`)
      problems.push({ ...problem, notes: [{ message: 'also at', place: file.at(earlier.keySpan) }] })
    }
    const line = PATH_KEYS.includes(key) ? { ...rest, text: pathWithoutComment(rest.text) } : rest
    const { text, list, data, valueSpan } = reader.read(line, below)
    entries.set(key, { key, keySpan, text, list, data, valueSpan })
  }
  return { entries, problems }
}

/** In `part #1.gsp`, the name goes on after the `#`. */
function pathWithoutComment(typed: string): string {
  const [, path, comment] = /^(?!["'])(.*?)(?:^|\s+)(#.*)/.exec(typed) ?? []
  const isWhole = (text: string): boolean => /(?:\.\w+|\/)$/.test(text)
  return path === undefined || (/^#\S/.test(comment) && isWhole(comment) && !isWhole(path)) ? typed : path
}

function blocksOf(file: SourceFile, lines: readonly Line[], problems: Problem[]): Block[] {
  const blocks: Block[] = []
  let current: Block | undefined
  for (const line of lines) {
    const block = blockStartedBy(line)
    if (block && (!current || endsBlock(current, block))) {
      blocks.push((current = block))
    } else if (BLANK_OR_COMMENT.test(line.text) || (current && (CONTINUATION.test(line.text) || isOpen(current)))) {
      current?.below.push(line)
    } else {
      const place = file.at({ start: line.start, end: line.start + line.text.length })
      const message = "This line of the front matter is ignored: it is no 'key: value' and is not indented below one."
      problems.push(warningAt(place, 'stray-front-matter-line', message))
      current = undefined
    }
  }
  return blocks
}

function blockStartedBy({ text, start }: Line): Block | undefined {
  const found = SIMPLE_KEY.exec(text) ?? OTHER_KEY.exec(text)
  if (!found) return undefined
  const [head, { length: indent }, written] = found
  const rest = text.slice(head.length).trimStart()
  return {
    key: /^["']/.test(written) ? written.slice(1, -1) : written.trimEnd(),
    keySpan: { start: start + indent, end: start + indent + written.length },
    indent,
    rest: { text: rest, start: start + text.length - rest.length },
    below: [],
    isWord: /^ *(?:\w+:\/\/|mailto:\S|\d+:\d)/.test(text),
  }
}

/** Whether a quote or a bracket waits for its end. Jekyll lets such a value go on without indentation. */
function isOpen({ rest, below }: Block): boolean {
  const closing = { '"': '"', "'": "'", '[': ']', '{': '}' }[rest.text[0]]
  return (
    closing !== undefined &&
    ![rest.text.slice(1), ...below.map(({ text }) => text)].some((text) => text.replaceAll('\\"', '').includes(closing))
  )
}

/** As in ssg, a key may be indented by up to three spaces, where the key before it has its value already. */
function endsBlock(current: Block, next: Block): boolean {
  if (next.indent <= current.indent) return true
  const isComplete = /^(?:[^|>[{&!#"']|".*"$|'.*'$|\[.*\]$)/.test(current.rest.text)
  if (next.isWord) return false
  return next.indent <= 3 && isComplete && !/\s/.test(next.key) && current.below.every(({ text }) => text === '')
}
