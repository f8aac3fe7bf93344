/** Gathers what a reader sees of a Markdown text, from either way of converting it. */
import { MORE, withIds, type Heading } from '../body'
import { markdownParserFor, type Words } from './parser/markdown'
import { PLAIN_MARKDOWN } from './parser/markdown-options'
import { withoutMarks } from './part-marks'
import type { Listener } from './quick/quick-html'

const UNSEEN_HTML = /<!--.*?(?:-->|$)|<(script|style|template)\b.*?(?:<\/\1>|$)/gis
const INLINE_TAG = /<\/?(?:a|abbr|b|cite|code|em|i|kbd|mark|q|s|small|span|strong|sub|sup|time|u)(?:\s[^<>]*)?>/gi

/** Plain data, which can pass between threads. */
export interface Contents {
  /** With the ids that were typed. */
  readonly headings: readonly (Omit<Heading, 'id'> & { readonly id?: string })[]
  readonly runs: readonly string[]
  readonly passages: readonly string[]
  /** False where the runs and passages are only those of the text's start. */
  readonly isWhole: boolean
}

export class ContentsListener implements Listener {
  isListening = true
  private readonly headings: Contents['headings'][number][] = []
  private readonly runs: string[] = []
  private readonly passages: string[] = []
  private isInTeaser = true
  private length = 0

  /** @param wantedLength of the runs, after which it only wants headings */
  constructor(private readonly wantedLength: number) {}

  get contents(): Contents {
    const { headings, runs, passages } = this
    return { headings, runs, passages, isWhole: this.isListening }
  }

  addWords(words: readonly Words[]): void {
    this.addRuns(words)
    const more = words.findIndex(({ type, content }) => type === 'html_inline' && MORE.test(content))
    if (this.isInTeaser) this.passages.push(readableTextOf(more < 0 ? words : words.slice(0, more)))
    this.isInTeaser &&= more < 0
    this.isListening = this.length < this.wantedLength
  }

  addHtml(html: string): void {
    if (!this.isInTeaser) return
    this.passages.push(readableTextOfHtml(html.split(MORE, 1)[0]))
    this.isInTeaser = !MORE.test(html)
  }

  addHeading(level: number, words: readonly Words[], id: string | undefined): void {
    this.headings.push({ level, text: readableTextOf(words).replaceAll('\n', ' ').trim(), id })
  }

  endTeaser(): void {
    this.isInTeaser = false
  }

  ids(): string[] {
    return withIds(this.headings).map(({ id }) => id)
  }

  private addRuns(words: readonly Words[]): void {
    for (const { type, content, children } of words) {
      if (children) this.addRuns(children)
      if (type !== 'text' || content === '') continue
      this.runs.push(withoutMarks(content))
      this.length += content.length
    }
  }
}

function readableTextOf(words: readonly Words[]): string {
  let text = ''
  for (const { type, content } of words) {
    if (type === 'text' || type === 'code_inline') text += content
    else if (type === 'softbreak' || type === 'hardbreak') text += '\n'
    else if (type === 'html_inline' && /^<br\b/i.test(content)) text += '\n'
  }
  return withoutMarks(text)
}

function readableTextOfHtml(html: string): string {
  const text = withoutMarks(html)
    .replace(UNSEEN_HTML, ' ')
    .replace(INLINE_TAG, '')
    .replace(/<[a-z/!?][^<>]*>/gi, ' ')
  return text.replace(/&#?\w+;/g, (entity) => markdownParserFor(PLAIN_MARKDOWN).utils.unescapeAll(entity))
}
