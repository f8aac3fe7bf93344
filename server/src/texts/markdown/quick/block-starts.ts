/** Which block a line opens, going by that line alone. */
import { endOfMatch } from '../../../source/matching'
import type { Line } from './lines'

export type BlockStart = 'fence' | 'quote' | 'rule' | 'item' | 'bracket' | 'html' | 'heading' | 'words'

export const FENCE = /`{3,}(?![^\n]*`)|~{3,}/y
export const ITEM_MARK = /(?:[-+*]|\d{1,9}[.)])(?=[ \t\n])/y
export const HEADING_MARK = /#{1,6}(?=[ \t\n])/y
const RULE = /(?:-[ \t]*-[ \t]*-[- \t]*|\*[ \t]*\*[ \t]*\*[* \t]*|_[ \t]*_[ \t]*_[_ \t]*)\n/y

const ATTRIBUTE = String.raw`\s+[a-zA-Z_:][\w:.-]*(?:\s*=\s*(?:[^\0- "'=<>\x60]+|'[^']*'|"[^"]*"))?`
export const HTML_TAG = String.raw`<[a-zA-Z][a-zA-Z\d-]*(?:${ATTRIBUTE})*\s*/?>|</[a-zA-Z][a-zA-Z\d-]*\s*>`

const RAW_ELEMENTS = 'pre|script|style|textarea'
const BLOCK_ELEMENTS =
  `address article aside base basefont blockquote body caption center col colgroup dd details dialog
  dir div dl dt fieldset figcaption figure footer form frame frameset h[1-6] head header hr html iframe legend li link
  main menu menuitem nav noframes ol optgroup option p param search section summary table tbody td tfoot th thead title
  tr track ul`.replace(/\s+/g, '|')

export interface HtmlKind {
  readonly start: RegExp
  /** `undefined` where a blank line ends the block. */
  readonly end: RegExp | undefined
}

/** The only kind that cannot end a paragraph. */
export const LONE_TAG: HtmlKind = { start: new RegExp(String.raw`^(?:${HTML_TAG})\s*$`), end: undefined }

const HTML_KINDS: readonly HtmlKind[] = [
  { start: new RegExp(String.raw`^</?(?:${BLOCK_ELEMENTS})(?:\s|/?>|$)`, 'i'), end: undefined },
  {
    start: new RegExp(String.raw`^<(?:${RAW_ELEMENTS})(?:\s|>|$)`, 'i'),
    end: new RegExp(`</(?:${RAW_ELEMENTS})>`, 'i'),
  },
  { start: /^<!--/, end: /-->/ },
  { start: /^<\?/, end: /\?>/ },
  { start: /^<![a-zA-Z]/, end: />/ },
  { start: /^<!\[CDATA\[/, end: /\]\]>/ },
  LONE_TAG,
]

export function htmlKindOf(source: string, { first, end }: Line): HtmlKind | undefined {
  const text = source.slice(first, end)
  return HTML_KINDS.find(({ start }) => start.test(text))
}

/** `html` and `bracket` only tell how the line starts. */
export function blockStartOf(source: string, { first }: Line): BlockStart {
  const character = source[first]
  if (character >= 'a' && character <= 'z') return 'words'
  switch (character) {
    case '`':
    case '~':
      return endOfMatch(FENCE, source, first) < 0 ? 'words' : 'fence'
    case '>':
      return 'quote'
    case '[':
      return 'bracket'
    case '<':
      return 'html'
    case '#':
      return endOfMatch(HEADING_MARK, source, first) < 0 ? 'words' : 'heading'
    case '-':
    case '*':
    case '_':
      if (endOfMatch(RULE, source, first) >= 0) return 'rule'
  }
  return character > '9' || endOfMatch(ITEM_MARK, source, first) < 0 ? 'words' : 'item'
}
