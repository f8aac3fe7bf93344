/** Finds a text's front matter and cuts it into entries. Most of it is plain lines, which need no YAML parser. */
import { errorAt, warningAt, type Problem } from '../source/problem'
import type { SourceFile, Span } from '../source/source-file'
import { ValueReader, type FrontMatterValue, type Line } from './front-matter-value'
import { parsePlainFrontMatter } from './plain-front-matter'

export interface FrontMatterEntry extends FrontMatterValue {
  readonly key: string
  readonly keySpan: Span
}

export interface FrontMatter {
  /** In the order of the file. Of a key that stands twice, the later. */
  readonly entries: ReadonlyMap<string, FrontMatterEntry>
  /** From the first `---` to the end of the last; `undefined` when the text has no front matter. */
  readonly span: Span | undefined
  readonly bodyStart: number
  readonly problems: readonly Problem[]
}

interface Block {
  readonly key: string
  readonly keySpan: Span
  readonly indent: number
  /** What follows the colon. */
  readonly rest: Line
  readonly below: Line[]
}

const OPENING = /^((?:[ \t]*(?:\r\n?|\n))*)---(?:[ \t][^\r\n]*)?(?:\r\n?|\n|$)/
const CLOSING = /^(?:---|\.\.\.)(?:\s|$)/
const SIMPLE_KEY = /^( *)(\w[\w.-]*):(?![^\s:]*:(?:\s|$))/
const OTHER_KEY = /^( *)("[^"]*"|'[^']*'|[^\s#'"[{-](?:[^:]|:(?=\S))*?) ?:(?=\s|$)/
const BLANK_OR_COMMENT = /^\s*(?:#|$)/
/** Indented lines, the items of a list, and the bracket that closes a list or map of several lines. */
const CONTINUATION = /^(?:\s|-(?:\s|$)|[\]}])/

/** @param text the file's, or its start up to the body */
export function parseFrontMatter(file: SourceFile, text = file.text): FrontMatter {
  return parsePlainFrontMatter(text) ?? parseAnyFrontMatter(file, text)
}

export function parseAnyFrontMatter(file: SourceFile, text: string): FrontMatter {
  const none = { entries: new Map(), span: undefined, bodyStart: 0, problems: [] }
  const opening = OPENING.exec(text)
  if (!opening) return none
  const start = opening[1].length
  const lines: Line[] = []
  const linePattern = /([^\r\n]*)(?:\r\n?|\n|$)/y
  linePattern.lastIndex = opening[0].length
  for (let found; (found = linePattern.exec(text))?.[0];) {
    const line = { text: found[1].trimEnd(), start: found.index }
    if (CLOSING.test(line.text)) {
      const span = { start, end: line.start + line.text.length }
      return { ...readEntries(file, lines), span, bodyStart: linePattern.lastIndex }
    }
    lines.push(line)
  }
  const first = lines.find(({ text }) => !BLANK_OR_COMMENT.test(text))
  const isHorizontalRule = !first || !SIMPLE_KEY.test(first.text)
  if (isHorizontalRule) return none
  const message = "This front matter is not closed. End it with a line '---'."
  return { ...none, problems: [errorAt(file.at({ start, end: start + 3 }), 'unclosed-front-matter', message)] }
}

function readEntries(file: SourceFile, lines: readonly Line[]): Pick<FrontMatter, 'entries' | 'problems'> {
  const problems: Problem[] = []
  const entries = new Map<string, FrontMatterEntry>()
  const reader = new ValueReader(file, problems)
  for (const { key, keySpan, rest, below } of blocksOf(file, lines, problems)) {
    const earlier = entries.get(key)
    if (earlier) {
      const problem = warningAt(file.at(keySpan), 'duplicate-key', `The key '${key}' stands twice. This one counts.`)
      problems.push({ ...problem, notes: [{ message: 'also at', place: file.at(earlier.keySpan) }] })
    }
    const { text, list, data, valueSpan } = reader.read(rest, below)
    entries.set(key, { key, keySpan, text, list, data, valueSpan })
  }
  return { entries, problems }
}

function blocksOf(file: SourceFile, lines: readonly Line[], problems: Problem[]): Block[] {
  const blocks: Block[] = []
  let current: Block | undefined
  for (const line of lines) {
    const block = blockStartedBy(line)
    if (block && (!current || endsBlock(current, block))) {
      blocks.push((current = block))
    } else if (BLANK_OR_COMMENT.test(line.text) || (current && CONTINUATION.test(line.text))) {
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
  }
}

/** As in ssg, a key may be indented by up to three spaces, where the key before it has its value already. */
function endsBlock(current: Block, next: Block): boolean {
  if (next.indent <= current.indent) return true
  const isComplete = /^(?:[^|>[{&!#"']|".*"$|'.*'$|\[.*\]$)/.test(current.rest.text)
  return next.indent <= 3 && isComplete && !/\s/.test(next.key) && current.below.every(({ text }) => text === '')
}
