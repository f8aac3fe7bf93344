/** Runs markdown-it's own two rules for typography over pieces. */
import type { Token } from 'markdown-it'
import { lazy } from '../../../source/lazy'
import { joinTexts, type Piece } from './pieces'

/** The rules change no words without one of these. */
const TYPEWRITTEN = /['"]|--|\.\.|\+-|,,|\?{4}|!{4}|\((?:c|r|tm)\)/i

const typesetter = lazy(() => {
  const MarkdownIt = require('markdown-it') as typeof import('markdown-it').default
  const parser = new MarkdownIt({ typographer: true })
  parser.core.ruler.enableOnly(['replacements', 'smartquotes'])
  const state = new parser.core.State('', parser, {})
  state.tokens.push(new state.Token('inline', '', 0))
  return state
})

/** @param text from which the pieces were read */
export function typeset(pieces: Piece[], text: string): void {
  if (!TYPEWRITTEN.test(text)) return
  let level = 0
  for (const piece of joinTexts(pieces)) {
    if (piece.type === 'link_close' || piece.type === 'emphasis_close') level--
    piece.level = level
    if (piece.type === 'link_open' || piece.type === 'emphasis_open') level++
  }
  const state = typesetter()
  state.tokens[0].content = text
  state.tokens[0].children = pieces as unknown as Token[]
  state.md.core.process(state)
}
