import type { Token } from 'markdown-it'
import { blank } from '../../source/blank'

const CODE_SPAN = /\\[^]|(?<!`)(`+)(?!`)(?:(?!\n\s*\n)[^])*?(?<!`)\1(?!`)|<!--[^]*?-->/g

/**
 * Markdown with its code and its comments blanked out, so that all else stays in its place.
 * @param tokens those of its blocks
 */
export function proseOfMarkdown(source: string, tokens: readonly Token[]): string {
  const lines = source.split(/(?<=\n|\r(?!\n))/)
  for (const { type, map } of tokens) {
    if (!map || (type !== 'fence' && type !== 'code_block')) continue
    for (let line = map[0]; line < Math.min(map[1], lines.length); line++) lines[line] = blank(lines[line])
  }
  return lines.join('').replace(CODE_SPAN, (found) => (found[0] === '\\' ? found : blank(found)))
}
