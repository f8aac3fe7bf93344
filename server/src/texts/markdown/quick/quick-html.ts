/**
 * The quick way from Markdown to HTML. It gives the bytes of markdown-it, and saves its chains of rules, its tokens and
 * its second look at each link.
 */
import { escapeSpecials } from '../../../source/html-escapes'
import { highlightedBlock, markdownParserFor, type Words } from '../parser/markdown'
import { PLAIN_MARKDOWN, type MarkdownOptions } from '../parser/markdown-options'
import { alertIn, headingIdIn, taskIn } from '../parser/markdown-rules'
import { BlockReader, type Block, type List, type Table } from './blocks'
import type { Context } from './context'
import { Declined } from './declined'
import { backLinksOf, END_OF_NOTES, openingOf, START_OF_NOTES, type UsedNote } from './footnotes'
import { withPlainTexts, type Piece } from './pieces'
import { typeset } from './typography'
import { piecesOf } from './words'

const MAX_LOOSE_PARTS = 2000

/** Is told what a text says, in its order. */
export interface Listener {
  /** Whether it still wants more than the headings. */
  readonly isListening: boolean
  addWords(words: readonly Words[]): void
  addHtml(html: string): void
  addHeading(level: number, words: readonly Words[], typedId: string | undefined): void
  /** The footnotes follow. */
  endTeaser(): void
  /** Those of all headings, once they are known. */
  ids(): readonly string[]
}

/** `undefined` where the text is left to markdown-it. @param source ends in a line end */
export function quickHtmlOf(source: string, options: MarkdownOptions, listener: Listener): string | undefined {
  if (source.includes('\0')) return undefined
  try {
    const lines = source.includes('\r') ? source.replace(/\r\n?/g, '\n') : source
    const reader = new BlockReader(lines, options.has('footnotes'))
    const blocks = reader.read()
    const { definitions, footnotes } = reader
    return new HtmlWriter({ options, definitions, footnotes }, listener).write(blocks)
  } catch (error) {
    if (error instanceof Declined) return undefined
    throw error
  }
}

class HtmlWriter {
  /** The end of the HTML. Until they are joined, parts are trees of many small strings. */
  private readonly parts: string[] = []
  private readonly joined: string[] = []
  /** The indexes in `joined` that wait for the id of a heading. */
  private readonly idPlaces: number[] = []
  private readonly options: MarkdownOptions

  constructor(
    private readonly context: Context,
    private readonly listener: Listener,
  ) {
    this.options = context.options
  }

  write(blocks: readonly Block[]): string {
    const { joined, idPlaces } = this
    for (const block of blocks) this.block(block)
    this.footnotes([...this.context.footnotes.used.values()])
    if (idPlaces.length > 0) this.listener.ids().forEach((id, index) => (joined[idPlaces[index]] = escapeSpecials(id)))
    this.joinParts()
    return joined.join('')
  }

  private block(block: Block): void {
    switch (block.kind) {
      case 'paragraph':
        return void this.element('<p>', block.text, '</p>\n')
      case 'heading':
        return this.heading(block.level, block.text)
      case 'code':
        return this.code(block.text, block.info)
      case 'list':
        return this.list(block)
      case 'quote':
        return this.quote(block.blocks)
      case 'table':
        return this.table(block)
      case 'html':
        if (this.listener.isListening) this.listener.addHtml(block.text)
        return void this.parts.push(block.text)
      case 'rule':
        return void this.parts.push('<hr />\n')
    }
  }

  private element(opening: string, text: string, closing: string): Piece[] {
    const { parts, listener } = this
    const pieces = piecesOf(text, this.context)
    if (this.options.has('typographer')) typeset(pieces, text)
    const hasSpecials = /[&<>"]/.test(text)
    let words = opening
    for (const { html, content } of pieces) words += html ?? (hasSpecials ? escapeSpecials(content) : content)
    parts.push(words + closing)
    if (parts.length > MAX_LOOSE_PARTS) this.joinParts()
    if (listener.isListening) listener.addWords(withPlainTexts(pieces))
    return pieces
  }

  private joinParts(): void {
    this.joined.push(this.parts.join(''))
    this.parts.length = 0
  }

  private heading(level: number, text: string): void {
    const hasId = this.options.has('headingIds')
    const typed = hasId ? headingIdIn(text) : undefined
    if (hasId) {
      this.parts.push(`<h${level} id="`)
      this.joinParts()
      this.idPlaces.push(this.joined.push('') - 1)
    }
    const pieces = this.element(hasId ? '">' : `<h${level}>`, typed?.rest ?? text, `</h${level}>\n`)
    this.listener.addHeading(level, withPlainTexts(pieces), typed?.id)
  }

  private code(text: string, typedInfo: string): void {
    const hasEscapes = /[\\&]/.test(typedInfo)
    const info = hasEscapes ? markdownParserFor(PLAIN_MARKDOWN).utils.unescapeAll(typedInfo) : typedInfo
    const language = /\S+/.exec(info)?.[0] ?? ''
    const highlighted = this.options.has('highlight') ? highlightedBlock(text, language) : ''
    if (highlighted !== '') return void this.parts.push(highlighted, '\n')
    const opening = language === '' ? '<pre><code>' : `<pre><code class="language-${escapeSpecials(language)}">`
    this.parts.push(opening, escapeSpecials(text), '</code></pre>\n')
  }

  private list({ items, firstNumber, isTight }: List): void {
    const isNumbered = firstNumber !== undefined
    this.parts.push(isNumbered ? `<ol${firstNumber === 1 ? '' : ` start="${firstNumber}"`}>\n` : '<ul>\n')
    for (const item of items) this.item(item, isTight)
    this.parts.push(isNumbered ? '</ol>\n' : '</ul>\n')
  }

  private item(blocks: readonly Block[], isTight: boolean): void {
    const { parts } = this
    const task = this.options.has('taskLists') && blocks[0]?.kind === 'paragraph' ? taskIn(blocks[0].text) : undefined
    parts.push(task ? `<li class="${task.className}">` : '<li>')
    let isInLine = true
    for (const block of blocks) {
      if (block.kind === 'definition') continue
      const isBare = isTight && block.kind === 'paragraph'
      if (isInLine && !isBare) parts.push('\n')
      isInLine = isBare
      if (task && block === blocks[0]) this.element((isBare ? '' : '<p>') + task.box, task.rest, isBare ? '' : '</p>\n')
      else if (isBare) this.element('', block.text, '')
      else this.block(block)
    }
    parts.push('</li>\n')
  }

  private quote(blocks: readonly Block[]): void {
    const alert = this.options.has('alerts') && blocks[0]?.kind === 'paragraph' ? alertIn(blocks[0].text) : undefined
    this.parts.push(alert ? `<div class="${alert.className}">\n${alert.title}` : '<blockquote>\n')
    if (alert?.rest) this.element('<p>', alert.rest, '</p>\n')
    for (const block of alert ? blocks.slice(1) : blocks) this.block(block)
    this.parts.push(alert ? '</div>\n' : '</blockquote>\n')
  }

  private footnotes(notes: readonly UsedNote[]): void {
    if (notes.length === 0) return
    this.listener.endTeaser()
    this.parts.push(START_OF_NOTES)
    for (const note of notes) {
      const blocks = note.blocks.filter(({ kind }) => kind !== 'definition')
      const last = blocks.at(-1)
      this.parts.push(openingOf(note))
      for (const block of last?.kind === 'paragraph' ? blocks.slice(0, -1) : blocks) this.block(block)
      if (last?.kind === 'paragraph') this.element('<p>', last.text, `${backLinksOf(note)}</p>\n</li>\n`)
      else this.parts.push(`${backLinksOf(note)}</li>\n`)
    }
    this.parts.push(END_OF_NOTES)
  }

  private table({ head, rows }: Table): void {
    const { parts } = this
    const styles = head.alignments.map((alignment) => (alignment ? ` style="text-align:${alignment}"` : ''))
    const row = (tag: string, cells: readonly string[]): void => {
      parts.push('<tr>\n')
      styles.forEach((style, index) => this.element(`<${tag}${style}>`, cells[index] ?? '', `</${tag}>\n`))
      parts.push('</tr>\n')
    }
    parts.push('<table>\n<thead>\n')
    row('th', head.cells)
    parts.push(rows.length > 0 ? '</thead>\n<tbody>\n' : '</thead>\n')
    for (const cells of rows) row('td', cells)
    parts.push(rows.length > 0 ? '</tbody>\n</table>\n' : '</table>\n')
  }
}
