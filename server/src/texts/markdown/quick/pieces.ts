/** What the words of a block consist of. The types are markdown-it's, so that its rules for typography take them. */

export type PieceType =
  | 'text'
  /** An escape or an entity, which typography leaves alone. */
  | 'text_special'
  | 'code_inline'
  | 'html_inline'
  | 'softbreak'
  | 'hardbreak'
  | 'image'
  | 'footnote_ref'
  | 'link_open'
  | 'link_close'
  | 'emphasis_open'
  | 'emphasis_close'

export interface Piece {
  type: PieceType
  content: string
  /** `undefined` for text, which is escaped when it is final. */
  readonly html: string | undefined
  /** How many tags are open around it. Only typography needs it. */
  level: number
  /** `auto` on the tags of `<https://…>`. */
  info: string
  /** The description of an image. */
  children: Piece[] | null
}

export function pieceOf(type: PieceType, content: string, html?: string): Piece {
  return { type, content, html, level: 0, info: '', children: null }
}

/** Joins each piece of text with those after it, as markdown-it does. */
export function joinTexts(pieces: Piece[]): Piece[] {
  let count = 0
  for (const piece of pieces) {
    if (piece.type === 'text' && count > 0 && pieces[count - 1].type === 'text')
      pieces[count - 1].content += piece.content
    else pieces[count++] = piece
  }
  if (count < pieces.length) pieces.length = count
  return pieces
}

/** With escapes and entities as text like any other. */
export function withPlainTexts(pieces: Piece[]): Piece[] {
  for (const piece of pieces) if (piece.type === 'text_special') piece.type = 'text'
  return joinTexts(pieces)
}
