/** What the editor shows of the values that a template has computed for a page. */
import type { RecordedValue, ValuesOfFile } from '../../site/values/recording'
import type { Snapshot } from '../../site/values/snapshot'
import { extensionOf } from '../../source/paths'
import type { SourceFile, Span } from '../../source/source-file'

const LABEL_LENGTH = 32
const HOVER_WIDTH = 80

export interface ValueHint {
  readonly offset: number
  readonly label: string
  /** As Markdown. */
  readonly details: string
}

/** How the code of the template would write a map. */
interface Notation {
  readonly language: string
  readonly map: readonly [opening: string, closing: string, empty: string]
}

const GROOVY: Notation = { language: 'groovy', map: ['[', ']', '[:]'] }
const JAVASCRIPT: Notation = { language: 'javascript', map: ['{ ', ' }', '{}'] }

export function valueHintsIn(file: SourceFile, recorded: ValuesOfFile): ValueHint[] {
  const notation = extensionOf(file.path) === '.ejs' ? JAVASCRIPT : GROOVY
  return recorded.values.map((value) => {
    const first = shortened(oneLine(value.rounds[0], notation, true))
    return {
      offset: value.end,
      label: `‹${first}${value.count > 1 ? ` ×${value.count}` : ''}›`,
      details: detailsOf(value, notation),
    }
  })
}

/**
 * The values of a run, moved to where their code now is. So they can stay while a template has a syntax error, and its
 * lines do not jump with each key. Those in the lines that have changed are dropped.
 */
export function carriedOver(recorded: ValuesOfFile, file: SourceFile): ValuesOfFile {
  const [{ text }, earlier] = [file, recorded.text]
  if (text === earlier) return recorded
  const shift = text.length - earlier.length
  let [first, last] = [0, text.length]
  while (first < text.length && text[first] === earlier[first]) first++
  while (last > first && last - shift > first && text[last - 1] === earlier[last - shift - 1]) last--
  const changed = { start: file.lineAround(first).start, end: file.lineAround(last).end }
  const moved = <T extends Span>(span: T): T[] => {
    if (span.end < changed.start) return [span]
    return span.start + shift > changed.end ? [{ ...span, start: span.start + shift, end: span.end + shift }] : []
  }
  return { text, values: recorded.values.flatMap(moved), skipped: recorded.skipped.flatMap(moved) }
}

/** What is too long loses its line breaks and indentation first, since a part's HTML is full of them. */
function shortened(text: string): string {
  if ([...text].length <= LABEL_LENGTH) return text
  const characters = [...text.replace(/\\\\|(?:\\[nrt]| )+/g, (found) => (found === '\\\\' ? found : ' '))]
  const start = characters.slice(0, Math.min(LABEL_LENGTH - 2, characters.length - 1)).join('')
  return `${start.trimEnd()}…${/['\]}]$/.exec(text)?.[0] ?? ''}`
}

/** @param isBrief leaves out what a text holds, and what the elements of a list hold, in favour of their number */
function oneLine(snapshot: Snapshot, notation: Notation, isBrief = false): string {
  const { head, content } = snapshot
  if (!content || (isBrief && head.endsWith("'"))) return head
  const [opening, closing, empty] = bracketsOf(snapshot, notation)
  const whole = itemsOf(snapshot, (value) => oneLine(value, notation, isBrief)).join(', ')
  if (isBrief && content.form === 'list' && whole.length > LABEL_LENGTH && content.size > 1)
    return `${opening}${content.size} items${closing}`
  return content.size === 0 ? empty : opening + whole + closing
}

function openedUp(snapshot: Snapshot, notation: Notation, indentation = ''): string {
  const line = oneLine(snapshot, notation)
  if (!snapshot.content || indentation.length + line.length <= HOVER_WIDTH) return line
  const [opening, closing] = bracketsOf(snapshot, notation)
  const inner = `${indentation}  `
  const items = itemsOf(snapshot, (value) => openedUp(value, notation, inner))
  return `${opening.trimEnd()}\n${items.map((item) => `${inner}${item},\n`).join('')}${indentation}${closing.trimStart()}`
}

function bracketsOf({ head, content }: Snapshot, notation: Notation): Notation['map'] {
  const [opening, closing, empty] = content?.form === 'map' ? notation.map : ['[', ']', '[]']
  return head === '' ? [opening, closing, empty] : [`${head} ${opening}`, closing, `${head} ${empty}`]
}

function itemsOf({ content }: Snapshot, show: (value: Snapshot) => string): string[] {
  const { items = [], size = 0 } = content ?? {}
  const shown = items.map(({ key, value }) => (key === undefined ? '' : `${key}: `) + show(value))
  return size > items.length ? [...shown, items.length === 0 ? '…' : `… ${size - items.length} more`] : shown
}

function detailsOf({ rounds, count }: RecordedValue, notation: Notation): string {
  const width = String(rounds.length).length
  const lines = rounds.map((round, index) => {
    const number = count > 1 ? `${String(index + 1).padStart(width)}: ` : ''
    return number + openedUp(round, notation, ' '.repeat(number.length))
  })
  const code = lines.join('\n')
  const fence = '`'.repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length)) + 1)
  const heading =
    count === 1
      ? ''
      : `Computed ${count} times for this page${count > rounds.length ? `. The first ${rounds.length}` : ''}:\n\n`
  return `${heading}${fence}${notation.language}\n${code}\n${fence}`
}
