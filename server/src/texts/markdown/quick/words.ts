/** Reads the words of a block into pieces. */
import { escapeSpecials } from '../../../source/html-escapes'
import { endOfMatch } from '../../../source/matching'
import { altTextOf, markdownParserFor } from '../parser/markdown'
import { PLAIN_MARKDOWN } from '../parser/markdown-options'
import { roomInBytes } from '../parser/room'
import type { Context } from './context'
import { COSTS, Declined } from './declined'
import { addRun, sidesOf, type Opener } from './emphasis'
import { labelOf } from './footnotes'
import { SPACE, TAB } from './lines'
import { LinkFinder, type Link } from './link-finder'
import type { Target } from './link-targets'
import { pieceOf, type Piece, withPlainTexts } from './pieces'
import { endOfAutolink, endOfCode, endOfHtml, endOfRun } from './spans'

/** An `_` inside a word is none, and neither is a lone `~`. A `]` only keeps the search from passing a link's words. */
const SPECIAL = /[\n\\`*[\]<&]|_(?:(?<![a-zA-Z\d]_)|(?![a-zA-Z\d]))|~(?=~)|[!^](?=\[)/g
const PUNCTUATION = /[!-/:-@[-`{-~]/
const ENTITY = /&(?:#x[a-f\d]{1,6}|#\d{1,7}|[a-z][a-z\d]{1,31});/iy

export function piecesOf(text: string, context: Context): Piece[] {
  if (endOfMatch(SPECIAL, text, 0) < 0) return [pieceOf('text', text)]
  if (text.length * COSTS.character > roomInBytes()) throw new Declined()
  const reader = new WordReader(text, context)
  reader.read(0, text.length)
  return reader.pieces
}

/** Each of its readers gives the end of what it has taken, or that of what stays plain text. */
class WordReader {
  readonly pieces: Piece[] = []
  /** Where the plain text starts that is not yet a piece. */
  private plainStart = 0
  private finder: LinkFinder | undefined

  constructor(
    private readonly text: string,
    private readonly context: Context,
  ) {}

  read(start: number, limit: number): void {
    const openers: Opener[] = []
    this.plainStart = start
    for (let next = start; next < limit;) {
      const position = endOfMatch(SPECIAL, this.text, next) - 1
      if (position < 0 || position >= limit) break
      next = this.special(position, limit, openers)
    }
    this.endPlainText(limit)
  }

  private get links(): LinkFinder {
    return (this.finder ??= new LinkFinder(this.text, this.context))
  }

  private special(start: number, limit: number, openers: Opener[]): number {
    switch (this.text[start]) {
      case '\n':
        return this.lineEnd(start)
      case '`':
        return this.code(start, limit)
      case '[':
        return this.bracket(start, limit)
      case ']':
        return start + 1
      case '!':
        return this.image(start, this.links.linkAt(start + 1, limit, true))
      case '\\':
        return this.escape(start, limit)
      case '<':
        return this.angleBracket(start, limit)
      case '&':
        return this.entity(start)
      case '^':
        this.links.declineInlineNoteAt(start)
        return start + 1
      default:
        return this.run(start, limit, openers)
    }
  }

  private endPlainText(end: number): void {
    if (end > this.plainStart) this.pieces.push(pieceOf('text', this.text.slice(this.plainStart, end)))
  }

  private add(piece: Piece, start: number, end: number): number {
    this.endPlainText(start)
    this.pieces.push(piece)
    return (this.plainStart = end)
  }

  private lineEnd(position: number): number {
    let start = position
    while (start > this.plainStart && this.text.charCodeAt(start - 1) === SPACE) start--
    return this.lineBreak(start, position, position - start > 1)
  }

  private lineBreak(start: number, lineEnd: number, isHard: boolean): number {
    let end = lineEnd + 1
    for (let code; (code = this.text.charCodeAt(end)) === SPACE || code === TAB;) end++
    return this.add(isHard ? pieceOf('hardbreak', '', '<br />\n') : pieceOf('softbreak', '', '\n'), start, end)
  }

  private escape(start: number, limit: number): number {
    if (start + 1 >= limit) return limit
    const character = String.fromCodePoint(this.text.codePointAt(start + 1) ?? 0)
    if (character === '\n') return this.lineBreak(start, start + 1, true)
    if (character === ' ') return this.add(pieceOf('text_special', '\\'), start, start + 1)
    const content = PUNCTUATION.test(character) ? character : `\\${character}`
    return this.add(pieceOf('text_special', content), start, start + 1 + character.length)
  }

  private code(start: number, limit: number): number {
    const contentStart = endOfRun(this.text, start)
    const end = endOfCode(this.text, start, contentStart, limit)
    if (end < 0) return contentStart
    let content = this.text.slice(contentStart, end - (contentStart - start))
    if (content.includes('\n')) content = content.replaceAll('\n', ' ')
    if (content[0] === ' ' && content.endsWith(' ') && /[^ ]/.test(content)) content = content.slice(1, -1)
    return this.add(pieceOf('code_inline', content, `<code>${escapeSpecials(content)}</code>`), start, end)
  }

  private run(start: number, limit: number, openers: Opener[]): number {
    const { text } = this
    const end = endOfRun(text, start)
    const isTildes = text[start] === '~'
    if (isTildes && end - start > 2) throw new Declined()
    const sides = sidesOf(text, start, end, limit, this.context.options)
    if (!sides.opens && !sides.closes) return end
    this.endPlainText(start)
    addRun(this.pieces, openers, isTildes ? '~~' : text[start], isTildes ? 1 : end - start, sides)
    return (this.plainStart = end)
  }

  private bracket(start: number, limit: number): number {
    const link = this.links.linkAt(start, limit, false)
    if (link) return this.link(start, link)
    const { footnotes } = this.context
    const end = footnotes.endOfReference(this.text, start, limit)
    if (end < 0) return start + 1
    return this.add(pieceOf('footnote_ref', '', footnotes.refer(labelOf(this.text, start, end))), start, end)
  }

  private link(start: number, { target, wordsEnd, end }: Link): number {
    this.add(pieceOf('link_open', '', `<a href="${escapeSpecials(target.url)}"${titleOf(target)}>`), start, start + 1)
    this.read(start + 1, wordsEnd)
    this.pieces.push(pieceOf('link_close', '', '</a>'))
    return (this.plainStart = end)
  }

  private image(start: number, link: Link | undefined): number {
    if (!link) return start + 1
    const { target, wordsEnd, end } = link
    const description = this.text.slice(start + 2, wordsEnd)
    if (description.includes('![')) throw new Declined()
    const children = withPlainTexts(piecesOf(description, this.context))
    const attributes = `src="${escapeSpecials(target.url)}" alt="${escapeSpecials(altTextOf(children))}"`
    const piece = pieceOf('image', description, `<img ${attributes}${titleOf(target)} />`)
    piece.children = children
    return this.add(piece, start, end)
  }

  private angleBracket(start: number, limit: number): number {
    const linkEnd = endOfAutolink(this.text, start, limit)
    if (linkEnd > 0) return this.autolink(start, linkEnd)
    const end = endOfHtml(this.text, start, limit)
    if (end < 0) return start + 1
    const html = this.text.slice(start, end)
    return this.add(pieceOf('html_inline', html, html), start, end)
  }

  private autolink(start: number, end: number): number {
    const address = this.text.slice(start + 1, end - 1)
    const url = address.includes(':') ? address : `mailto:${address}`
    const opening = pieceOf('link_open', '', `<a href="${escapeSpecials(url)}">`)
    const closing = pieceOf('link_close', '', '</a>')
    opening.info = closing.info = 'auto'
    this.add(opening, start, end)
    this.pieces.push(pieceOf('text', address), closing)
    return end
  }

  private entity(start: number): number {
    const end = endOfMatch(ENTITY, this.text, start)
    if (end < 0) return start + 1
    const typed = this.text.slice(start, end)
    const meant = markdownParserFor(PLAIN_MARKDOWN).utils.unescapeAll(typed)
    if (meant === typed && typed[1] !== '#') return start + 1
    return this.add(pieceOf('text_special', meant === typed ? '\ufffd' : meant), start, end)
  }
}

function titleOf({ title }: Target): string {
  return title === '' ? '' : ` title="${escapeSpecials(title)}"`
}
